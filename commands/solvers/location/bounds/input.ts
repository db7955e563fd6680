import { isReal } from '../../../../src/algebra/fields/surd.js';
import type { RealPolynomial } from '../../../../src/algebra/location/real-numbers.js';
import { isOverSurds, type SurdPolynomial } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';

export const SIGNS = ['positive', 'negative'] as const;
export type Sign = (typeof SIGNS)[number];

export type BoundsProblem =
  | { readonly kind: 'real'; readonly f: RealPolynomial }
  | { readonly kind: 'signed'; readonly f: RealPolynomial; readonly signs: readonly Sign[] }
  | { readonly kind: 'moduli'; readonly f: SurdPolynomial };

const SIGN_WORDS = { positive: /positive|положительн/i, negative: /negative|отрицательн/i };
/** `; positive, negative` as the last argument. */
const ASKED_SIGNS =
  /[;,\n](?:[\s,;]*(?:positive|negative|(?:положительн|отрицательн)ы[ех])(?:\s+(?:и|and|roots|корни|корней))*)+/iu;

export function readBoundsProblem(typed: Input): BoundsProblem {
  const [asked = ''] = ASKED_SIGNS.exec(typed.message) ?? [];
  const input = asked ? typed.respelled(typed.message.replace(asked, ' '.repeat(asked.length))) : typed;
  const signs = SIGNS.filter((sign) => SIGN_WORDS[sign].test(asked));
  const [equation] = input.equations({ min: 1 });
  const domain = input.domain([equation.left, equation.right]);
  const { ground } = input.options;
  const isOverC = ground?.name === 'C' && !ground.isRing;
  if (isOverC && asked) throw new Refusal('domain', 'bounds-signs-complex', {}, ground.at);

  const f = domain.polynomial(equation.left).sub(domain.polynomial(equation.right));
  if (f.degree < 1) throw new Refusal('domain', f.isZero ? 'zero-polynomial' : 'constant-polynomial');
  if (!isOverSurds(f)) throw new Error('The coefficients are surds');
  if (!f.coefficients.every(isReal) && (asked || (ground && !ground.isRing && !isOverC)))
    throw new Refusal('domain', 'coefficients-not-real', {}, equation.left.at);
  if (asked) return { kind: 'signed', f, signs };
  return { kind: isOverC || !f.coefficients.every(isReal) ? 'moduli' : 'real', f };
}
