import type { HandFactoring } from '../../../../src/algebra/factoring/by-hand.js';
import { type CubeSplit, type Cubes, withCubeRoot } from '../../../../src/algebra/factoring/cube-roots.js';
import { factorizationOf, type Power } from '../../../../src/algebra/factoring/factorization.js';
import type { Surd } from '../../../../src/algebra/fields/surd.js';
import { numeratorsOver, type PartialFraction } from '../../../../src/algebra/fractions/partial-fractions.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { brief } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { cubeRootSteps } from '../../steps/factoring/cube-roots.js';
import { GeneralForm } from '../general-form.js';
import { asTyped } from './as-typed.js';
import { type Split, splitExactly } from './split.js';

type Piece = Cubes & { readonly multiplicity: number };

function splitPiece(fraction: Ratio<Surd>, piece: Piece, method: string | undefined, t: Translator): Split {
  const [numerator, denominator] = [fraction.numerator, fraction.denominator].map((f) => withCubeRoot(f, piece.field));
  const powers = piece.factors.map((factor) => ({ factor, multiplicity: piece.multiplicity }));
  const form = new GeneralForm(new Ratio(numerator, denominator), factorizationOf(denominator, powers));
  return splitExactly(form, method, t);
}

/** The sum of the fractions whose denominators are powers of this piece. */
function fractionOver(
  { polynomial, multiplicity }: Piece,
  fractions: readonly PartialFraction<unknown>[],
): Ratio<Surd> {
  const own = fractions.filter(({ factor }) => factor === polynomial) as PartialFraction<Surd>[];
  const denominator = polynomial.pow(multiplicity);
  return new Ratio(
    numeratorsOver(denominator, own).reduce((a, b) => a.add(b)),
    denominator,
  );
}

/** Splits with each sum of cubes kept whole, which needs no cube root, and then splits the fraction over each. */
export function splitWithCubeRoots(
  fraction: Ratio<unknown>,
  { factors, ground }: HandFactoring<unknown>,
  cubes: readonly CubeSplit[],
  method: string | undefined,
  t: Translator,
): Split {
  const factoring = cubes.flatMap((split) => cubeRootSteps(split, ground, t));
  const pieces = cubes.flatMap(({ pieces, multiplicity }) => pieces.map((piece) => ({ ...piece, multiplicity })));
  const others = factors.filter(({ factor }) => !cubes.some((split) => split.factor === factor));
  if (pieces.length === 1 && others.length === 0) {
    const split = splitPiece(fraction as Ratio<Surd>, pieces[0], method, t);
    return { ...split, steps: [...factoring, ...split.steps] };
  }

  const powers: Power<unknown>[] = [
    ...others,
    ...pieces.map(({ polynomial, multiplicity }) => ({ factor: polynomial, multiplicity })),
  ];
  const coarse = splitExactly(new GeneralForm(fraction, factorizationOf(fraction.denominator, powers)), method, t);
  const fine = pieces.map((piece) => {
    const part = fractionOver(piece, coarse.fractions);
    const split = splitPiece(part, piece, method, t);
    return { ...split, steps: [step(t('partfrac-piece'), brief(asTyped(part))), ...split.steps] };
  });
  return {
    fractions: [
      ...coarse.fractions.filter(({ factor }) => others.some((power) => power.factor === factor)),
      ...fine.flatMap(({ fractions }) => fractions),
    ],
    steps: [...factoring, step(t('partfrac-cubes-whole')), ...[coarse, ...fine].flatMap(({ steps }) => steps)],
    verification: [...fine, coarse].flatMap(({ verification }) => verification),
    methods: coarse.methods ?? fine[0].methods,
  };
}
