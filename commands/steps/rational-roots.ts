import type Fraction from 'fraction.js';
import * as E from '../../src/algebra/expression.js';
import type { Candidates, RootSearch, Sieve } from '../../src/algebra/factoring/rational-roots.js';
import { numeratorOf } from '../../src/algebra/fields/rationals.js';
import type { HornerRow } from '../../src/algebra/horner.js';
import { brief, type Tex, tex, toTex } from '../../src/notation/tex.js';
import { step, table, text } from '../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../src/solution/solution.js';
import type { Translator } from '../../src/solution/solver.js';
import { hornerTable } from './horner.js';

const MAX_LISTED = 24;
const MAX_SIEVE_COLUMNS = 26;
const MAX_ROWS = 20;

const listed = (items: readonly Tex[]): Tex =>
  (items.length > MAX_LISTED ? [...items.slice(0, 6), '\\ldots', ...items.slice(-1)] : items).join(',\\ ');

function candidateStep({ whole }: RootSearch, candidates: Candidates, t: Translator): Step {
  const { numerators, denominators, values } = candidates;
  const signed = listed(values.filter((value) => value.s > 0n).map((value) => tex`{\pm}${value}`));
  const ends = { polynomial: brief(whole), constant: toTex(whole.coefficient(0)), leading: toTex(whole.leading) };
  if (denominators.length === 1) return step(t('ratroots-whole-candidates', ends), signed);
  return step(
    t('ratroots-candidates', ends),
    tex`p = ${listed(numerators.map((p) => tex`{\pm}${p}`))};\quad q = ${listed(denominators.map(String))}`,
    tex`\frac{p}{q} = ${signed}`,
  );
}

function hornerBlocks(rows: readonly HornerRow<Fraction>[], t: Translator): Block[] {
  const shown = hornerTable(rows[0].dividend, rows.slice(0, MAX_ROWS), 'roots');
  return rows.length > MAX_ROWS ? [shown, text(t('ratroots-more-rows', { count: rows.length - MAX_ROWS }))] : [shown];
}

function sieveStep(search: RootSearch, sieve: Sieve, name: string | undefined, t: Translator): Step {
  const { polynomial, atOne, atMinusOne, tests, survivors } = sieve;
  const isNamed = name !== undefined && polynomial.equals(search.polynomial);
  const g = isNamed ? name : 'h';
  const opening = polynomial.degree < search.whole.degree ? 'ratroots-sieve-quotient' : 'ratroots-sieve-units';
  const definition = isNamed ? [] : [tex`${g}(${E.letter(polynomial.variable)}) = ${brief(polynomial)}`];
  const cell = (divisor: bigint, divides: boolean): Cell => ({ tex: `${divisor}`, tone: divides ? 'right' : 'muted' });
  const rows: Cell[][] = [
    [
      'p/q',
      ...tests.map(({ value }): Cell => ({ tex: toTex(value), tone: survivors.includes(value) ? 'accent' : 'normal' })),
    ],
    ['q - p', ...tests.map(({ value, dividesAtOne }) => cell(value.d - numeratorOf(value), dividesAtOne))],
    ['q + p', ...tests.map(({ value, dividesAtMinusOne }) => cell(value.d + numeratorOf(value), dividesAtMinusOne))],
  ];
  const left = { count: survivors.length, values: listed(survivors.map(toTex)) };
  return step(
    `${t(opening, { g })} ${t('ratroots-sieve', { g })}`,
    ...definition,
    tex`${g}(1) = ${atOne},\quad ${g}(-1) = ${atMinusOne}`,
    ...(tests.length > 0 && tests.length <= MAX_SIEVE_COLUMNS
      ? [table(rows, { headerRows: 1, headerColumns: 1 })]
      : []),
    text(t('ratroots-survivors', left)),
  );
}

/**
 * The search for the rational roots of `search.whole`: candidates, the sieve, Horner's tables. The caller says what
 * follows from it. `name` is the letter that `search.polynomial` goes by on the page, if any.
 */
export function rationalRootSteps(search: RootSearch, t: Translator, name?: string): Step[] {
  const { whole, candidates, sieve, rows, showsFailures } = search;
  if (whole.degree === 0) return [];
  if (!candidates) {
    const tables = rows.length > 0 ? hornerBlocks(rows, t) : [];
    return [step(t('ratroots-too-many', { polynomial: brief(whole) }), ...tables)];
  }
  const isUnit = ({ point }: HornerRow<Fraction>): boolean => point.n === point.d;
  const [first, last] = sieve ? [rows.filter(isUnit), rows.filter((row) => !isUnit(row))] : [[], rows];
  const continues = (part: readonly HornerRow<Fraction>[]): string =>
    part.slice(0, -1).some(({ value }) => value.n === 0n) ? ` ${t('ratroots-continue')}` : '';
  const steps = [candidateStep(search, candidates, t)];
  if (first.some(({ value }) => value.n === 0n))
    steps.push(step(t('ratroots-units') + continues(first), ...hornerBlocks(first, t)));
  if (sieve) steps.push(sieveStep(search, sieve, name, t));
  if (last.length > 0)
    steps.push(
      step(t(showsFailures ? 'ratroots-horner' : 'ratroots-substitute') + continues(last), ...hornerBlocks(last, t)),
    );
  else if (!showsFailures && sieve?.survivors.length !== 0) steps.push(step(t('ratroots-substitute-none')));
  return steps;
}
