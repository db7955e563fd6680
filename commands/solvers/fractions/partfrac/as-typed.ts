import type { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { type Tex, toTex } from '../../../../src/notation/tex.js';

export const asTyped = <T>({ numerator, denominator }: Ratio<T>): E.Expr =>
  E.quotient(numerator.express(), denominator.express());

/** The denominator of a fraction typed as f; g or f/g, with each factor multiplied out, if g is a product or a power. */
export function typedProduct(exprs: readonly E.Expr[], fraction: Ratio<unknown>, domain: Domain): Tex | undefined {
  const [first, second] = exprs;
  const below = second ?? (first.kind === 'quotient' ? first.denominator : undefined);
  if (below?.kind !== 'product' && below?.kind !== 'power') return undefined;
  const { numerator, denominator } = domain.ratio(below);
  if (denominator.degree > 0 || !numerator.equals(fraction.denominator)) return undefined;
  const tidy = (part: E.Expr): E.Expr => {
    if (part.kind === 'product') return E.product(...part.factors.map(tidy));
    const isBracket = part.kind === 'power' && part.base.kind === 'sum';
    return isBracket ? E.power(tidy(part.base), part.exponent) : domain.ratio(part).express();
  };
  const written = toTex(tidy(below));
  return written === toTex(numerator) ? undefined : written;
}
