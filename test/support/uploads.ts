import { failureOf } from '../../commands/answer.js';
import { WorkFailed } from '../../commands/chat/work.js';
import { readBank } from '../../commands/files/bank.js';
import { listBank, tryProblem } from '../../commands/files/bank-tasks.js';
import { readPointsFile } from '../../commands/files/points-task.js';
import { fileOf } from './files.js';

/** Runs a task in this thread, and fails as a worker would. */
export async function work(name, input) {
  try {
    return await { listBank, tryProblem, readPointsFile }[name](input);
  } catch (error) {
    throw new WorkFailed(failureOf(error, input.message, input.language));
  }
}

export const bankIn = (content, services = {}) => readBank({ work, now: () => 0, ...services }, fileOf(content), 'en');

export const pointsIn = (content, { message = '/interp', language = 'en' } = {}) =>
  work('readPointsFile', { message, language, file: fileOf(content) });

export const failureIn = (reading) =>
  reading.then(
    () => undefined,
    (error) => error.failure,
  );
