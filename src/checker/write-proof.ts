import * as E from '../algebra/expressions/expression.js';
import { residueAt } from '../algebra/modular/every-natural.js';
import { remainderTable } from '../algebra/modular/remainder-table.js';
import { factorInteger } from '../algebra/primes/factoring.js';
import { brief, toTex } from '../notation/tex.js';
import { attempt, Refusal, verify } from '../refusal.js';
import { formula, table, text } from '../solution/blocks.js';
import type { Block } from '../solution/solution.js';
import type { Translator } from '../solution/solver.js';
import type { Multiple } from './outcome.js';
import { integerOf } from './values/functions.js';

const MOST_COLUMNS = 32;
const MOST_ROWS = 6;
/** Of a modulus that gets one table, and of a prime power that gets a table in two letters. */
const SMALL_MODULUS = 9n;
const MOST_DIGITS = 24;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

function inOneLetter(dividend: E.Expr, m: bigint, t: Translator): Block[] {
  const { period, rows = [] } = remainderTable(dividend, m, MOST_COLUMNS) ?? {};
  if (period === undefined) return [];
  const letter = toTex(E.letter(E.lettersOf(dividend)[0]));
  const { start, length } = period;
  const values = { modulus: `${m}`, letter, start: `${start}`, length: `${length}`, last: `${start + length - 1n}` };
  const sentence = t(start > 1n ? 'check-period-later' : 'check-period', values);
  if (rows.length === 0) return [text(`${sentence} ${t('check-period-tried', values)}`)];
  const whole = rows[rows.length - 1];
  verify(
    whole.remainders.every((remainder) => remainder === 0n),
    'the remainders of one period are zero',
  );
  const parts = rows.length > MOST_ROWS ? [] : rows.slice(0, -1);
  const cells = [
    [letter, ...upTo(whole.remainders.length).map(String)],
    ...parts.map(({ expr, remainders }) => [toTex(expr), ...remainders.map(String)]),
    ['A', ...whole.remainders.map(() => ({ tex: '0', tone: 'accent' }) as const)],
  ];
  return [text(sentence), table(cells, { headerRows: 1, headerColumns: 1 })];
}

function inSeveralLetters(dividend: E.Expr, m: bigint, t: Translator): Block[] {
  const [first, second, third] = E.lettersOf(dividend);
  const isPolynomial = E.nodesOf(dividend).every((node) => node.kind !== 'power' || node.exponent.kind === 'number');
  if (third || m > SMALL_MODULUS || !isPolynomial) return [text(t('check-period-sets', { modulus: `${m}` }))];
  const values = upTo(Number(m));
  const at = (a: number, b: number): string =>
    String(residueAt(dividend, new Map([first, second].map((name, k) => [name, E.integer(k ? b : a)])), m));
  const cells = [
    [`${first} \\backslash ${second}`, ...values.map(String)],
    ...values.map((a) => [`${a}`, ...values.map((b) => at(a, b))]),
  ];
  return [text(t('check-period-pairs', { modulus: `${m}` })), table(cells, { headerRows: 1, headerColumns: 1 })];
}

/** The value itself, and not its residue, at small values of the letters. */
function example({ modulus, dividend }: Multiple, t: Translator): Block[] {
  const values = new Map(E.lettersOf(dividend).map((letter, k) => [letter, E.integer(k + 2)]));
  const value = attempt(() => integerOf(E.substitute(dividend, values)));
  if (value instanceof Refusal || value === undefined || String(value).length > MOST_DIGITS) return [];
  verify(value % modulus === 0n, 'a value is a multiple of the modulus');
  const point = [...values].map(([letter, n]) => `${toTex(E.letter(letter))} = ${toTex(n)}`).join(',\\ ');
  const product = toTex({ kind: 'product', factors: [E.integer(modulus), E.integer(value / modulus)] });
  return [text(t('check-period-example', { point, value: `A = ${value} = ${product}` }))];
}

/** Why the dividend is always a multiple: its remainders over one period, for each prime power of the modulus. */
export function writeProof(multiple: Multiple, t: Translator): Block[] {
  const { modulus, dividend } = multiple;
  const isSingle = E.lettersOf(dividend).length === 1;
  const powers = factorInteger(modulus).map(({ prime, exponent }) => prime ** BigInt(exponent));
  const isSplit = powers.length > 1 && !(isSingle && modulus <= SMALL_MODULUS);
  const moduli = isSplit ? powers.sort((a, b) => Number(a - b)) : [modulus];
  return [
    formula(`A = ${brief(dividend)}`),
    ...(isSplit ? [text(t('check-period-split', { product: `${modulus} = ${moduli.join(' \\cdot ')}` }))] : []),
    ...moduli.flatMap((m) => (isSingle ? inOneLetter : inSeveralLetters)(dividend, m, t)),
    ...example(multiple, t),
  ];
}
