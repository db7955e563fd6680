import type { Multinomial } from '../../multinomials/multinomial.js';
import { imageAt, leadingIn, lettersIn } from '../../multinomials/multinomial-values.js';
import type { Polynomial } from '../../polynomials/polynomial.js';
import { factorize } from '../factorize.js';
import { type Factorer, pointsWithin } from './irreducibles.js';

/** What shows at a glance that a polynomial is irreducible. */
export type Witness<T> =
  /** It has degree 1 in some letter, and coprime coefficients. */
  | { readonly kind: 'linear' }
  /** Its leading coefficient in this letter is a number, and at `point` it becomes an irreducible polynomial. */
  | {
      readonly kind: 'image';
      readonly letter: string;
      readonly point: readonly number[];
      readonly image: Polynomial<T>;
    };

const MAX_DEGREE = 6;
const POINTS = 8;

/** For an irreducible f. */
export function witnessOf<T>(f: Multinomial<T>, { radicals }: Factorer): Witness<T> | undefined {
  const letters = lettersIn(f).sort((a, b) => f.degreeIn(a) - f.degreeIn(b));
  if (f.degreeIn(letters[0]) === 1) return { kind: 'linear' };
  const letter = letters.find((name) => f.degreeIn(name) <= MAX_DEGREE && leadingIn(f, name).isConstant);
  if (letter === undefined) return undefined;
  for (const point of [f.letters.map(() => 1), ...pointsWithin(2, f.letters, POINTS)]) {
    const image = imageAt(f, letter, point);
    if (factorize(image, radicals).factors[0].factor.degree === image.degree)
      return { kind: 'image', letter, point, image };
  }
  return undefined;
}
