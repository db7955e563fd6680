import { failureOf } from '../../../commands/solvers/catalogue.js';
import type { TaskInput } from '../../telegram/work.js';
import { type Outcome, TASKS, type Tasks } from './routines.js';

export default async function runTask({
  name,
  input,
}: {
  name: keyof Tasks;
  input: TaskInput;
}): Promise<Outcome<unknown>> {
  try {
    return { ok: true, value: await TASKS[name](input as never) };
  } catch (error) {
    return { ok: false, failure: failureOf(error, input.message, input.language) };
  }
}
