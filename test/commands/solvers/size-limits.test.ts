import { expect, test } from 'vitest';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { answerTo } from '../../support/solve.js';

const TOO_LARGE = [
  ['x^999999999', 'degree'],
  ['9^9^9^9', 'digits'],
  ['((x+1)^900)^900', 'degree'],
  [`${'('.repeat(1900)}x${')'.repeat(1900)}`, 'nesting'],
  [`x${'^2'.repeat(1900)}`, 'nesting'],
  [`${'√'.repeat(1900)}2`, 'nesting'],
  ['x^(-999999999)', 'degree'],
  ['(x+1)^4000', 'volume'],
  ['(x+a+b+c+d)^60', 'volume'],
  ['100000!', 'digits'],
  ['x+'.repeat(3000), 'length'],
].map(([typed, reason]) => ({ typed, reason, shown: typed.slice(0, 20) }));

// Reading does no heavy work, so a refusal from `read` comes before the work starts.
test.each(TOO_LARGE)('$shown is refused for its $reason while it is read', ({ typed, reason }) => {
  for (const message of [
    `/simplify ${typed}`,
    `/diff ${typed}`,
    ...['div', 'gcd', 'lcm', 'bezout', 'taylor'].map((name) => `/${name} ${typed}; 2`),
  ]) {
    expect(() => catalogue.read(message), message.slice(0, 30)).toThrow(`limit: ${reason}`);
  }
});

test.each([
  ['/div (x^8)^8(x^8)^8(x^8)^8; x^3+ax^2+bx+c', 'quotient-volume'],
  ['/taylor x^400; 12345', 'quotient-volume'],
  ['/taylor x^600; 0', 'degree'],
  ['/diff x^5000; 2500', 'diff-order-limit'],
  ['/horner x^2 mod 1009', 'values-modulus'],
  ['/diff x mod 2^9689-1', 'modulus-digits'],
  [`/gcd ${'6; '.repeat(101)}`, 'arguments'],
])('%s is refused for the size of its answer while it is read', (message, reason) => {
  expect(() => catalogue.read(message)).toThrow(`limit: ${reason}`);
});

test('the largest problems of the course are well inside the limits', () => {
  expect(answerTo('/horner x^2012 + 1; 2').value).toBe(String(2n ** 2012n + 1n));
  expect(answerTo('/simplify 6^1001').value).toBe(String(6n ** 1001n));
});

test.each([
  '/interp (1, #)',
  '/fromroots 1; #',
  '/minpoly #',
  '/complex #',
  '/nthroot #; 2',
  '/rationalize 1/(#)',
  '/vieta x^2+1; #',
  '/mod #; 7',
])('%s refuses what is too large before it minds the letter', (form) => {
  expect(() => catalogue.read(form.replace('#', '((x+1)^900)^900'))).toThrow('limit: degree');
});

test('residues do not grow, but exponents, radicands and factorials are still numbers', () => {
  expect(answerTo('/simplify (x+1)^3125 mod 5').value).toBe('x^3125 + 1');
  expect(answerTo('/diff 3^999999999x mod 5').value).toBe('2');
  for (const typed of ['9^9^9^9', 'sqrt(9^999999999)', '(9^999999999)^(1/2)', '100000!'])
    expect(() => catalogue.read(`/diff ${typed} x mod 5`), typed).toThrow('limit: digits');
});
