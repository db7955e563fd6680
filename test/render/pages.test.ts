import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { catalogue, solveMessage } from '../../commands/solvers/catalogue.js';
import { PAGE } from '../../render/page-size.js';
import { drawPages, layOutPages } from '../../render/pages.js';
import { paint } from '../../render/paint.js';
import { LIMITS } from '../../src/limits.js';
import { LANGUAGES, translator } from '../../src/locales/translator.js';
import { formula, text } from '../../src/solution/blocks.js';
import { compose } from '../../src/solution/compose.js';
import { escapeProse } from '../../src/solution/prose.js';

async function flawsOf(solution) {
  const pages = layOutPages(solution);
  expect(pages.length).toBeLessThanOrEqual(LIMITS.pages);
  const flaws = [];
  for (const page of pages) flaws.push(...(await paint(page)).flaws);
  return flaws;
}

const pageOf = (...problem) => compose('Title', { problem }, translator('en'));

const BIG = '123456789012345678901234567890';
const TWELFTH = `3x^12 - 7x^11 + x^9 - ${BIG}x^7 + 5x^6 - 11x^4 + x^3 - 2x + ${BIG}`;
const TEN_POINTS = Array.from({ length: 10 }, (_, k) => `(${2 * k - 7}, ${(k * k * 37) % 101})`).join(' ');

describe.each(LANGUAGES)('in %s, nothing overflows and no glyph is missing', (language) => {
  test.each(catalogue.solvers)('in the examples of /$name, by every method', async ({ examples }) => {
    for (const example of examples) {
      const solution = solveMessage(example, language);
      const others = /method|метод/.test(example) ? [] : (solution.methods ?? []).slice(1);
      for (const each of [solution, ...others.map((method) => solveMessage(`${example} method ${method}`, language))]) {
        expect(await flawsOf(each), example).toEqual([]);
      }
    }
  });

  test.each([
    `/div ${TWELFTH}; 7x^3 - x + ${BIG}`,
    `/div ${BIG}${BIG}; 987654321987`,
    `/gcd ${TWELFTH}; x^11 + ${BIG}x^2 - 3`,
    `/roots ${TWELFTH}`,
    `/roots (x - ${BIG})(x^2 + ${BIG}x + 1)`,
    `/partfrac (${BIG}x + 1)/((x-1)^3 (x+2)^3 (x^2+1)^2 (x^2+x+1))`,
    `/taylor ${TWELFTH}; 7/3`,
    `/resultant ${TWELFTH}; x^5 + x + 1`,
    ...['lagrange', 'newton', 'system'].map((method) => `/interp ${TEN_POINTS} method ${method}`),
    '/simplify (x + 1)^400',
  ])('at a large size: %s', async (message) => {
    expect(await flawsOf(solveMessage(message, language))).toEqual([]);
  });
});

test("every one of the course's problems is drawn whole", async () => {
  const lines = readFileSync('test/fixtures/course-problems.jsonl', 'utf8').trim().split('\n');
  for (const [k, line] of lines.entries()) {
    const { message } = JSON.parse(line);
    expect(await flawsOf(solveMessage(message, LANGUAGES[k % 2])), message).toEqual([]);
  }
});

test('a page is an opaque PNG of a size that Telegram leaves alone, with dark ink and clear margins', async () => {
  const pages = await drawPages(solveMessage('/div x^4+2x^3+x-1; x^2+2', 'ru'));
  expect(pages).toHaveLength(1);
  const { width, height, hasAlpha } = await sharp(pages[0].png).metadata();
  expect({ width, hasAlpha }).toEqual({ width: PAGE.width, hasAlpha: false });
  expect(height).toBeLessThanOrEqual(PAGE.maxHeight);
  const darkest = async (region) => Math.min(...new Set(await sharp(pages[0].png).extract(region).raw().toBuffer()));
  expect(await darkest({ left: 0, top: 0, width, height })).toBeLessThan(40);
  expect(await darkest({ left: width - 20, top: 0, width: 20, height })).toBe(255);
});

test("a user's words stay words, and a word longer than a line is broken", async () => {
  expect(await flawsOf(pageOf(text(escapeProse(`$\\frac{1}{ <b> %_^ ${'ш'.repeat(300)}`))))).toEqual([]);
});

test('a character that no font has is reported', async () => {
  expect(await flawsOf(pageOf(text('漢')))).toEqual(['missing glyph']);
});

test('TeX that cannot be laid out throws, and is never drawn wrong', () => {
  expect(() => layOutPages(pageOf(formula('\\underbrace{x + y}_2')))).toThrow();
});
