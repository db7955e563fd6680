import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { Domain } from '../../../../src/algebra/expressions/domain.js';
import { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';
import { stepToText } from '../../../../src/solution/text-view.js';
import { ATOMS, expressions } from '../../../support/expressions.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

test.each([
  ['(2x^2-x+1)(3x-1)', '6*x^3 - 5*x^2 + 4*x - 1'],
  ['(x^3+8)/(x^3-4x^2+8x-8)', '(x + 2)/(x - 2)'],
  ['1/(x-1) - 2/(x^2-1)', '1/(x + 1)'],
  ['1/(0.1x+1) + 1', '(x + 20)/(x + 10)'],
  ['(2x+2)/(4-6x)', '(-x - 1)/(3*x - 2)'],
  ['(x+1)^5 mod 5', 'x^5 + 1'],
  ['1/(x^2+x) mod 2', '1/(x^2 + x)'],
  ['(x-sqrt2)(x+sqrt2)', 'x^2 - 2'],
  ['(1+2i)/(3-i)', '1/10 + 7/10*i'],
  ['i^(10^100)', '1'],
  ['(a+b)^2', 'a^2 + 2*a*b + b^2'],
  ['(x^2-a^2)/(x-a)', 'x + a'],
  ['1/(a-b)(a-c) + 1/(b-a)(b-c) + 1/(c-a)(c-b)', '0'],
])('%s is %s', (problem, value) => {
  expect(answerTo(`/simplify ${problem}`)).toEqual({ value });
});

test.each([
  ['(x+2)(x-3)', '(x + 2)(x - 3) = x^2 - 3x + 2x - 6 = x^2 - x - 6'],
  ['(x-2)^3', 'x^3 - 3x^2*2 + 3x*2^2 - 2^3'],
  ['(x+1) - (2x-3)', 'x + 1 - 2x + 3 = -x + 4'],
  ['1/28 + 1/70', '(5 + 2)/140 = 1/20'],
  ['(x^2-1)/(x^2+x)', '((x - 1)(x + 1))/(x(x + 1))'],
])('the steps of %s show %s', (problem, line) => {
  expect(solveMessage(`/simplify ${problem}`, 'en').steps.map(stepToText).join('\n')).toContain(line);
});

test.each([
  ['1/0', 'division-by-zero'],
  ['1/(x-x)', 'division-by-zero'],
  ['(x-x)^-1', 'division-by-zero'],
  ['x/5 mod 5', 'division-by-zero-mod'],
  ['0^0', 'zero-to-zero'],
  ['sqrt(x)', 'letter-under-root'],
  ['2^x', 'exponent'],
])('%s has no answer', (problem, reason) => {
  expect(refusalOf(`/simplify ${problem}`)).toMatchObject({ code: 'domain', reason });
});

test.each([
  { atoms: ATOMS, suffix: '' },
  { atoms: ATOMS, suffix: ' mod 7' },
  { atoms: [...ATOMS, 'i', 'x - sqrt(2)'], suffix: '' },
  { atoms: [...ATOMS, 'a', 'x - a', 'a + b'], suffix: '' },
])('keeps the value, and leaves nothing to simplify: %#', ({ atoms, suffix }) => {
  fc.assert(
    fc.property(expressions(atoms), (typed) => {
      let value: string;
      try {
        value = answerTo(`/simplify ${typed}${suffix}`).value;
      } catch (error) {
        fc.pre(!(error instanceof Refusal && /zero/.test(error.reason)));
        throw error;
      }
      const input = new Input(`${typed}; ${value}${suffix}`);
      const sides = input.expressions({ min: 2 });
      const domain = new Domain(sides, { modulus: input.options.modulus, parameters: true, variable: 'x' });
      expect(domain.ratio(sides[0]).equals(domain.ratio(sides[1]))).toBe(true);
      expect(answerTo(`/simplify ${value}${suffix}`).value).toBe(value);
    }),
  );
});
