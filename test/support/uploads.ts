import { readBank } from '../../commands/chat/classroom/bank/read-bank.js';
import { solvingRoutines } from '../../commands/chat/solving/work.js';
import carryOut from '../../src/app/work/worker.js';
import { WorkFailed } from '../../src/telegram/work.js';
import { fileOf } from './files.js';

/** Carries out an order in this thread, as a worker would. */
export async function work(order) {
  const outcome = await carryOut(order);
  if (outcome.ok) return outcome.value;
  throw new WorkFailed(outcome.failure);
}

export const bankIn = (content, services = {}) => readBank({ work, now: () => 0, ...services }, fileOf(content), 'en');

export const pointsIn = (content, { message = '/interp', language = 'en' } = {}) =>
  work(solvingRoutines.order('readProblemFile', { message, language, file: fileOf(content) }));

export const failureIn = (reading) =>
  reading.then(
    () => undefined,
    (error) => error.failure,
  );
