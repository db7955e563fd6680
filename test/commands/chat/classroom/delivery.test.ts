import { expect, test } from 'vitest';
import { ApiRefusal } from '../../../../dist/src/app/playground/telegram/refusal.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, problemIn, startCourse } from '../../../support/classroom.js';
import { buttonOf, textOf } from '../../../support/telegram.js';

const payloadOf = (button) => new URL(button.url).searchParams.get('start');

test('a bound topic gets the problem, with a button that joins and answers in private', async () => {
  const chat = await startChat();
  const [teacher, ann] = [chat.person('Teacher'), chat.person('Ann')];
  const room = teacher.createGroup(-100500, 'Class', ['Homework']);
  const place = { room, topicId: [...room.topics.keys()][0] };
  expect(textOf(await chat.say(ann, '/newcourse Mine', place))).toContain('Only an admin');
  expect(textOf(await chat.say(teacher, '/newcourse X', { ...place, isAnonymous: true }))).toContain('your own name');
  await startCourse(chat, [], place, teacher);
  expect(textOf(await chat.say(ann, '/assign gcd', place))).toContain('Only a teacher');

  await chat.say(teacher, '/assign /gcd 12; 18');
  const post = chat.fromBot(room).at(-1);
  expect(post.message_thread_id).toBe(place.topicId);
  const link = `/start ${payloadOf(buttonOf(post, 'Answer in private'))}`;
  await chat.say(ann, link);
  expect(problemIn(await chat.say(ann, link))).toBe('/gcd 12; 18');
  expect(textOf(await chat.say(ann, '6', { ...place, replyTo: post.message_id }))).toContain('only in a private chat');
  expect(textOf(await chat.say(ann, '/answer 6', place))).toContain('private');
  expect(payloadOf(buttonOf(await chat.say(ann, '/gcd 18; 12', place), 'Hint'))).toBe('hint');
  expect(textOf(await chat.say(ann, '/answer 6'))).toMatch(/^✅/);
  expect(textOf(await chat.say(ann, '/top', place))).toContain('1. Ann — 10');
  expect((await chat.say(teacher, '/grades', place)).document).toBeUndefined();

  const { notice } = await chat.tap(ann, await chat.say(ann, '/div 7; 2', place), 'similar');
  expect(problemIn(await chat.say(ann, `/start ${payloadOf(notice)}`))).toMatch(/^\/div/);
});

test('a supergroup is followed, and a blocked or removed bot stops trying', async () => {
  const chat = await startChat();
  const teacher = chat.person('Teacher');
  const group = teacher.createGroup(-7, 'Class');
  const { students } = await startCourse(chat, ['Ann', 'Bob', 'Cat'], { room: group }, teacher);
  const [ann, bob, cat] = students;
  const receivers = async () => {
    const effect = await chat.effectOf(() => teacher.send('/assign gcd'));
    return effect
      .map(({ chat }) => chat.id)
      .filter((id) => id !== teacher.user.id)
      .sort((a, b) => a - b);
  };
  const supergroup = teacher.upgradeGroup(group, -1007);
  await chat.effectOf(() => ann.setBotStatus('kicked'));
  // Of this one the bot learns only by being refused.
  bob.room.bot = 'kicked';
  expect(await receivers()).toEqual([-1007, cat.user.id]);
  expect((await gradesOf(chat, teacher)).map((row) => row.at(-1))).toEqual([
    'Note',
    'blocked the bot',
    'blocked the bot',
    '',
  ]);

  await chat.effectOf(() => [ann.setBotStatus('member'), teacher.setBotStatus('kicked', supergroup)]);
  expect(textOf(lastTo(chat, teacher))).toContain('no longer write in the group');
  expect(await receivers()).toEqual([ann.user.id, cat.user.id]);
  expect(chat.calls.filter(({ refusal }) => refusal)).toHaveLength(1);

  await chat.effectOf(() => teacher.setBotStatus('member', supergroup));
  await chat.tap(teacher, await chat.say(teacher, '/course', { room: supergroup }), 'Post “Algebra” here');
  supergroup.bot = 'kicked';
  await receivers();
  expect(textOf(lastTo(chat, teacher))).toContain('no longer write in the group');
});

test('a push of several batches reaches each student once, through a refusal and a restart', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(
    chat,
    Array.from({ length: 90 }, (_, k) => `Student ${k}`),
  );
  let photos = 0;
  const halfway = new Promise((resolve) => {
    chat.fault = ({ method }) => {
      if (method !== 'sendPhoto') return;
      if (++photos === 45) resolve();
      if (photos === 20) throw new ApiRefusal(400, 'Bad Request: something passing');
    };
  });
  teacher.send('/assign /roots x^2-5x+6');
  await halfway;
  await chat.restart(chat.now() + 60_000);
  await chat.settled();
  expect(students.map(({ room }) => chat.fromBot(room).filter(({ photo }) => photo).length)).toEqual(
    new Array(90).fill(1),
  );
  expect(chat.calls.filter(({ isUpload }) => isUpload).length).toBeLessThanOrEqual(11);
});
