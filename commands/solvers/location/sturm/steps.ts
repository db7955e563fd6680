import { Q } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { type Interval, type Isolation, isRoot, type Probe } from '../../../../src/algebra/location/isolation.js';
import {
  descartesBound,
  heightOf,
  type RealPolynomial,
  reflected,
} from '../../../../src/algebra/location/real-numbers.js';
import type { SignColumn, SturmSequence } from '../../../../src/algebra/location/sturm.js';
import { brackets, brief, factor, type Tex, tex, toTex, words } from '../../../../src/notation/tex.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed, signTex, variableTex } from '../../steps/equations.js';
import type { SturmProblem } from './input.js';

/** Past these, the page leaves the rest out and says so. */
const MAX_MEMBERS = 12;
const MAX_MEMBER_BITS = 100;
const MAX_DIVISION_BITS = 40;
const MAX_PROBES = 10;
const MAX_COLUMNS = 24;

export const intervalTex = ([from, to]: readonly S.Surd[]): Tex => {
  const ends = tex`${from};\ ${to}`;
  return ends.includes('\\frac') ? `\\left[${ends}\\right]` : `[${ends}]`;
};

export const endsTex = ({ from, to }: SturmProblem): [Tex, Tex] => [toTex(from ?? '-\\infty'), toTex(to ?? '+\\infty')];

/** The letter of the sequence whose signs are counted. */
const memberLetter = (sturm: SturmSequence): string => (sturm.hasMultipleRoots ? 'g' : 'f');

const multiple = (c: S.Surd, name: Tex): Tex => (S.equals(c, Q.one) ? name : `${factor(c)} ${name}`);

/** How many members, from the first on, are short enough to write out. */
function shownCount(members: readonly RealPolynomial[]): number {
  const tooLong = members.findIndex(
    (f, k) => k >= MAX_MEMBERS || (k > 1 && heightOf(f.coefficients) > MAX_MEMBER_BITS),
  );
  return tooLong < 0 ? members.length : tooLong;
}

function remainderLine({ chain, divisions }: SturmSequence, k: number): Block {
  const member = `f_{${k}} = ${brief(chain[k])}`;
  const { scale, quotient, remainder } = divisions[k - 2];
  const [q, c] = [quotient.scale(S.div(Q.one, scale)), S.div(S.neg(remainder.leading), S.mul(scale, chain[k].leading))];
  if (heightOf([...q.coefficients, c]) > MAX_DIVISION_BITS || q.terms().length > 4) return formula(member);
  return formula(
    tex`f_{${k - 2}} = ${q.terms().length > 1 ? factor(q) : q} \cdot f_{${k - 1}} - ${multiple(c, `f_{${k}}`)}, \qquad ${member}`,
  );
}

export function sequenceSteps(f: RealPolynomial, sturm: SturmSequence, t: Translator): Step[] {
  const { chain, members } = sturm;
  const opening = [f, f.derivative()].map((given, k) => {
    const name = multiple(S.div(chain[k].leading, given.leading), k === 0 ? 'f' : "f'");
    return `f_${k} = ${name} = ${brief(chain[k])}`;
  });
  const steps = [step(t('sturm-start'), ...opening)];
  const shown = shownCount(chain);
  const last = chain.length - 1;
  if (chain.length > 2) {
    const lines = chain.slice(2, shown).map((_, k) => remainderLine(sturm, k + 2));
    const omitted = shown < chain.length ? [text(t('sturm-omitted', { last: `f_{${last}}` }))] : [];
    steps.push(step(t('sturm-remainders'), ...lines, ...omitted));
  }
  if (!sturm.hasMultipleRoots) return steps;
  const reduced = members.slice(0, shownCount(members)).map((member, k) => `g_{${k}} = ${brief(member)}`);
  return [...steps, step(t('sturm-multiple', { last: `f_{${last}}` }), ...reduced)];
}

function signTable(sturm: SturmSequence, columns: readonly (readonly [Tex, SignColumn])[]): Block {
  const rows = sturm.members.length > MAX_MEMBERS ? [] : sturm.members;
  const signs = rows.map((_, k) => [
    `${memberLetter(sturm)}_{${k}}`,
    ...columns.map(([, { signs }]) => signTex(signs[k])),
  ]);
  const changes = columns.map(([, column]): Cell => ({ tex: `${column.changes}`, tone: 'accent' }));
  const heading = [variableTex(sturm.chain[0]), ...columns.map(([point]) => point)];
  return table([heading, ...signs, ['W', ...changes]], { headerRows: 1, headerColumns: 1 });
}

/** The probes worth a column: all of a few, else only the ends of the intervals. */
function shownProbes({ probes, separated }: Isolation): readonly Probe[] {
  if (probes.length <= MAX_PROBES) return probes;
  const ends = new Set(separated.flat());
  return ends.size > MAX_COLUMNS ? [] : probes.filter(({ point }) => ends.has(point));
}

/** One table for both the count and the search: the ends of the range, and the probes in their places. */
function columnsOf(problem: SturmProblem, isolation: Isolation): (readonly [Tex, SignColumn])[] {
  const { from, to } = problem;
  const [left, right] = endsTex(problem);
  const probes = (keep: (point: S.Surd) => boolean | undefined): (readonly [Tex, SignColumn])[] =>
    shownProbes(isolation)
      .filter(({ point }) => keep(point))
      .map((probe) => [toTex(probe.point), probe]);
  return [
    ...probes((x) => from && S.compare(x, from) < 0),
    [left, isolation.first],
    ...probes((x) => (!from || S.compare(x, from) > 0) && (!to || S.compare(x, to) < 0)),
    ...(left === right ? [] : [[right, isolation.last] as const]),
    ...probes((x) => to && S.compare(x, to) > 0),
  ];
}

const listOf = (intervals: readonly Interval[]): Tex => intervals.map(intervalTex).join(',\\ ');

export function countingSteps(
  problem: SturmProblem,
  sturm: SturmSequence,
  isolation: Isolation,
  t: Translator,
): Step[] {
  const { first, last, count, start, separated, intervals } = isolation;
  const [left, right] = endsTex(problem);
  const extra = isRoot(first) ? ' + 1' : '';
  const search =
    start && shownProbes(isolation).length > 0
      ? [t(isolation.probes.length > 2 ? 'sturm-search' : 'sturm-within', { range: intervalTex(start) })]
      : [];
  const steps = [
    step([t('sturm-signs'), ...search].join(' '), signTable(sturm, columnsOf(problem, isolation))),
    step(
      t(isRoot(first) ? 'sturm-count-end' : 'sturm-count'),
      `W${brackets(left)} - W${brackets(right)}${extra} = ${first.changes} - ${last.changes}${extra} = ${count}`,
    ),
  ];
  if (count === 0) return steps;

  const proper = separated.filter(([from, to]) => !from.equals(to));
  const exact = separated
    .filter(([from, to]) => from.equals(to))
    .map(([root]) => tex`${variableTex(problem.f)} = ${root}`);
  const name = sturm.hasMultipleRoots ? 'g_0' : 'f';
  if (exact.length > 0) steps.push(step(t('sturm-exact', { name, count: exact.length }), listed(exact)));
  if (proper.length > 0) steps.push(step(t('sturm-separated', { count: proper.length }), listOf(proper)));
  const narrowed = intervals.flatMap((interval, k) =>
    interval.every((end, side) => end.equals(separated[k][side]))
      ? []
      : [tex`${intervalTex(separated[k])} \to ${intervalTex(interval)}`],
  );
  return narrowed.length === 0 ? steps : [...steps, step(t('sturm-narrow', { name }), narrowed.join(', \\qquad '))];
}

export function descartesStep(f: RealPolynomial, positive: number, negative: number, t: Translator): Step {
  const x = variableTex(f);
  const row = (name: Tex, g: RealPolynomial, side: Tex, found: number): Tex[] => {
    const signs = g.terms().map(([, c]) => `{${signTex(S.sign(c))}}`);
    const written = signs.length > MAX_MEMBERS ? [...signs.slice(0, MAX_MEMBERS / 2), '\\ldots'] : signs;
    return [name, written.join('\\,'), `${descartesBound(g)}`, `${x} ${side} 0\\colon\\ ${found}`];
  };
  const heading = ['', ...['signs', 'changes', 'roots'].map((column) => words(t(`sturm-descartes-${column}`)))];
  const rows = [heading, row(`f(${x})`, f, '>', positive), row(`f(-${x})`, reflected(f), '<', negative)];
  return step(t('sturm-descartes'), table(rows, { headerRows: 1, headerColumns: 1 }));
}
