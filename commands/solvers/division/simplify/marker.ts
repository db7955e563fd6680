import * as E from '../../../../src/algebra/expressions/expression.js';
import { naturalExponent } from '../../../../src/algebra/expressions/high-powers.js';
import { withLoweredExponents } from '../../../../src/algebra/polynomials/functions.js';
import { expanded } from '../../../../src/checker/answers/final-forms.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { differsFromGiven, valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Property, YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import { fault, type Note, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { denominatorsOf, factorsOf, isCollected, productOfFactors } from '../../../../src/checker/values/forms.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { type Givens, readGivens } from './givens.js';

/** An expanded polynomial, or one fraction that cannot be reduced, whose parts may stay in factors. */
function simplest(value: E.Expr, task: Task, expected = task.value('value')): Note | undefined {
  const { variable, arithmetic } = task;
  const below = factorsOf(value).filter(({ base, exponent }) => exponent < 0 && !isConstant(base));
  if (below.length === 0) {
    const isFraction = !denominatorsOf(value).every(isConstant);
    return isFraction ? note('one-fraction') : expanded(value, variable);
  }
  const factors = factorsOf(value);
  if (!factors.every(({ base }) => denominatorsOf(base).every(isConstant))) return note('one-fraction');
  if (!factors.every(({ base }) => isCollected(base, variable))) return note('expand');
  const written = productOfFactors(below.map(({ base, exponent }) => ({ base, exponent: -exponent })));
  const least = productOfFactors(
    factorsOf(expected).flatMap(({ base, exponent }) => (exponent < 0 ? [{ base, exponent: -exponent }] : [])),
  );
  return isConstant(arithmetic.simplified(E.quotient(written, least))) ? undefined : note('reduce');
}

const EQUAL_FUNCTIONS: Property = {
  affirms: /равны|совпада|одинаков|одну и ту же|equal|same|coincide/u,
  denies: /различн|разны|различа|отлича|differ|distinct|unequal/u,
  // That they differ as polynomials is no answer.
  isAside: (clause) => /как многочлен|as polynomials|степен|degree|коэффициент|coefficient/u.test(clause),
};

/** As a function on Z_p, xᵖ is x, and a working may say so. */
export const simplifyTerms: TaskSolver['terms'] = (args, { modulus }) => {
  if (modulus === undefined || Number(modulus) > LIMITS.degree) return {};
  const [p, x] = [BigInt(String(modulus)), E.letter(E.lettersOf(...args)[0] ?? 'x')];
  return { args: args.map((arg) => withLoweredExponents(arg, p)), relation: E.difference(E.power(x, Number(p)), x) };
};

function functionMarker(task: Task): Marker {
  if ('equal' in task.answer) {
    const [f, g] = task.values('values');
    return new YesNoMarker(task.answer.equal === true, EQUAL_FUNCTIONS, { f, g });
  }
  const p = BigInt(String(task.answer.modulus));
  const isLow = (value: E.Expr): boolean => E.nodesOf(value).every((node) => (naturalExponent(node) ?? 0n) < p);
  const form = (value: E.Expr): Note | undefined =>
    simplest(value, task) ?? (isLow(value) ? undefined : note('function-degree', { p: `${p}` }));
  return valueMarker(task, 'simplify', { names: /^[fr]$/, form }, { f: task.args[0] });
}

/** The results in the order in which they were asked for. */
function listMarker(task: Task, { asked, cases }: Givens, names: Marker['names']): Marker {
  const parts = task.values('values').map(
    (expected, k): Part => ({
      key: `value ${k}`,
      isReachedFrom: (head) => cases.length === 1 && plain(head) === plain(asked[k].typed),
      fault: (value) => (task.arithmetic.equal(expected, value) ? undefined : fault('wrong-entry', { place: k + 1 })),
      form: (value) => simplest(value, task, expected),
    }),
  );
  return new PartsMarker(task, parts, { format: 'results', names, cases });
}

export function simplifyMarker(task: Task): Marker {
  if ('modulus' in task.answer) return functionMarker(task);
  const read = attempt(() => readGivens(task.input));
  const givens = read instanceof Refusal ? undefined : read;
  const defined = Object.fromEntries(givens?.definitions.map(({ name, value }) => [name, value]) ?? []);
  if (givens && 'values' in task.answer) return listMarker(task, givens, defined);
  const [values = new Map<string, E.Expr>()] = givens?.cases ?? [];
  const f = values.size > 0 ? task.value('value') : task.args[0];
  const part: Partial<Part> = {
    names: 'f' in defined ? undefined : /^f$/,
    fault: (value) => differsFromGiven(task, f, E.substitute(value, values)),
    form: (value) => (E.lettersOf(value).some((name) => values.has(name)) ? note('put-values') : simplest(value, task)),
  };
  const names = { f: task.args[0] ?? f, ...defined };
  return valueMarker(task, 'simplify', part, names, values.size > 0 ? { cases: [values] } : {});
}
