import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cyclotomic } from '../../../src/algebra/factoring/cyclotomic.js';
import { multiplyOut } from '../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { isSquarefree, squarefree } from '../../../src/algebra/factoring/squarefree.js';
import { zassenhaus } from '../../../src/algebra/factoring/zassenhaus.js';
import { radicalsOf } from '../../../src/algebra/fields/surd.js';
import { Input } from '../../../src/notation/input.js';
import { plain } from '../../../src/notation/plain.js';
import { FIELDS, nonZeroPolynomials } from '../../support/generators.js';

const read = (text) => new Input(text).polynomials({ min: 1 })[0];
const written = ({ factors }) => factors.map(({ factor, multiplicity }) => `(${plain(factor)})^${multiplicity}`);

/** Euclid's algorithm over surds is slow on long numbers, so there the values stay short. */
const DOMAINS = FIELDS.map((domain) =>
  domain.name.startsWith('Q(') ? { ...domain, values: domain.values.filter((c) => plain(c).length < 28) } : domain,
);

const SWINNERTON_DYER =
  'x^16 - 136x^14 + 6476x^12 - 141912x^10 + 1513334x^8 - 7453176x^6 + 13950764x^4 - 5596840x^2 + 46225';

describe('squarefree', () => {
  test.each(DOMAINS)('gives coprime squarefree parts whose product is f over $name', (domain) => {
    const part = nonZeroPolynomials(domain, domain.name.includes('√') ? 1 : 2);
    fc.assert(
      fc.property(part, part, fc.integer({ min: 1, max: 4 }), (g, h, k) => {
        const f = g.mul(h.pow(k));
        const result = squarefree(f);
        expect(multiplyOut(result, f).equals(f)).toBe(true);
        expect(isSquarefree(result.factors.reduce((all, { factor }) => all.mul(factor), f.pow(0)))).toBe(true);
        expect(new Set(result.factors.map((power) => power.multiplicity)).size).toBe(result.factors.length);
      }),
    );
  });

  test('finds multiplicities that the characteristic divides', () => {
    const f = read('(x+1)^9 (x+2)^4 (x^2+1)^6 mod 3');
    expect(written(squarefree(f))).toEqual(['(x + 2)^4', '(x^2 + 1)^6', '(x + 1)^9']);
  });
});

describe('factorize', () => {
  test.each(DOMAINS)('gives a product the factors of its parts over $name', (domain) => {
    const part = nonZeroPolynomials(domain, domain.name.includes('√') ? 2 : 4);
    fc.assert(
      fc.property(part, part, (g, h) => {
        const f = g.mul(h);
        const radicals = domain.suffix ? [] : radicalsOf([...g.coefficients, ...h.coefficients]);
        const count = (p) => factorize(p, radicals).factors.reduce((sum, power) => sum + power.multiplicity, 0);
        expect(multiplyOut(factorize(f, radicals), f).equals(f)).toBe(true);
        expect(count(f)).toBe(count(g) + count(h));
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ['x^105 - 1', [1, 2, 4, 6, 8, 12, 24, 48]],
    ['(x^60 - 1)(x^3 + x + 1)', [1, 1, 2, 2, 2, 3, 4, 4, 4, 8, 8, 8, 16]],
    [SWINNERTON_DYER, [16]],
    [`${SWINNERTON_DYER} mod 101`, [2, 2, 2, 2, 2, 2, 2, 2]],
    ['x^16 + x mod 2', [1, 1, 2, 4, 4, 4]],
    ['i(x^4 + 1)', [2, 2]],
    ['sqrt(2)(x^4 - 10x^2 + 1)', [2, 2]],
    ['(sqrt(2) + sqrt(3))(x^4 - 10x^2 + 1)', [1, 1, 1, 1]],
  ])('splits %s into the known degrees', (text, degrees) => {
    expect(factorize(read(text)).factors.map(({ factor }) => factor.degree)).toEqual(degrees);
  });

  test('lifting finds the cyclotomic polynomials that the formula gives', () => {
    const f = cyclotomic(15).mul(cyclotomic(24)).mul(cyclotomic(1));
    expect(zassenhaus(f).factors.map(plain).sort()).toEqual([1, 15, 24].map((n) => plain(cyclotomic(n))).sort());
  });
});
