import { CLASSROOM_TASKS } from './classroom/tasks.js';
import { listBank, tryProblem } from './files/bank-tasks.js';
import { readPointsFile } from './files/points-task.js';
import { drawAnswer, identify, suggest, writeAnswer } from './solving/tasks.js';
import { markReply } from './together/board/marking.js';
import { drawBoard } from './together/board/picture.js';
import { drawReview, examineReview } from './together/review/picture.js';

/** All the reading, solving and drawing that commands ask for. It runs in worker threads, on plain data. */
export const TASKS = {
  identify,
  drawAnswer,
  writeAnswer,
  suggest,
  listBank,
  readPointsFile,
  tryProblem,
  markReply,
  drawBoard,
  examineReview,
  drawReview,
  ...CLASSROOM_TASKS,
};
