import { polynomialGcd } from '../division/gcd.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** Divides out of f every factor that it shares with `forbidden`, to any power. `common` holds the roots so lost. */
export function withoutRootsOf<T>(
  f: Polynomial<T>,
  forbidden: Polynomial<T>,
): Record<'rest' | 'common', Polynomial<T>> {
  const common = polynomialGcd(f, forbidden);
  let rest = f;
  for (let shared = common; shared.degree > 0; shared = polynomialGcd(rest, shared)) rest = rest.divideExactly(shared);
  return { rest, common };
}
