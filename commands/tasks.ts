import { CLASSROOM_TASKS } from './classroom/tasks.js';
import { drawAnswer, identify, suggest, writeAnswer } from './solving/tasks.js';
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
  listBank: onDemand(async () => (await import('./files/bank-tasks.js')).listBank),
  tryProblem: onDemand(async () => (await import('./files/bank-tasks.js')).tryProblem),
  readPointsFile: onDemand(async () => (await import('./files/points-task.js')).readPointsFile),
  markReply,
  drawBoard,
  examineReview,
  drawReview,
  ...CLASSROOM_TASKS,
};
