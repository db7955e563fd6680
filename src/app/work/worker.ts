import { failureOf } from '../../../commands/answer.js';
import type { TaskInput } from '../../../commands/chat/work.js';
import { type Outcome, TASKS, type Tasks } from './tasks.js';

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
