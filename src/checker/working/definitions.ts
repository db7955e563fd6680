import * as E from '../../algebra/expressions/expression.js';
import { Refusal } from '../../refusal.js';
import { fault, GIVEN, type Outcome, outcomeOf, RIGHT, worstOf } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import { isEquality, isTrial, type Name, type Statement, valuesOf, withoutIndex } from '../reading/statement.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';
import { holds, isCollected, isNumeral } from '../values/forms.js';
import { likelySlip } from '../values/slips.js';
import { solutionOfValue, solutionsOf } from '../values/solution-sets.js';
import { type Context, isVariable } from './context.js';
import { judgeLink } from './links.js';
import { solveFor } from './unknowns.js';

/** What `name = …` does: it defines a name, gives a root, tries a point or brings in a new unknown. */

/** Letters that may get a new number at any time. Euclid's algorithm reuses q and r for anything. */
const REUSED = /^[kcnDabp]$/;

const areCoefficients = (letters: readonly string[]): boolean =>
  letters.length > 0 && letters.every((letter) => /^[a-e]\d?$/i.test(letter));

/** Whether the statement gives the name a value, rather than saying something of a value that it has. */
export function isAssignment(
  { name, variable }: Name,
  statement: Statement,
  { truth, unknowns, lent, marker }: Context,
): boolean {
  const [[, value]] = statement.readings;
  const isSet = statement.relations[0] === '∈' && isList(value) && value.name === '{';
  if (!(isEquality(statement) || isSet) || statement.opening || unknowns.has(name) || holds(value, name)) return false;
  if (marker?.cases?.some((values) => values.has(name))) return false;
  if (isVariable(name) && !variable) return !truth.has(name) || lent.has(name) || valuesOf(statement).every(isConstant);
  if (!truth.has(name)) return true;
  const isWrittenOut = isConstant(value)
    ? isNumeral(value)
    : isCollected(value, 'x') && !E.nodesOf(value).some((node) => 'name' in node && truth.has(node.name));
  const isFresh = statement.relations.length === 1 && isWrittenOut;
  const isSameKind = isConstant(value) === isConstant(truth.lookUp(name));
  return /^[qr]$/.test(name) || (isFresh && isSameKind && (lent.has(name) || (REUSED.test(name) && isConstant(value))));
}

/** Takes the values that a statement ends in as roots of the equation in this variable. */
export function judgeRoots(variable: string, statement: Statement, arithmetic: Arithmetic, context: Context): Outcome {
  return worstOf(
    valuesOf(statement).map((typed) => {
      const value = E.substitute(context.value(typed, arithmetic), context.coefficients);
      const set = solutionOfValue(value, arithmetic.setting.modulus);
      return context.solve(variable, { index: statement.index, shape: 'root', set });
    }),
  );
}

/** `x = y − 1` brings in the unknown y; `x = 2` with no equation is a point to try. */
function substitute(name: string, value: E.Expr, arithmetic: Arithmetic, context: Context): void {
  const [letter, other] = E.lettersOf(value);
  const inverse = letter && !other ? solveFor(letter, E.difference(E.letter(name), value), arithmetic) : undefined;
  if (inverse) context.define({ name: letter }, inverse, inverse);
  else context.points.set(name, value);
}

/** After a quadratic, D is its discriminant. The roots that a wrong one leads to are not blamed again. */
function judgeDiscriminant(value: E.Expr, statement: Statement, arithmetic: Arithmetic, context: Context): Outcome {
  const [a, b, expected] = ['a', 'b', 'D'].map((name) => context.coefficients.get(name) as E.Expr);
  context.define({ name: 'D' }, expected, value);
  const [variable] = context.equations.keys();
  if (arithmetic.equal(expected, value)) return RIGHT;
  if (variable !== undefined) {
    const square = E.power(E.sum(E.product(E.integer(2), a, E.letter(variable)), b), 2);
    const set = solutionsOf(E.difference(square, value), variable, arithmetic.setting.modulus);
    context.solve(variable, { index: statement.index, shape: 'equation', set });
  }
  return outcomeOf(fault('wrong-discriminant', {}, likelySlip(expected, value, arithmetic)));
}

/** Gives the name its value. `isClaim`: the marker has judged that value as a part of the answer. */
export function assign(
  named: Name,
  statement: Statement,
  arithmetic: Arithmetic,
  context: Context,
  isClaim = false,
): Outcome {
  const { truth, equations, task } = context;
  const { name } = named;
  const letter = withoutIndex(name);
  const values = valuesOf(statement);
  const [[, first]] = statement.readings;
  const value = E.substitute(context.value(isList(first) ? values[0] : first, arithmetic), context.coefficients);
  const believed = (): E.Expr => context.belief.expand(values[0], arithmetic);
  const isUnknown = !named.variable && (equations.has(letter) || isVariable(letter));

  if (isUnknown && isTrial(statement) && isConstant(value) && !truth.has(name)) {
    context.points.set(name, value);
    return GIVEN;
  }
  const isSubstituted =
    isUnknown && truth.has(letter) && !context.lent.has(letter) && !isConstant(truth.lookUp(letter));
  if (isSubstituted && !isClaim) {
    const left = E.letter(letter);
    return worstOf(values.map((right) => judgeLink({ left, relation: '=', right, statement, arithmetic }, context)));
  }
  if (name === 'D' && !isClaim && context.coefficients.size > 0 && isConstant(value)) {
    return judgeDiscriminant(E.substitute(believed(), context.coefficients), statement, arithmetic, context);
  }

  if (name === 'D1' && context.coefficients.size > 0 && isConstant(value)) {
    // D₁ is the first of several discriminants, or a quarter of the discriminant.
    const meanings = [value, E.product(E.integer(4), value)];
    context.define(named, value, value);
    const isRight = meanings.some((meaning) => arithmetic.equal(meaning, context.tried(E.letter('D'))));
    return outcomeOf(isRight ? undefined : fault('wrong-discriminant'));
  }
  const sought = context.marker?.sought;
  const unknowns = E.lettersOf(value).filter((other) => other !== task?.variable);
  if (task && sought?.names.test(name) && holds(value, task.variable) && areCoefficients(unknowns)) {
    context.define(named, value, value);
    return context.unknowns.state(sought.polynomial, value, unknowns, arithmetic);
  }

  const isRoot = isUnknown && equations.has(letter) && (isConstant(value) || arithmetic.setting.modulus !== undefined);
  const staysFree =
    name === 'x' || equations.has(name) || task?.letters.includes(name) || (isClaim && context.lent.has(name));
  const isLoose = statement.more.length > 0 && !isRoot && !isClaim;
  if (isLoose) throw new Refusal('syntax', 'check-loose-value');
  if (!staysFree && values.length === 1) context.define(named, value, believed());
  if (staysFree && !isRoot && !isClaim && !named.variable) substitute(name, value, arithmetic, context);
  // The marker knows the true roots; the equation is asked only whether a wrong one follows from a slip.
  return isRoot && (!isClaim || equations.get(letter)?.hasSlip)
    ? judgeRoots(letter, statement, arithmetic, context)
    : GIVEN;
}
