import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../commands/solvers/catalogue.js';
import { answerFormat, judgeAnswer } from '../../../commands/solvers/checking/judging.js';
import { taskSolvers } from '../../../commands/solvers/task-solvers.js';
import { LANGUAGES } from '../../../src/locales/translator.js';
import { Random } from '../../../src/solution/random.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import { spoiledAnswers, typedAnswer } from '../../support/typed-answers.js';

const SEEDS = Number(process.env.RUNS ?? 3);

function tasksOf({ name, examples, practice }) {
  const seeds = Array.from({ length: practice ? SEEDS : 0 }, (_, seed) => `own ${seed}`);
  return [
    ...examples,
    ...seeds.flatMap((seed) => [1, 2, 3].map((level) => `/${name} ${practice(new Random(seed), level)}`)),
  ];
}

function expectVerdict(task, answer, language, verdict) {
  const judgement = judgeAnswer(task, answer, language);
  expect(judgement.verdict, `${task} → ${answer} → ${judgement.explanation}`).toBe(verdict);
}

describe.each(taskSolvers.solvers)('/$name', (solver) => {
  const tasks = tasksOf(solver);

  test.each(LANGUAGES)('passes its own captions in %s', (language) => {
    for (const task of tasks) expectVerdict(task, blocksToText(solveMessage(task, language).answer), language, 'right');
  });

  test('passes its JSON answers, and fails them with any one value changed', () => {
    for (const task of tasks) {
      const { data } = solveMessage(task, 'en');
      expectVerdict(task, typedAnswer(solver.name, data), 'en', 'right');
      const spoiled = spoiledAnswers(solver.name, data);
      expect(spoiled).not.toEqual([]);
      for (const answer of spoiled) expectVerdict(task, answer, 'ru', 'wrong');
    }
  });

  test.each(LANGUAGES)('tells in one plain line in %s how to type the answer', (language) => {
    for (const task of solver.examples) expect(answerFormat(task, language)).toMatch(/^[^\n$\\]{10,130}$/);
  });
});
