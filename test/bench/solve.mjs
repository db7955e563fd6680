// Text to solution with all its steps, on the course's problems; and nerdamer's bare answer where it gets one right.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import nerdamer from 'nerdamer/all.js';
import { catalogue, solveMessage } from '../../dist/commands/solvers/catalogue.js';
import { median, percentile, rounded } from './support/figures.mjs';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 5;
const PATIENCE_MS = 1000;

const problems = readFileSync(new URL('../fixtures/course-problems.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

// nerdamer prints the errors that it swallows.
const { log } = console;
console.log = () => undefined;

const valueAt = (text) => {
  const letters = Object.fromEntries(
    nerdamer(text)
      .variables()
      .map((name) => [name, `0.${name.charCodeAt(0)}3`]),
  );
  const value = nerdamer(text).evaluate(letters);
  return ['realpart', 'imagpart'].map((part) => Number(nerdamer(`${part}(${value})`).evaluate().text('decimals')));
};
const isNear = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) <= 1e-6 * (1 + Math.hypot(...a));
const isEqual = (a, b) => isNear(valueAt(a), valueAt(b));
const itemsOf = (list) => list.slice(1, -1).split(',');
const isProportional = (a, b) => isEqual(`diff((${a})/(${b}), x)`, '0');
const countOf = (pattern, text) => text.match(pattern)?.length ?? 0;

/** How to ask nerdamer, and whether its answer agrees with the verified one. */
const RIVAL = {
  div: [
    ([f, g]) => `div(${f}, ${g})`,
    (got, { quotient, remainder }) => itemsOf(got).every((part, k) => isEqual(part, [quotient, remainder][k])),
  ],
  gcd: [(args) => `gcd(${args})`, (got, { gcd }) => (/x/.test(gcd) ? isProportional(got, gcd) : isEqual(got, gcd))],
  lcm: [(args) => `lcm(${args})`, (got, { lcm }) => (/x/.test(lcm) ? isProportional(got, lcm) : isEqual(got, lcm))],
  diff: [([f, order = 1]) => `expand(diff(${f}, x, ${order}))`, (got, { value }) => isEqual(got, value)],
  simplify: [([f]) => `${f.includes('/(') ? 'simplify' : 'expand'}(${f})`, (got, { value }) => isEqual(got, value)],
  factor: [
    ([f]) => `factor(${f})`,
    (got, { factors }, [f]) =>
      isEqual(got, f) && countOf(/\(/g, got) >= factors.filter(({ factor }) => factor !== 'x').length,
  ],
  partfrac: [
    (args) => `partfrac(${args.map((arg) => `(${arg})`).join('/')}, x)`,
    (got, { terms }, args) =>
      isEqual(got, args.map((arg) => `(${arg})`).join('/')) && countOf(/\^\(-\d/g, got) >= terms.length,
  ],
  roots: [
    ([f]) => `solve(${f}, x)`,
    (got, { roots }) =>
      itemsOf(got).length === roots.length &&
      roots.every(({ re, im }) => itemsOf(got).some((root) => isNear([Number(re), Number(im)], valueAt(root)))),
  ],
};

/** nerdamer's call for a problem, if it gives the right answer in time. It never ends on some. */
function rivalFor({ message, args }) {
  const [question, isRight] = RIVAL[catalogue.callIn(message).solver.name] ?? [];
  if (!question || !args) return undefined;
  const ask = () => nerdamer(question(args)).toString();
  const check = () => isRight(ask(), solveMessage(message, 'en').data, args);
  try {
    return runInNewContext('check()', { check }, { timeout: PATIENCE_MS }) && ask;
  } catch {
    // A call that was cut short leaves these switched.
    nerdamer.set({ PARSE2NUMBER: false, IMMUTABLE: true });
    return undefined;
  }
}

const rows = problems.map((problem) => ({
  ours: () => solveMessage(problem.message, 'en'),
  theirs: rivalFor(problem),
  times: { ours: [], theirs: [] },
}));
for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const row of rows) {
    for (const side of ['ours', 'theirs'].filter((name) => row[name])) {
      const start = performance.now();
      row[side]();
      if (round >= 0) row.times[side].push(performance.now() - start);
    }
    nerdamer.flush();
  }
}

const timesOf = (some, side) => some.map(({ times }) => median(times[side]));
const shared = rows.filter(({ theirs }) => theirs);
const [all, ours, theirs] = [timesOf(rows, 'ours'), timesOf(shared, 'ours'), timesOf(shared, 'theirs')];
log(
  `${rows.length} course problems with steps: median ${rounded(median(all))} ms, p99 ${rounded(percentile(all, 0.99))} ms`,
);
log(`${shared.length} of them nerdamer gets right, of ${problems.filter(({ args }) => args).length} put to it:`);
log(
  `  median ${rounded(median(ours))} ms against its ${rounded(median(theirs))} ms; faster on ${ours.filter((ms, k) => ms < theirs[k]).length}`,
);
log(JSON.stringify({ medianMs: rounded(median(all)), nerdamer: rounded(median(theirs) / median(ours)) }));
