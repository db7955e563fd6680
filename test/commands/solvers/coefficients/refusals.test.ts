import { expect, test } from 'vitest';
import { refusalOf } from '../../../support/solve.js';

test.each([
  ['/resultant 0; x + 1', 'domain', 'zero-polynomial'],
  ['/resultant x^900 + x + 1; x^800 + 2', 'limit', 'resultant-degrees'],
  ['/disc 7', 'domain', 'constant-polynomial'],
  ['/vieta x^2 + x + 3; x1 - x2', 'domain', 'vieta-not-symmetric'],
  ['/vieta x^2 + x + 3; x1 + x2 + x3', 'domain', 'vieta-letter'],
  ['/vieta x^2 + x; 1/x1 + 1/x2', 'domain', 'vieta-denominator'],
  ['/fromroots 1; a', 'domain', 'not-number'],
])('refuses %s', (message, code, reason) => {
  expect(refusalOf(message)).toMatchObject({ code, reason });
});
