import type { Failure } from '../../solution/failure.js';
import type { Order, RoutineInput } from '../../telegram/work.js';

export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };

export default async function carryOut({ module, name, input }: Order): Promise<Outcome<unknown>> {
  // Piscina loads this file with `require`, and Node aborts the process if a thread is ended while that links modules.
  const { failureOf } = await import('../../../commands/solvers/catalogue.js');
  try {
    const routines: Record<string, (input: RoutineInput) => unknown> = await import(module);
    return { ok: true, value: await routines[name](input) };
  } catch (error) {
    return { ok: false, failure: failureOf(error, input.message, input.language) };
  }
}
