// A variant each to a class of 300 and of 3,000, with Telegram's flood limits enforced, while someone keeps asking.
import { setTimeout as sleep } from 'node:timers/promises';
import { FloodLimits } from '../../dist/src/app/playground/telegram/flood.js';
import { median, percentile, rounded, timed } from './support/figures.mjs';
import { distinctProblems } from './support/problems.mjs';
import { startRig } from './support/rig.mjs';

async function measure(size) {
  const rig = await startRig();
  const [teacher, bystander, ...students] = rig.people(size + 2);
  const [, code] = /start=([\w-]+)/.exec((await rig.ask(teacher, '/newcourse Algebra')).text);
  const joinMs = await timed(() => Promise.all(students.map((student) => rig.ask(student, `/start ${code}`))));

  const flood = new FloodLimits(Date.now);
  let refused = 0;
  rig.standIn.intercept = async ({ method, parameters }, answer) => {
    try {
      flood.admit(method, Number(parameters.chat_id));
    } catch (error) {
      refused++;
      throw error;
    }
    return answer();
  };

  let isPushing = true;
  const pushed = timed(() => Promise.all([...students.map(rig.next), rig.ask(teacher, '/assign gcd')])).finally(() => {
    isPushing = false;
  });
  const waits = [];
  for (const message of distinctProblems()) {
    if (!isPushing) break;
    waits.push(await timed(() => rig.ask(bystander, message)));
    await sleep(1000);
  }
  const gradesMs = await timed(() => rig.ask(teacher, '/grades'));
  await rig.stop();
  return {
    perSecond: rounded((1000 * size) / (await pushed)),
    refused,
    liveMedianMs: rounded(median(waits)),
    liveWorstMs: rounded(percentile(waits, 1)),
    joinMs: rounded(joinMs),
    gradesMs: rounded(gradesMs),
  };
}

const figures = { 300: await measure(300), 3000: await measure(3000) };
console.table(figures);
console.log(JSON.stringify(figures));
