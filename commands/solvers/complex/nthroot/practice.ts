import { raise } from '../../../../src/algebra/fields/field.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../../src/algebra/fields/surd-field.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { gaussian, withTableAngle } from '../practice.js';

export function nthrootExercise(random: Random, level: Level): string {
  const field = new SurdField();
  const scale = rational(random.integer(1, level === 2 ? 9 : 4));
  const onAxis = (): S.Surd => S.mul(scale, raise(field, S.I, random.integer(0, 3)));
  const [root, n] =
    level === 1
      ? [gaussian(random, 5), 2]
      : level === 2
        ? [onAxis(), 3]
        : [S.mul(scale, withTableAngle(random, field)), random.pick([4, 4, 6])];
  // A sixth root of (1 + i)⁶ would need the cosine of π/12, so that one stays a fourth root.
  const index = n === 6 && S.isRational(S.mul(S.realPart(root), S.imaginaryPart(root))) ? 4 : n;
  return `${plain(raise(field, root, index))}; ${index}`;
}
