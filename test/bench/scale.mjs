// Solving and drawing the first page at the usual size, at ten times the degree, and at ten times the digits.
import { drawAnswer } from '../../dist/commands/chat/solving/routines.js';
import { Random } from '../../dist/src/solution/random.js';
import { median, rounded, timed } from './support/figures.mjs';

const USUAL = { degree: 4, digits: 2 };
const RUNS = 7;

function problemsOf(random, { degree, digits }) {
  const number = () => Array.from({ length: digits }, () => random.integer(1, 9)).join('');
  const polynomial = (n) =>
    Array.from({ length: n + 1 }, (_, k) => `${random.pick(['+', '-'])}${number()}x^${n - k}`).join('');
  const half = () => `(${polynomial(degree / 2)})`;
  const common = half();
  return {
    div: `${polynomial(degree)}; ${half()}`,
    horner: `${polynomial(degree)}; ${number()}`,
    gcd: `${common}${half()}; ${common}${half()}`,
    resultant: `${polynomial(degree)}; ${polynomial(degree - 1)}`,
    factor: `${half()}${half()}`,
    roots: polynomial(degree + 1),
    sturm: polynomial(degree),
    partfrac: `1/(${random
      .distinct(degree, 1, 99)
      .map((k) => `(x-${k}${number().slice(2)})`)
      .join('')})`,
    interp: Array.from({ length: degree + 1 }, (_, k) => `(${k}, ${number()})`).join(' '),
  };
}

/** The power of the size that the time of each algorithm grows with, at most, with schoolbook arithmetic. */
const NEEDED = { div: 3, horner: 2, gcd: 3, resultant: 4, factor: 4, roots: 3, sturm: 4, partfrac: 3, interp: 3 };

async function timeOf(command, size) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const message = `/${command} ${problemsOf(new Random(`${command} ${run}`), size)[command]}`;
    times.push(await timed(() => drawAnswer({ message, language: 'en', page: 0 })));
  }
  return median(times);
}

const powers = {};
console.log('command     usual ms  10× degree  10× digits  power of degree (needed)');
for (const [command, needed] of Object.entries(NEEDED)) {
  await timeOf(command, { ...USUAL, digits: 3 });
  const usual = await timeOf(command, USUAL);
  const byDegree = await timeOf(command, { ...USUAL, degree: 10 * USUAL.degree });
  const byDigits = await timeOf(command, { ...USUAL, digits: 10 * USUAL.digits });
  powers[command] = { degree: rounded(Math.log10(byDegree / usual)), digits: rounded(Math.log10(byDigits / usual)) };
  const cells = [usual, byDegree, byDigits].map((ms) => String(rounded(ms)).padStart(10));
  console.log(`${command.padEnd(10)}${cells.join('  ')}  ${powers[command].degree} (${needed})`);
}
console.log(JSON.stringify(powers));
