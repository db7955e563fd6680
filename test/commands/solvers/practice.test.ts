import { describe, expect, test } from 'vitest';
import { judgeAnswer } from '../../../commands/solvers/checking/judging.js';
import { solveTask } from '../../../commands/solvers/checking/solved-task.js';
import { taskSolvers } from '../../../commands/solvers/task-solvers.js';
import { translator } from '../../../src/locales/translator.js';
import { Random } from '../../../src/solution/random.js';
import { typedAnswer } from '../../support/typed-answers.js';

const SEEDS = 200;

describe.each(taskSolvers.solvers.filter(({ practice }) => practice))('/$name', ({ name, practice }) => {
  test.each([1, 2, 3])(`solves ${SEEDS} exercises of level %i, and each answer passes`, (level) => {
    const tasks = new Set(Array.from({ length: SEEDS }, (_, seed) => `/${name} ${practice(new Random(seed), level)}`));
    for (const task of tasks) {
      const answer = typedAnswer(name, solveTask(task, translator('en')).task.answer);
      expect(judgeAnswer(task, answer, 'en').verdict, `${task} → ${answer}`).toBe('right');
    }
  });
});
