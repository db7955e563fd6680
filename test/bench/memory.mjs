// The resident memory of the whole process, worker threads and the store's mapped pages included.
import { CACHE_BOUNDS } from '../../dist/src/store/cache.js';
import { distinctProblems, take } from './support/problems.mjs';
import { saturate, startRig } from './support/rig.mjs';

const PROBLEMS = 20_000;
const BATCH = 2000;

const problems = distinctProblems();
const rig = await startRig();
const people = rig.people(100);
const samples = [];
console.log('problems    MB  cache entries');
for (let done = BATCH; done <= PROBLEMS; done += BATCH) {
  await saturate(rig, people, take(problems, BATCH));
  const megabytes = Math.round((await rig.metric('process_resident_memory_bytes')) / 2 ** 20);
  const entries = await rig.metric('polybot_cache_entries');
  samples.push({ megabytes, entries });
  console.log(`${String(done).padStart(8)} ${String(megabytes).padStart(5)}  ${entries}`);
}
await rig.stop();

console.log(
  JSON.stringify({
    peakMb: Math.max(...samples.map(({ megabytes }) => megabytes)),
    secondHalfGrowthMb: samples.at(-1).megabytes - samples[samples.length / 2 - 1].megabytes,
    cacheEntries: Math.max(...samples.map(({ entries }) => entries)),
    cacheBound: CACHE_BOUNDS.entries,
  }),
);
