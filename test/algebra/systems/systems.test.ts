import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { polynomialGcd } from '../../../src/algebra/division/gcd.js';
import { constantOf, multinomialFactors } from '../../../src/algebra/factoring/multinomials.js';
import { ParameterField } from '../../../src/algebra/fields/parameters.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { evaluateAt } from '../../../src/algebra/multinomials/multinomial-values.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { degreeCases, systemOf } from '../../../src/algebra/systems/conditions.js';
import { solveSystem } from '../../../src/algebra/systems/elimination.js';
import { plain } from '../../../src/notation/plain.js';

const RANGE = [-2, -1, 0, 1, 2];
const GRID = RANGE.flatMap((a) => RANGE.map((b) => ({ a, b })));

/** Each problem needs a tower of its own. */
function setting() {
  const base = new SurdField();
  const field = new ParameterField(base, ['a', 'b']);
  const form = (terms) =>
    field.zero.numerator.with(terms.map(([c, ...exponents]) => ({ exponents, coefficient: rational(c) })));
  const at = (p, point) => evaluateAt(p, { field: base, embed: (c) => c, at: (letter) => rational(point[letter]) });
  const holds = (components, point) =>
    components.some(
      ({ root, values, relation, restrictions }) =>
        !root &&
        restrictions.every((forms) => forms.some((p) => !base.isZero(at(p, point)))) &&
        (!relation || base.isZero(at(relation.form, point))) &&
        [...values].every(([letter, { numerator, denominator }]) =>
          base.equals(at(numerator, point), base.mul(at(denominator, point), rational(point[letter]))),
        ),
    );
  const blank = { field, equations: [], restrictions: [], covered: [], found: [], radicals: [] };
  return { base, field, form, at, holds, blank };
}

const terms = (maxExponent, maxLength) =>
  fc.array(fc.tuple(fc.constantFrom(-2, -1, 1, 2), fc.nat(maxExponent), fc.nat(maxExponent)), {
    minLength: 1,
    maxLength,
  });

describe('factors in several letters', () => {
  test('multiply back, and hold the factors that were put in', () => {
    fc.assert(
      fc.property(terms(1, 3), terms(1, 3), (first, second) => {
        const { form } = setting();
        const f = form(first).pow(2).mul(form(second));
        fc.pre(!f.isZero);
        const powers = multinomialFactors(f);
        const product = powers.reduce(
          (all, one) => all.mul(one.factor.pow(one.multiplicity)),
          f.constant(constantOf(f, powers)),
        );
        expect(plain(product)).toBe(plain(f));
        for (const { factor } of powers)
          expect(form(first).tryDivide(factor) ?? form(second).tryDivide(factor)).toBeDefined();
      }),
    );
  });
});

describe('elimination', () => {
  test('describes exactly those points of a grid that solve the system', () => {
    fc.assert(
      fc.property(fc.array(terms(2, 3), { minLength: 1, maxLength: 2 }), (drawn) => {
        const { base, form, at, holds, blank } = setting();
        const equations = drawn.map(form);
        const { components } = solveSystem({ ...blank, equations });
        expect(GRID.filter((point) => holds(components, point))).toEqual(
          GRID.filter((point) => equations.every((p) => base.isZero(at(p, point)))),
        );
      }),
    );
  });

  const MEANINGS = {
    divides: (f, g) => !g.isZero && f.mod(g).isZero,
    common: (f, g) => polynomialGcd(f, g).degree !== 0,
    multiple: (f) => polynomialGcd(f, f.derivative()).degree > 0,
  };
  const coefficients = fc.array(terms(1, 1), { minLength: 1, maxLength: 3 });

  test.each(Object.keys(MEANINGS))('finds where “%s” holds, also where leading coefficients vanish', (kind) => {
    fc.assert(
      fc.property(coefficients, coefficients, (...drawn) => {
        const { base, field, form, at, holds, blank } = setting();
        const [f, g] = drawn.map(
          (list) =>
            new Polynomial(
              field,
              list.map((c) => field.fromPolynomial(form(c))),
            ),
        );
        const components = degreeCases({ kind, f, g }, blank)
          .flatMap((one) => systemOf([one], blank) ?? [])
          .flatMap((system) => solveSystem(system).components);
        const meant = (point) => MEANINGS[kind](...[f, g].map((p) => p.map(base, (c) => at(c.numerator, point))));
        expect(GRID.filter((point) => holds(components, point))).toEqual(GRID.filter(meant));
      }),
    );
  });
});
