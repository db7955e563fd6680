import { expect, test } from 'vitest';
import { answerTo, pageOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';

const squeezed = (message) => pageOf(message).replace(/ +/g, ' ');

test.each([
  ['7 | 3^(2n+1)+2^(n+2)', ['period 3', '| 6 | 5 | 3', '| 1 | 2 | 4', '259 = 7*37']],
  ['30 | n^5-n', ['30 = 2*3*5', 'n^5 | 1 | 2 | 3 | 4 | 0']],
  ['64 | 3^(2n+2)-8n-9', ['period 8']],
  ['4 | 2^n*(n+1)', ['From n = 2 on']],
  ['6 | mn(m^2-n^2)', ['pairs']],
  ['101 | n^101-n', ['I tried them all']],
  ['3 | 2^n+1', ['At n = 2']],
])('%s is shown by its remainders', (claim, parts) => {
  for (const part of parts) expect(squeezed(`/check ${claim}`)).toContain(part);
});

test('a large modulus is decided by its prime powers', () => {
  expect(answerTo('/check 56786730 | n^61-n').correct).toBe(true);
});

test.each([
  ['Докажите, что n^3-n делится на 6 при любом натуральном n', '/check 6 | n^3-n'],
  ['Show that 7 divides 8^n-1 for all n ≥ 1', '/check 7 | 8^n-1'],
  ['Докажите, что при любом целом a число a^5-a делится на 30', '/check 30 | n^5-n'],
  ['Докажите, что для любого нечётного n число n^2-1 делится на 8', '/check 8 | (2k - 1)^2-1'],
  ['док-ть k(k+1) ⋮ 2 при всех натуральных k', '/check k(k+1) ⋮ 2'],
  ['Доказать, что 4^n-1 кратно 3 для всех n ∈ ℕ', '/check 3 | 4^n-1'],
  ['Find all n such that n^2+1 is divisible by 5', '/congruence n^2+1 = 0 mod 5'],
  ['Докажите, что n^2+1 не делится на 3 ни при каком n', '/congruence n^2+1 = 0 mod 3'],
  ['Can n^2+1 be divisible by 5?', '/congruence n^2+1 = 0 mod 5'],
  ['Can you prove that n^2+n is divisible by 2?', '/check 2 | n^2+n'],
  ['Prove that 2^n-2 is divisible by 2 for every integer n', 'unread-words'],
])('%s', (text, message) => {
  expect(understood(text)).toEqual([message]);
});
