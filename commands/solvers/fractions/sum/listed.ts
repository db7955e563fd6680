import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { sumOf } from '../../../../src/algebra/fields/field.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, factor, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, sumOfParts } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';

/** A finite sum that partial fractions cannot touch: the index is in an exponent or under a root, or there is a modulus. */
export interface ListedSum {
  readonly summand: E.Expr;
  readonly index: string;
  readonly from: bigint;
  readonly last: bigint;
  readonly modulus?: bigint;
}

const MAX_TERMS_WRITTEN = 6;

/** A power, root or function that keeps a term from being a fraction of polynomials. */
export const irrationalPartOf = (term: E.Expr): E.Expr | undefined =>
  E.nodesOf(term).find((node) => {
    if (!['power', 'root', 'call'].includes(node.kind) || E.lettersOf(node).length === 0) return false;
    if (node.kind !== 'power') return true;
    checkSize(node.exponent);
    return rationalValue(node.exponent)?.d !== 1n;
  });

const termAt = ({ summand, index }: ListedSum, k: bigint): E.Expr =>
  E.substitute(summand, new Map([[index, E.integer(k)]]));

export function checkListedSize(sum: ListedSum): void {
  const { from, last, modulus } = sum;
  if (last - from >= LIMITS.listedTerms) throw new Refusal('limit', 'sum-terms', { limit: LIMITS.listedTerms });
  for (const end of [from, last]) checkSize(termAt(sum, end), modulus);
}

export function addListed(sum: ListedSum, t: Translator): Working {
  const { summand, index, from, last, modulus } = sum;
  const terms = Array.from({ length: Number(last - from) + 1 }, (_, k) => termAt(sum, from + BigInt(k)));
  const domain = new Domain(terms, { modulus, variable: index });
  const { field } = domain;
  const values = terms.map((term) => domain.constant(term));
  const total = sumOf(field, values);
  const middle = Math.ceil(values.length / 2);
  const halves = [values.slice(0, middle), values.slice(middle)].map((half) => sumOf(field, half));
  verify(field.equals(sumOf(field, halves), total), 'the halves add up to the sum');

  const written = values.map((value) => field.express(value));
  const spelled =
    written.length > MAX_TERMS_WRITTEN
      ? `${toTex(sumOfParts(written.slice(0, 3)))} + \\ldots + ${factor(written[written.length - 1])}`
      : sumOfParts(written);
  const value = field.express(total);
  const check = formula(chain(sumOfParts(halves.map((half) => field.express(half))), value));
  return {
    problem: [
      formula(tex`S = \sum_{${E.letter(index)} = ${from}}^{${last}} ${factor(summand)}`),
      ...moduloNote(field, t),
    ],
    steps: [step(t('sum-listed'), chain('S', spelled, brief(value)))],
    answer: [formula(tex`S = ${value}`)],
    verification: from === last ? [] : [text(t('sum-check-halves')), check],
    data: { value: plain(value) },
  };
}
