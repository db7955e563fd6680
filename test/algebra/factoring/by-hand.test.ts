import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorByHand } from '../../../src/algebra/factoring/by-hand.js';
import { decimalSplits } from '../../../src/algebra/factoring/decimal-factors.js';
import { collect, tidied } from '../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { Input } from '../../../src/notation/input.js';
import { plain } from '../../../src/notation/plain.js';

/** Short sparse factors, so that identities and groupings often apply. */
function products(units) {
  const term = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.constantFrom(...units), fc.nat(2));
  const factor = fc
    .tuple(fc.constantFrom(1, 1, 5), fc.integer({ min: 3, max: 4 }), fc.array(term, { maxLength: 3 }))
    .map(
      ([leading, degree, terms]) =>
        `(${leading}x^${degree}${terms.map(([c, u, k]) => ` + (${c})*${u}*x^${k}`).join('')})`,
    );
  return fc.array(factor, { minLength: 1, maxLength: 2 }).map((factors) => factors.join(''));
}

const read = (text) => new Input(text).polynomials({ min: 1 })[0];
const written = (powers) => powers.map(({ factor, multiplicity }) => [plain(factor), multiplicity]);

test.each([
  ['Q', ['1'], ''],
  ['Q(i)', ['1', 'i'], ''],
  ['Q(√2)', ['1', 'sqrt(2)'], ''],
  ['Z_2', ['1'], ' mod 2'],
  ['Z_3', ['1'], ' mod 3'],
  ['Z_101', ['1'], ' mod 101'],
])('the hand methods agree with the general algorithm over %s', (_, units, suffix) => {
  fc.assert(
    fc.property(products(units), (text) => {
      const f = read(text + suffix);
      expect(written(factorByHand(f).factors)).toEqual(written(collect(tidied(f, factorize(f).factors).factors)));
    }),
  );
});

test('over C there are as many linear factors as the degree', () => {
  fc.assert(
    fc.property(products(['1']), (text) => {
      const f = read(text);
      const { factors } = factorByHand(f, 'C');
      const counts = [
        ...factors.filter(({ factor }) => factor.degree === 1).map(({ multiplicity }) => multiplicity),
        ...decimalSplits(factors, 'C').map((split) => split.factors.length * split.multiplicity),
      ];
      expect(counts.reduce((a, b) => a + b)).toBe(f.degree);
    }),
  );
});
