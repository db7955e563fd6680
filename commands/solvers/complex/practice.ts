import * as E from '../../../src/algebra/expressions/expression.js';
import { raise } from '../../../src/algebra/fields/field.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { resultant } from '../../../src/algebra/resultants/resultant.js';
import { plain } from '../../../src/notation/plain.js';
import type { Random } from '../../../src/solution/random.js';
import type { Level } from '../../../src/solution/solver.js';

const SQUAREFREE = [2, 3, 5, 6, 7, 10, 11, 13];
const CUBEFREE = [2, 3, 5, 6, 7];

const gaussian = (random: Random, bound: number): S.Surd =>
  S.join(rational(random.nonZero(bound)), rational(random.nonZero(bound)), S.IMAGINARY);

/** ±1 ± i, ±√3 ± i or ±1 ± √3·i. */
function withTableAngle(random: Random, field: SurdField): S.Surd {
  const root = field.sqrt(rational(3));
  const legs = random.pick([
    [field.one, field.one],
    [root, field.one],
    [field.one, root],
  ]);
  const [re, im] = legs.map((leg) => S.mul(leg, rational(random.nonZero(1))));
  return S.join(re, im, S.IMAGINARY);
}

const radical = (coefficient: number, radicand: number, index = 2): E.Expr =>
  E.product(E.integer(coefficient), E.root(E.integer(radicand), index));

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

export function minpolyExercise(random: Random, level: Level): string {
  const [m, n] = random.sample(SQUAREFREE, 2);
  const shift = E.integer(random.nonZero(5));
  if (level === 1) return plain(E.sum(shift, radical(random.nonZero(3), m)));
  const cubeRoot = radical(random.nonZero(1), random.pick(CUBEFREE), 3);
  const squareRoots = E.sum(radical(1, m), radical(random.nonZero(1), n));
  if (level === 2) return plain(random.pick([E.sum(shift, cubeRoot), squareRoots]));
  const p = random.pick([2, 3, 5]);
  const fourthRoots = E.sum(radical(random.nonZero(2), p), radical(random.nonZero(2), p, 4));
  const cubeRoots = E.sum(radical(random.nonZero(2), p, 3), radical(random.nonZero(2), p * p, 3));
  return plain(random.pick([E.sum(E.integer(random.nonZero(2)), squareRoots), fourthRoots, cubeRoots]));
}

/** Over radicals the numerator is a multiple of the norm of the denominator, so the answer has whole coefficients. */
export function rationalizeExercise(random: Random, level: Level): string {
  const fraction = (above: number, below: E.Expr): string => plain(E.quotient(E.integer(Math.abs(above)), below));
  if (level === 1) {
    const [m, n] = random.sample([1, ...SQUAREFREE], 2).sort((a, b) => b - a);
    return fraction((m - n) * random.integer(1, 3), E.sum(radical(1, m), radical(random.nonZero(1), n)));
  }
  const p = random.pick([2, 3]);
  const [a, b] = [random.nonZero(2), random.nonZero(2)];
  const f = Polynomial.fromIntegers(Q, [a, b, 1], 'a');
  if (level === 2) {
    const norm = resultant(Polynomial.fromIntegers(Q, [-p, 0, 0, 1]), f);
    return fraction(Number(norm.n), E.sum(radical(1, p * p, 3), radical(b, p, 3), E.integer(a)));
  }
  // Irreducible by Eisenstein's criterion.
  const equation = Polynomial.fromIntegers(Q, [p * random.nonZero(1), p * random.nonZero(2), 0, 1], 'a');
  const numerator = Polynomial.fromIntegers(Q, [random.nonZero(3), 1], 'a');
  return `${plain(E.quotient(numerator.express(), f.express()))}; ${plain(equation)} = 0`;
}
