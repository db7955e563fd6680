import { expect, test } from 'vitest';
import { readSchedule } from '../../../../dist/commands/chat/classroom/schedule.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, problemIn, startCourse } from '../../../support/classroom.js';
import { buttonsOf, textOf } from '../../../support/telegram.js';
import { bankIn } from '../../../support/uploads.js';

test.each([
  ['9 по будням деление с остатком нод теорема Безу', [1, 2, 3, 4, 5], ['div', 'gcd', 'horner']],
  ['с пятницы по понедельник в 9 утра по Москве корни многочлен по корням', [1, 5, 6, 7], ['roots', 'fromroots']],
  ['9 New York mon-wed partial fractions and synthetic division', [1, 2, 3], ['partfrac', 'horner']],
  ['9 по понедельникам и средам по теме сравнения', [1, 3], ['congruence']],
  ['9 кроме вс', [1, 2, 3, 4, 5, 6], undefined],
  ['9 America/Monterrey complex roots', undefined, ['complex', 'roots']],
])('the days and topics of the schedule %s', (typed, weekdays, topics) => {
  const schedule = readSchedule(typed);
  expect([schedule.weekdays, schedule.topics]).toEqual([weekdays, topics]);
});

test('a student names a topic in words, and no word is dropped', async () => {
  const chat = await startChat();
  const vera = chat.person('Вера', 'ru');
  expect(problemIn(await chat.say(vera, '/quiz сравнения'))).toMatch(/^\/congruence/);
  expect(problemIn(await chat.say(vera, '/quiz схема Горнера 2'))).toMatch(/^\/horner/);
  for (const typed of ['сравнения матриц', 'gcd 4', 'gcd please', '7'])
    expect(textOf(await chat.say(vera, `/quiz ${typed}`))).toMatch(`Темы «${typed}» у меня нет. Есть такие: Деление`);
  expect(textOf(await chat.say(vera, '/quiz кольцо вычетов'))).toContain('Упражнений по теме');

  const question = await chat.say(vera, '/quiz Bezout theorem');
  expect(buttonsOf(question).map(({ text }) => text)).toEqual(['Линейное представление', 'Схема Горнера']);
  expect(problemIn((await chat.tap(vera, question, 'Горнера')).message)).toMatch(/^\/horner/);

  const room = vera.createGroup(-100, 'Algebra');
  expect(buttonsOf(await chat.say(vera, '/quiz сравнения', { room }))[0].url).toMatch(/=quiz-congruence$/);
  const [{ url }] = buttonsOf(await chat.say(vera, '/quiz partial fractions 3', { room }));
  expect(problemIn(await chat.say(vera, `/start ${url.split('=')[1]}`))).toMatch(/^\/partfrac/);

  expect(textOf(await chat.say(vera, '/help сравнения'))).toContain('\n/congruence');
  const which = await chat.say(vera, '/help Bezout theorem');
  expect(textOf((await chat.tap(vera, which, 'Горнера')).message)).toContain('\n/horner');
  expect(textOf(await chat.say(vera, '/help gcd 12; 18'))).toContain('\n/gcd');
  expect(textOf(await chat.say(vera, '/help интегралы'))).toContain('Ни команды, ни темы');
});

test('a teacher types and sees titles, while the gradebook keeps commands', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann'], {}, chat.person('Вера', 'ru'));
  const settings = 'Темы: Наибольший общий делитель, Схема Горнера.\nДни: пн, ср, пт.';
  expect(textOf(await chat.say(teacher, '/daily 9:00 мск пн ср пт нод схема Горнера'))).toContain(settings);
  expect(textOf(await chat.say(teacher, '/daily 9:00 вт простые'))).toMatch(/Неясно.*простейшие дроби, Проверка/);
  expect(textOf(await chat.say(teacher, '/course'))).toContain(settings);

  for (const [typed, reply] of [
    ['div gcd', 'назовите одну тему'],
    ['деление матриц', 'Темы «деление матриц» у меня нет'],
    ['Bezout theorem', 'Неясно'],
    ['деление с остатком 2', 'свой вариант'],
    ['/prime 2', '/prime 2'],
  ])
    expect(textOf(await chat.say(teacher, `/assign ${typed}`))).toContain(reply);
  expect(problemIn(lastTo(chat, students[0]))).toBe('/prime 2');
  expect((await gradesOf(chat, teacher))[0].join()).toMatch(/div.*prime/);
});

test('a bank names its topics in words', async () => {
  const { entries, badRows } = await bankIn(
    [
      'Тема\tЗадача',
      'Алгоритм Евклида\t12, 18',
      'Теорема Безу\tx^3-1; x-2',
      'Synthetic division\tx^3-1; 2',
      'Формула Кардано\tx^3-3x+1',
      'Теорема Безу\tdiv x^3-1; x-2',
      'Bezout theorem\tx^3-1; x-2',
    ].join('\n'),
  );
  expect(entries.map(({ message }) => message)).toEqual([
    '/gcd 12, 18',
    '/horner x^3-1; x-2',
    '/horner x^3-1; 2',
    '/кардано x^3-3x+1',
    '/div x^3-1; x-2',
  ]);
  expect(badRows).toMatchObject([{ row: 7, cause: expect.stringContaining('Bézout’s identity, Horner’s scheme') }]);
});
