import { signOfConstant } from '../../algebra/algebraic/zero-test.js';
import * as E from '../../algebra/expressions/expression.js';
import { radicalParts } from '../../algebra/expressions/surd-value.js';
import { attempt, provably, Refusal } from '../../refusal.js';
import { doubted, type Fault, FOLLOWS, fault, type Outcome, outcomeOf, RIGHT, unchecked, worstOf } from '../outcome.js';
import { isList, type Relation } from '../reading/clauses.js';
import { endsOf, nameOf, type Statement } from '../reading/statement.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';
import { commonFault, isSameCommon, relationHolds } from '../values/comparison.js';
import { explainDifference } from '../values/difference.js';
import { solutionsOf } from '../values/solution-sets.js';
import { certainRoleOf } from './certainty.js';
import { asCondition } from './conditions.js';
import type { Context } from './context.js';
import { judgeForEveryN } from './divisibility.js';

/** Two neighbouring sides of a statement. */
export interface Link {
  readonly left: E.Expr;
  readonly relation: Relation;
  readonly right: E.Expr;
  readonly statement: Statement;
  readonly arithmetic: Arithmetic;
}

/** The course writes (f, g) for the gcd and [f, g] for the lcm. */
function asCall(side: E.Expr): E.Expr {
  if (!isList(side)) return side;
  if (side.name === '{') throw new Refusal('syntax', 'unexpected-symbol', { symbol: '{' });
  return { ...side, name: side.name === '(' ? 'gcd' : 'lcm' };
}

const isCommon = (side: E.Expr): side is E.Expr & { kind: 'call' } =>
  side.kind === 'call' && ['gcd', 'lcm'].includes(side.name);

const isEquality = (relation: Relation): boolean => relation === '=' || relation === '≡';

const isPlain = ({ left, relation, right }: Link): boolean =>
  isEquality(relation) && !isCommon(left) && !isCommon(right);

/** Whether the link is true when `expand` gives the values of its sides. */
function holds({ left, relation, right, arithmetic, statement }: Link, expand: (side: E.Expr) => E.Expr): boolean {
  const [a, b] = [expand(left), expand(right)];
  if (!isEquality(relation)) return relationHolds(a, relation, b, arithmetic, statement.places);
  const common = [left, right].find(isCommon);
  return common ? isSameCommon(a, b, common.args.map(expand), arithmetic) : arithmetic.equal(a, b);
}

/** Why a link is untrue, given the values of its sides. */
function explain(link: Link, left: E.Expr, right: E.Expr, context: Context): Fault {
  const { arithmetic, relation, left: typed } = link;
  if (!isEquality(relation)) return fault(relation === '≈' ? 'not-near' : 'relation');
  const value = (side: E.Expr): E.Expr => context.value(side, arithmetic);
  if (isCommon(typed) && !isCommon(link.right))
    return commonFault(typed.name, typed.args.map(value), right, arithmetic);
  const found = explainDifference(left, right, arithmetic, (shown) => context.task?.isSecret(shown) ?? false);
  if (typed.kind !== 'call' || !context.truth.has(typed.name) || !isConstant(left)) return found;
  const isMirrored = provably(() => arithmetic.equal(value({ ...typed, args: typed.args.map(E.negate) }), right));
  return isMirrored ? { ...found, slip: 'horner-sign' } : found;
}

/** `cos φ = 1/2` comes before the line that gives φ. */
function holdsAtLaterAngle(link: Link, context: Context): boolean {
  const { left, statement, arithmetic } = link;
  const [angle] = left.kind === 'call' && /^(cos|sin|tan)$/.test(left.name) ? left.args : [];
  if (angle?.kind !== 'letter' || context.truth.has(angle.name)) return false;
  const later = context.outlook.valuesAfter(statement).get(angle.name);
  const filled = (side: E.Expr): E.Expr => E.substitute(side, new Map([[angle.name, later ?? angle]]));
  return provably(() => holds(link, (side) => context.value(filled(side), arithmetic)));
}

/** `f(1) = 2` may come before the line that finds f. */
function holdsForLaterFunction({ left, right, statement, arithmetic }: Link, context: Context): boolean {
  if (left.kind !== 'call' || context.truth.has(left.name) || !left.args.every(isConstant)) return false;
  const definition = context.outlook
    .after(statement)
    .findLast(({ readings: [[head, value]] }) => value && nameOf(head)?.name === left.name);
  if (definition === undefined) return false;
  const [f] = endsOf(definition);
  return provably(() => arithmetic.equal(E.substitute(f, new Map([[arithmetic.variableOf(f), left.args[0]]])), right));
}

/** In `√−4 = ±2i` the radical stands for both roots, as no root of such a number is the arithmetic one. */
function isComplexRoot({ left, relation, right, statement, arithmetic }: Link, context: Context): boolean {
  const radical = relation === '=' && statement.readings.length > 1 ? radicalParts(left) : undefined;
  if (radical === undefined) return false;
  return provably(() => {
    const [radicand, root] = [radical.radicand, right].map((side) => context.tried(context.value(side, arithmetic)));
    const isPower = arithmetic.equal(radicand, E.power(root, E.integer(radical.index)));
    return isPower && isConstant(radicand) && signOfConstant(radicand) !== 1;
  });
}

/** Whether the link is true in some sense that the working gives it. */
function isTrue(link: Link, context: Context): boolean {
  const { truth, unknowns } = context;
  const { arithmetic } = link;
  const value = (side: E.Expr): E.Expr => truth.expand(side, arithmetic);
  const tried = (side: E.Expr): E.Expr => context.tried(value(side));
  if (holdsAtLaterAngle(link, context) || isComplexRoot(link, context)) return true;
  if (holds(link, isPlain(link) ? value : (side) => unknowns.resolve(tried(side)))) return true;
  const hasCalls = [link.left, link.right].some(E.hasCall);
  if (hasCalls && provably(() => holds(link, (side) => truth.expand(side, arithmetic, 'as products')))) return true;
  return context.isTried(value(link.left), value(link.right)) && provably(() => holds(link, tried));
}

/** Numbers with no modulus of their own may be meant as whole ones, or by any modulus that the working names. */
function holdsByOtherModulus(link: Link, context: Context): boolean {
  const { statement, arithmetic, left } = link;
  const isOwn = statement.options.modulus !== undefined && link.relation === '≡';
  if (isOwn || context.isSubject(left)) return false;
  const moduli = statement.options.modulus === undefined ? [undefined, ...context.moduli.named] : [undefined];
  return moduli
    .filter((modulus) => modulus !== arithmetic.setting.modulus)
    .some((modulus) => provably(() => isTrue({ ...link, arithmetic: arithmetic.with({ modulus }) }, context)));
}

/** Given (1 + i)¹⁰, a working may write z¹⁰ with no word of what z is. If so, z is that part from here on. */
function holdsForPartOfZ(link: Link, context: Context): boolean {
  if (!context.lent.has('z') || link.left.kind === 'letter' || !E.lettersOf(link.left).includes('z')) return false;
  const holdsFor = (part: E.Expr): boolean =>
    holds(link, (side) => context.value(E.substitute(side, new Map([['z', part]])), link.arithmetic));
  const part = E.nodesOf(context.truth.lookUp('z')).find(
    (node) => node.kind === 'sum' && provably(() => holdsFor(node)),
  );
  if (part) context.define({ name: 'z' }, part, part);
  return part !== undefined;
}

/** Under x + 1/x = 3, a line may use that. Sides that both vanish there are a factorization, which must be an identity. */
function holdsAtRoots(link: Link, left: E.Expr, right: E.Expr, context: Context): boolean {
  const [variable, other] = E.lettersOf(left, right);
  const equation = other === undefined && isPlain(link) ? context.equations.get(variable) : undefined;
  const isImplied = (zero: E.Expr): boolean =>
    equation?.implies(solutionsOf(zero, variable, link.arithmetic.setting.modulus)) ?? false;
  return isImplied(E.difference(left, right)) && (isConstant(right) || !isImplied(right));
}

function judgeUntrue(link: Link, left: E.Expr, right: E.Expr, context: Context): Outcome {
  const { arithmetic } = link;
  const { belief, unknowns } = context;
  if (context.hasSlip) {
    const isResult = isCommon(link.left) ? context.isEcho(right, arithmetic) : unknowns.leadsTo(right, arithmetic);
    if (isResult || provably(() => holds(link, (side) => belief.expand(side, arithmetic)))) return FOLLOWS;
  }
  const condition = isPlain(link) ? asCondition(link, left, right, context) : undefined;
  // With no task, a premise that nothing is made of may be a rewriting gone wrong.
  const letters = E.lettersOf(left, right);
  const isUnused =
    !context.task &&
    letters.length > 1 &&
    !context.outlook.mentionsLater([...letters, ...E.lettersOf(link.left, link.right)], link.statement);
  if (condition?.status === 'given' && isUnused) return unchecked('role');
  if (condition) return link.statement.isSupposed ? doubted(condition) : condition;
  if (provably(() => holdsAtRoots(link, left, right, context))) return RIGHT;
  const values = [left, right].map((side) =>
    context.isTried(left, right, link.statement) ? context.tried(side) : side,
  );
  const outcome = outcomeOf(explain(link, values[0], values[1], context));
  return certainRoleOf(link, values, context) ? outcome : doubted(outcome);
}

function judgeLink(typed: Link, context: Context): Outcome {
  const sides = { left: asCall(typed.left), right: asCall(typed.right) };
  const link: Link =
    typed.relation === '⋮' ? { ...typed, left: sides.right, relation: '|', right: sides.left } : { ...typed, ...sides };
  if (link.relation === '=' && holdsForLaterFunction(link, context)) return RIGHT;
  const [left, right] = [link.left, link.right].map((side) => context.value(side, link.arithmetic));
  const atPoint = (side: E.Expr): E.Expr => (context.isTried(left, right, link.statement) ? context.tried(side) : side);
  const general = judgeForEveryN(link, atPoint(left), atPoint(right), context);
  if (general) return general;
  const truth = attempt(() => isTrue(link, context));
  if (truth === true || holdsByOtherModulus(link, context) || holdsForPartOfZ(link, context)) return RIGHT;
  if (truth instanceof Refusal) throw truth;
  return judgeUntrue(link, left, right, context);
}

/** Every link of a statement, from the side with this index on. */
export function judgeLinks(statement: Statement, arithmetic: Arithmetic, context: Context, from = 0): Outcome {
  return worstOf(
    statement.readings.flatMap((sides) =>
      statement.relations.slice(from).map((relation, k) => {
        const [left, right] = sides.slice(from + k);
        const outcome = attempt(() => judgeLink({ left, relation, right, statement, arithmetic }, context));
        return outcome instanceof Refusal ? unchecked(outcome) : outcome;
      }),
    ),
  );
}
