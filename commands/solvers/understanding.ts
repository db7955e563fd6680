import { LIMITS } from '../../src/limits.js';
import { isQuestionAfterCommand, readCommandLine } from '../../src/notation/command-line.js';
import { Input } from '../../src/notation/input.js';
import { texToText } from '../../src/notation/tex-to-text.js';
import { attempt, Refusal } from '../../src/refusal.js';
import { type Call, type Catalogue, requestKey, unknownCommand } from '../../src/solution/catalogue.js';
import { otherReadings } from '../../src/solution/readings.js';
import type { WordedSolver } from '../../src/wording/ask.js';
import { asksIfTrue } from '../../src/wording/mood.js';
import type { Part } from '../../src/wording/outcome.js';
import { WordingReader } from '../../src/wording/reader.js';
import { taskSolvers } from './task-solvers.js';

/** Decides whether a message is taken as it was typed or in words. */

type Parts = readonly Part[];

type Commands = Catalogue<WordedSolver>;

const readers = new Map<Commands, WordingReader>();

/** Its phrases are compiled when the first words come. */
function wordingReader(commands: Commands): WordingReader {
  const reader = readers.get(commands) ?? new WordingReader(commands);
  readers.set(commands, reader);
  return reader;
}

export const keyOf = (message: string): string | Refusal => attempt(() => requestKey(taskSolvers.read(message)));

const asProblem = (message: string): Part => ({ kind: 'problem', message, readings: [] });

/** The message is shown, so it loses its LaTeX where that changes nothing. */
function withoutTex(part: Part): Part {
  if (part.kind !== 'problem' || !/[\\{]/.test(part.message)) return part;
  const [message, key] = [texToText(part.message), keyOf(part.message)];
  // Braces group where brackets may be lacking, so the plain text can raise a doubt that the LaTeX did not.
  const isSame = typeof key === 'string' && keyOf(message) === key && otherReadings(taskSolvers, message).length === 0;
  return isSame ? { ...part, message } : part;
}

/** Only if they leave no doubt. */
function plainly(commands: Commands, parts: Parts): Parts | undefined {
  const [first] = parts;
  const isRead = first?.kind === 'problem' && !(attempt(() => commands.read(first.message)) instanceof Refusal);
  return isRead && first.passed === undefined ? parts : undefined;
}

/** In «/найди НОД 12 и 18» the slash stands before a word of the statement, unless that is nearly a command. */
function afterUnknownCommand(commands: Commands, message: string): Parts | undefined {
  const isWord =
    /^\s*\/\p{L}+\s+\S/u.test(message) && unknownCommand(message, commands.names).values.nearest === undefined;
  return isWord ? plainly(commands, wordingReader(commands).read(message.replace('/', ''))) : undefined;
}

/** «Верно ли, что (x − 1)² = x² − 1?» is a working of one line. */
function withNoCommand(commands: Commands, message: string, earlier?: string): Parts {
  const parts = wordingReader(commands).read(message, earlier);
  const [[first, second], checker] = [parts, commands.solvers.find(({ takesWorking }) => takesWorking)];
  const [claim, other] = first.kind === 'no-question' && first.isBare && !second ? first.formulas : [];
  return checker && claim?.includes('=') && !other && asksIfTrue(message)
    ? [asProblem(`/${checker.name} ${claim}`)]
    : parts;
}

/** A sentence that a command can read too is shown as understood, if both ways agree. */
function besideReadable(
  commands: Commands,
  message: string,
  key: string | Refusal,
  earlier?: string,
): Parts | undefined {
  if (isQuestionAfterCommand(message)) {
    const parts = wordingReader(commands).read(message, earlier);
    return plainly(commands, parts) ?? (/\d/.test(message) ? undefined : parts);
  }
  const [part, another] = readCommandLine(message)?.hasSlash ? [] : wordingReader(commands).read(message);
  const agrees =
    part?.kind === 'problem' && !another && [part.message, ...part.readings].some((one) => keyOf(one) === key);
  return agrees ? [part] : undefined;
}

/** Words are tried where the command is refused, unless that refusal says more than theirs would. */
function besideRefused(
  commands: Commands,
  message: string,
  { start }: Call,
  refusal: Refusal,
  earlier?: string,
): Parts | undefined {
  if (refusal.code === 'limit') return undefined;
  const hasSlash = readCommandLine(message)?.hasSlash;
  const isWorded = wordingReader(commands).isWorded(hasSlash ? message.slice(start) : message);
  if (!isWorded && !earlier) return undefined;
  const parts = wordingReader(commands).read(message, earlier);
  const [first, second] = parts;
  if (!isWorded) return first.kind === 'problem' && first.isSequel ? parts : undefined;
  const isUnread = first.kind === 'refused' && first.refusal.reason === 'unread-words';
  const saysLess =
    first.kind === 'no-question' ? hasSlash || first.unknown.length === 0 : isUnread && refusal.code !== 'syntax';
  return saysLess && !second ? undefined : parts;
}

/** Whether the heir answers these arguments in place of the command that they were sent to. */
export const takesOver = ({ takesOver: rule }: WordedSolver, from: string, message: string, start = 0): boolean =>
  rule?.from === from && attempt(() => rule.when(new Input(message, start))) === true;

function takenOver(commands: Commands, message: string, { solver, start }: Call): Parts | undefined {
  const heir = commands.solvers.find((one) => takesOver(one, solver.name, message, start));
  if (heir === undefined) return undefined;
  // «Реши неравенство …» names the heir too.
  const whole = `/${heir.name} ${message.slice(start)}`;
  return [asProblem(`/${heir.name} ${whole.slice(commands.callIn(whole)?.start).trim()}`)];
}

function partsOf(commands: Commands, message: string, earlier?: string): Parts | undefined {
  const hasSlash = readCommandLine(message)?.hasSlash;
  const call = commands.callIn(message);
  if (call === undefined)
    return hasSlash ? afterUnknownCommand(commands, message) : withNoCommand(commands, message, earlier);
  // «Проверь 91 на простоту» starts with the name of a check, and has no working.
  if (call.solver.takesWorking)
    return hasSlash || /[=≡\n]/.test(message.replace(/\p{L}\(\p{L}\) ?=/gu, ''))
      ? undefined
      : plainly(commands, wordingReader(commands).read(message));
  const taken = takenOver(commands, message, call);
  const hasWords = (): boolean => wordingReader(commands).isWorded(message.slice(call.start));
  if (taken && plainly(commands, taken) && !hasWords()) return taken;
  const key = keyOf(message);
  if (typeof key === 'string' || isQuestionAfterCommand(message))
    return besideReadable(commands, message, key, earlier);
  const calls = message.split(/\n(?=\/\p{L})/u);
  if (calls.length > 1 && calls.every((one) => taskSolvers.callIn(one)))
    return calls.flatMap((one, k) => (k < LIMITS.problems && partsOf(commands, one)) || asProblem(one.trim()));
  return besideRefused(commands, message, call, key, earlier) ?? taken;
}

/**
 * The problems of a message in words, which may follow up an `earlier` problem or formula. Nothing, where the message is
 * to be taken as it was typed: it is one of these `commands` that can be read, or whose own refusal says most.
 */
export const problemsInWords = (commands: Commands, message: string, earlier?: string): Part[] | undefined =>
  partsOf(commands, message, earlier)?.map((part, k) => (k < LIMITS.problems ? withoutTex(part) : part));

export function refusalOf(part: Exclude<Part, { kind: 'problem' }>): Refusal {
  if (part.kind === 'refused') return part.refusal;
  const words = part.unknown.slice(0, LIMITS.readings).join(', ');
  return words === ''
    ? new Refusal('unknown_command', 'no-command')
    : new Refusal('unknown_command', 'no-question', { words });
}
