import { LRUCache } from 'lru-cache';
import { RecordingInput } from '../../../src/checker/recording-input.js';
import { Task } from '../../../src/checker/task.js';
import { text } from '../../../src/solution/blocks.js';
import { solve } from '../../../src/solution/compose.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { taskSolvers } from '../task-solvers.js';

export interface SolvedTask {
  readonly task: Task;
  /** The task as it was read, with nothing of its answer. */
  readonly statement: readonly Block[];
}

/** A board or a quiz checks line after line against one task. */
const recent = new LRUCache<string, SolvedTask>({ max: 16 });

/** Solves a whole solver command. Throws its `Refusal` if it has no answer. */
export function solveTask(message: string, t: Translator, onlyPart?: string): SolvedTask {
  const key = `${t.language} ${onlyPart} ${message}`;
  const known = recent.get(key);
  if (known) return known;
  const request = taskSolvers.read(message);
  const { title, problem, data } = solve(request, t);
  const input = new RecordingInput(message, taskSolvers.callIn(message)?.start);
  request.solver.read(input);
  const task = new Task(request.solver, input, data, onlyPart);
  const solved = { task, statement: [text(title, 'muted'), ...problem] };
  recent.set(key, solved);
  return solved;
}
