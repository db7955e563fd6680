import type { TASKS } from '../../commands/chat/tasks.js';
import type { Failure } from '../solution/failure.js';
import type { Language } from '../solution/solution.js';

/** What every task is given: the user's text, against which a refusal is explained, and their language. */
export interface TaskInput {
  readonly message: string;
  readonly language: Language;
}

/** A task was refused, ran out of time or memory, or hit a bug. If no handler catches it, the user is told why. */
export class WorkFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.code);
  }
}

/** Runs a task in a worker thread. Throws `WorkFailed`. */
export type Work<Tasks extends Record<string, (input: never) => unknown> = typeof TASKS> = <Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;
