import type { Ground } from '../../../../src/algebra/factoring/by-hand.js';
import type { CubeSplit, Cubes } from '../../../../src/algebra/factoring/cube-roots.js';
import { factorizationOf, once } from '../../../../src/algebra/factoring/factorization.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, variableTex } from '../equations.js';
import { moveSteps } from './moves.js';
import { productTex } from './notation.js';

const factorsTex = ({ field, factors }: Cubes): Tex =>
  productTex({ constant: field.one, factors: factors.map(once) }, factors[0]);

/** How a factor that square roots do not split is split by cube roots. */
export function cubeRootSteps(split: CubeSplit, ground: Ground, t: Translator): Step[] {
  const { factor: f, centre, centred, moves, pieces } = split;
  const monic = productTex(factorizationOf(centred, [once(centred.monic())]), centred);
  const steps = [
    ...(S.equals(f.leading, f.field.one) ? [] : [step(t('factor-leading'), chain(centred, monic))]),
    ...moves.flatMap((move) => moveSteps(move, ground, t)),
  ];
  if (S.isZero(centre)) return steps;
  const moved = f.linear(centre).express();
  const values = { change: tex`${variableTex(centred)} = ${moved}`, degree: f.degree };
  return [
    step(t('factor-complete-power', values), chain(f, toTex(centred.express(moved)), centred)),
    ...steps,
    step(
      t('factor-substitute-back', { x: variableTex(f) }),
      ...pieces.map((piece) => chain(piece.polynomial, factorsTex(piece))),
    ),
  ];
}
