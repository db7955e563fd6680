import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { attempt, Refusal } from '../../refusal.js';
import { leftInLiteral } from '../answers/literal.js';
import { doubted, fault, GIVEN, type Outcome, outcomeOf, RIGHT, unchecked, worstOf } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import {
  isAnnounced,
  isEquality,
  isTrial,
  type Name,
  type Statement,
  valuesOf,
  withoutIndex,
} from '../reading/statement.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { holds, isCollected, isNumeral } from '../values/forms.js';
import { likelySlip } from '../values/slips.js';
import { solutionOfValue, solutionsOf } from '../values/solution-sets.js';
import { areCoefficients, type Context, isVariable } from './context.js';
import { solveFor } from './unknowns.js';

/** What `name = …` does: it defines a name, gives a root, tries a point or brings in a new unknown. */

/** Euclid's algorithm reuses q and r for anything, and each quadratic has its D. */
const REUSED = /^[qrD]$/;
/** These name polynomials. Any other letter for an expression in the unknown is a new unknown. */
const POLYNOMIAL = /^[fghqrdPQ]$/;

/** Whether the letter was put for an expression in an unknown: t = x². */
function isNewUnknown(letter: string, { truth, lent, equations }: Context): boolean {
  if (!truth.has(letter) || lent.has(letter) || isConstant(truth.lookUp(letter))) return false;
  return (
    isVariable(letter) || (!POLYNOMIAL.test(letter) && E.lettersOf(truth.lookUp(letter)).some((x) => equations.has(x)))
  );
}

/** `z = 1 + i` and then `z = 1 − i` are two numbers. Any other form of z is meant to be the same one. */
function isAnotherValue(statement: Statement, old: E.Expr): boolean {
  const isLiteral = (side: E.Expr): boolean => !E.hasCall(side) && !leftInLiteral(side);
  return (
    !isConstant(old) || (valuesOf(statement).every(isLiteral) && (statement.relations.length > 1 || isLiteral(old)))
  );
}

function isOfOtherDegree(value: E.Expr, old: E.Expr): boolean {
  const [f, g] = new Arithmetic().polynomials(value, old) ?? [];
  return f !== undefined && isCollected(old, 'x') && f.degree !== g.degree;
}

/** Whether the statement gives the name a value, rather than saying something of a value that it has. */
export function isAssignment({ name, variable }: Name, statement: Statement, context: Context): boolean {
  const { truth, unknowns, lent, marker } = context;
  const [[, value]] = statement.readings;
  const isSet = statement.relations[0] === '∈' && isList(value) && value.name === '{';
  if (!(isEquality(statement) || isSet) || statement.opening || unknowns.has(name) || holds(value, name)) return false;
  // The z of a task may go on to name a part of it, and so may the α that goes without saying.
  const isPartOf = (whole: E.Expr): boolean =>
    E.nodesOf(whole)
      .slice(1)
      .some((part) => plain(part) === plain(value));
  const settled = marker?.cases?.find((values) => values.has(name))?.get(name);
  if (settled) return !context.isTaken(name) && isPartOf(settled);
  if ((isVariable(name) || isNewUnknown(name, context)) && !variable && !context.mistaken.has(name))
    return (
      !truth.has(name) ||
      lent.has(name) ||
      (valuesOf(statement).every(isConstant) && isAnotherValue(statement, truth.lookUp(name)))
    );
  if (!truth.has(name) || context.mistaken.has(name)) return true;
  const isWrittenOut = isConstant(value)
    ? isNumeral(value)
    : isCollected(value, 'x') && !E.nodesOf(value).some((node) => 'name' in node && truth.has(node.name));
  const isFresh = statement.relations.length === 1 && isWrittenOut;
  const isSameKind = isConstant(value) === isConstant(truth.lookUp(name));
  const isNumber = isConstant(value) && isNumeral(truth.lookUp(name));
  const isPart = lent.has(name) && name === 'z' && isPartOf(truth.lookUp(name));
  return (
    REUSED.test(name) ||
    isPart ||
    (isFresh && isSameKind && (lent.has(name) || isNumber || isOfOtherDegree(value, truth.lookUp(name))))
  );
}

/** Takes the values that a statement ends in as roots of the equation in this variable. */
export function judgeRoots(variable: string, statement: Statement, arithmetic: Arithmetic, context: Context): Outcome {
  const outcomes = valuesOf(statement).map((typed) => {
    const value = E.substitute(context.value(typed, arithmetic), context.coefficients);
    const set = solutionOfValue(value, arithmetic.setting.modulus);
    const outcome = context.solve(variable, { index: statement.index, shape: 'root', set });
    return statement.isSupposed || statement.relations.includes('≈') ? doubted(outcome) : outcome;
  });
  return { ...worstOf(outcomes), isAnswer: !context.task && !context.outlook.after(statement).some(isAnnounced) };
}

/** `x = y − 1` brings in the unknown y; `x = 2` with no equation is a point to try. */
function substitute(name: string, value: E.Expr, statement: Statement, arithmetic: Arithmetic, context: Context): void {
  const [letter, other] = E.lettersOf(value);
  const isNew = letter !== undefined && !other && !context.isTaken(letter);
  const inverse = isNew ? solveFor(letter, E.difference(E.letter(name), value), arithmetic) : undefined;
  if (inverse) context.define({ name: letter }, inverse, inverse);
  else context.tryPoint(name, value, statement, arithmetic);
}

/** For an even b, D is also written for a quarter of the discriminant. */
const isDiscriminant = (value: E.Expr, arithmetic: Arithmetic, { discriminants }: Context): boolean =>
  discriminants.some((known) =>
    [value, E.product(E.integer(4), value)].some((meaning) => arithmetic.equal(known, meaning)),
  );

/** After a quadratic, D is its discriminant, or that of another one above. The roots that a wrong one leads to are not blamed again. */
function judgeDiscriminant(
  name: string,
  value: E.Expr,
  statement: Statement,
  arithmetic: Arithmetic,
  context: Context,
): Outcome {
  if (isDiscriminant(value, arithmetic, context)) {
    context.define({ name }, value, value);
    return RIGHT;
  }
  const [a, b, expected] = ['a', 'b', 'D'].map((name) => context.coefficients.get(name) as E.Expr);
  context.define({ name }, expected, value);
  const [variable] = context.equations.keys();
  if (variable !== undefined) {
    const square = E.power(E.sum(E.product(E.integer(2), a, E.letter(variable)), b), 2);
    const set = solutionsOf(E.difference(square, value), variable, arithmetic.setting.modulus);
    context.solve(variable, { index: statement.index, shape: 'equation', set });
  }
  return outcomeOf(fault('wrong-discriminant', {}, likelySlip(expected, value, arithmetic)));
}

/** A value of t = x² is an equation in x, and one of the cases that the equation in t falls into. */
function judgeNewUnknown(
  letter: string,
  value: E.Expr,
  said: Statement,
  arithmetic: Arithmetic,
  context: Context,
): Outcome {
  const difference = E.difference(context.truth.lookUp(letter), context.tried(context.value(value, arithmetic)));
  const [variable, other] = E.lettersOf(difference);
  if (other !== undefined || !context.equations.has(variable)) return unchecked('role');
  const set = solutionsOf(difference, variable, arithmetic.setting.modulus);
  return context.solve(variable, { index: said.index, set, shape: 'equation', place: 'next' });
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
  // Where the formula for a value cannot be checked, the name still gets what that comes to.
  const meant = attempt(() => context.value(isList(first) ? values[0] : first, arithmetic));
  const value = E.substitute(
    meant instanceof Refusal ? context.value(values[0], arithmetic) : meant,
    context.coefficients,
  );
  const believed = (): E.Expr => context.belief.expand(values[0], arithmetic);
  const isUnknown = !named.variable && (equations.has(letter) || isVariable(letter));

  const isPoint = E.lettersOf(value).every((other) => arithmetic.setting.parameters?.includes(other));
  if (isUnknown && isTrial(statement) && isPoint && !truth.has(name)) {
    context.tryPoint(name, value, statement, arithmetic);
    // “It is zero at x = 3” names a root.
    const equation = equations.get(letter);
    for (const point of values)
      equation?.addIfRoot(
        solutionOfValue(context.value(point, arithmetic), arithmetic.setting.modulus),
        statement.index,
      );
    return GIVEN;
  }
  if (!named.variable && !isClaim && isNewUnknown(letter, context) && values.every(isConstant)) {
    if (name !== letter && values.length === 1) context.define(named, value, believed());
    return worstOf(values.map((right) => judgeNewUnknown(letter, right, statement, arithmetic, context)));
  }
  if (letter === 'D' && !isClaim && context.coefficients.size > 0 && isConstant(value)) {
    return judgeDiscriminant(name, E.substitute(believed(), context.coefficients), statement, arithmetic, context);
  }
  // Where a quadratic is only mentioned, or has a parameter, D is still no definition to take on trust.
  const isOfQuadratic =
    name === 'D' && !task && context.discriminants.length > 0 && E.lettersOf(value).join() !== 'a,b,c';
  if (isOfQuadratic && !isDiscriminant(value, arithmetic, context)) {
    context.define(named, value, believed());
    return doubted(outcomeOf(fault('wrong-discriminant')));
  }
  const sought = context.marker?.sought;
  const unknowns = E.lettersOf(value).filter((other) => other !== task?.variable);
  if (task && sought?.names.test(name) && holds(value, task.variable) && areCoefficients(unknowns)) {
    context.define(named, value, value);
    return context.unknowns.state(sought.polynomial, value, unknowns, arithmetic, statement);
  }

  const isKnown = E.lettersOf(value).every((other) => context.parameters.has(other));
  const isRoot = isUnknown && equations.has(letter) && (isKnown || arithmetic.setting.modulus !== undefined);
  const staysFree =
    name === 'x' || equations.has(name) || task?.letters.includes(name) || (isClaim && context.lent.has(name));
  const isLoose = statement.more.length > 0 && !isRoot && !isClaim;
  if (isLoose) return unchecked('loose-value');
  if (!staysFree && values.length === 1) context.define(named, value, believed());
  if (staysFree && !isRoot && !isClaim && !named.variable) substitute(name, value, statement, arithmetic, context);
  // The marker knows the true roots; the equation is asked only whether a wrong one follows from a slip.
  return isRoot && (!isClaim || equations.get(letter)?.hasSlip)
    ? judgeRoots(letter, statement, arithmetic, context)
    : GIVEN;
}
