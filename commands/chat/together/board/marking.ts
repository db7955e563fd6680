import { LIMITS } from '../../../../src/limits.js';
import { Refusal } from '../../../../src/refusal.js';
import type { RoutineInput } from '../../../../src/telegram/work.js';
import { checkWorking } from '../../../solvers/checking/judging.js';
import { isTalk } from '../../../solvers/checking/talk.js';
import type { Mark } from './board.js';

/** The message is the board's task. */
interface ReplyInput extends RoutineInput {
  readonly working: readonly string[];
  readonly lines: readonly string[];
}

/** The checker would take these for a bare answer. */
const QUESTION_OR_NOD = /^[^=≡]*\?\W*$|^(?:ok|ок|lol|thx|ty|hm+|wow|\+1)\W*$/i;

/** Marks a reply as the next lines of a working. Mere talk gets no mark. */
export function markReply({ message, language, working, lines }: ReplyInput): Mark | undefined {
  if (lines.join('\n').length > LIMITS.boardReply) throw new Refusal('limit', 'length', { limit: LIMITS.boardReply });
  const report = checkWorking(message, [...working, ...lines], language, 'board');
  const own = report.lines.slice(working.length);
  if (own.every(({ status, isSentence }) => status === 'words' || isSentence)) return undefined;
  if (report.verdict === 'right') return { outcome: 'solved' };
  // A board holds only lines that are known to be true.
  const unchecked = own.find(({ status, isSentence }) => status === 'unchecked' && !isSentence);
  if (report.verdict === 'unfinished' && !unchecked) return { outcome: 'right' };
  const text = lines.join(' ');
  if (QUESTION_OR_NOD.test(text) || isTalk(message, text)) return undefined;
  const isWrong = report.verdict === 'wrong';
  // A reply can also be at fault by what it makes of an earlier line.
  const line = (isWrong ? own.find(({ status }) => status === 'wrong') : unchecked) ?? own[0];
  const why = line.explanation || report.explanation;
  return { outcome: isWrong ? 'wrong' : 'unreadable', fault: { line: line.display, why } };
}
