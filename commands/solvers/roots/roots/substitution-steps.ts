import * as E from '../../../../src/algebra/expressions/expression.js';
import { raise } from '../../../../src/algebra/fields/field.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { expressSurd } from '../../../../src/algebra/fields/surd-form.js';
import type { Branch, PowerSubstitution, Reciprocal, Shift } from '../../../../src/algebra/roots/derivation.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import { equationOf } from './elementary-steps.js';
import { type Listing, unknownOf } from './listing.js';

export function shiftSteps(shift: Shift, listing: Listing): Step[] {
  const { t } = listing;
  const { f, by, inner } = shift;
  const substitution = tex`${unknownOf(shift)} = ${E.sum(E.letter(inner.f.variable), expressSurd(by))}`;
  const isMonic = S.equals(f.leading, f.field.one);
  return [
    step(
      t(isMonic ? 'roots-shift' : 'roots-shift-divide', {
        equation: equationOf(shift),
        substitution,
        leading: toTex(f.leading),
      }),
      equationOf(inner),
    ),
    ...listing.auxiliarySteps(inner, inner.kind === 'cardano'),
    step(t('roots-shift-back', { substitution }), ...listing.list(shift)),
  ];
}

function branchBlocks(
  owner: PowerSubstitution | Reciprocal,
  listing: Listing,
  equation: (branch: Branch) => Tex,
): Block[] {
  return owner.branches.flatMap((branch) => [formula(equation(branch)), ...listing.list(owner, branch.roots)]);
}

export function powerSteps(power: PowerSubstitution, listing: Listing): Step[] {
  const { t } = listing;
  const { step: exponent, inner } = power;
  const raised = tex`${unknownOf(power)}^{${exponent}}`;
  const values = { equation: equationOf(power), substitution: `${unknownOf(inner)} = ${raised}` };
  return [
    step(t(power.f.degree === 4 ? 'roots-biquadratic' : 'roots-power', values), equationOf(inner)),
    ...listing.auxiliarySteps(inner),
    step(
      t('roots-power-back', { unknown: unknownOf(power), degree: exponent }),
      ...branchBlocks(power, listing, (branch) => tex`${raised} = ${branch.t}`),
    ),
  ];
}

export function reciprocalSteps(reciprocal: Reciprocal, listing: Listing): Step[] {
  const { t } = listing;
  const { f, ratio, inner } = reciprocal;
  const x = E.letter(f.variable);
  const middle = f.degree / 2;
  const pair = (j: number): E.Expr =>
    E.sum(E.power(x, j), E.quotient(expressSurd(raise(f.field, ratio, j)), E.power(x, j)));
  const grouped = f.coefficients.slice(middle).map((c, j): E.Expr => {
    if (j === 0) return expressSurd(c);
    // A sum within a sum keeps its brackets, which show the grouping.
    return S.equals(c, f.field.one) ? { kind: 'product', factors: [pair(j)] } : E.product(expressSurd(c), pair(j));
  });
  const square = E.sum(E.power(E.letter(inner.f.variable), 2), expressSurd(S.neg(S.add(ratio, ratio))));
  const quadratic = ({ t: value }: Branch): Tex => {
    const left = E.sum(E.power(x, 2), E.product(value.neg().express(), x), expressSurd(ratio));
    return tex`${left} = 0`;
  };
  return [
    step(
      t('roots-reciprocal', { equation: equationOf(reciprocal), power: toTex(E.power(x, middle)) }),
      tex`${E.sum(...grouped.toReversed())} = 0`,
    ),
    step(
      t(middle > 2 ? 'roots-reciprocal-higher' : 'roots-reciprocal-substitute', {
        substitution: tex`${unknownOf(inner)} = ${pair(1)}`,
        square: tex`${pair(2)} = ${square}`,
      }),
      equationOf(inner),
    ),
    ...listing.auxiliarySteps(inner),
    step(t('roots-reciprocal-back', { unknown: toTex(x) }), ...branchBlocks(reciprocal, listing, quadratic)),
  ];
}
