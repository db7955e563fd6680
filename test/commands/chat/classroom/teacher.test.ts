import sharp from 'sharp';
import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { codeIn, gradesOf, lastTo, problemIn, rightAnswer, startCourse } from '../../../support/classroom.js';
import { buttonOf, buttonsOf, textOf } from '../../../support/telegram.js';

const DAY = 24 * 3600_000;
const MONDAY = Date.parse('2027-01-11T06:00Z');

/** Presses one button after another; returns the last message. */
async function tapThrough(chat, person, message, ...labels) {
  for (const label of labels) await chat.tap(person, message, label);
  return chat.current(message);
}

test('settings shape the daily problem, and days of downtime are made up for by one push', async () => {
  const chat = await startChat({ startAt: MONDAY - 3600_000 });
  const { teacher, students } = await startCourse(chat, ['=SUM(A1)']);
  const [student] = students;
  for (const [typed, complaint] of [
    ['/daily 25:00 UTC', 'time of day'],
    ['/daily 09:00 Europe/Moskva', 'neither a time zone'],
    ['/daily 09:00 UTC div sin', 'no topic “sin”'],
    ['/assign /div x; 0', 'zero'],
    ['/assign x^2', 'Write the problem'],
    ['/assign /check 1 = 1', 'Write the problem'],
  ]) {
    expect(await chat.effectOf(() => teacher.send(typed))).toMatchObject([
      { text: expect.stringContaining(complaint) },
    ]);
  }
  expect(textOf(await chat.say(teacher, '/daily 9 Москва /div'))).toContain('Mon 11 January, 09:00 (Europe/Moscow)');
  const panel = await chat.say(teacher, '/course');
  await tapThrough(chat, teacher, panel, 'Topics');
  expect((await chat.tap(teacher, panel, '✓')).notice.text).toContain('at least one topic');
  await tapThrough(chat, teacher, panel, 'Greatest', /✓ Div/, 'Back', 'Weekdays', 'Tue', 'Back', 'Attempts', '1');
  expect(textOf(await tapThrough(chat, teacher, panel, 'Deadline', '6 h', 'Level', '3'))).toMatch(
    /Topics: Greatest common divisor.*Mon, Wed.*Level: 3 of 3\. Attempts: 1.*6 h/s,
  );

  const [problem] = await chat.advanceTo(MONDAY);
  expect(textOf(problem)).toMatch(/^\/gcd.*Due: Mon 11 January, 15:00.*Attempts left: 1/ms);
  expect(textOf(await chat.say(student, '/answer x^9'))).toMatch(/^❌.*last attempt/s);
  await chat.advanceTo(MONDAY + DAY / 2);
  expect(await chat.advanceTo(MONDAY + DAY)).toEqual([]);
  const late = await chat.effectOf(() => chat.restart(MONDAY + 4.25 * DAY));
  expect(late.map(textOf)).toEqual([expect.stringMatching(/Problem 2.*Due: Fri 15 January, 21:00/s)]);
  await chat.say(student, `/answer ${rightAnswer(late[0])}`);

  const file = chat.fileOf(await chat.say(teacher, '/grades'));
  expect([...file.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(String(file)).toContain("\r\n'=SUM(A1);;0;10;10;20;50;1;\r\n");
  const stats = await chat.say(teacher, '/stats');
  expect(stats.caption).toContain('Mean score: 50%');
  expect(await sharp(chat.fileOf(stats)).metadata()).toMatchObject({ width: 1080 });
});

test('no button or command of a teacher works for anyone else', async () => {
  const chat = await startChat({ env: { TEACHER_IDS: '7000001' } });
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  const group = teacher.createGroup(-5, 'Class');
  await chat.effectOf(() => teacher.sendFile('bank.txt', Buffer.from('/gcd 4; 6')));

  const seen = new Set();
  const collect = (message) => {
    for (const { callback_data: data } of buttonsOf(message)) seen.add(data);
    return message;
  };
  collect(await chat.say(teacher, '/course', { room: group }));
  collect(await chat.say(teacher, '/assign'));
  collect(await tapThrough(chat, teacher, collect(await chat.say(teacher, '/bank')), 'Empty'));
  const panel = collect(await chat.say(teacher, '/course'));
  for (const { text } of buttonsOf(panel)) {
    collect(await tapThrough(chat, teacher, panel, text));
    if (text === 'Students') collect(await tapThrough(chat, teacher, panel, 'Ann'));
    await tapThrough(chat, teacher, panel, ...(text === 'Students' ? ['Back', 'Back'] : ['Back']));
  }
  const id = buttonOf(panel, 'Topics').callback_data.split(':')[1];
  for (const data of [`act:${id}:unbind:`, `act:${id}:dismiss:x`, `student:${id}:0:restore:x`]) seen.add(data);
  expect(seen.size).toBeGreaterThan(70);

  const records = () =>
    Promise.all(['course', 'student', 'assignment', 'bank'].map((path) => chat.bot.services.store.list({ path })));
  const before = await records();
  expect(before.flat()).toHaveLength(3);
  const effect = await chat.effectOf(async () => {
    for (const data of seen) expect((await ann.press(lastTo(chat, ann), data)).text, data).toContain('Only a teacher');
  });
  expect(effect).toEqual([]);
  for (const command of ['/grades', '/stats', '/assign gcd', '/daily 09:00 UTC', '/daily off', '/bank']) {
    expect(textOf(await chat.say(ann, command))).toContain('you teach no course');
  }
  expect(textOf(await chat.say(ann, '/newcourse Mine'))).toContain('Only listed teachers');
  expect(await records()).toEqual(before);
});

test('co-teachers, a new link, removing a student, several courses and closing', async () => {
  const chat = await startChat();
  const { teacher, students, code } = await startCourse(chat, ['Ann']);
  const [ann, bob, colleague] = [students[0], chat.person('Bob'), chat.person('Colleague')];
  const panel = await chat.say(teacher, '/course');
  const invitation = codeIn(await tapThrough(chat, teacher, panel, 'Co-teachers', 'Invite'));
  const theirPanel = await chat.say(colleague, `/start ${invitation}`);
  expect(textOf(await chat.say(bob, `/start ${invitation}`))).toContain('no longer works');
  await chat.say(colleague, '/assign /gcd 12; 18');
  expect(problemIn(lastTo(chat, ann))).toBe('/gcd 12; 18');
  await tapThrough(chat, teacher, panel, 'Back', 'Co-teachers', 'Remove Colleague', 'Back');
  expect((await chat.tap(colleague, theirPanel, 'Students')).notice.text).toContain('Only a teacher');

  const newCode = codeIn(await tapThrough(chat, teacher, panel, 'New link', 'Yes'));
  expect(textOf(await chat.say(bob, `/start ${code}`))).toContain('no longer works');
  const welcome = await chat.effectOf(() => bob.send(`/start ${newCode}`));
  expect(welcome.map(textOf).join()).toMatch(/\/gcd 12; 18/);
  await tapThrough(chat, teacher, panel, 'Students', 'Ann', 'Remove Ann');
  expect(textOf(lastTo(chat, ann))).toContain('removed you');
  expect(textOf(await chat.say(ann, `/start ${newCode}`))).toContain('only a teacher can bring you back');
  expect(textOf(await chat.say(ann, '/answer 6'))).toContain('closed');
  await tapThrough(chat, teacher, panel, 'Bring back', 'Back');
  expect(textOf(await chat.say(ann, '/answer 6'))).toMatch(/^✅/);

  await chat.say(ann, `/start ${codeIn(await chat.say(teacher, '/newcourse Geometry'))}`);
  expect((await gradesOf(chat, teacher)).map(([name]) => name)).toEqual(['Student', 'Ann']);
  await tapThrough(chat, teacher, await chat.say(teacher, '/course'), '⇄ Algebra');
  expect(await gradesOf(chat, teacher)).toHaveLength(3);

  await tapThrough(chat, teacher, panel, 'Close', 'Yes');
  expect(textOf(lastTo(chat, ann))).toContain('“Algebra” is over. Your points: 10');
  expect(textOf(await chat.say(bob, '/gcd 12; 18'))).toContain('6');
  expect(await chat.advanceTo(chat.now() + 2 * DAY)).toEqual([]);
  await tapThrough(chat, teacher, await chat.say(teacher, '/course'), '⇄ Algebra');
  expect(textOf(await chat.say(teacher, '/assign gcd'))).toContain('is closed');
  expect((await gradesOf(chat, teacher)).slice(1).map((row) => row[2])).toEqual(['10', '']);
});

test('a bank gives dated problems on their dates and the rest in order, then the topics take over', async () => {
  const chat = await startChat({ startAt: MONDAY - 3600_000 });
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const rows = [
    'Задача;Дата',
    '"/gcd 4; 6";',
    '"/div x; 0";',
    '"/gcd 6; 9";12.01.2027',
    '"/gcd 8; 6";01.01.2027',
    '"/gcd 4; 6";',
  ];
  const [report] = await chat.effectOf(() => teacher.sendFile('bank.csv', Buffer.from(rows.join('\r\n'))));
  expect(textOf(report)).toMatch(/bank: 2\..*Row 3: .*zero.*Row 5: Its date has passed.*Row 6: It is in the bank/s);
  await chat.say(teacher, '/daily 06:00 UTC roots');
  await tapThrough(chat, teacher, await chat.say(teacher, '/course'), 'Weekdays', 'Tue');
  const given = [];
  for (const day of [0, 1, 2]) {
    await chat.advanceTo(MONDAY + day * DAY);
    given.push(problemIn(await chat.say(students[0], '/quiz')));
  }
  expect(given).toEqual(['/gcd 4; 6', '/gcd 6; 9', expect.stringMatching(/^\/roots/)]);
});
