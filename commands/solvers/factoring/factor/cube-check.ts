import * as E from '../../../../src/algebra/expressions/expression.js';
import { type CubeSplit, type Cubes, withCubeRoot } from '../../../../src/algebra/factoring/cube-roots.js';
import { once } from '../../../../src/algebra/factoring/factorization.js';
import type { Poly } from '../../../../src/algebra/factoring/moves.js';
import type { Tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import { chain } from '../../steps/equations.js';
import { productTex } from '../../steps/factoring/notation.js';

const MAX_LINES = 6;
const MAX_OPENED_TERMS = 6;

/** a·b, with its brackets opened where that is short, and collected. */
function productLine(a: Poly, b: Poly, product: Poly): Tex {
  const terms = a.terms().flatMap(([power, c]) => E.termsOf(b.mul(a.monomial(c, power)).express()));
  const isShort = terms.length <= MAX_OPENED_TERMS && E.termsOf(a.express()).length === a.terms().length;
  const opened = isShort ? [E.sum(...terms)] : [];
  return chain(productTex({ constant: a.field.one, factors: [once(a), once(b)] }, a), ...opened, product);
}

/** Multiplies from the end, where conjugates stand side by side. */
function multiplied(factors: readonly Poly[], lines: Tex[]): Poly {
  if (factors.length === 1) return factors[0];
  const head = factors.length % 3 === 0 ? factors.length / 3 : factors.length / 2;
  const [a, b] = [factors.slice(0, head), factors.slice(head)].map((part) => multiplied(part, lines));
  const product = a.mul(b);
  lines.push(productLine(a, b, product));
  return product;
}

function piecesBack({ polynomial, field, factors }: Cubes, lines: Tex[]): Poly {
  verify(
    multiplied(factors, lines).equals(withCubeRoot(polynomial, field)),
    'the factors with a cube root multiply back',
  );
  return polynomial;
}

/** Checks that the factors with cube roots multiply back to those that they came from. */
export function cubesMultipliedBack(splits: readonly CubeSplit[]): Block[] {
  const lines: Tex[] = [];
  for (const { factor, pieces } of splits) {
    const polynomials = pieces.map((piece) => piecesBack(piece, lines));
    verify(multiplied(polynomials, lines).equals(factor.monic()), 'the sums of cubes multiply back');
  }
  return lines.slice(0, MAX_LINES).map((line) => formula(line));
}
