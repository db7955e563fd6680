import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { withoutRepeatedFactors } from '../../../../src/algebra/systems/conditions.js';
import { polynomialForm } from '../../../../src/checker/answers/final-forms.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { saysNone } from '../../../../src/checker/answers/words.js';
import { fault, outcomeOf } from '../../../../src/checker/outcome.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import { exprOf, type Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { type RootStatements, readConditions } from '../../../../src/notation/conditions.js';
import { ParamsMarker } from './marker.js';

const through = (values: ParamsMarker, claim: Marker['claim']): Marker => ({
  ...adapted(values, claim),
  hear: (line) => values.hear(line),
});

/** Takes the relation between the coefficients, in any form, for the whole answer. */
function relationMarker(task: Task): Marker {
  const values = new ParamsMarker(task);
  const relation = task.value('relation');
  const letters = E.lettersOf(relation);
  let isGiven = false;
  const claim: Marker['claim'] = (said) => {
    const { readings, relations } = said.statement;
    const [sides] = readings;
    const used = E.lettersOf(...sides);
    const isTie = used.length > 1 && used.every((letter) => letters.includes(letter)) && !sides.some(E.hasCall);
    if (!isTie || readings.length > 1 || relations.join() !== '=' || said.isDenied) return values.claim(said);
    const typed = E.difference(sides[0], sides[1]);
    const { fractionOf } = fractionsIn(letters, [relation, typed]);
    const [expected, found] = [relation, typed].map((expr) => fractionOf(expr).numerator);
    if (found.isZero) return undefined;
    if (withoutRepeatedFactors(found).monic().equals(expected.monic())) {
      isGiven = true;
      return outcomeOf(undefined);
    }
    return values.claim(said) ?? (found.tryDivide(expected) ? undefined : outcomeOf(fault('wrong-relation')));
  };
  return {
    ...through(values, claim),
    format: 'params-relation',
    remainder: () => (isGiven ? undefined : values.remainder()),
  };
}

function soughtMarker(task: Task, name: string, definitions: ReadonlyMap<string, E.Expr>): Marker {
  // As a known name it is no factor of the bracket after it.
  const names = { ...Object.fromEntries(definitions), [name]: E.letter(name) };
  const [only, another] = task.list<Record<string, string>>('solutions');
  if (only === undefined || another || Object.keys(only).join() !== name) {
    const values = new ParamsMarker(task);
    const claim: Marker['claim'] = (said) =>
      only === undefined && (said.name === name || said.isBare) && !said.leftToDo
        ? outcomeOf(fault('not-sought'))
        : values.claim(said);
    return { ...through(values, claim), names };
  }
  const part: Part = {
    key: 'answer',
    names: new RegExp(`^${name}$`),
    fault: (value) => mismatch(task, 'answer', exprOf(only[name]), value),
    form: (value) => polynomialForm(value, task),
  };
  const marker = new PartsMarker(task, [part], { format: 'params-sought', names, sole: 'expression' });
  return {
    ...adapted(marker, (said) => (E.lettersOf(...said.values).includes(name) ? undefined : marker.claim(said))),
    hear: (line) => (saysNone(line) ? outcomeOf(fault('wrong-conclusion')) : undefined),
  };
}

/** A value that a working gives to a root must be a root for some solution, whichever way the roots are numbered. */
function rootsMarker(task: Task, variable: string, { owners, stem }: RootStatements): Marker {
  const values = new ParamsMarker(task);
  const isRoot = (value: E.Expr): boolean =>
    values.cases.some((solution) =>
      owners.some(({ operand }) => {
        const at = E.substitute(operand, new Map(solution).set(variable, value));
        return !isConstant(at) || task.arithmetic.isZero(at);
      }),
    );
  const claim: Marker['claim'] = (said) => {
    const isOfRoot = said.name !== undefined && said.name !== stem && withoutIndex(said.name) === stem;
    if (!isOfRoot || said.isDenied || values.cases.length === 0 || !said.values.every(isConstant))
      return values.claim(said);
    return said.values.every(isRoot) || said.statement.relations.includes('≈')
      ? undefined
      : outcomeOf(fault('not-their-root'));
  };
  return through(values, claim);
}

export function paramsMarker(task: Task): Marker {
  const { sought, definitions, variable, roots } = readConditions(task.input);
  if (sought) return soughtMarker(task, sought, definitions);
  if ('relation' in task.answer) return relationMarker(task);
  return roots ? rootsMarker(task, variable, roots) : new ParamsMarker(task);
}
