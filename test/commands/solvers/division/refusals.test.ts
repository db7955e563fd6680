import { expect, test } from 'vitest';
import { refusalOf } from '../../../support/solve.js';

test.each([
  ['/horner 0; 1', 'zero-polynomial'],
  ['/horner x^3; x^2', 'not-binomial'],
  ['/horner x mod 1', 'modulus-not-prime'],
  ['/taylor x^3; 2x-1', 'taylor-binomial'],
  ['/diff x^3; -1', 'diff-order'],
  ['/diff x^3; 1/2', 'diff-order'],
  ['/diff 1/x', 'not-polynomial'],
])('%s has no answer', (message, reason) => {
  expect(refusalOf(message)).toMatchObject({ code: 'domain', reason });
});
