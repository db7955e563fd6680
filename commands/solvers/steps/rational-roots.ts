import type Fraction from 'fraction.js';
import type { HornerRow } from '../../../src/algebra/division/horner.js';
import type { Candidates, RootSearch, Sieve } from '../../../src/algebra/factoring/rational-roots.js';
import { numeratorOf } from '../../../src/algebra/fields/rationals.js';
import { overRationals } from '../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { brief, type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { step, table, text } from '../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { commaList, variableTex } from './equations.js';
import { nameOf, spareLetter } from './factoring/notation.js';
import { hornerTable } from './horner.js';

const MAX_LISTED = 24;
const MAX_SIEVE_COLUMNS = 26;
const MAX_ROWS = 20;

/** The polynomial of the whole problem. The steps call it f, and introduce that name unless the problem has. */
export interface Subject {
  readonly f: Polynomial<unknown>;
  readonly isNamed: boolean;
}

const listed = (items: readonly Tex[]): Tex => commaList(items, MAX_LISTED);

const nameIn = (subject: Subject | undefined, g: Polynomial<Fraction>): string | undefined =>
  subject && overRationals(subject.f)?.equals(g) ? nameOf(g) : undefined;

/** ±1, ±2, ±1/2, … */
export const candidatesTex = ({ values }: Candidates): Tex =>
  listed(values.filter((value) => value.s > 0n).map((value) => tex`{\pm}${value}`));

function candidateStep(whole: Polynomial<Fraction>, polynomial: Tex, candidates: Candidates, t: Translator): Step {
  const { numerators, denominators } = candidates;
  const ends = { polynomial, constant: toTex(whole.coefficient(0)), leading: toTex(whole.leading) };
  if (denominators.length === 1) return step(t('ratroots-whole-candidates', ends), candidatesTex(candidates));
  return step(
    t('ratroots-candidates', ends),
    tex`p = ${listed(numerators.map((p) => tex`{\pm}${p}`))};\quad q = ${listed(denominators.map(String))}`,
    tex`\frac{p}{q} = ${candidatesTex(candidates)}`,
  );
}

function hornerBlocks(rows: readonly HornerRow<Fraction>[], t: Translator): Block[] {
  const shown = hornerTable(rows[0].dividend, rows.slice(0, MAX_ROWS), 'roots');
  return rows.length > MAX_ROWS ? [shown, text(t('ratroots-more-rows', { count: rows.length - MAX_ROWS }))] : [shown];
}

function sieveStep({ whole }: RootSearch, sieve: Sieve, name: string | undefined, t: Translator): Step {
  const { polynomial, atOne, atMinusOne, tests, survivors } = sieve;
  const g = name ?? spareLetter(polynomial, 'g', 'Q');
  const opening = polynomial.degree < whole.degree ? 'ratroots-sieve-quotient' : 'ratroots-sieve-units';
  const isWhole = whole.leading.n === 1n;
  const headings = isWhole ? ['c', 'c - 1', 'c + 1'] : ['p/q', 'p - q', 'p + q'];
  const cell = (divisor: bigint, divides: boolean): Cell => ({ tex: `${divisor}`, tone: divides ? 'right' : 'muted' });
  const columns = tests.map(({ value, dividesAtOne, dividesAtMinusOne }): Cell[] => [
    { tex: toTex(value), tone: survivors.includes(value) ? 'accent' : 'normal' },
    cell(numeratorOf(value) - value.d, dividesAtOne),
    cell(numeratorOf(value) + value.d, dividesAtMinusOne),
  ]);
  const rows = headings.map((heading, k) => [heading, ...columns.map((column) => column[k])]);
  const left = { count: survivors.length, values: listed(survivors.map(toTex)) };
  return step(
    `${t(opening, { g })} ${t(isWhole ? 'ratroots-sieve-whole' : 'ratroots-sieve', { g })}`,
    ...(name ? [] : [tex`${g}(${variableTex(polynomial)}) = ${brief(polynomial)}`]),
    tex`${g}(1) = ${atOne},\quad ${g}(-1) = ${atMinusOne}`,
    ...(tests.length > 0 && tests.length <= MAX_SIEVE_COLUMNS
      ? [table(rows, { headerRows: 1, headerColumns: 1 })]
      : []),
    text(t('ratroots-survivors', left)),
  );
}

/**
 * The search for the rational roots of `search.whole`: candidates, the sieve, Horner's tables. The caller says what
 * follows from it.
 */
export function rationalRootSteps(search: RootSearch, t: Translator, subject?: Subject): Step[] {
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
  const [name, siftedName] = [nameIn(subject, whole), sieve && nameIn(subject, sieve.polynomial)];
  const spelled = siftedName ? `${siftedName} = ${brief(whole)}` : brief(whole);
  const steps = [candidateStep(whole, name && subject?.isNamed ? name : spelled, candidates, t)];
  if (first.some(({ value }) => value.n === 0n))
    steps.push(step(t('ratroots-units') + continues(first), ...hornerBlocks(first, t)));
  if (sieve) steps.push(sieveStep(search, sieve, siftedName, t));
  if (last.length > 0)
    steps.push(
      step(t(showsFailures ? 'ratroots-horner' : 'ratroots-substitute') + continues(last), ...hornerBlocks(last, t)),
    );
  else if (!showsFailures && sieve?.survivors.length !== 0) steps.push(step(t('ratroots-substitute-none')));
  return steps;
}
