import { readCommandLine } from '../../src/notation/command-line.js';
import { attempt, type Refusal } from '../../src/refusal.js';
import { requestKey } from '../../src/solution/catalogue.js';
import { type Part, WordingReader } from '../../src/wording/reader.js';
import { catalogue } from './catalogue.js';
import { taskSolvers } from './task-solvers.js';

let reader: WordingReader | undefined;

function wordingReader(): WordingReader {
  reader ??= new WordingReader(taskSolvers);
  return reader;
}

const keyOf = (message: string): string | Refusal => attempt(() => requestKey(catalogue.read(message)));

/**
 * The problems of a message in words, which may follow up an `earlier` one. Nothing, where the message is to be taken
 * as it was typed: a command that can be read, or one whose own refusal says most.
 */
export function problemsInWords(message: string, earlier?: string): readonly Part[] | undefined {
  const hasSlash = readCommandLine(message)?.hasSlash;
  const call = catalogue.callIn(message);
  if (hasSlash && (call === undefined || call.solver.takesWorking)) return undefined;
  // «Проверь 91 на простоту» has no working to check.
  if (call?.solver.takesWorking) {
    const parts = /[=≡\n]/.test(message.replace(/\p{L}\(\p{L}\) ?=/gu, '')) ? [] : wordingReader().read(message);
    return parts[0]?.kind === 'problem' && typeof keyOf(parts[0].message) === 'string' ? parts : undefined;
  }
  const key = call && keyOf(message);
  if (typeof key === 'string') {
    const [part, another] = hasSlash ? [] : wordingReader().read(message);
    return part?.kind === 'problem' && another === undefined && keyOf(part.message) === key ? [part] : undefined;
  }
  const args = message.slice(call?.start);
  const isBare = args.trim() === '' && earlier !== undefined;
  if (call && !isBare && (key?.code === 'limit' || !wordingReader().isWorded(hasSlash ? args : message)))
    return undefined;
  const parts = wordingReader().read(message, earlier);
  const [first] = parts;
  const isVague =
    first.kind === 'no-question' ||
    (first.kind === 'refused' && first.refusal.reason === 'unread-words' && key?.reason !== 'unknown-word');
  return call && parts.length === 1 && isVague ? undefined : parts;
}
