import { CLASSROOM_TASKS } from './classroom/routines.js';
import { drawAnswer, identify, suggest, writeAnswer } from './solving/routines.js';
import { markReply } from './together/board/marking.js';
import { drawBoard } from './together/board/picture.js';
import { drawReview, examineReview } from './together/review/picture.js';

/** For a rare task with large libraries: a thread loads them only if it is given one. */
function onDemand<Input, Result>(load: () => Promise<(input: Input) => Result>) {
  return async (input: Input): Promise<Awaited<Result>> => await (await load())(input);
}

/** All the reading, solving and drawing that commands ask for. It runs in worker threads, on plain data. */
export const TASKS = {
  identify,
  drawAnswer,
  writeAnswer,
  suggest,
  listBank: onDemand(async () => (await import('./classroom/bank/routines.js')).listBank),
  tryProblem: onDemand(async () => (await import('./classroom/bank/routines.js')).tryProblem),
  readPointsFile: onDemand(async () => (await import('../solvers/fractions/interp/points-file.js')).readPointsFile),
  markReply,
  drawBoard,
  examineReview,
  drawReview,
  ...CLASSROOM_TASKS,
};
