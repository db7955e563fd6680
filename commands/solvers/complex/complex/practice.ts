import * as E from '../../../../src/algebra/expressions/expression.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../../src/algebra/fields/surd-field.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { gaussian, withTableAngle } from '../practice.js';

export function complexExercise(random: Random, level: Level): string {
  const field = new SurdField();
  if (level === 3) {
    const power = (z: S.Surd, n: number): E.Expr => E.power(field.express(z), n);
    const below = power(gaussian(random, 1), 2 * random.integer(2, 4));
    return plain(E.quotient(power(withTableAngle(random, field), random.pick([6, 8, 10, 12])), below));
  }
  const [z, w] = [gaussian(random, 5), gaussian(random, 4)];
  if (level === 2) return plain(E.quotient(field.express(S.mul(z, w)), field.express(w)));
  return plain(E.product(field.express(z), field.express(w)));
}
