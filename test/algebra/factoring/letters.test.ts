import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { factorInLetters } from '../../../src/algebra/factoring/letters/by-school.js';
import { collectPowers, Factorer } from '../../../src/algebra/factoring/letters/irreducibles.js';
import { constantOf } from '../../../src/algebra/factoring/multinomials.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { Multinomial } from '../../../src/algebra/multinomials/multinomial.js';
import { multipliedOut } from '../../../src/algebra/multinomials/multiplying-out.js';
import { exprOf } from '../../../src/checker/task.js';
import { plain } from '../../../src/notation/plain.js';

const sums = (field) =>
  fc
    .array(fc.tuple(fc.integer({ min: -4, max: 4 }), fc.array(fc.nat(2), { minLength: 3, maxLength: 3 })), {
      minLength: 2,
      maxLength: 4,
    })
    .map((terms) =>
      Multinomial.zero(field, ['a', 'b', 'c']).with(
        terms.map(([n, exponents]) => ({ exponents, coefficient: field.fromRational(rational(n)) })),
      ),
    )
    .filter((f) => !f.isConstant);

const factorsOf = (f) => new Factorer([]).factors(f);
const spelled = (powers) => powers.map(({ factor, multiplicity }) => `(${plain(factor)})^${multiplicity}`).sort();

describe.each([
  ['Q', new SurdField()],
  ['Z_101', new PrimeField(101n)],
])('over %s', (_, field) => {
  test('a product divides back, and with 1 added it does not', () =>
    fc.assert(
      fc.property(sums(field), sums(field), (f, g) => {
        expect(f.mul(g).tryDivide(g)?.equals(f)).toBe(true);
        expect(f.mul(g).add(f.constant(field.one)).tryDivide(g)).toBeUndefined();
      }),
    ));

  test('the factors of fg²h are those of its parts, and multiply back', () =>
    fc.assert(
      fc.property(sums(field), sums(field), sums(field), (f, g, h) => {
        const product = f.mul(g.pow(2)).mul(h);
        const powers = factorsOf(product);
        expect(spelled(powers)).toEqual(spelled(collectPowers([f, g, g, h].flatMap(factorsOf))));
        const back = powers.reduce(
          (rest, { factor, multiplicity }) => rest.mul(factor.pow(multiplicity)),
          f.constant(constantOf(product, powers)),
        );
        expect(back.equals(product)).toBe(true);
      }),
      { numRuns: 40 },
    ));
});

test('every line of the school working is true, and it ends at the factors of the general algorithm', () => {
  const atom = fc.constantFrom('a', 'b', '2*a', '3*c', 'a*b', 'b^2', '1', '(a-b)', '(b-a)', '(a+c)', '(2*a+2*c)');
  const shapes = [
    'U^2-V^2',
    'U^3+V^3',
    'U^2+2*U*V+V^2-W^2',
    'U*W+V*W+U*c+V*c',
    'U^2-5*U*V+6*V^2',
    'U^4+4*V^4',
    'U^3+V^3+W^3-3*U*V*W',
    'U^3-3*U^2*V+3*U*V^2-V^3',
    'U^2*(V-W)+V^2*(W-U)+W^2*(U-V)',
    '(U+V)*(U-W)/2-U-V',
  ];
  fc.assert(
    fc.property(fc.constantFrom(...shapes), fc.tuple(atom, atom, atom), (shape, atoms) => {
      const expr = exprOf(`a*(${shape.replace(/[UVW]/g, (name) => `(${atoms['UVW'.indexOf(name)]})`)})`);
      const { values, expand } = multipliedOut([expr]);
      fc.pre(!values[0].isZero);
      const { factors, moves } = factorInLetters(expr, expand, new Factorer([]));
      expect(spelled(factors)).toEqual(spelled(factorsOf(values[0])));
      for (const { chain } of moves) expect(new Set(chain.map((side) => plain(expand(side)))).size).toBe(1);
    }),
    { numRuns: 300 },
  );
});
