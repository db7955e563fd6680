import { trigonometricForm } from '../../../../src/algebra/algebraic/trigonometry.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { expressSurd } from '../../../../src/algebra/fields/surd-form.js';
import type { Binomial, Derivation, Quadratic } from '../../../../src/algebra/roots/derivation.js';
import { brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import { chain, indicesBelow } from '../../steps/equations.js';
import { type Listing, unknownOf } from './listing.js';

export const equationOf = ({ f }: Derivation): Tex => `${brief(f)} = 0`;

/** A number as it stands under an exponent: in brackets where it needs them. */
export const baseTex = (value: S.Surd): Tex => toTex(E.power(expressSurd(value), 2)).replace(/\^\{2\}$/, '');

export function linearSteps(derivation: Derivation, listing: Listing): Step[] {
  return [step(listing.t('roots-linear', { equation: equationOf(derivation) }), ...listing.list(derivation))];
}

/** The discriminant and the formula. `owner` is the equation whose roots these are. */
export function quadraticBlocks(quadratic: Quadratic, listing: Listing, owner: Derivation = quadratic): Block[] {
  const { f, discriminant, roots } = quadratic;
  const root = quadratic.root.surd;
  const { t } = listing;
  const [c, b, a] = f.coefficients;
  const x = unknownOf(quadratic);
  if (S.isZero(b)) return [formula(tex`${x}^2 = ${S.neg(S.div(c, a))}`), ...listing.list(owner, roots)];

  const worked = formula(tex`D = ${baseTex(b)}^2 - 4 \cdot ${factor(a)} \cdot ${factor(c)} = ${discriminant}`);
  if (S.isZero(discriminant)) return [worked, text(t('roots-double')), ...listing.list(owner, roots)];
  const isReal = f.coefficients.every(S.isReal);
  if (listing.over !== 'C' && isReal && S.sign(discriminant) < 0)
    return [worked, text(t('roots-negative-discriminant'))];
  const byFormula = tex`\frac{${S.neg(b)} \pm ${factor(quadratic.root)}}{${S.add(a, a)}}`;
  const isConjugate = f.coefficients.every(S.isRational) && root && !S.isRational(root);
  const pair = isConjugate && listing.nameOfPair(roots, owner);
  if (pair) {
    const [centre, offset] = [S.neg(b), root].map((part) => S.div(part, S.add(a, a)));
    const cancels = S.isRational(centre) && centre.d === 1n && S.sign(a) > 0;
    return [worked, formula(chain(pair, byFormula, ...(cancels ? [tex`${centre} \pm ${offset}`] : [])))];
  }
  const extraction = text(t('roots-complex-root', { root: toTex(quadratic.root), square: toTex(discriminant) }));
  return [
    worked,
    ...(S.isReal(discriminant) || !root ? [] : [extraction]),
    formula(`${x} = ${byFormula}`),
    ...listing.list(owner, roots),
  ];
}

export function quadraticSteps(quadratic: Quadratic, listing: Listing): Step[] {
  return [
    step(listing.t('roots-quadratic', { equation: equationOf(quadratic) }), ...quadraticBlocks(quadratic, listing)),
  ];
}

/** De Moivre's formula for the roots of xⁿ = c. */
function rootFormula(binomial: Binomial): Block[] {
  const { degree, constant, argument } = binomial;
  const modulus = binomial.f.field.sqrt(S.mul(constant, S.conjugate(constant)));
  const turn = E.product(E.integer(2), E.PI, E.letter('k'));
  const angle = E.quotient(E.sum(argument, turn), E.integer(degree));
  const polar = (size: E.Expr, of: E.Expr): Tex => toTex(trigonometricForm(size, of));
  return [
    formula(tex`${unknownOf(binomial)}^{${degree}} = ${constant} = ${polar(expressSurd(modulus), argument)}`),
    formula(
      tex`${unknownOf(binomial)} = ${polar(E.root(expressSurd(modulus), degree), angle)}, \quad k = ${indicesBelow(degree)}`,
    ),
  ];
}

export function binomialSteps(binomial: Binomial, listing: Listing): Step[] {
  const { scope, degree, constant, f } = binomial;
  const { t } = listing;
  const equation = equationOf(binomial);
  const isolated = tex`${unknownOf(binomial)}^{${degree}} = ${constant}`;
  if (scope === 'real') {
    const count = binomial.roots.length;
    return [
      step(t('roots-binomial-real', { equation: isolated, count }), ...(count > 0 ? listing.list(binomial) : [])),
    ];
  }
  const whole = toTex(f.monomial(f.field.one, degree).sub(f.with([constant])));
  const isWhole = scope === 'all';
  return [
    step(
      isWhole ? t('roots-binomial', { equation, degree }) : t('roots-binomial-part', { part: brief(f), whole }),
      ...rootFormula(binomial),
    ),
    step(t(isWhole ? 'roots-binomial-values' : 'roots-binomial-choose'), ...listing.list(binomial)),
  ];
}
