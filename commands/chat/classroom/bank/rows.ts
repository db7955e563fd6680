import { readCommandLine } from '../../../../src/notation/command-line.js';
import { DATE, looksLikeDate, looksLikeSerial, readDate } from '../../../../src/notation/files/dates.js';
import { isFilled, type Row } from '../../../../src/notation/files/sheet.js';
import { Refusal } from '../../../../src/refusal.js';
import { unknownCommand } from '../../../../src/solution/catalogue.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { catalogue } from '../../../solvers/catalogue.js';
import { oneProblem, problemIfAny } from '../../../solvers/set-problem.js';
import { findTopic, titlesOf } from '../../../solvers/topics.js';
import { columnsNamedIn, type Fields } from './columns.js';

const LIST_MARK = /^(?:(?:(?:№|задача|problem) ?)?\d{1,4}(?:[.):]\s*|\s+)|[-–—•*]\s+)(?=[/\p{L}]|\d\d\.)/iu;
const DATE_BEFORE = new RegExp(`^(${DATE})[\\s;,|:–—-]+(?=[/\\p{L}])`, 'iu');
const DATE_AFTER = new RegExp(`(?<![\\s+*/^=−–—(-])(?:\\s?[;,|]\\s*|\\s[–—]\\s|\\s+)(${DATE})$`, 'iu');

const withoutListMark = (text: string): string => text.trim().replace(LIST_MARK, '');

const commandOf = (topic: string): string | undefined => findTopic(withoutListMark(topic)).command;

const isWorded = (text: string): boolean =>
  /\p{L}{3}/u.test(text) && /\d/.test(text) && problemIfAny(text) !== undefined;

const startsProblem = (text: string): boolean =>
  catalogue.callIn(withoutListMark(text)) !== undefined || isWorded(withoutListMark(text));

/** Words alone, where a problem would have a command or a formula. */
export function isProse({ cells }: Row): boolean {
  const text = cells.join(' ').trim();
  if (/^(#(?![A-ZА-Я/0]+[?!]|N\/A|Н\/Д)|\/\/)/.test(text)) return true;
  const hasCommand = cells.some((cell) => startsProblem(cell) && /\d|\b[a-z]\b/.test(text));
  return /\p{L}{3}/u.test(text) && !hasCommand && !/[\^=+*²³#]|(^|[\s"])\/\p{L}|^[a-z]+ [\d\s;,]+;/u.test(text);
}

/** Counts what a row shows when it is cut in the right places: headings, a date or a topic alone, no loose quote. */
export function fitOfBankRow(row: Row): number {
  if (row.glue === ' ' || row.cells.some((cell) => cell.length > 0 && /^ *"|"$/.test(cell))) return -1;
  if (columnsNamedIn(row)) return 10;
  const isField = (cell: string): boolean => !isFilled(cell) || looksLikeDate(cell) || commandOf(cell) !== undefined;
  const isCounted = /^\d+$/.test(row.cells[0]);
  return Number(row.cells.some(isField) || isCounted) + Number(row.cells.some(startsProblem));
}

/** A command, or words such as "Week 1" before a problem that has its own. */
const isTopic = (cell: string, next: string): boolean =>
  commandOf(cell) !== undefined || (/^\s*\p{L}{3}/u.test(cell) && !startsProblem(cell) && /^\s*\/\p{L}/u.test(next));

/** Tells the cells apart by what they hold. Where a line may have been cut inside the problem, a number is of it. */
export function fieldsByContent({ cells, glue }: Row, hasColumns: boolean): Fields {
  const filled = cells.filter(isFilled);
  const mayBeSerial = (k: number): boolean =>
    k === 0 || (hasColumns && !filled[k].startsWith(' ') && commandOf(filled[k - 1]) === undefined);
  const isDate = (cell: string, k: number): boolean => looksLikeDate(cell) || (looksLikeSerial(cell) && mayBeSerial(k));
  const dateAt = filled.findIndex(isDate);
  const rest = filled.filter((_, k) => k !== dateAt);
  if (rest.length > 1 && /^\d+[.)]?$/.test(rest[0].trim())) rest.shift();
  const topic = rest.length > 1 && isTopic(rest[0], rest[1]) ? rest.shift() : undefined;
  const [problem, ...extra] = glue === undefined || rest.length === 0 ? rest : [rest.join(glue)];
  return { problem: problem?.trim(), topic, date: filled[dateAt], extra };
}

function messageOf(problem: string, topic: string | undefined, t: Translator): string {
  if (/^#\S+$/.test(problem)) throw new Refusal('syntax', 'cell-error', { cell: problem });
  // A question in words may end with its mark.
  const isQuestion = problem.endsWith('?') && /\p{L}{2}.* \p{L}{2}/u.test(problem) && isWorded(problem);
  if (/[a-zх)]\?|\?[\d(]/i.test(isQuestion ? problem.slice(0, -1) : problem))
    throw new Refusal('syntax', 'bank-lost-sign');
  const listed = withoutListMark(problem);
  const call = catalogue.callIn(listed);
  const line = readCommandLine(listed);
  const command = topic === undefined ? undefined : commandOf(topic);
  // Under a topic, another command's name or a leading number is a part of the problem, as in `100 mod 7`.
  // But a topic in words is only a heading to a problem that starts with its own command.
  const own = catalogue.callIn(problem);
  const isHeading = own && !catalogue.named(String(topic).trim().toLowerCase()) && /^\S+\s+[^\s(]/.test(problem);
  if (command !== undefined && !line?.hasSlash && !isHeading && own?.solver !== catalogue.named(command)) {
    const under = `/${command} ${problem}`;
    return (problemIfAny(under) ?? (own ? undefined : problemIfAny(listed)) ?? oneProblem(under)).message;
  }
  if (call?.solver.takesWorking) return problemIfAny(listed)?.message ?? listed;
  if (call || isWorded(listed)) return oneProblem(listed).message;
  if (line?.hasSlash) throw unknownCommand(listed, catalogue.names);
  if (topic === undefined) return oneProblem(listed).message;
  const topics = titlesOf(findTopic(withoutListMark(topic)).candidates, t);
  if (topics !== '') throw new Refusal('ambiguous', 'bank-which-topic', { topic: topic.trim(), topics });
  throw new Refusal('unknown_command', 'bank-topic', { topic: topic.trim() });
}

/** The problem of a row as a whole message, and its date. Throws a `Refusal` if the row is bad. */
export function entryOf({ problem, topic, date, extra }: Fields, t: Translator): { message: string; date?: string } {
  if (problem === undefined) throw new Refusal('syntax', 'bank-no-problem');
  if (extra.length > 0) throw new Refusal('ambiguous', 'bank-extra-cell', { cell: extra[0].trim() });
  const text = looksLikeDate(problem.split(/\s/)[0]) || topic !== undefined ? problem : withoutListMark(problem);
  const inline = DATE_BEFORE.exec(problem) ?? DATE_BEFORE.exec(text) ?? DATE_AFTER.exec(text);
  if (inline && date !== undefined) throw new Refusal('ambiguous', 'bank-two-dates');
  const message = messageOf(inline ? inline.input.replace(inline[0], '') : text, topic, t);
  if (catalogue.callIn(message)?.solver.takesWorking) throw new Refusal('domain', 'bank-not-problem');
  const written = date ?? inline?.[1];
  return written === undefined ? { message } : { message, date: readDate(written) };
}
