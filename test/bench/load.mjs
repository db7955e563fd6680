// Message in to photo out, over HTTP. The stand-in and the senders share the machine with the bot.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, percentile, rounded, timed } from './support/figures.mjs';
import { distinctProblems, take } from './support/problems.mjs';
import { saturate, startRig } from './support/rig.mjs';

const PEOPLE = 100;
const WARM_UP = 1000;
const UNCACHED = 2000;
const STEADY_SECONDS = 12;
const CACHED = 4000;
const ROUNDS = 5;

const problems = distinctProblems();
const rig = await startRig();
const people = rig.people(PEOPLE);

await saturate(rig, people, take(problems, WARM_UP));
const uncached = await saturate(rig, people, take(problems, UNCACHED));

// Arrivals keep their pace whether or not the answers do.
const pace = uncached / 2;
const steady = take(problems, Math.round(pace * STEADY_SECONDS));
const senders = rig.people(steady.length);
const start = performance.now();
const waits = await Promise.all(
  steady.map(async (message, k) => {
    await sleep(start + (1000 * k) / pace - performance.now());
    return timed(() => rig.ask(senders[k], message));
  }),
);

const repeated = take(problems, 50);
const repeats = Array.from({ length: CACHED }, (_, k) => repeated[k % repeated.length]);
const { photo } = await rig.ask(people[0], repeated[0]);
const picture = rig.standIn.world.files.get(photo[0].file_id);
const startBare = (env) =>
  startRig({
    program: new URL('support/bare-bot.mjs', import.meta.url),
    env: (world) => ({ FILE_ID: world.addFile(picture), ...env }),
  });
const bots = [rig, await startBare({}), await startBare({ UNAWAITED: '1' })];
const sides = bots.map((bot) => ({ bot, users: bot.people(PEOPLE), rates: [] }));
for (let round = 0; round <= ROUNDS; round++) {
  for (const { bot, users, rates } of sides) rates.push(await saturate(bot, users, repeats));
}
await Promise.all(bots.map((bot) => bot.stop()));
// The first round only warms up.
const [cached, bare, unawaited] = sides.map(({ rates }) => rounded(median(rates.slice(1))));

const figures = {
  uncachedPerSecond: rounded(uncached),
  p99Ms: rounded(percentile(waits, 0.99)),
  cachedPerSecond: cached,
  cachedToBare: rounded(cached / bare),
  cachedToUnawaited: rounded(cached / unawaited),
};
console.log(`Uncached: ${figures.uncachedPerSecond} a second`);
console.log(`At half that load: median ${rounded(median(waits))} ms, p99 ${figures.p99Ms} ms`);
console.log(`Cached: ${cached} a second. A bare grammY bot: ${bare}; one that awaits no send: ${unawaited}`);
console.log(JSON.stringify(figures));
