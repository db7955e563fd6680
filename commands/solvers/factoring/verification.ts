import {
  collect,
  factorizationOf,
  multiplyOut,
  once,
  type Power,
  tidy,
} from '../../../src/algebra/factoring/factorization.js';
import { radicalsIn } from '../../../src/algebra/factoring/factorize.js';
import type { Poly } from '../../../src/algebra/factoring/moves.js';
import { IMAGINARY } from '../../../src/algebra/fields/surd.js';
import { brief, type Tex, tex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import { productTex } from '../steps/factoring/notation.js';
import { labelOf } from './problem.js';

const MAX_GROUPS = 4;
const MAX_FACTORS = 6;
const MAX_TERMS = 30;

const termsIn = (powers: readonly Power<unknown>[]): number =>
  powers.reduce((count, { factor }) => count + factor.terms().length, 0);

/** Multiplies neighbours until each product is `isWhole`, with a line for each product. */
function joinConjugates(
  found: readonly Power<unknown>[],
  isWhole: (product: Poly) => boolean,
): { powers: Power<unknown>[]; lines: Tex[] } {
  const [powers, lines]: [Power<unknown>[], Tex[]] = [[], []];
  let group: Power<unknown>[] = [];
  let product: Poly | undefined;
  for (const { factor, multiplicity } of found) {
    group.push(once(factor));
    product = product?.mul(factor) ?? factor;
    if (!isWhole(product)) continue;
    const joined = tidy(product);
    if (group.length > 1 && group.length <= MAX_FACTORS)
      lines.push(tex`${productTex(factorizationOf(joined, group), joined)} = ${brief(joined)}`);
    powers.push({ factor: joined, multiplicity });
    [group, product] = [[], undefined];
  }
  return { powers, lines };
}

/** Checks that the factors, with conjugates side by side, multiply back to f, and shows the main products on the way. */
export function multiplyingBack(f: Poly, found: readonly Power<unknown>[]): Block[] {
  const own = radicalsIn(f);
  const real = joinConjugates(found, (g) => own.includes(IMAGINARY) || !radicalsIn(g).includes(IMAGINARY));
  const { powers, lines } = joinConjugates(real.powers, (g) => radicalsIn(g).every((radical) => own.includes(radical)));
  const whole = factorizationOf(f, collect(powers));
  const { constant, factors } = whole;
  const halves = [factors.slice(0, -1), factors.slice(-1)].filter((half) => half.length > 0);
  const halfway = {
    constant,
    factors: halves.map((half) => once(multiplyOut({ constant: f.field.one, factors: half }, f))),
  };
  verify(multiplyOut(halfway, f).equals(f), 'the factors multiply back');

  const isShort = factors.length <= MAX_FACTORS && termsIn(factors) <= MAX_TERMS;
  const forms = new Set([...(isShort ? [productTex(whole, f)] : []), productTex(halfway, f), brief(f)]);
  const groups = [...new Set([...real.lines, ...lines])];
  const last = forms.size > 1 ? [[...forms, labelOf(f)].join(' = ')] : [];
  return [...(groups.length <= MAX_GROUPS ? groups : lines.slice(0, MAX_GROUPS)), ...last].map((line) => formula(line));
}
