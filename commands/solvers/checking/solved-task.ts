import { LRUCache } from 'lru-cache';
import { RecordingInput } from '../../../src/checker/recording-input.js';
import { Task } from '../../../src/checker/task.js';
import { readCommandLine } from '../../../src/notation/command-line.js';
import { text } from '../../../src/solution/blocks.js';
import { Catalogue } from '../../../src/solution/catalogue.js';
import { solve } from '../../../src/solution/compose.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { TASK_SOLVERS } from '../task-solvers.js';

const catalogue = new Catalogue(TASK_SOLVERS);

export interface SolvedTask {
  readonly task: Task;
  /** The task as it was read, with nothing of its answer. */
  readonly statement: readonly Block[];
}

/** A board or a quiz checks line after line against one task. */
const recent = new LRUCache<string, SolvedTask>({ max: 16 });

/** Solves a whole solver command. Throws its `Refusal` if it has no answer. */
export function solveTask(message: string, t: Translator): SolvedTask {
  const key = `${t.language} ${message}`;
  const known = recent.get(key);
  if (known) return known;
  const request = catalogue.read(message);
  const { title, problem, data } = solve(request, t);
  const input = new RecordingInput(message, catalogue.callIn(message)?.start);
  request.solver.read(input);
  const task = new Task(request.solver.name, input, data);
  const solved = { task, statement: [text(title, 'muted'), ...problem] };
  recent.set(key, solved);
  return solved;
}

export interface Submission {
  readonly task?: string;
  readonly lines: readonly string[];
}

/** Without a slash, `gcd(f, g) = 1` and “Корни: 1, 2” are lines of working. */
function isTaskLine(line: string): boolean {
  const command = readCommandLine(line);
  if (command?.hasSlash) return true;
  const rest = line.slice(command?.start);
  return catalogue.callIn(line) !== undefined && /^\s+[^\s:=—–]/.test(rest) && !/=|\p{L}{5}/u.test(rest);
}

/** Splits what follows `/check` into its task, if the first line is a command, and the lines of working. */
export function readSubmission(typed: string): Submission {
  const lines = typed
    .split(/\r\n?|[\n\u2028\u2029]|\\\\/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  return lines.length > 0 && isTaskLine(lines[0]) ? { task: lines[0], lines: lines.slice(1) } : { lines };
}

/** The task line of a whole `/check …` message, if it has one. */
export const taskLineOf = (message: string): string | undefined =>
  readSubmission(message.slice(readCommandLine(message)?.start)).task;
