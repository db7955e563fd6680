import * as E from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { gcd } from '../integers/integers.js';
import { joined, periodOf, residueAt } from './every-natural.js';
import type { Period } from './powers.js';

/** The remainders of some expressions in one letter, for its values from 1 to the end of their common period. */
export interface RemainderTable {
  readonly period: Period;
  readonly rows: readonly { readonly expr: E.Expr; readonly remainders: readonly bigint[] }[];
}

/** A period is not looked into if it may be longer. */
const MOST_TRIED = 2000n;

const remaindersOf = (expr: E.Expr, m: bigint, count: bigint): bigint[] =>
  Array.from({ length: Number(count) }, (_, k) =>
    residueAt(expr, new Map(E.lettersOf(expr).map((letter) => [letter, E.integer(k + 1)])), m),
  );

/** The least period of a power such as 3²ⁿ⁺¹, found by writing out its remainders. */
function periodOfPower(power: E.Expr, m: bigint): Period | undefined {
  const known = periodOf(power, m);
  if (known === undefined || known.start + known.length > MOST_TRIED) return known;
  const remainders = remaindersOf(power, m, known.start + 2n * known.length);
  const repeatsFrom = (start: number, length: number): boolean =>
    remainders.slice(start + length).every((remainder, k) => remainder === remainders[start + k]);
  let [start, length] = [Number(known.start) - 1, 1];
  while (known.length % BigInt(length) !== 0n || !repeatsFrom(start, length)) length++;
  while (start > 0 && repeatsFrom(start - 1, length)) start--;
  return { start: BigInt(start + 1), length: BigInt(length) };
}

/** A period that a reader can see: that of each power with a letter in its exponent, and m for the letter itself. */
function evidentPeriod(expr: E.Expr, m: bigint): Period | undefined {
  if (expr.kind === 'power' && E.lettersOf(expr.exponent).length > 0) return periodOfPower(expr, m);
  if (expr.kind === 'letter') return { start: 1n, length: m };
  // 8n repeats modulo 64 as n does modulo 8.
  const coefficient = expr.kind === 'product' ? rationalValue(expr.factors[0]) : undefined;
  const rest = coefficient ? m / gcd(coefficient.n, m) : m;
  return joined(rest === 1n ? [] : E.children(expr).map((part) => evidentPeriod(part, rest)));
}

/** For an expression in one letter whose period `dividesAlways` knows: each term or factor, and then the whole. */
export function remainderTable(expr: E.Expr, m: bigint, mostColumns: number): RemainderTable | undefined {
  const period = evidentPeriod(expr, m);
  if (period === undefined) return undefined;
  const count = period.start + period.length - 1n;
  const parts = (expr.kind === 'product' ? expr.factors : E.termsOf(expr).map(E.unsigned)).filter(
    (part) => part !== expr && part.kind !== 'letter' && E.lettersOf(part).length > 0,
  );
  const rows = count > mostColumns ? [] : [...parts, expr];
  return { period, rows: rows.map((part) => ({ expr: part, remainders: remaindersOf(part, m, count) })) };
}
