// npm run bench [-- NAME ...]. Each benchmark prints a table, then its figures as one line of JSON.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BENCHMARKS = ['render', 'solve', 'wording', 'load', 'memory', 'scale', 'push'];

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
if (!names.every((name) => BENCHMARKS.includes(name))) {
  console.error(`The benchmarks are: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}
for (const name of names) {
  console.log(`\n== ${name}`);
  // A process each, so that none runs in another's warm or littered heap.
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`${name}.mjs`, import.meta.url))], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
