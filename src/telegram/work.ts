import type { Failure } from '../solution/failure.js';
import type { Language } from '../solution/solution.js';

/** What every routine is given: the user's text, against which a refusal is explained, and their language. */
export interface RoutineInput {
  readonly message: string;
  readonly language: Language;
}

/** A call of one routine, as plain data. */
export interface Order<Result = unknown> {
  /** The URL of the module that exports it. */
  readonly module: string;
  readonly name: string;
  readonly input: RoutineInput;
  /** Never set: it only carries the type. */
  readonly result?: Result;
}

/**
 * A module whose exports run in worker threads, from plain data to plain data. It is known here by its URL and its
 * type alone, so the main thread never loads it, and a worker loads nothing of the feature that it serves.
 */
export class Routines<Module extends Record<keyof Module, (input: never) => unknown>> {
  readonly module: string;

  constructor(url: URL) {
    this.module = url.href;
  }

  order<Name extends keyof Module & string>(
    name: Name,
    input: RoutineInput & Parameters<Module[Name]>[0],
  ): Order<Awaited<ReturnType<Module[Name]>>> {
    return { module: this.module, name, input };
  }
}

/** A routine refused, ran out of time or memory, or hit a bug. If no handler catches it, the user is told why. */
export class WorkFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.code);
  }
}

/** Carries out an order in a worker thread. Throws `WorkFailed`. */
export type Work = <Result>(order: Order<Result>) => Promise<Result>;
