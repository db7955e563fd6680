import type { Box } from '../../../../render/box.js';
import { canDraw } from '../../../../render/fonts.js';
import { drawPage, layOutPages } from '../../../../render/pages.js';
import { translator } from '../../../../src/locales/translator.js';
import { step, text } from '../../../../src/solution/blocks.js';
import { compose } from '../../../../src/solution/compose.js';
import { escapeProse } from '../../../../src/solution/prose.js';
import type { Block, Prose, Solution } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import type { RoutineInput } from '../../../../src/telegram/work.js';
import { workingBlocks } from '../../../solvers/checking/blocks.js';
import { answerFormat, checkWorking } from '../../../solvers/checking/judging.js';
import { linesAsText } from '../fallback.js';
import { distinct, type Member } from '../members.js';
import { type Board, FAULTS_SHOWN, isAccepted, openFaults, solvingEntry, workingOf } from './board.js';

export interface DrawnBoard {
  readonly png: Uint8Array;
  /** The one drawn, which is the earliest if the board is turned further back than that. */
  readonly screen: number;
  readonly hasEarlier: boolean;
  /** What is left to do. */
  readonly progress: Prose;
  /** The same lines, for a chat that allows no pictures. */
  readonly asText: string;
}

const drawable = (name: string): string =>
  [...name.normalize('NFKC')]
    .filter((character) => /[\p{L}\p{N}\p{P} ]/u.test(character) && canDraw(character))
    .join('')
    .trim();

/** The fonts have no emoji and few scripts: a name with nothing left gives way to the username, or to a number. */
export function signature(member: Member | undefined, members: readonly Member[], t: Translator): string {
  if (member === undefined) return t('together-someone');
  const name = drawable(member.name);
  if (/[\p{L}\p{N}]/u.test(name)) return name;
  const number = members.findIndex(({ id }) => id === member.id) + 1;
  return member.username ? `@${member.username}` : t('together-member', { number });
}

/** The first line from which the lines up to `end` fit on one page; the last line at any rate. */
function firstThatFits(end: number, pagesOf: (start: number) => Box[]): number {
  if (pagesOf(0).length === 1) return 0;
  let [low, high] = [1, end - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (pagesOf(middle).length === 1) high = middle;
    else low = middle + 1;
  }
  return Math.max(0, high);
}

/** One screen of a board: always the task, then as many lines as fit. */
export async function drawBoard({ board }: RoutineInput & { board: Board }): Promise<DrawnBoard> {
  const { task, language, entries } = board;
  const t = translator(language);
  const report = checkWorking(task, workingOf(entries), language, 'board');
  const members = distinct(entries.map(({ author }) => author));
  const authors = entries
    .filter(isAccepted)
    .flatMap(({ author, lines }) => lines.map(() => signature(author, members, t)));
  const isSolved = solvingEntry(board) !== undefined;
  const remainder =
    report.lines.length === 0 ? `${t('board-empty')} ${escapeProse(answerFormat(task, language))}` : report.explanation;
  const progress = isSolved ? `✅ ${t('board-solved')}` : remainder;
  const faults = openFaults(board)
    .slice(-FAULTS_SHOWN)
    .flatMap(({ author, outcome, fault }): Block[] => [
      text(`${escapeProse(signature(author, members, t))}: ${outcome === 'wrong' ? '❌' : '(?)'} ${fault?.line}`),
      text(fault?.why ?? '', outcome === 'wrong' ? 'wrong' : 'muted'),
    ]);

  const view = (start: number, end: number): Solution => {
    const lines = workingBlocks({ ...report, lines: report.lines.slice(start, end) }, authors.slice(start, end));
    const steps = end === 0 ? [] : [step(start > 0 ? t('board-earlier-hidden') : '', ...lines)];
    const ending = end === report.lines.length ? { answer: [text(progress)], verification: faults } : {};
    const page = compose(t('board-title'), { problem: report.task ?? [], steps, ...ending }, t);
    const answer = t(isSolved ? 'board-heading-solved' : 'board-heading-next');
    return { ...page, headings: { ...page.headings, answer, verification: t('board-heading-faults') } };
  };
  const startOf = (end: number): number => firstThatFits(end, (start) => layOutPages(view(start, end)));

  let [screen, end] = [0, report.lines.length];
  let start = startOf(end);
  for (; screen < board.screen && start > 0; screen++) [end, start] = [start, startOf(start)];
  const shown = view(start, end);
  const { png } = await drawPage(layOutPages(shown)[0]);
  return { png, screen, hasEarlier: start > 0, progress, asText: linesAsText(shown) };
}
