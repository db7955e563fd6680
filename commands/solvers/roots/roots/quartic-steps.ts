import * as E from '../../../../src/algebra/expressions/expression.js';
import { partOf } from '../../../../src/algebra/factoring/moves.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import type { Euler, Ferrari, GeneralFerrari, Undetermined } from '../../../../src/algebra/roots/derivation.js';
import { brackets, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import { chain } from '../../steps/equations.js';
import { undeterminedSteps } from '../../steps/factoring/proofs.js';
import { equationOf, quadraticBlocks } from './elementary-steps.js';
import { indexed, type Listing, sideBySide, unknownOf } from './listing.js';

const squared = (value: { express(): E.Expr }): Tex => toTex(E.power(value.express(), 2));

/** Completes the square with a free λ, and writes down what makes the other side a square too. */
function resolventSteps(quartic: Ferrari | GeneralFerrari, { t }: Listing): Step[] {
  const { f, bracket, resolvent } = quartic;
  const [x, lambda] = [E.letter(f.variable), E.letter(resolvent.variable)];
  const [A, B, C] = bracket.map((coefficient) => coefficient.express());
  const head = f.with([f.field.zero, S.mul(f.coefficient(3), rational(1, 2)), f.field.one]).express();
  const square = E.power(E.sum(head, E.quotient(lambda, E.integer(2))), 2);
  const trinomial = E.sum(E.product(A, E.power(x, 2)), E.product(B, x), C);
  return [
    step(t('roots-ferrari', { equation: equationOf(quartic), lambda: toTex(lambda) }), tex`${square} = ${trinomial}`),
    step(
      t('roots-ferrari-resolvent'),
      tex`${E.difference(E.power(B, 2), E.product(E.integer(4), A, C))} = 0`,
      tex`${resolvent} = 0`,
    ),
  ];
}

function quadraticFactorSteps(quartic: Ferrari | Undetermined, listing: Listing): Step[] {
  const [first, second] = quartic.quadratics;
  return (first.f.equals(second.f) ? [first] : [first, second]).map((quadratic) =>
    step(
      listing.t('roots-quadratic', { equation: equationOf(quadratic) }),
      ...quadraticBlocks(quadratic, listing, quartic),
    ),
  );
}

export function ferrariSteps(quartic: Ferrari, listing: Listing): Step[] {
  const { t } = listing;
  const { resolvent, lambda, square, line } = quartic;
  const root = tex`${E.letter(resolvent.variable)} = ${lambda}`;
  const isDoubled = line.isZero;
  return [
    ...resolventSteps(quartic, listing),
    step(
      t(S.isRational(lambda) ? 'roots-ferrari-rational' : 'roots-ferrari-surd', { root }),
      chain(squared(square), toTex(line.mul(line)), ...(line.degree > 0 ? [squared(line)] : [])),
      ...(isDoubled
        ? []
        : [
            tex`${square} = \pm ${line.terms().length > 1 || line.express().kind === 'sum' ? brackets(toTex(line)) : line}`,
          ]),
    ),
    ...quadraticFactorSteps(quartic, listing),
  ];
}

export function undeterminedQuarticSteps(quartic: Undetermined, listing: Listing): Step[] {
  const { t } = listing;
  const { whole, trials, quadratics } = quartic;
  const parts = quadratics.map(({ f }) => partOf(f));
  const [form, search] = undeterminedSteps({ kind: 'undetermined', polynomial: whole, whole, trials, parts }, t);
  // What is said there of irreducibility is beside the point here, and need not be true.
  return [
    { ...form, text: t('roots-undetermined') },
    { ...search, blocks: search.blocks.filter(({ kind }) => kind !== 'text') },
    ...quadraticFactorSteps(quartic, listing),
  ];
}

export function generalFerrariSteps(quartic: GeneralFerrari, listing: Listing): Step[] {
  const { t } = listing;
  const { f, resolution, lambda, slope, discriminants } = quartic;
  const y = unknownOf(quartic);
  const chosen = lambda.definitions[lambda.definitions.length - 1].value;
  const offset = E.quotient(f.field.express(S.neg(f.coefficient(1))), E.product(E.integer(2), E.letter('m')));
  const line = E.sum(E.product(E.letter('m'), E.letter(f.variable)), offset);
  return [
    ...resolventSteps(quartic, listing),
    ...listing.auxiliarySteps(resolution, resolution.kind === 'cardano'),
    step(
      t('roots-ferrari-general'),
      tex`${lambda} = ${chosen}`,
      tex`${y}^2 + \frac{${lambda}}{2} = \pm ${brackets(toTex(line))}, \quad m = ${slope}`,
    ),
    step(
      t('roots-ferrari-quadratics'),
      ...discriminants.map((discriminant, k) => tex`D_{${k + 1}} = ${discriminant}`),
      tex`${y} = \frac{m \pm \sqrt{D_1}}{2}, \quad ${y} = \frac{-m \pm \sqrt{D_2}}{2}`,
    ),
  ];
}

const SIGNS = [
  ['', '+', '+'],
  ['', '-', '-'],
  ['-', '+', '-'],
  ['-', '-', '+'],
];

export function eulerSteps(quartic: Euler, listing: Listing): Step[] {
  const { t } = listing;
  const { f, resolution, radicals, values } = quartic;
  const [r, q, p] = f.coefficients.map((c) => toTex(c));
  const z = unknownOf(resolution);
  const names = radicals.map((_, k) => indexed(f.variable === 'u' ? 'v' : 'u', k + 1));
  const lines = values.flatMap((value, k) => {
    const combination = names.map((name, j) => `${SIGNS[k][j]} ${name}`).join(' ');
    return listing.keeps(value, quartic) ? [tex`${listing.nameOf(value, quartic)} = ${combination} = ${value}`] : [];
  });
  return [
    step(
      t('roots-euler', { equation: equationOf(quartic), p, q, r }),
      tex`${z}^3 + \frac{p}{2}${z}^2 + \frac{p^2 - 4r}{16}${z} - \frac{q^2}{64} = 0`,
      equationOf(resolution),
    ),
    ...listing.auxiliarySteps(resolution),
    step(
      t('roots-euler-signs', { radicals: names.join(' '), product: toTex(S.mul(f.coefficient(1), rational(-1, 8))) }),
      ...sideBySide(radicals.map((radical, k) => tex`${names[k]} = ${radical}`)),
    ),
    step(t('roots-euler-roots'), ...(lines.length > 0 ? lines : listing.list(quartic))),
  ];
}
