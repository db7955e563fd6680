import * as E from '../../algebra/expressions/expression.js';
import { gcd } from '../../algebra/integers/integers.js';
import { plain } from '../../notation/plain.js';
import { attempt, provably, Refusal } from '../../refusal.js';
import { type Note, note } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { type Factor, factorsOf, isNumeral, openedTermsOf, withoutSigns } from '../values/forms.js';
import { integerOf, rationalOf } from '../values/functions.js';

/** The one rule for the form of every answer: it is a literal, with no call to make and no arithmetic left to do. */

const ELEMENTARY = /^(a?(sin|cos|tan)|exp)$/;
const EXACT = new Arithmetic();

const isNumber = ({ base }: Factor): boolean => base.kind === 'number';
const holdsI = (expr: E.Expr): boolean => E.nodesOf(expr).some(E.isI);

/** What like terms share. */
const signatureOf = (term: E.Expr): string =>
  factorsOf(term)
    .filter(({ base }) => withoutSigns(base).kind !== 'number')
    .map(({ base, exponent }) => `${plain(base)}^${exponent}`)
    .sort()
    .join();

/** Whether the brackets of a polynomial hide terms above its degree, as those of f − qg do. */
function cancels(sum: E.Expr): boolean {
  const [whole, ...terms] = EXACT.polynomials(sum, ...E.termsOf(sum)) ?? [];
  return terms.some(({ degree }) => degree > whole.degree);
}

function isSummed(sum: E.Expr): boolean {
  // The bracket of (x − 1)² + (x − 1) + 2 is a term, and is not to be opened.
  const terms = E.termsOf(sum).flatMap((term) => (isConstant(term) ? openedTermsOf(term) : [term]));
  const signatures = terms.filter((term) => !factorsOf(term).some(({ base }) => E.isZero(base))).map(signatureOf);
  const hasBrackets = terms.some((term) => E.nodesOf(term).some((node) => node.kind === 'sum' && !isConstant(node)));
  return new Set(signatures).size === signatures.length && !(hasBrackets && cancels(sum));
}

/** The whole number that can be taken out of these factors at sight. */
function contentOf(factors: readonly Factor[]): bigint {
  const ofBase = (base: E.Expr): bigint => {
    if (base.kind === 'number') return base.value.d === 1n ? base.value.n : 1n;
    if (base.kind !== 'sum') return 1n;
    const terms = base.terms.map((term) => factorsOf(term));
    return terms.flat().some(({ exponent }) => exponent < 0) ? 1n : terms.map(contentOf).reduce(gcd);
  };
  return factors.reduce((content, { base }) => content * ofBase(base), 1n);
}

/** 45° is read as 45π/180. */
const isInDegrees = (node: E.Expr): boolean =>
  node.kind === 'quotient' && plain(node.denominator) === '180' && plain(node.numerator).endsWith('pi');

function leftInProduct(product: E.Expr): string | undefined {
  const factors = factorsOf(product).filter(({ base }) => !E.isOne(withoutSigns(base)));
  const [above, below] = [1, -1].map((sign) => factors.filter(({ exponent }) => exponent * sign > 0));
  const constants = factors.filter(({ base }) => isConstant(base));
  const atoms = factors.flatMap(({ base }) => (['sum', 'number'].includes(base.kind) ? [] : [plain(base)]));
  const isLeft =
    [above, below].some((side) => side.filter(isNumber).length > 1) ||
    constants.some(({ base, exponent }) => Math.abs(exponent) > 1 && !['call', 'root'].includes(base.kind)) ||
    constants.filter(({ base, exponent }) => base.kind === 'sum' && exponent > 0).length > 1 ||
    below.some(({ base }) => isConstant(base) && holdsI(base)) ||
    new Set(atoms).size < atoms.length;
  if (isLeft) return 'work-out';
  return below.length > 0 && gcd(contentOf(above), contentOf(below)) > 1n ? 'reduce' : undefined;
}

/** √4 and ∛8 are, but √−4 is not. */
const isRational = (node: E.Expr): boolean =>
  isConstant(node) && !E.hasCall(node) && provably(() => rationalOf(EXACT.simplified(node)) !== undefined);

function leftIn(node: E.Expr): string | undefined {
  if (isNumeral(node) || node.kind === 'letter' || node.kind === 'constant' || isInDegrees(node)) return undefined;
  const inside = (): string | undefined => E.children(node).map(leftIn).find(Boolean);
  switch (node.kind) {
    case 'call':
      // An angle may stand as the formula gives it.
      return isList(node) ? inside() : ELEMENTARY.test(node.name) ? undefined : 'work-out';
    case 'negation':
      return inside();
    case 'sum':
      return isSummed(node) ? inside() : isConstant(node) ? 'work-out' : 'expand';
    case 'root':
      return isRational(node) ? 'work-out' : inside();
    default:
      if (node.kind === 'power' && integerOf(node.exponent) === undefined && isRational(node)) return 'work-out';
      return leftInProduct(node) ?? inside();
  }
}

const isFractional = (node: E.Expr): boolean =>
  node.kind === 'number'
    ? node.value.d > 1n
    : factorsOf(node).some(({ base, exponent }) => exponent < 0 && isConstant(base));

/** Undefined for a literal. */
export function leftInLiteral(value: E.Expr, modulus?: bigint): Note | undefined {
  if (modulus !== undefined && provably(() => E.nodesOf(value).some(isFractional))) return note('whole-residues');
  // What is too large to look into is no literal.
  const key = attempt(() => leftIn(value));
  return key === undefined ? undefined : note(key instanceof Refusal ? 'work-out' : key);
}

/** The same for an answer as it was `typed`, which comes to `value` once names and calls are replaced. */
export const leftToDo = (typed: E.Expr, value: E.Expr, modulus?: bigint): Note | undefined =>
  plain(typed) === plain(value) ? leftInLiteral(value, modulus) : note('write-out');
