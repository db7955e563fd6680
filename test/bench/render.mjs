// Solution to PNG, three ways. Every page is new to each, and the three take turns, so load on the machine hits all alike.
import { solveMessage } from '../../dist/commands/solvers/catalogue.js';
import { drawPages, layOutPages } from '../../dist/render/pages.js';
import { median, rounded, timed } from './support/figures.mjs';
import { distinctProblems } from './support/problems.mjs';
import { startChromium, startMathJax } from './support/rivals.mjs';

const WARM_UP = { polybot: 200, mathjax: 20, chromium: 5 };
const PAGES = 50;

/** Solutions of one page, without a plot, which the rivals could not draw. They are not laid out beforehand. */
const problems = distinctProblems();
function nextSolution() {
  for (;;) {
    const solution = solveMessage(problems.next().value, 'en');
    if (!JSON.stringify(solution).includes('"plot"')) return solution;
  }
}

const browser = await startChromium();
const rivals = { mathjax: startMathJax(), ...(browser && { chromium: browser.draw }) };

for (let k = 0; k < WARM_UP.polybot; k++) {
  const solution = nextSolution();
  await drawPages(solution);
  for (const [name, draw] of Object.entries(rivals)) if (k < WARM_UP[name]) await draw(solution, 1000);
}

const times = { polybot: [], mathjax: [], chromium: [] };
while (times.polybot.length < PAGES) {
  const solution = nextSolution();
  let pages;
  const ms = await timed(async () => {
    pages = await drawPages(solution);
  });
  if (pages.length > 1) continue;
  times.polybot.push(ms);
  const [{ descent: height }] = layOutPages(solution);
  for (const [name, draw] of Object.entries(rivals)) times[name].push(await timed(() => draw(solution, height)));
}
await browser?.close();

const ratio = (name) => (name in rivals ? rounded(median(times[name]) / median(times.polybot)) : null);
console.log(`Median of ${PAGES} different pages, in ms:`);
for (const name of ['polybot', ...Object.keys(rivals)])
  console.log(`  ${name.padEnd(9)} ${rounded(median(times[name]))}`);
if (!browser) console.log('  chromium  skipped: it is not on PATH');
console.log(JSON.stringify({ mathjax: ratio('mathjax'), chromium: ratio('chromium') }));
