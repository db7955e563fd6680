import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { gradesOf, problemIn, rightAnswer, startCourse } from '../../../support/classroom.js';
import { STORES } from '../../../support/stores.js';
import { textOf } from '../../../support/telegram.js';

const HOUR = 3600_000;
const WRONG = ['x^7 + 1', 'x^7 + 2', 'x^7 + 3'];

// 09:00 in Berlin, where clocks go forward on Sunday the 28th.
const MORNINGS = ['25T08', '26T08', '27T08', '28T07', '29T07', '30T07', '31T07'].map((day) =>
  Date.parse(`2027-03-${day}:00Z`),
);

/** What a student does on a day, and what the guide for teachers says that it earns. */
const HABITS = [
  { moves: (right) => [right], points: 10 },
  { moves: (right) => [WRONG[0], right], points: 8 },
  { moves: () => [], points: 0 },
  { moves: (right) => ['/hint', WRONG[0], right], points: 6 },
  { moves: (right) => [...WRONG, right], points: 0 },
  { moves: (right) => ['((', right, right], points: 10 },
  { moves: () => [WRONG[0]], points: 0 },
  { moves: (right) => [right], points: 10 },
];
const habitOf = (student, day) => HABITS[(student + 3 * day) % HABITS.length];

test.each(STORES)(
  'a week of 30 students gives the expected gradebook on the %s store',
  { timeout: 600_000 },
  async (store) => {
    const chat = await startChat({ store, startAt: MORNINGS[0] - 12 * HOUR });
    const names = Array.from({ length: 30 }, (_, k) => `Student ${k + 1}`);
    const { teacher, students } = await startCourse(chat, names);
    await chat.say(teacher, '/daily 09:00 Europe/Berlin gcd interp');

    for (const [day, morning] of MORNINGS.entries()) {
      const problemsIn = (messages) =>
        messages.filter((message) => textOf(message).startsWith(`Algebra · Problem ${day + 1}\n`));
      const before = await chat.advanceTo(morning - 10 * 60_000);
      expect(problemsIn(before)).toEqual([]);
      const reminded = before.filter((message) => textOf(message).startsWith('⏰')).map(({ chat }) => chat.id);
      const idle = students.filter((_, k) => day > 0 && [HABITS[2], HABITS[6]].includes(habitOf(k, day - 1)));
      expect(reminded.sort()).toEqual(idle.map(({ user }) => user.id));

      // On the fifth day the bot is down at nine, and comes back two minutes later.
      const pushed = await (day === 4 ? chat.effectOf(() => chat.restart(morning + 120_000)) : chat.advanceTo(morning));
      const problems = problemsIn(pushed).sort((a, b) => a.chat.id - b.chat.id);
      expect(problems.map(({ chat }) => chat.id)).toEqual(students.map(({ user }) => user.id));
      expect(new Set(problems.map(problemIn)).size).toBe(30);
      expect(problemIn(problems[0])).toMatch(day % 2 === 0 ? /^\/gcd/ : /^\/interp/);
      expect(pushed.filter((message) => textOf(message).includes('Time is up')).length).toBe(day === 0 ? 0 : 31);

      await chat.effectOf(() => {
        for (const [k, student] of students.entries()) {
          for (const move of habitOf(k, day).moves(rightAnswer(problems[k]))) {
            if (k % 2 === 0 || move === '/hint') student.send(move, { replyTo: problems[k].message_id });
            else student.send(`/answer ${move}`);
          }
        }
      });
      if (day === 1) await chat.restart();
    }
    await chat.say(teacher, '/daily off');
    await chat.advanceTo(MORNINGS[6] + 25 * HOUR);

    const expected = names.map((name, k) => {
      const points = MORNINGS.map((_, day) => habitOf(k, day).points);
      const total = points.reduce((sum, score) => sum + score);
      const percent = ((100 * total) / 70).toFixed(1).replace('.', ',').replace(',0', '');
      return [name, '', ...points, total, 70, percent, points.filter(Boolean).length, ''].map(String);
    });
    const [header, ...rows] = await gradesOf(chat, teacher);
    expect(header.slice(2, 4)).toEqual(['No. 1 gcd 25.03.2027', 'No. 2 interp 26.03.2027']);
    expect(rows).toEqual(expected);
    const best = Math.max(...expected.map((row) => Number(row[9])));
    expect(textOf(await chat.say(students[0], '/top'))).toMatch(new RegExp(`^1\\. Student \\d+ — ${best}$`, 'm'));
  },
);
