import {
  collect,
  type Factorization,
  factorizationOf,
  multiplyOut,
  once,
  type Power,
  tidy,
} from '../../src/algebra/factoring/factorization.js';
import { radicalsIn } from '../../src/algebra/factoring/factorize.js';
import type { Poly } from '../../src/algebra/factoring/moves.js';
import { brief, type Tex, tex } from '../../src/notation/tex.js';
import { verify } from '../../src/refusal.js';
import { formula } from '../../src/solution/blocks.js';
import type { Block } from '../../src/solution/solution.js';
import { productTex } from '../steps/factoring/notation.js';
import { labelOf } from './problem.js';

const MAX_GROUPS = 4;
const MAX_FACTORS = 6;
const MAX_TERMS = 30;

const termsIn = (powers: readonly Power<unknown>[]): number =>
  powers.reduce((count, { factor }) => count + factor.terms().length, 0);

/** Multiplies neighbours until the square roots that f lacks cancel. */
function joinConjugates(f: Poly, found: readonly Power<unknown>[]): { powers: Power<unknown>[]; lines: Tex[] } {
  const own = radicalsIn(f);
  const [powers, lines]: [Power<unknown>[], Tex[]] = [[], []];
  let group: Power<unknown>[] = [];
  let product = f.pow(0);
  for (const { factor, multiplicity } of found) {
    group.push(once(factor));
    product = product.mul(factor);
    if (!radicalsIn(product).every((radical) => own.includes(radical))) continue;
    const joined = tidy(product);
    if (group.length > 1 && group.length <= MAX_FACTORS)
      lines.push(tex`${productTex(factorizationOf(joined, group), f)} = ${brief(joined)}`);
    powers.push({ factor: joined, multiplicity });
    [group, product] = [[], f.pow(0)];
  }
  return { powers, lines: [...new Set(lines)] };
}

/** Checks that the factors, with conjugates side by side, multiply back to f, and shows the main products on the way. */
export function multiplyingBack(f: Poly, found: readonly Power<unknown>[]): Block[] {
  const { powers, lines } = joinConjugates(f, found);
  const whole = factorizationOf(f, found.length > powers.length ? collect(powers) : powers);
  verify(multiplyOut(whole, f).equals(f), 'the factors multiply back');
  const { constant, factors } = whole;
  if (factors.length === 0) return [];

  const expanded = (part: readonly Power<unknown>[]): Power<unknown>[] =>
    part.length > 0 ? [once(multiplyOut({ constant: f.field.one, factors: part }, f))] : [];
  const halfway: Factorization<unknown> = {
    constant,
    factors: [...expanded(factors.slice(0, -1)), ...expanded(factors.slice(-1))],
  };
  const isShort = factors.length <= MAX_FACTORS && termsIn(factors) <= MAX_TERMS;
  const forms = new Set([...(isShort ? [productTex(whole, f)] : []), productTex(halfway, f), brief(f)]);
  const last = forms.size > 1 ? [[...forms, labelOf(f)].join(' = ')] : [];
  return [...lines.slice(0, MAX_GROUPS), ...last].map((line) => formula(line));
}
