import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

describe('a high power that is not multiplied out', () => {
  test.each([
    ['(2x-3)^999+x^2; 1', { value: '0', multiplicity: 1 }],
    ['(2x-3)^(10^6)+x; x-1', { value: '2', multiplicity: 0 }],
    ['x^1000000-1000000x+999999; 1', { value: '0', multiplicity: 2 }],
    ['(x-1)^100000(x+1); 1', { value: '0', multiplicity: 100000 }],
    ['x^1000000+x; i', { value: '1 + i', multiplicity: 0 }],
    ['(2x)^100001/3; 2x+1', { value: '-1/3', multiplicity: 0 }],
    ['x^1000000+ax; -1', { value: '-a + 1', multiplicity: 0 }],
    ['x^1000000+1; 3 mod 7', { value: '5', multiplicity: 0 }],
    ['x^100000-x^100000; 1', { value: '0' }],
  ])('/horner %s', (problem, answer) => {
    expect(answerTo(`/horner ${problem}`)).toEqual(answer);
  });

  test.each([
    ['x^100000+1; x^2+x+1', 'x + 1'],
    ['(x-2)^10000+(x-1)^5000+1; x^2-3x+2', '2'],
    ['x^10000; (x-1)^2', '10000*x - 9999'],
    ['t^10001+1; t^2+1', 't + 1'],
    ['x^(10^30)+x; x^2+1 mod 7', 'x + 1'],
    ['x^100001; x^2+1 mod 4', 'x'],
    ['f = x^100000+1; g = x+1; f; g', '2'],
  ])('/div %s', (problem, remainder) => {
    expect(answerTo(`/div ${problem}`)).toEqual({ remainder });
  });

  test('keeps the quotient in the answer where it can be worked out, and says when the page has none', () => {
    const message = '/div (x-2)^100+(x-1)^50+1; x^2-3x+2';
    expect(answerTo(message)).toEqual({ quotient: expect.stringMatching(/^x\^98 - 197\*x\^97/), remainder: '2' });
    expect(pageOf(message)).toMatch(/r\(x\) = ax \+ b.*quotient is too long/s);
  });

  test('writes long powers as powers', () => {
    expect(pageOf('/div x^2026; x^2-3x+2')).toContain('r(x) = (2^2026 - 1)x - 2^2026 + 2');
  });

  test('leaves the remainder that the polynomial leaves once multiplied out', () => {
    const small = fc.integer({ min: -2, max: 2 });
    fc.assert(
      fc.property(
        small,
        small,
        small,
        fc.integer({ min: 31, max: 45 }),
        fc.constantFrom('', ' mod 5', ' mod 6'),
        (a, b, c, n, ring) => {
          const [f, g] = [`(x + (${a}))^${n} - 2x^${n + 1}(x + 1)`, `x^2 + (${b})x + (${c})${ring}`];
          const written = `${answerTo(`/simplify ${f}`).value}${' + 0'.repeat(120)}`;
          expect(answerTo(`/div ${f}; ${g}`)).toEqual(answerTo(`/div ${written}; ${g}`));
        },
      ),
      { numRuns: 30 },
    );
  });

  test.each([
    '/horner x^1000000; 2',
    '/horner ((x+1)^900)^900; 2',
    '/horner 9^9^9^9; 2',
    '/horner x^(-999999999); 2',
    '/horner (x+a+b+c+d)^60; 2',
    '/div x^5000; x-1000',
    '/div x^200; x^3+ax^2+bx+c',
    '/div x^1000000; x^2-x-1',
    '/div (x+a+b)^100000; x^2+1',
    '/div x^100000; 2',
    '/div 7^100000; x',
  ])('%s is past a limit', (message) => expect(refusalOf(message).code).toBe('limit'));

  marks([
    ['/horner (2x-3)^999+x^2; 1⏎f(1) = (2-3)^999 + 1 = -1 + 1 = 0', 'right +'],
    ['/horner (2x-3)^999+x^2; 1⏎2', 'wrong x'],
    ['/horner (2x-3)^999+x^2; 1⏎(-1)^999 + 1', 'unfinished +'],
    ['/horner (2x-3)^999+x^2; 1⏎f(1)', 'unfinished +'],
    ['/div x^100000+1; x^2+x+1⏎r = x + 1', 'right +'],
    ['/div x^100000+1; x^2+x+1⏎-x^2', 'wrong x'],
    ['/div x^100; x^2-3x+2⏎r = (2^100-1)x + 2 - 2^100', 'right +'],
  ]);
});

test.each(['Найдите все корни кратности 2 многочлена x^3-3x+2', 'Find a root of multiplicity 2 of x^3-3x+2'])(
  'a multiplicity is no point for Horner’s scheme: %s',
  (words) => expect(understood(words)).toEqual(['unread-words']),
);
