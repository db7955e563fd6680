import { expect, test } from 'vitest';
import { answerFormat, deal, markAnswer } from '../../../../dist/commands/chat/classroom/routines.js';
import { TOPICS } from '../../../../dist/commands/chat/classroom/wording.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, startCourse } from '../../../support/classroom.js';
import { buttonsOf, textOf } from '../../../support/telegram.js';

async function withProblem(problem) {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann', 'Bob']);
  await chat.say(teacher, `/assign ${problem}`);
  const says = async (person, text) => textOf(await chat.say(person, text));
  const scores = async () => (await gradesOf(chat, teacher)).slice(1).map((row) => row[2]);
  return { chat, says, scores, ann: students[0], bob: students[1] };
}

test.each([
  ['/prime 91', 'yes', ['no', 'yes', 'no, it is divisible by 3'], 'no, 91 = 7*13'],
  ['/irreducible x^4+4', 'yes', ['no', 'irreducible'], 'no, x^4+4 = (x^2+2x+2)(x^2-2x+2)'],
  ['/sturm x^3-21x-22', '1', ['3', '2'], '(-4; -3), (-2; -1), (5; 6)'],
  ['/gcd 12; 18', '3', ['6', '2'], 'gcd = 6, u = -1, v = 1'],
])(
  '%s: after the wrong guess %s, only an answer with its witness is marked',
  async (problem, wrong, guesses, proved) => {
    const { chat, ann, bob, says, scores } = await withProblem(problem);
    expect(textOf(lastTo(chat, ann))).toContain('it gets one attempt');
    expect(await says(ann, `/answer ${wrong}`)).toMatch(/^❌.*Attempts left: 2.*without a witness is spent/s);
    const replies = [];
    for (const guess of guesses) replies.push(await chat.say(ann, `/answer ${guess}`));
    expect(textOf(replies[0])).toMatch(/^I have not marked.*Attempts left: 2/s);
    expect(new Set(replies.map((reply) => JSON.stringify([textOf(reply), buttonsOf(reply)]))).size).toBe(1);
    expect(await says(ann, '/quiz')).toContain('without a witness is spent');
    expect(await says(ann, problem)).toContain('keeping its solution back');
    expect(await says(ann, `/answer ${proved}`)).toMatch(/^✅/);
    expect(await says(bob, `/answer ${guesses[0]}`)).toMatch(/^✅/);
    expect(await scores()).toEqual(['8', '10']);
  },
);

test.each([
  ['/prime 97', 'no', 'yes'],
  ['/mod 3^100; 7', '2', '4'],
])('%s has no witness, so the wrong guess %s ends it', async (problem, wrong, right) => {
  const { ann, says, scores } = await withProblem(problem);
  expect(await says(ann, `/answer ${wrong}`)).toMatch(/^❌.*could be guessed.*last attempt/s);
  expect(await says(ann, `/answer ${right}`)).toContain('used all your attempts');
  expect(await scores()).toEqual(['0', '']);
});

test('a longer answer keeps all its attempts', async () => {
  const { ann, says } = await withProblem('/gcd 24; 36');
  for (const wrong of ['4', '6']) expect(await says(ann, `/answer ${wrong}`)).toMatch(/^❌/);
  expect(await says(ann, '/answer 12')).toMatch(/^✅.*6 of 10/s);
});

test('every exercise that the rule applies to says so in advance', () => {
  const seeds = ['a', 'b', 'c', 'd'];
  const tasks = TOPICS.flatMap((topic) =>
    [1, 2, 3].flatMap((level) => deal({ source: { topic, level }, seeds, language: 'en' })),
  );
  const guessable = tasks.filter(({ message: task }) => markAnswer({ task, message: '1', language: 'en' }).isGuess);
  expect(guessable).not.toEqual([]);
  expect(guessable.filter(({ message }) => !answerFormat({ message, language: 'en' }).mayBeGuessed)).toEqual([]);
});
