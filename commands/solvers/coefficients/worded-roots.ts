import { indexedNames } from '../../../src/algebra/vieta/symmetric.js';
import { Input } from '../../../src/notation/input.js';
import { attempt, Refusal } from '../../../src/refusal.js';

export const ROOT_NAME = /^[xх]_?\{?[\d₁-₉]\}?$/;
export const SIGMA_NAME = /^(?:σ|\\?sigma|[se])_?\{?[\d₁-₉]\}?$/;

/** The degree of a polynomial or an equation as it stands in a statement, if it can be read. */
export function degreeOf(f: string): number | undefined {
  const degree = attempt(() => {
    const input = new Input(f);
    const [{ left, right }] = input.equations({ min: 1 });
    const domain = input.domain([left, right], { parameters: true });
    return domain.polynomial(left).sub(domain.polynomial(right)).degree;
  });
  return degree instanceof Refusal ? undefined : degree;
}

/** x1, x2, … as many as the polynomial has roots. */
export const rootsOf = (f: string): string[] => indexedNames('x', Math.max(0, degreeOf(f) ?? 0));
