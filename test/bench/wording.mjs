// Words to a solver's message: the usual time, and how it grows with the length of the worst texts known.
import { readFileSync } from 'node:fs';
import { catalogue } from '../../dist/commands/solvers/catalogue.js';
import { problemsInWords } from '../../dist/commands/solvers/understanding.js';
import { LIMITS } from '../../dist/src/limits.js';
import { median, percentile, rounded } from './support/figures.mjs';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 5;
const LENGTHS = [8, 4, 2, 1].map((share) => LIMITS.length / share);

const statements = readFileSync(new URL('../fixtures/worded.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line).text);

function timeOnce(text) {
  const start = performance.now();
  problemsInWords(catalogue, text);
  return performance.now() - start;
}

const timeOf = (text) => median(Array.from({ length: ROUNDS }, () => timeOnce(text)));

for (let round = 0; round < WARM_UP_ROUNDS; round++) for (const text of statements) problemsInWords(catalogue, text);
// In turn, so that no statement finds its own formulas still at hand.
const rounds = Array.from({ length: ROUNDS }, () => statements.map(timeOnce));
const times = statements.map((_, k) => median(rounds.map((round) => round[k])));

const LONG = {
  filler: 'помогите пожалуйста очень срочно ',
  unknown: 'квазиплотный абырвалг ',
  terms: 'корни остаток деления на x-1 и ',
  numbers: '12, ',
  sentences: 'Разложи x^2-1. Найди НОД 12 и 18. ',
  statements: `${statements.slice(0, 6).join(' ')} `,
};
const growth = Object.fromEntries(
  Object.entries(LONG).map(([kind, part]) => [
    kind,
    Object.fromEntries(LENGTHS.map((length) => [length, rounded(timeOf('найди нод '.padEnd(length, part)))])),
  ]),
);
const figures = { statements: times.length, median: rounded(median(times)), p99: rounded(percentile(times, 0.99)) };
console.table([figures]);
console.table(growth);
console.log(JSON.stringify({ ...figures, growth }));
