import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { provably } from '../../refusal.js';
import { nameOf } from '../reading/statement.js';
import { type Arithmetic, compare, isConstant, isNear } from '../values/arithmetic.js';
import { factorsOf, isCollected, openedTermsOf } from '../values/forms.js';
import { isWithin, solutionsOf } from '../values/solution-sets.js';
import type { Context } from './context.js';
import type { Link } from './links.js';

/** The roles in which an untrue link is wrong. In any other it may be a premise, and is only not checked. */
export type CertainRole = 'numbers' | 'chain' | 'function' | 'rewriting' | 'divisibility';

/** `17 : 5 = 3` and `√227 = 15` on the way to an answer mean the whole part, or a rounding. */
function isRough({ left, right, statement, arithmetic }: Link, [a, b]: readonly E.Expr[]): boolean {
  if (arithmetic.setting.modulus !== undefined) return false;
  if (isConstant(a)) {
    const isInexact = left.kind === 'quotient' || left.kind === 'root' || statement.places !== undefined;
    return isInexact && E.unsigned(right).kind === 'number' && provably(() => isNear(a, b, statement.places ?? 0));
  }
  const [f, g, q] = (a.kind === 'quotient' && arithmetic.polynomials(a.numerator, a.denominator, b)) || [];
  return q !== undefined && g.degree > 0 && !q.isZero && f.sub(g.mul(q)).degree < f.degree;
}

/** Whether the letters of a side could all cancel, as they are meant to in `uf + vg = 1`. */
function couldCancel(side: E.Expr, arithmetic: Arithmetic): boolean {
  const below = factorsOf(side).filter(({ base, exponent }) => exponent < 0 && !isConstant(base));
  if (below.length > 0) return factorsOf(side).some(({ base, exponent }) => exponent > 0 && !isConstant(base));
  const terms = openedTermsOf(side).filter((term) => !isConstant(term));
  const degrees = arithmetic.polynomials(...terms)?.map(({ degree }) => degree) ?? [];
  const isUnivariate = E.lettersOf(side).length === 1;
  const isProduct = (term: E.Expr): boolean => factorsOf(term).filter(({ base }) => !isConstant(base)).length > 1;
  if (isUnivariate && terms.filter(isProduct).length > 1) return true;
  return isUnivariate && degrees.filter((degree) => degree === Math.max(...degrees)).length > 1;
}

function shareTerm(sides: readonly E.Expr[], arithmetic: Arithmetic): boolean {
  const [first, second] = sides.map((side) =>
    openedTermsOf(arithmetic.simplified(side))
      .filter((term) => !isConstant(term))
      .map((term) => plain(term)),
  );
  return first.some((term) => second.includes(term));
}

const isMultipliedOut = (side: E.Expr): boolean =>
  E.lettersOf(side).every((letter) => isCollected(side, letter)) &&
  !E.termsOf(side).some((term) => E.unsigned(term).kind === 'sum');

/** Whether one side is the other with brackets opened or closed, or terms collected, if only it were done right. */
export function isRewriting(left: E.Expr, right: E.Expr, arithmetic: Arithmetic): boolean {
  const sides = [left, right];
  const [onLeft, onRight] = sides.map((side) => E.lettersOf(side));
  if (onLeft.length === 0 || onRight.length === 0) return sides.some((side) => couldCancel(side, arithmetic));
  if (!onRight.every((letter) => onLeft.includes(letter))) return false;
  if (sides.every(isMultipliedOut)) return false;
  return onLeft.length === onRight.length || provably(() => shareTerm(sides, arithmetic));
}

function holdsAtAllResidues(left: E.Expr, right: E.Expr, { setting: { modulus } }: Arithmetic): boolean {
  const [variable, other] = E.lettersOf(left, right);
  if (modulus === undefined || variable === undefined || other !== undefined) return false;
  return isWithin({ kind: 'residues', residues: [0n], modulus: 1n }, [
    solutionsOf(E.difference(left, right), variable, modulus),
  ]);
}

const isWholeNumber = (side: E.Expr): boolean => /^-?\d+$/.test(plain(side));

/** `values` are those of the sides, at the point that is being tried if there is one. */
export function certainRoleOf(link: Link, values: readonly E.Expr[], context: Context): CertainRole | undefined {
  const { left, relation, statement, arithmetic } = link;
  const [a, b] = values;
  const isChain = statement.opening !== undefined || left !== statement.readings[0][0];
  if (statement.isSupposed || statement.isImplied) return undefined;
  // Bars rule a table, and modulo p an equality may be one of functions.
  if (
    statement.relations.filter((sign) => sign === '|').length > 1 ||
    provably(() => holdsAtAllResidues(a, b, arithmetic))
  )
    return undefined;
  // A working may take the task's z or n for a part of it, with no word of that.
  const isBorrowed = (letter: string): boolean =>
    context.lent.has(letter) && !/^[fg]/.test(letter) && !/\d/.test(letter);
  if (left.kind !== 'letter' && E.lettersOf(left).some(isBorrowed)) return undefined;
  if (context.task && relation === '=' && !context.isSubject(left) && isRough(link, values)) return undefined;
  // `257 | 23` among other lines heads a long division or a column of factors.
  const isColumn =
    relation === '|' && !context.outlook.isAlone && provably(() => isConstant(a) && isConstant(b) && compare(a, b) > 0);
  // Nobody calculates `0 = 5`: it shows that something cannot be.
  const isAbsurd =
    relation === '=' &&
    !isChain &&
    statement.options.modulus === undefined &&
    !context.isSubject(left) &&
    !context.outlook.isAlone &&
    statement.readings[0].every(isWholeNumber);
  if (values.every(isConstant)) return isColumn || isAbsurd ? undefined : 'numbers';
  if (relation === '|' || relation === '∤') {
    // A dividend, a bar and a divisor start a long division.
    const [f, g] = (E.lettersOf(a, b).length === 1 && arithmetic.polynomials(a, b)) || [];
    return f && f.degree <= g.degree ? 'divisibility' : undefined;
  }
  if (!'=≡'.includes(relation)) return undefined;
  if (arithmetic.setting.relation && E.lettersOf(a, b).join() === arithmetic.setting.variable) return 'numbers';
  const hasNewLetters = E.lettersOf(b).some((letter) => !E.lettersOf(a).includes(letter) && letter !== 'x');
  if (hasNewLetters) return undefined;
  if (isChain && (!isConstant(b) || context.task === undefined)) return 'chain';
  const isNamed = nameOf(left) !== undefined ? context.truth.has(nameOf(left)?.name ?? '') : left.kind === 'call';
  // One polynomial written out after another may be a new value of the name.
  if (nameOf(left) && !context.isSubject(left) && values.every(isMultipliedOut)) return undefined;
  if ((isNamed || context.isSubject(left)) && (!isConstant(b) || left.kind === 'call')) return 'function';
  return isRewriting(a, b, arithmetic) ? 'rewriting' : undefined;
}
