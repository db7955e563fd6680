import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';

test.each([
  ['15-9x^2+6x^4', { degree: 4, leading: '6', constant: '15', content: '3', primitive: false }],
  ['(x+1)^3-(x-1)^3', { degree: 2, leading: '6', constant: '2', content: '2', primitive: false }],
  ['-(x-1)^9001(3x+2)', { degree: 9002, leading: '-3', constant: '2', content: '1', primitive: true }],
  ['-5', { degree: 0, leading: '-5', constant: '-5', content: '5', primitive: false }],
  ['(x/2+1)(2x+4)', { degree: 2, leading: '1', constant: '4', content: '1', primitive: true }],
  ['t^2/2+i', { degree: 2, leading: '1/2', constant: 'i' }],
  ['(2x+1)(2x^2+3) mod 4', { degree: 2, leading: '2', constant: '3' }],
  ['6x^3+x mod 3', { degree: 1, leading: '1', constant: '0' }],
])('%s', (typed, answer) => {
  expect(answerTo(`/degree ${typed}`)).toEqual(answer);
});

test('a product has the outline of its expansion', () => {
  const small = fc.integer({ min: -6, max: 6 });
  const power = fc.tuple(small.filter(Boolean), small, small, fc.integer({ min: 1, max: 4 }));
  fc.assert(
    fc.property(fc.array(power, { minLength: 1, maxLength: 3 }), (powers) => {
      const product = powers.map(([a, b, c, k]) => `((${a})x^2 + (${b})x + (${c}))^${k}`).join('');
      expect(answerTo(`/degree ${product}`)).toEqual(answerTo(`/degree ${answerTo(`/simplify ${product}`).value}`));
    }),
  );
});

test.each([
  ['x-x', 'degree-of-zero'],
  ['1/x', 'not-polynomial'],
  ['(2x-3)^999999', 'digits'],
  ['(x+1)^(10^30)', 'degree'],
])('%s is refused', (typed, reason) => {
  expect(refusalOf(`/degree ${typed}`).reason).toBe(reason);
});

test.each([
  ['deg f = 4\nстарший коэффициент 6\nсвободный член равен 15\nсодержание 3\nне примитивен', 'right'],
  ['4; 6; 15; 3\nprimitive', 'wrong'],
  ['4; 15; 6; 3', 'wrong'],
  ['4', 'unfinished'],
])('%j is %s', (answer, verdict) => {
  expect(judgeAnswer('/degree 6x^4-9x^2+15', answer, 'en').verdict).toBe(verdict);
});

test.each([
  ['Является ли многочлен 4x^3+6x+2 примитивным?', ['/degree 4x^3+6x+2']],
  ['leading coefficient of (2x-1)^5', ['/degree (2x-1)^5']],
  ['Определить степень суммы и произведения многочленов x^2+1 и 2x', ['/degree (x^2+1) + (2x)', '/degree (x^2+1)(2x)']],
  ['Is x^4+x+1 primitive over GF(2)?', ['no-command']],
])('%s', (text, messages) => {
  expect(understood(text)).toEqual(messages);
});
