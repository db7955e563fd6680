import { LIMITS } from '../../src/limits.js';
import { isQuestionAfterCommand, readCommandLine } from '../../src/notation/command-line.js';
import { texToText } from '../../src/notation/tex-to-text.js';
import { attempt, Refusal } from '../../src/refusal.js';
import { type Catalogue, requestKey } from '../../src/solution/catalogue.js';
import { otherReadings } from '../../src/solution/readings.js';
import type { Part } from '../../src/wording/outcome.js';
import { WordingReader } from '../../src/wording/reader.js';
import { taskSolvers } from './task-solvers.js';

let reader: WordingReader | undefined;

/** Its phrases are compiled when the first words come. */
function wordingReader(): WordingReader {
  reader ??= new WordingReader(taskSolvers);
  return reader;
}

const keyOf = (message: string): string | Refusal => attempt(() => requestKey(taskSolvers.read(message)));

/** The message is shown, so it loses its LaTeX where that changes nothing. */
function withoutTex(part: Part): Part {
  if (part.kind !== 'problem' || !/[\\{]/.test(part.message)) return part;
  const [message, key] = [texToText(part.message), keyOf(part.message)];
  // Braces group where brackets may be lacking, so the plain text can raise a doubt that the LaTeX did not.
  const isSame = typeof key === 'string' && keyOf(message) === key && otherReadings(taskSolvers, message).length === 0;
  return isSame ? { ...part, message, task: part.task === part.message ? message : part.task } : part;
}

const isPlain = ([first]: readonly Part[]): boolean =>
  first?.kind === 'problem' && first.passed === undefined && typeof keyOf(first.message) === 'string';

/** «Проверь 91 на простоту» starts with the name of a check, and has no working. */
function problemsWithoutWorking(message: string): readonly Part[] | undefined {
  if (readCommandLine(message)?.hasSlash || /[=≡\n]/.test(message.replace(/\p{L}\(\p{L}\) ?=/gu, ''))) return undefined;
  const parts = wordingReader().read(message);
  return isPlain(parts) ? parts : undefined;
}

/** In «/дели x^2 на x» the slash stands before a word of the statement. */
function problemsAfterSlash(message: string): readonly Part[] | undefined {
  const parts = /^\s*\/\p{L}+\s+\S/u.test(message) ? wordingReader().read(message.replace('/', '')) : [];
  return isPlain(parts) ? parts : undefined;
}

const IS_IT_TRUE =
  /(?:верн\p{L}+|правильно|правда) ли|(?:верно|правильно)\?|true or false|is (?:this|it|that) (?:right|true|correct)/iu;

/** «Верно ли, что (x − 1)² = x² − 1?» is a working of one line. */
function orClaim({ solvers }: Catalogue, message: string, parts: readonly Part[]): readonly Part[] {
  const [[first], checker] = [parts, solvers.find(({ takesWorking }) => takesWorking)];
  const [claim, other] = first.kind === 'no-question' && first.isBare ? first.formulas : [];
  const isClaim =
    checker && claim?.includes('=') && other === undefined && parts.length === 1 && IS_IT_TRUE.test(message);
  return isClaim ? [{ kind: 'problem', message: `/${checker.name} ${claim}`, readings: [] }] : parts;
}

function partsOf(commands: Catalogue, message: string, earlier?: string): readonly Part[] | undefined {
  const hasSlash = readCommandLine(message)?.hasSlash;
  const call = commands.callIn(message);
  if (call === undefined)
    return hasSlash ? problemsAfterSlash(message) : orClaim(commands, message, wordingReader().read(message, earlier));
  if (call.solver.takesWorking) return problemsWithoutWorking(message);
  const key = keyOf(message);
  if (typeof key === 'string') {
    const [part, another] = hasSlash && !isQuestionAfterCommand(message) ? [] : wordingReader().read(message);
    if (part?.kind !== 'problem' || another !== undefined) return undefined;
    return [part.message, ...part.readings].some((one) => keyOf(one) === key) ||
      (isQuestionAfterCommand(message) && isPlain([part]))
      ? [part]
      : undefined;
  }
  const calls = message.split(/\n(?=\/\p{L})/u);
  if (calls.length > 1 && calls.every((one) => taskSolvers.callIn(one)))
    return calls.flatMap(
      (one, k) =>
        (k < LIMITS.problems && partsOf(commands, one)) || { kind: 'problem', message: one.trim(), readings: [] },
    );
  const args = message.slice(call.start);
  const isBare = args.trim() === '' && earlier !== undefined;
  if (key.code === 'limit' || !(isBare || wordingReader().isWorded(hasSlash ? args : message))) return undefined;
  const parts = wordingReader().read(message, earlier);
  const [first] = parts;
  const isUnread = first.kind === 'refused' && first.refusal.reason === 'unread-words';
  const saysLess =
    first.kind === 'no-question' ? hasSlash || first.unknown.length === 0 : isUnread && key.code !== 'syntax';
  return parts.length === 1 && saysLess ? undefined : parts;
}

/**
 * The problems of a message in words, which may follow up an `earlier` one. Nothing, where the message is to be taken
 * as it was typed: it is one of these `commands` that can be read, or whose own refusal says most.
 */
export const problemsInWords = (commands: Catalogue, message: string, earlier?: string): Part[] | undefined =>
  partsOf(commands, message, earlier)?.map((part, k) => (k < LIMITS.problems ? withoutTex(part) : part));

export function refusalOf(part: Exclude<Part, { kind: 'problem' }>): Refusal {
  if (part.kind === 'refused') return part.refusal;
  const words = part.unknown.slice(0, LIMITS.readings).join(', ');
  return words === ''
    ? new Refusal('unknown_command', 'no-command')
    : new Refusal('unknown_command', 'no-question', { words });
}

/** The command for a problem that is set to others, in words or not. Its author must settle any doubt. */
export function oneProblem(message: string): string {
  const isRead = typeof keyOf(message) === 'string';
  const parts = isRead ? undefined : problemsInWords(taskSolvers, message);
  if (parts === undefined) return message.trimStart().replace(/^\/?/, '/');
  const [first] = parts;
  if (first.kind !== 'problem') throw refusalOf(first);
  const all = parts.flatMap((part) => (part.kind === 'problem' ? part.message : []));
  if (parts.length > 1) throw new Refusal('ambiguous', 'one-problem', {}, undefined, all.slice(0, LIMITS.readings));
  if (first.passed) throw new Refusal('syntax', 'unread-words', { words: first.passed }, undefined, all);
  const readings = [first.message, ...first.readings];
  if (readings.length > 1)
    throw new Refusal('ambiguous', 'doubtful', { readings: readings.join(' • ') }, undefined, readings);
  return first.task ?? first.message;
}

/** The same, or nothing where the text is not plainly one problem that can be read. */
export function problemIfAny(text: string): string | undefined {
  const message = attempt(() => oneProblem(text));
  return typeof message === 'string' && typeof keyOf(message) === 'string' ? message : undefined;
}

/** The command by which a working on these words is marked. Nothing, where each asks for more than they do. */
export function taskInWords(text: string, working: string): string | undefined {
  const task = problemIfAny(text);
  const [part] = (task && problemsInWords(taskSolvers, text)) || [];
  if (part?.kind !== 'problem') return task;
  // A task that has put a value in for x cannot follow lines that still have x.
  return part.task === part.message || (part.task && !/[xх](?!\p{L})/u.test(working)) ? task : undefined;
}
