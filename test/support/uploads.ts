import { readBank } from '../../commands/chat/classroom/bank/read-bank.js';
import { listBank, tryProblem } from '../../commands/chat/classroom/bank/routines.js';
import { failureOf } from '../../commands/solvers/catalogue.js';
import { readPointsFile } from '../../commands/solvers/fractions/interp/points-file.js';
import { WorkFailed } from '../../src/telegram/work.js';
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
