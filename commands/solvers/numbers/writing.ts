import * as E from '../../../src/algebra/expressions/expression.js';
import type { Printable } from '../../../src/notation/printable.js';
import { type Tex, toTex } from '../../../src/notation/tex.js';

const MAX_DIGITS = 40;
const END_DIGITS = 10;

/** A formula with the middle of each long number left out, for the steps. */
export const briefNumber = (value: Printable | Tex): Tex =>
  toTex(value).replace(/\d+/g, (digits) =>
    digits.length > MAX_DIGITS ? `${digits.slice(0, END_DIGITS)}{\\ldots}${digits.slice(-END_DIGITS)}` : digits,
  );

/** a ≡ b ≡ … (mod m), leaving out a link that only repeats the one before. */
export function congruent(links: readonly (Printable | Tex)[], modulus: bigint): Tex {
  const distinct = links.map(toTex).filter((link, k, all) => link !== all[k - 1]);
  const [first, second = first, ...others] = distinct;
  return `${[first, second, ...others].join(' \\equiv ')} \\pmod{${modulus}}`;
}

/** start + step · t. */
export const progression = (start: bigint, step: bigint, t: E.Expr): E.Expr =>
  E.sum(E.integer(start), E.product(E.integer(step), t));
