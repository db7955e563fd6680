import { expect, onTestFinished, test } from 'vitest';
import { recordAttempt } from '../../src/classroom/attempts.js';
import { deskOf } from '../../src/classroom/desk.js';
import { startPractice } from '../../src/classroom/practice.js';
import { openStore } from '../../src/store/open.js';
import { temporaryFolder } from '../support/programs.js';

/** Each step is a verdict, with a “?” if the answer is a guess. Gives the outcomes and the sheet. */
async function attempt(steps, admitsWitness = true) {
  const store = await openStore({ dataDir: temporaryFolder() });
  onTestFinished(() => store.close());
  const ref = await store.transact((transaction) =>
    startPractice(transaction, 1, { topic: 'prime', message: '/prime 91' }),
  );
  const outcomes = [];
  for (const [k, step] of steps.split(' ').entries()) {
    const judgement = {
      verdict: step.replace('?', ''),
      isGuess: step.endsWith('?'),
      admitsWitness,
      explanation: '',
      answer: String(k),
    };
    outcomes.push(await store.transact((transaction) => recordAttempt(transaction, 1, ref, judgement, 0)));
  }
  return { outcomes: outcomes.join(' '), sheet: (await deskOf(store, 1)).practice };
}

test.each([
  ['right?', 'counted', 10],
  ['wrong? right? wrong? unfinished? unreadable?', 'counted unjudged unjudged unjudged unjudged', undefined],
  ['wrong? right? right', 'counted unjudged counted', 8],
  ['wrong? unreadable unfinished wrong right', 'counted free free counted counted', 6],
  ['unreadable? unfinished? right?', 'free free counted', 10],
  ['wrong right?', 'counted counted', 8],
])('the answers %s are %s', async (steps, outcomes, score) => {
  const result = await attempt(steps);
  expect([result.outcomes, result.sheet.score]).toEqual([outcomes, score]);
});

test('where no witness exists, a wrong guess ends the problem', async () => {
  expect(await attempt('wrong? right?', false)).toMatchObject({ outcomes: 'counted closed', sheet: { score: 0 } });
});

test('a guess that is not judged leaves no trace, right or wrong', async () => {
  const { sheet } = await attempt('wrong?');
  expect((await attempt('wrong? right? unfinished? wrong?')).sheet).toEqual(sheet);
});
