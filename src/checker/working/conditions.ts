import { polynomialGcd } from '../../algebra/division/gcd.js';
import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import type { Marker } from '../answers/marker.js';
import { doubted, fault, GIVEN, type Outcome, outcomeOf, RIGHT, unchecked } from '../outcome.js';
import { isTrial, nameOf, withoutIndex } from '../reading/statement.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { factorsOf, holds, openedTermsOf } from '../values/forms.js';
import { likelySlip } from '../values/slips.js';
import { type SolutionSet, solutionsOf } from '../values/solution-sets.js';
import { byVieta } from '../values/symmetric.js';
import { isRewriting } from './certainty.js';
import { type Context, isVariable } from './context.js';
import type { Link } from './links.js';
import { isPlainEquation } from './outlook.js';

const RESULTS = /^([duvQRS]|[qr]\d?)$/;
/** An equation for one of these is not solved but calculated with. */
const ALGEBRAIC_NUMBER = /^(alpha|beta|theta|omega|varepsilon)$/;

const isProduct = (side: E.Expr): boolean => factorsOf(side).filter(({ base }) => !isConstant(base)).length > 1;

/** The letters that an equality sets out to find, beside the variable in which it is an identity. */
function unknownsOf(left: E.Expr, right: E.Expr, link: Link, { unknowns, outlook, task, truth }: Context): string[] {
  const { statement, arithmetic } = link;
  const letters = E.lettersOf(left, right);
  const [onLeft, onRight] = [left, right].map((side) => E.lettersOf(side));
  const isNew = (letter: string): boolean =>
    outlook.isFoundLater(letter, statement) ||
    (/^[A-Z]/.test(letter) && onLeft.includes(letter) !== onRight.includes(letter));
  const isCoefficient = (letter: string): boolean =>
    truth.uses(letter) && !isVariable(letter) && letter !== task?.variable;
  const sought = letters.filter(
    (letter) => unknowns.has(letter) || (letters.length > 1 ? isNew(letter) : isCoefficient(letter)),
  );
  // In a system for x and y, x is an unknown; beside A and B it is the variable of an identity.
  if (letters.length > 1 && letters.every(isVariable) && !letters.some((letter) => task?.letters.includes(letter)))
    return sought.length > 0 || !isRewriting(left, right, arithmetic) ? letters : [];
  const [variable] = letters.filter(
    (letter) => letter === task?.variable || (isVariable(letter) && !sought.includes(letter)),
  );
  const identity = letters.includes('x') && !unknowns.has('x') ? 'x' : variable;
  if (identity !== undefined) return sought.filter((letter) => letter !== identity);
  // New letters that are no rewriting of one another make a premise: x₁ + x₂ = 9.
  const isPremise = letters.length > 1 && statement.opening === undefined && !isRewriting(left, right, arithmetic);
  return sought.length > 0 || isPremise ? letters : [];
}

/** Whether the next line reads a root off the product on the right, which is then meant as the left side factored. */
function isSolvedByFactors(left: E.Expr, right: E.Expr, variable: string, link: Link, { outlook }: Context): boolean {
  const degree = factorsOf(right).reduce((sum, { base, exponent }) => sum + (isConstant(base) ? 0 : exponent), 0);
  const root = outlook.nextValue(variable, link.statement);
  if (left.kind !== 'sum' || degree < 2 || root === undefined) return false;
  return link.arithmetic.isZero(E.substitute(right, new Map([[variable, root]])));
}

function isEquation(left: E.Expr, right: E.Expr, variable: string, link: Link, context: Context): boolean {
  const { statement, arithmetic } = link;
  const equation = context.equations.get(variable);
  const isChain = statement.opening !== undefined || statement.relations.length > 1;
  const solutions = (): SolutionSet => solutionsOf(E.difference(left, right), variable, arithmetic.setting.modulus);
  // An equation may go on to rewrite its right side: (x² − 3)² = 4x² + 8x + 4 = 4(x + 1)².
  if (isChain && !E.isZero(right))
    return (
      !statement.opening &&
      link.left === statement.readings[0][0] &&
      !isConstant(right) &&
      equation?.isMetBy(solutions()) === true
    );
  const [f, g] = arithmetic.with({ modulus: undefined }).polynomials(left, right) ?? [];
  // Leading terms that cancel are the mark of an attempt at an identity.
  const cancels = f !== undefined && f.degree > 0 && f.sub(g).degree < f.degree;
  // Proportional sides are a factorization that has lost its leading coefficient.
  if (f && f.degree > 1 && left.kind !== right.kind && f.monic().equals(g.monic())) return false;
  if (equation) return !cancels || equation.isMetBy(solutions());
  if (f && f.degree === g.degree && isSolvedByFactors(left, right, variable, link, context)) return false;
  // Sides with a common factor are a factorization gone wrong, whatever is solved after it.
  if (context.outlook.isSolving(variable, statement)) return !cancels || polynomialGcd(f, g).degree === 0;
  // So much cancels within the left side that it was meant to vanish.
  if (f && openedTermsOf(left).some((term) => (arithmetic.polynomials(term)?.[0].degree ?? 0) > f.degree)) return false;
  // `f = … = 0` and `… = (…)(…) = 0` pose the equation at the end of a chain.
  if (isChain)
    return isProduct(left) || (statement.relations.length === 2 && nameOf(statement.readings[0][0])?.name === 'f');
  // Nothing is done with it, so only its shape can show that it is no attempt at an identity.
  if (cancels || context.isTried(left, right, statement) || isTrial(statement)) return false;
  if (isConstant(right))
    return E.isZero(right) || !(isRewriting(left, right, arithmetic) || context.isSubject(link.left));
  return !context.task && context.outlook.isAlone && isPlainEquation(statement, variable);
}

/** After ω³ = 1, the line ω² + ω + 1 = 0 may say which of the roots ω is. */
function narrowedRelation(difference: E.Expr, { algebraic }: Context): E.Expr | undefined {
  if (!algebraic?.relation || E.lettersOf(difference).join() !== algebraic.variable) return undefined;
  const [f, g] = new Arithmetic().polynomials(algebraic.relation, difference) ?? [];
  const common = f && polynomialGcd(f, g);
  return common?.degree > 1 ? common.express() : undefined;
}

/** An equality in all the results, such as q and r, must hold for the true ones. */
function judgeResults(difference: E.Expr, { arithmetic }: Link, { results }: Marker): Outcome {
  if (results === undefined || ![...results.keys()].every((letter) => holds(difference, letter))) return GIVEN;
  return arithmetic.isZero(E.substitute(difference, results)) ? GIVEN : outcomeOf(fault('not-from-conditions'));
}

/** Takes an equality that is no identity as a condition on unknowns or as an equation, if it is meant as one. */
export function asCondition(link: Link, left: E.Expr, right: E.Expr, context: Context): Outcome | undefined {
  const { statement, arithmetic } = link;
  const difference = E.difference(left, right);
  const letters = E.lettersOf(difference);
  const cases = context.marker?.cases?.filter((values) => letters.some((letter) => values.has(letter))) ?? [];
  const hasDeadEnds = context.marker?.hasDeadEnds && letters.some((letter) => context.task?.letters.includes(letter));
  if (cases.length > 0 || hasDeadEnds) {
    const fits = cases.some((values) => arithmetic.isZero(E.substitute(difference, values)));
    if (fits) return RIGHT;
    // Only letters that the task settles make it a claim about them.
    const isSettled = letters.every((letter) => cases.some((values) => values.has(letter)));
    const outcome = outcomeOf(fault('not-from-conditions'));
    return isSettled && !hasDeadEnds ? outcome : doubted(outcome);
  }
  if (letters.join() === 'D' && context.coefficients.has('D')) return undefined;
  if (context.coefficients.size > 0 && E.isZero(right) && plain(left).replace(/[\s*]/g, '') === 'ax^2+bx+c')
    return GIVEN;
  const named = letters.filter((letter) => RESULTS.test(letter) && !context.task?.letters.includes(letter));
  if (named.length > 0 && letters.length > 1 && (context.marker || letters.includes('x'))) {
    // f = gq + r only says what q and r are; the lines that give them are what can be wrong.
    context.identities.push(difference);
    if (context.marker) return named.length === 2 ? judgeResults(difference, link, context.marker) : GIVEN;
    const later = context.outlook.valuesAfter(statement);
    if (!named.every((letter) => later.has(letter))) return GIVEN;
    const filled = (side: E.Expr): E.Expr => context.value(E.substitute(side, later), arithmetic);
    if (arithmetic.equal(filled(left), filled(right))) return RIGHT;
  }
  const areRoots = letters.every((letter) => context.equations.has(withoutIndex(letter)) && /\d$/.test(letter));
  if (areRoots && letters.length > 1 && letters.length === context.elementary.length) {
    const [first, second] = [left, right].map((side) => byVieta(side, letters, context.elementary, arithmetic));
    return outcomeOf(
      arithmetic.equal(first, second) ? undefined : fault('against-vieta', {}, likelySlip(first, second, arithmetic)),
    );
  }
  const unknowns = unknownsOf(left, right, link, context).filter(
    (name) => !arithmetic.setting.parameters?.includes(name),
  );
  if (unknowns.length > 0) {
    const outcome = context.unknowns.state(left, right, unknowns, arithmetic, statement);
    return unknowns.some((letter) => context.unsure.has(letter)) || isTrial(statement) ? doubted(outcome) : outcome;
  }

  const isSolvedFor = (letter: string): boolean => {
    const parameters = letters.filter((other) => other !== letter);
    if (!isVariable(letter) || parameters.some((other) => isVariable(withoutIndex(other)))) return false;
    return context.equations.has(letter)
      ? parameters.every((other) => context.parameters.has(other))
      : parameters.length < 3 && context.outlook.isExpressedLater(letter, parameters, statement);
  };
  const variable = letters.length > 1 ? letters.find(isSolvedFor) : letters[0];
  if (letters.length > 1 && (variable === undefined || !isEquation(left, right, variable, link, context))) {
    const isFirstLink = statement.opening === undefined && link.left === statement.readings[0][0];
    return isFirstLink && !isRewriting(left, right, arithmetic) && !context.isSubject(link.left) ? GIVEN : undefined;
  }
  const narrowed = narrowedRelation(difference, context);
  if (narrowed) {
    context.algebraic = { variable, relation: narrowed };
    return unchecked('role');
  }
  if (variable === undefined || !isEquation(left, right, variable, link, context)) return undefined;
  if (ALGEBRAIC_NUMBER.test(variable) && !context.outlook.isFoundLater(variable, statement)) {
    if (context.algebraic || !arithmetic.polynomials(difference)) return undefined;
    context.algebraic = { variable, relation: difference };
    return GIVEN;
  }
  const set = solutionsOf(difference, variable, arithmetic.setting.modulus);
  const shape = E.isZero(right) && isProduct(left) ? 'product' : 'equation';
  context.points.delete(variable);
  for (const letter of letters) if (letter !== variable) context.parameters.add(letter);
  context.noteEquation(E.difference(link.left, link.right), arithmetic);
  const degree = arithmetic.with({ modulus: undefined, variable }).polynomials(difference)?.[0].degree;
  // With a task, an equation of another degree may be that of a factor, a derivative or a resolvent.
  const isAlike = context.task === undefined || degree === context.lastDegree;
  context.lastDegree = degree;
  // The second sign of a ± is another case.
  const isSecondSign = statement.readings.slice(1).some((sides) => sides.includes(link.right));
  const place = isSecondSign ? 'or' : context.outlook.placeOf(statement, context.marker?.equation !== undefined);
  return context.solve(variable, {
    index: statement.index,
    set,
    shape,
    place: isAlike || place === 'or' ? place : 'apart',
  });
}
