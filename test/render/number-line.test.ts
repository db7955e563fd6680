import { expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { numberLineBoxes } from '../../render/number-line.js';
import { layOutPages } from '../../render/pages.js';
import { paint } from '../../render/paint.js';

const ROOM = 992;

const lineWith = (labels) => ({
  kind: 'number-line',
  axis: 'x',
  labels,
  rows: [{ points: labels.map(() => 'hollow'), intervals: [...labels, ''].map(() => ({ sign: '+', isMarked: true })) }],
});

test.each([
  ['no points', [], 1],
  ['eight short labels', [...'12345678'], 1],
  ['twenty', Array.from({ length: 20 }, (_, k) => `${k}`), 3],
  ['long labels', Array.from({ length: 4 }, () => '12345678901234567890'), 2],
  ['a label wider than the page', ['9'.repeat(90)], 1],
])('a line with %s stays within its room', (_, labels, strips) => {
  const boxes = numberLineBoxes(lineWith(labels), ROOM);
  expect(boxes).toHaveLength(strips);
  expect(Math.max(...boxes.map(({ width }) => width))).toBeLessThanOrEqual(ROOM);
});

test.each([
  `/inequality ${Array.from({ length: 30 }, (_, k) => `(7x - ${k * k})`).join('')} >= 0`,
  '/inequality (x^4 - x - 1)/(x^5 - 3x + 1) < 0',
  '/inequality (10^60 x)^2 < 2; x > -1/10^70',
  `/inequality ${Array.from({ length: 10 }, (_, k) => `x^2 > ${k + 2}`).join(' or ')}`,
  '/check /inequality x^2 > 2\n(x-√2)(x+√2) \\gt 0 ⇔ x ∈ (-∞; -1,41) ∪ (√2; +∞)\nОтвет: ℝ ∖ [-√2; √2]',
])('%s is drawn whole', async (message) => {
  for (const page of layOutPages(solveMessage(message, 'ru'))) expect((await paint(page)).flaws).toEqual([]);
});
