import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { once } from '../../../../src/algebra/factoring/factorization.js';
import {
  type Candidate,
  gaussTerms,
  irreducibleCount,
  type SieveRow,
  sieve,
} from '../../../../src/algebra/factoring/sieve.js';
import type { PrimeField } from '../../../../src/algebra/fields/residues.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { extractOptions } from '../../../../src/notation/options.js';
import { plain } from '../../../../src/notation/plain.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, inLines } from '../../steps/equations.js';
import { productTex, residuesTex } from '../../steps/factoring/notation.js';

/** The monic irreducible polynomials whose degrees lie in a range. */
export interface ListProblem {
  readonly field: PrimeField;
  readonly lowest: number;
  readonly highest: number;
}

const DEGREES =
  /^\s*(?:deg(?:ree)?|степен[иь])\s*(?:(<=|≤|⩽|\\leq?(?:slant)?|at most|up to|не выше|до)|(<)|=)?\s*(\d+)[\s,;.]*$/iu;
/** Past this degree a list is too long over any field. */
const MAX_DEGREE = 64;
const MAX_STRUCK_SHOWN = 12;
const MAX_COUNT_DIGITS = 30;
/** Characters of TeX in a polynomial that takes at most half a line. */
const HALF_LINE = 26;

/** `degree 3 mod 2` or `degree <= 4 mod 3`; undefined for any other arguments. */
export function readList(input: Input): ListProblem | undefined {
  if (!/deg|степен/i.test(input.message)) return undefined;
  const found = DEGREES.exec(extractOptions(input.message, input.start).rest.slice(input.start));
  if (found === null) return undefined;
  const [, atMost, below, digits] = found;
  const { modulus } = input.options;
  if (modulus === undefined) throw new Refusal('domain', 'irreducible-list-field');
  const field = new Domain([], { modulus }).field as PrimeField;
  const highest = Number(digits) - (below ? 1 : 0);
  if (highest < 1) throw new Refusal('domain', 'irreducible-list-degree');
  const lowest = atMost || below ? 1 : highest;
  const limit = LIMITS.listedIrreducibles;
  if (highest > MAX_DEGREE) throw new Refusal('limit', 'irreducible-list-long', { limit });
  let count = 0n;
  for (let degree = lowest; degree <= highest; degree++) count += irreducibleCount(modulus, degree);
  if (`${count}`.length > MAX_COUNT_DIGITS) throw new Refusal('limit', 'irreducible-list-long', { limit });
  if (count > limit) throw new Refusal('limit', 'irreducible-list-count', { limit, count: `${count}` });
  return { field, lowest, highest };
}

const linesOf = ({ irreducibles }: SieveRow): Block[] =>
  inLines(irreducibles.map(toTex), HALF_LINE).map((line) => formula(line));

/** Each with the divisor that strikes it out, if they are few. */
function struckLines(struck: readonly Candidate[]): Tex[] {
  return (struck.length > MAX_STRUCK_SHOWN ? [] : struck).flatMap(({ polynomial: f, divisor }) => {
    if (divisor === undefined) return [];
    const cofactor = f.divideExactly(divisor);
    const factors = cofactor.equals(divisor) ? [{ factor: divisor, multiplicity: 2 }] : [once(divisor), once(cofactor)];
    return [chain(f, productTex({ constant: 1n, factors }, f))];
  });
}

/** `isListed`: the step itself lists what is left, which the answer otherwise does. */
function rowSteps(row: SieveRow, p: bigint, isListed: boolean, t: Translator): Step[] {
  const { degree, candidates, irreducibles } = row;
  const list = isListed ? linesOf(row) : [];
  if (degree === 1) return [step(t('irreducible-list-linear'), ...list)];
  const withRoots = candidates.filter(({ divisor }) => divisor?.degree === 1);
  const byConstant = withRoots.filter(({ polynomial }) => polynomial.coefficient(0) === 0n).length;
  const products = candidates.filter(({ divisor }) => divisor && divisor.degree > 1);
  const counts = {
    degree,
    total: tex`${p}^{${degree}} = ${candidates.length}`,
    byConstant,
    others: withRoots.length - byConstant,
  };
  const left = [text(t('irreducible-list-left', { count: irreducibles.length })), ...list];
  const rootLines = struckLines(withRoots.filter(({ polynomial }) => polynomial.coefficient(0) !== 0n));
  const roots = t('irreducible-list-roots', counts);
  if (products.length === 0) return [step(roots, ...rootLines, text(t('irreducible-list-low')), ...left)];
  return [
    step(roots, ...rootLines),
    step(
      t('irreducible-list-products', { half: degree >> 1, count: products.length }),
      ...struckLines(products),
      ...left,
    ),
  ];
}

function gaussLine({ degree, irreducibles }: SieveRow, p: bigint): Block {
  verify(irreducibleCount(p, degree) === BigInt(irreducibles.length), 'the count is that of Gauss’s formula');
  const terms = gaussTerms(degree).map(({ sign, exponent }) =>
    E.product(E.integer(sign), E.power(E.integer(p), exponent)),
  );
  return formula(chain(tex`N_{${degree}}`, E.quotient(E.sum(...terms), E.integer(degree)), irreducibles.length));
}

export function listIrreducibles({ field, lowest, highest }: ListProblem, t: Translator): Working {
  const p = field.characteristic;
  const rows = sieve(field, lowest, highest);
  const asked = rows.filter(({ degree }) => degree >= lowest);
  const polynomials = asked.flatMap(({ irreducibles }) => irreducibles.map(plain));
  const values = { field: residuesTex(p), degree: highest };
  const multiples = { field: values.field, total: `${BigInt(polynomials.length) * (p - 1n)}` };
  return {
    problem: [text(t(lowest === highest ? 'irreducible-list-problem' : 'irreducible-list-problem-up-to', values))],
    steps: rows.flatMap((row) => rowSteps(row, p, 2 * row.degree <= highest, t)),
    answer: [
      ...asked.flatMap(linesOf),
      text(t('irreducible-list-total', { count: polynomials.length })),
      ...(p > 2n ? [text(t('irreducible-list-multiples', multiples))] : []),
    ],
    verification: [
      text(t('irreducible-list-gauss')),
      formula(tex`N_{n} = \frac{1}{n} \sum_{d \mid n} \mu(d)\, p^{n/d}`),
      ...asked.map((row) => gaussLine(row, p)),
    ],
    data: { polynomials, count: polynomials.length },
  };
}
