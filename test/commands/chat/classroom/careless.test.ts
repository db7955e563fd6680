import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { codeIn, lastTo, problemIn, startCourse } from '../../../support/classroom.js';
import { buttonOf, textOf } from '../../../support/telegram.js';

const GCD = '/gcd x^2-1; x^3-1';

test('talk, a photo and an edit cost no attempt, and an edit leaves the earlier answer standing', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  await chat.say(teacher, `/assign ${GCD}`);
  const toProblem = { replyTo: lastTo(chat, ann).message_id };
  expect(textOf(await chat.say(ann, 'idk', toProblem))).toMatch(/Take a hint.*Attempts left: 3/s);
  expect(textOf(await chat.say(ann, 'brb', toProblem))).toMatch(/no answer here.*Attempts left: 3/s);
  expect(textOf(await chat.say(ann, 'hint', toProblem))).toMatch(/^💡.*Attempts left: 3/s);
  const message = { message_id: 1, date: 1, chat: ann.room.chat, from: ann.user, photo: [] };
  expect(textOf((await chat.effectOf(() => chat.world.updates.add({ message })))[0])).toContain('type your answer');

  const wrong = ann.send('/answer x+1');
  await chat.settled();
  const verdict = lastTo(chat, ann);
  const [offer] = await chat.effectOf(() => ann.edit(wrong, '/answer x-1'));
  expect(textOf(chat.current(verdict))).toMatch(/^❌/);
  expect(textOf(offer)).toContain('Attempts left: 2');
  expect(textOf((await chat.tap(ann, offer, 'my answer')).message)).toMatch(/^✅.*Points: 6 of 10/s);

  const making = teacher.send('/newcourse Geometri');
  await chat.settled();
  const made = lastTo(chat, teacher);
  const [notice] = await chat.effectOf(() => teacher.edit(making, '/newcourse Geometry'));
  expect(textOf(notice)).toContain('Editing does not repeat');
  expect(codeIn(chat.current(made))).toBe(codeIn(made));
});

test('with two courses, each command goes to the problem and the course that are meant', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  const says = async (person, text) => textOf(await chat.say(person, text));
  await chat.say(teacher, `/assign ${GCD}`);
  const code = codeIn(await chat.say(teacher, '/newcourse Geometry'));
  await chat.say(ann, `/start ${code}`);
  expect(await says(teacher, '/assign gcd, div')).toContain('name one topic');
  expect(await says(teacher, '/assign roots 2')).toContain('variant of their own');

  const urgent = await chat.say(ann, '/quiz');
  expect(problemIn(urgent)).toBe(GCD);
  expect(problemIn((await chat.tap(ann, urgent, 'Geometry')).message)).toMatch(/^\/roots [^*]+$/);
  expect(await says(ann, '/check gcd(x^3-1, x^2-1) = x+1')).toContain('keeping its solution back');
  const which = await chat.say(ann, '/answer 1: x-1');
  expect(textOf((await chat.tap(ann, which, 'Algebra')).message)).toMatch(/^✅.*Algebra/s);

  expect(await says(teacher, '/grades algebra')).toContain('“Algebra”');
  expect(await says(ann, '/leave Physics')).toContain('Geometry\nAlgebra');
  expect(await says(ann, '/leave alg')).toContain('left “Algebra”');
  const joining = await chat.effectOf(() => teacher.send(`/start ${code}`));
  expect(joining.map(textOf).join()).toContain('you stay its teacher');
});

test('a reply is understood from the number of the message that it replies to', async () => {
  const chat = await startChat();
  const teacher = chat.person('Teacher');
  const room = teacher.createGroup(-7, 'Class');
  const [ann] = (await startCourse(chat, ['Ann'], { room }, teacher)).students;
  let lastId = 1000;
  const replyTo = async ({ message_id, date, chat: place }, text) => {
    const replied = { message_id, date, chat: place };
    const message = { message_id: ++lastId, date, chat: place, from: ann.user, text, reply_to_message: replied };
    return (await chat.effectOf(() => chat.world.updates.add({ message }))).at(-1);
  };
  await chat.say(teacher, `/assign ${GCD}`);
  const problem = lastTo(chat, ann);
  expect(textOf(await replyTo(chat.fromBot(room).at(-1), 'x-1'))).toContain('only in a private chat');
  expect(buttonOf(await chat.say(ann, '/answer x-1', { room }), 'Answer in private').url).toMatch(/start=hint$/);
  expect(textOf(await replyTo(problem, 'x-1'))).toMatch(/^✅/);
  expect(textOf(await replyTo(await chat.say(ann, '/gcd'), '12; 18'))).toContain('gcd(12, 18) = 6');
  const board = await chat.say(teacher, '/board /roots x^2-9', { room });
  await replyTo(board, 'x = 3');
  expect(textOf(chat.current(board))).toContain('Written by: Ann');
});
