import { expect, test } from 'vitest';
import { talkIn } from '../../../../commands/chat/talk/reading.js';
import { startChat } from '../../../support/chat.js';
import { lastTo, problemIn, startCourse } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { textOf } from '../../../support/telegram.js';

const TALK = {
  deadline: ['когда дедлайн?', 'when is it due', 'привет, до какого числа сдать задачу 2?', 'сколько у меня попыток'],
  score: ['какие у меня баллы', 'почему 8 баллов?', 'what’s my score'],
  hint: ['дай подсказку', 'can I have a hint?'],
  confused: ['не понимаю', 'нет, не знаю', 'no idea', '???', 'как ответить'],
  complaint: ['ответ неверный', 'нет, это неправильно', 'мой ответ правильный!', 'нет, ты не прав', 'you are wrong'],
  about: ['что ты умеешь', 'what can you do?'],
  help: ['помогите', 'help me please'],
  thanks: ['спасибооо)', 'спосибо', 'спасибо за помощь', 'no thanks', 'понял, спасибо'],
  goodbye: ['до свидания', 'bye'],
  greeting: ['Добрый день!', 'hi'],
  ok: ['да, понял', 'ok', '👍', 'нет, подожди'],
  problem: ['дай задачу', 'give me a harder problem'],
};

test.each(Object.entries(TALK))('%s: %j', (kind, messages) => {
  for (const message of messages) expect(talkIn(message)?.kind, message).toBe(kind);
});

test.each([
  ...['да', 'нет корней', 'простое', 'irreducible', 'неверно', 'Ответ: верно', 'не является', 'it is not'],
  ...['спасибо, x = 5', 'спасибо, нет корней', 'да, спасибо', 'ладно, тогда нет', 'я ошибся, составное', 'thanks, -i'],
  ...['привет, найди нод 12 и 18', 'help me factor x^2-1', 'помогите решить x^2=4', 'помогите найти предел'],
  ...['привет, расскажи анекдот', 'а если по схеме Горнера', 'interpolate these points'],
])('“%s” is no talk', (message) => {
  expect(talkIn(message)).toBeUndefined();
});

test('talk costs neither an attempt nor a point, however it is sent, and an answer in words is still marked', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  await chat.say(teacher, '/assign /prime 97');
  const toProblem = { replyTo: lastTo(chat, ann).message_id };
  const { problem: _, ...kinds } = TALK;
  for (const message of ['help', 'дай задачу', ...Object.values(kinds).flat()]) {
    const replies = [await chat.say(ann, message), await chat.say(ann, message, toProblem)];
    await chat.say(ann, '/answer');
    replies.push(await chat.say(ann, message));
    for (const reply of replies)
      expect(textOf(reply), message).not.toMatch(/^[✅🟡❌💡]|Is this your answer|no answer/u);
  }
  expect(textOf(await chat.say(ann, 'спасибо, простое', toProblem))).toMatch(/^✅.*Points: 10 of 10/s);
  expect(chat.calls.filter(({ refusal }) => refusal)).toEqual([]);
});

test('questions about the course get the sender’s own facts, in their language', async () => {
  const chat = await startChat({ startAt: Date.UTC(2027, 0, 11, 9) });
  const { teacher, code } = await startCourse(chat, []);
  const vera = chat.person('Вера', 'ru');
  await chat.say(vera, `/start ${code}`);
  expect(textOf(await chat.say(vera, 'когда дедлайн?'))).toContain('сдавать пока нечего');
  expect(textOf(await chat.say(vera, 'дай подсказку'))).toContain('такой сейчас нет');
  await chat.say(teacher, '/assign /gcd x^4-1; x^3-1');
  await chat.advanceTo(chat.now() + 3600_000);
  await chat.say(teacher, '/assign /div x^5-2; x^2+x');
  expect(textOf(await chat.say(vera, 'when is it due'))).toMatch(
    /Задача 1.*12 января, 09:00.*Задача 2.*12 января, 10:00/s,
  );
  expect(textOf(await chat.say(vera, 'дай подсказку'))).toContain('К какой задаче');
  const offer = await chat.say(vera, 'подсказку к задаче 2');
  expect(textOf((await chat.tap(vera, offer, '−2 балла')).message)).toMatch(/^💡.*Задача 2.*ответ: 8/s);
  expect(textOf(await chat.say(vera, 'какие у меня баллы'))).toContain('Решено задач: 0 из 2');
  expect(problemIn(await chat.say(vera, 'дай задачу посложнее на сравнения'))).toMatch(/^\/congruence/);
  expect(textOf(await chat.say(vera, 'не понимаю схему Горнера'))).toContain('\n/horner');
});

test('“help” takes a command but no problem, and talk is no argument of a solver', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  expect(textOf(await chat.say(ann, 'help gcd'))).toContain('\n/gcd');
  expect(textOf(await chat.say(ann, 'help me factor x^2-1'))).not.toMatch(/command|Examples/);
  await chat.say(ann, '/div');
  expect(textOf(await chat.say(ann, 'thanks'))).toBe('You are welcome!');
  await chat.say(ann, '/newcourse');
  expect(textOf(await chat.say(ann, 'Hello'))).toContain('“Hello” is ready');
});

test('in a group talk is answered only when it is for the bot, and never on a board or a review', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  const command = ann.send('/gcd 12; 18', { room });
  await chat.settled();
  const answer = chat.fromBot(room).at(-1);
  expect(textOf(await chat.say(bob, 'thanks!', chat.placeOf(answer)))).toBe('You are welcome!');
  expect(await chat.say(bob, 'thanks!', chat.placeOf(command))).toBeUndefined();
  expect(textOf(await chat.say(bob, '@polybot when is it due?', chat.placeOf(command)))).toContain('nothing is due');
  expect(textOf(await chat.say(bob, 'my score?', chat.placeOf(answer)))).toContain('private chat');

  const board = await chat.say(ann, '/board /div x^2-1; x-1', { room });
  const review = await chat.say(ann, '/review 2 + 2 = 5', { room });
  await chat.tap(ann, review, /Reveal|Show/);
  const count = chat.fromBot(room).length;
  for (const post of [board, review]) await chat.reply(bob, post, 'thanks!');
  expect(chat.fromBot(room)).toHaveLength(count);
});
