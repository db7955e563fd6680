import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ApiRefusal } from '../../../dist/src/app/playground/telegram/refusal.js';
import { JOBS_AT_ONCE } from '../../../dist/src/app/service/start.js';
import { translator } from '../../../dist/src/locales/translator.js';
import { codeIn } from '../../support/classroom.js';
import { startProcess, until } from '../../support/processes.js';
import { startReplicas } from '../../support/replicas.js';
import { freshStore, hasRedis, STORES, startRedis } from '../../support/stores.js';
import { startTelegram, textOf } from '../../support/telegram.js';

const PROBLEM = '/gcd 24; 36';

/** A course whose teacher has just set the problem. */
async function setProblem(telegram, size) {
  const teacher = telegram.person('Teacher');
  const code = codeIn(await telegram.ask(teacher, '/newcourse Algebra'));
  const students = Array.from({ length: size }, (_, k) => telegram.person(`Student ${k}`));
  await Promise.all(students.map((student) => telegram.ask(student, `/start ${code}`)));
  teacher.send(`/assign ${PROBLEM}`);
  const received = ({ room }, words) => telegram.fromBot(room).filter((message) => textOf(message).includes(words));
  return {
    students,
    /** How many students have got at least so many messages with these words. */
    reached: (words, times = 1) => students.filter((student) => received(student, words).length >= times).length,
    async totals() {
      teacher.send('/grades');
      const file = await until(() => telegram.fromBot(teacher.room).find(({ document }) => document));
      return parse(telegram.fileOf(file), { bom: true, delimiter: ';', columns: true }).map((row) => Number(row.Total));
    },
  };
}

test.each(STORES)('after kill -9 in a push, all get the problem and only sends in flight repeat (%s)', async (kind) => {
  const telegram = await startTelegram();
  const env = { ...telegram.env, ...(await freshStore(kind)) };
  const bot = await startProcess(env);
  const course = await setProblem(telegram, 60);
  await until(() => course.reached(PROBLEM) >= 20);
  await bot.end('SIGKILL');
  expect(course.reached(PROBLEM)).toBeLessThan(60);

  const next = await startProcess(env);
  await until(() => course.reached(PROBLEM) === 60);
  await next.end('SIGTERM');
  expect(course.reached(PROBLEM, 2)).toBeLessThanOrEqual(JOBS_AT_ONCE);
  expect(course.reached(PROBLEM, 3)).toBe(0);
});

test.runIf(hasRedis)('scores count once with doubled updates and a replica killed before its verdicts', async () => {
  const telegram = await startTelegram();
  const [victim] = await startReplicas(telegram, await freshStore('redis'));
  const course = await setProblem(telegram, 20);
  await until(() => course.reached(PROBLEM) === 20);

  // Every wrong attempt is on record, but no verdict is out: the survivor handles the victim's updates anew.
  const judged = new Set();
  telegram.fault = async ({ parameters }) => {
    if (parameters.text?.startsWith('❌')) judged.add(parameters.chat_id);
    await victim.ended;
    throw new ApiRefusal(502, 'Bad Gateway');
  };
  for (const student of course.students) student.send('/answer 3');
  await until(() => judged.size === 20);
  expect(await victim.metric('polybot_updates_in_hand')).toBeGreaterThan(0);
  await victim.end('SIGKILL');
  telegram.fault = undefined;
  await until(() => course.reached('❌') === 20);

  for (const student of course.students) student.send('/answer 12');
  await until(() => course.reached('✅') === 20);
  expect(await course.totals()).toEqual(course.students.map(() => 8));
  expect([course.reached(PROBLEM, 2), course.reached('✅', 2)]).toEqual([0, 0]);
});

test.runIf(hasRedis)('with Redis hung or down, an attempt or a hint is refused and costs nothing', async () => {
  const [telegram, redis] = [await startTelegram(), await startRedis()];
  const bot = await startProcess({ ...telegram.env, REDIS_URL: redis.url });
  const course = await setProblem(telegram, 1);
  const [ann] = course.students;
  await until(
    async () => course.reached(PROBLEM) === 1 && (await bot.metric('polybot_events_total{event="job_done"}')) >= 2,
  );

  for (const [fail, mend, action] of [
    [redis.hang, redis.resume, '/answer 3'],
    [redis.kill, redis.start, '/hint'],
  ]) {
    await fail();
    expect(textOf(await telegram.ask(ann, action))).toBe(translator('en')('chat-try-again'));
    await mend();
    await until(async () => (await bot.health()) === 'ok');
  }
  ann.send('/answer 12');
  await until(() => course.reached('✅') === 1);
  expect(await course.totals()).toEqual([10]);
});
