import * as E from '../../../../src/algebra/expressions/expression.js';
import type { CriticalPoint } from '../../../../src/algebra/location/critical-points.js';
import { domainOf } from '../../../../src/algebra/location/inequalities.js';
import { type RealSet, withEnds } from '../../../../src/algebra/location/real-sets.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import { type Note, note } from '../../../../src/checker/outcome.js';
import { isNear } from '../../../../src/checker/values/arithmetic.js';
import { Input } from '../../../../src/notation/input.js';
import { toTex } from '../../../../src/notation/tex.js';
import { spelled } from '../../../../src/notation/tokens.js';
import { attempt, provably, Refusal } from '../../../../src/refusal.js';
import { escapeProse } from '../../../../src/solution/prose.js';
import type { Prose } from '../../../../src/solution/solution.js';
import { hasRelation, readInequalities } from './input.js';
import { type SolutionSets, solutionSets } from './solution-sets.js';
import { SetReader, tokensOfSet } from './stated-set.js';
import { chainsTex, endOf, isShort, setTex } from './writing.js';

/** Reads the lines of a working on an inequality. */

const ARROW =
  /<=>|[⇒⇔⟹⟺→]|->|^\s*=>|(?<=[<>≤≥=].*)=>(?=.*[<>≤≥∈∞∅])|\\(?:Rightarrow|Leftrightarrow|implies|iff)|(?=(?<!\p{L})(?:ответ|answer))/giu;
const DOTS = /(?:([-−]?\d+)[,; ]+)?(?:…|\.{3})(?:[,; ]+([-−]?\d+))?/;
/** Each is solved, so a longer chain is left to the usual reading. */
const MAX_FORMULAS = 8;
/** Words that only lead to a set or an inequality. */
const LEAD =
  /^(?:[\s:,.—=]|[-–] (?=[\p{L}([{])|\d\)|(?:ответ|отв|итого?|итак|значит|тогда|отсюда|следовательно|получ\p{L}+|имеем|таким образом|то есть|т\.е|решени\p{L}+(?! нет)|неравенств\p{L}+|множество|является|при(?= \P{L}*\p{L}\P{L})|одз|answer|ans|the|solutions?|set|is|are|so|thus|hence|therefore|we get|domain)(?!\p{L}))+/iu;

export interface StatedSet {
  readonly kind: 'set';
  readonly set: RealSet;
  /** Whether it only lists values, or says that there are none, as one does of an equation. */
  readonly isListing: boolean;
  /** What is left to do to its form. */
  readonly left?: Note;
}

/** A set written out, or an inequality that is not yet solved. */
export type Formula = { readonly display: Prose } & (StatedSet | ({ readonly kind: 'step' } & SolutionSets));

/** In a list of whole numbers no comma is decimal, and dots stand for a run. */
function asWholeList(text: string): string {
  if (/[([<>≤≥]/.test(text)) return text;
  return text
    .replace(/[{}]/g, (brace) => (DOTS.test(text) ? '' : brace))
    .replace(/(?:целых|натуральных|integer|natural) (?=решений|solutions)/giu, '')
    .replace(/,(?=\d)/g, ', ')
    .replace(new RegExp(DOTS, 'g'), (_, from, to) => `${from ? `[${from}` : '(-∞'}; ${to ? `${to}]` : '∞)'}`)
    .replace(/\p{L} *[=∈] *(?=\(-∞)/u, '');
}

function setIn(text: string, { problem, points }: SolutionSets): Formula | undefined {
  const tokens = tokensOfSet(text);
  let left: Note | undefined;
  // A decimal that agrees with an irrational point stands for it.
  const reader = new SetReader(problem.variable, (end, decimal) => {
    const places = decimal?.split('.')[1].length ?? 0;
    const isMeant = (point: CriticalPoint): boolean =>
      places > 1 && point.factor.degree > 1 && provably(() => isNear(endOf(point), end, Math.min(places, 12)));
    const [point, rival] = points.filter(isMeant);
    if (!point || rival) left ??= leftInLiteral(end);
    else if (isShort(point)) left ??= note('exact-ends');
    return point && !rival ? endOf(point) : end;
  });
  const set = attempt(() => reader.read(tokens));
  if (set instanceof Refusal) return undefined;
  if (/\[-∞|∞\]/.test(spelled(tokens))) left ??= note('infinite-end');
  // It is shown as typed, since the exact ends would give the answer away.
  const asTyped = new SetReader(problem.variable, (end, typed) => (typed ? E.decimal(typed) : end)).read(tokens);
  const display = `$${toTex(E.letter(problem.variable))} \\in ${setTex(withEnds(asTyped, toTex), 'ru')}$`;
  const isListing = set.every(({ from, to }) => from && from === to) && !/[<>≤≥{[∅∈]|\\in|empty|nothing/.test(text);
  return { kind: 'set', set, isListing, left, display };
}

function stepIn(text: string, task: SolutionSets): Formula | undefined {
  const problem = hasRelation(text) ? attempt(() => readInequalities(new Input(text))) : undefined;
  if (!problem || problem instanceof Refusal || problem.variable !== task.problem.variable) return undefined;
  // Even a squared denominator does not raise the degree further.
  if (domainOf(problem).degree > 4 * (domainOf(task.problem).degree + 1)) return undefined;
  const solved = attempt(() => solutionSets(problem));
  const display = `$${problem.alternatives.map((all) => chainsTex(all).join(',\\ ')).join(' \\ \\vee\\ ')}$`;
  return solved instanceof Refusal ? undefined : { kind: 'step', ...solved, display };
}

/** The sets and inequalities that a line ends in, with arrows between them, and what stands before those. */
export function formulasIn(line: string, task: SolutionSets): { rest: string; formulas: Formula[] } {
  const arrows = [...line.matchAll(ARROW)].map(({ 0: arrow, index }) => [index, index + arrow.length]);
  const formulas: Formula[] = [];
  let end = line.length;
  for (const [at, start] of [[0, 0], ...arrows].reverse().slice(0, MAX_FORMULAS)) {
    const typed = line.slice(start, end).replaceAll('$', '');
    const part = task.problem.among ? asWholeList(typed) : typed;
    const [lead = ''] = LEAD.exec(part) ?? [];
    const text = part.slice(lead.length).replace(/[\s.,;]+$/, '');
    const formula = text === '' ? undefined : (setIn(text, task) ?? stepIn(text, task));
    if (!formula && text !== '') break;
    const opening = `${start > at ? '$\\Rightarrow$ ' : ''}${escapeProse(lead.trim())} `;
    if (formula) formulas.unshift({ ...formula, display: (opening + formula.display).trim() });
    end = at;
  }
  return { rest: line.slice(0, end), formulas };
}
