import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Domain } from '../../src/algebra/expressions/domain.js';
import { parseExpression } from '../../src/notation/parser.js';
import { plain } from '../../src/notation/plain.js';
import { toTex } from '../../src/notation/tex.js';
import { texToText } from '../../src/notation/tex-to-text.js';
import { tokenize } from '../../src/notation/tokens.js';
import { Refusal } from '../../src/refusal.js';
import { ATOMS, expressions } from '../support/expressions.js';
import { FIELDS, polynomials } from '../support/generators.js';

const parse = (text) => parseExpression(tokenize(text));

const PRINTERS = [
  { name: 'plain text', print: plain },
  { name: 'TeX', print: toTex },
  { name: 'a caption', print: (value) => texToText(toTex(value)) },
];

function isDefined(expr) {
  try {
    return new Domain([expr], { parameters: true, oddRoots: true, variable: 'x' }).ratio(expr) !== undefined;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

describe.each(PRINTERS)('$name reads back', ({ print }) => {
  test.each(FIELDS)('as the same polynomial over $name', (domain) => {
    fc.assert(
      fc.property(polynomials(domain, 3), (f) => {
        const expr = parse(print(f));
        const read = new Domain([expr], { modulus: domain.field.characteristic || undefined }).polynomial(expr);
        expect(plain(read)).toBe(plain(f));
      }),
    );
  });

  test('as an expression of the same value', () => {
    fc.assert(
      fc.property(expressions([...ATOMS, 'a', 'ab', 'alpha', 'i', 'sqrt(2)', 'cbrt(3)']), (text) => {
        const expr = parse(text);
        fc.pre(isDefined(expr));
        const again = parse(print(expr));
        const domain = new Domain([expr, again], { parameters: true, oddRoots: true, variable: 'x' });
        expect(domain.ratio(again).equals(domain.ratio(expr)), print(expr)).toBe(true);
      }),
      { numRuns: 5 * fc.readConfigureGlobal().numRuns },
    );
  });
});

test.each(['(ab)(ab)', 'p*i', 'a*b*c*x*y'])('the letters of %s spell no word in a caption', (product) => {
  const expr = parse(product);
  expect(plain(parse(texToText(toTex(expr))))).toBe(plain(expr));
});

test.each([
  ['\\frac{1}{2}x^{2}', '1/2*x^2'],
  ['\\frac{a + b}{ab}', '(a + b)/(ab)'],
  ['\\frac{1}{x(x + 1)}', '1/(x(x + 1))'],
  ['\\frac{1}{\\sqrt{2}}', '1/sqrt(2)'],
  ['f^{(4)}(2)', 'f^(4)(2)'],
])('%s is captioned %s', (formula, caption) => {
  expect(texToText(formula)).toBe(caption);
});
