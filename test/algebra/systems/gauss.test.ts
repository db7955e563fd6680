import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { gaussByHand } from '../../../src/algebra/systems/gauss.js';
import { solveLinearSystem } from '../../../src/algebra/systems/linear-system.js';

const matrices = fc.integer({ min: 2, max: 5 }).chain((width) =>
  fc.array(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 5,
  }),
);

describe('Gauss’s method by hand', () => {
  test.each([
    ['Q', new SurdField()],
    ['Z_5', new PrimeField(5n)],
  ])('finds the pivots and the solution that plain elimination does over %s', (_, field) => {
    fc.assert(
      fc.property(matrices, (drawn) => {
        const matrix = drawn.map((row) => row.map((entry) => field.fromRational(rational(entry))));
        const { rows, pivots, contradiction } = gaussByHand(field, matrix);
        const plain = solveLinearSystem(field, matrix);
        expect(contradiction === undefined).toBe(plain.solution !== undefined);
        if (plain.solution === undefined) return;
        expect(pivots).toEqual(plain.pivots);
        expect(
          solveLinearSystem(field, rows).solution.every((value, k) => field.equals(value, plain.solution[k])),
        ).toBe(true);
      }),
    );
  });

  test('makes no fractions', () => {
    fc.assert(
      fc.property(matrices, (drawn) => {
        const matrix = drawn.map((row) => row.map((entry) => Q.div(rational(entry), rational(6))));
        const { stages } = gaussByHand(new SurdField(), matrix);
        expect(stages.flatMap(({ rows }) => rows.flat()).filter(({ d }) => d > 1n)).toEqual([]);
      }),
    );
  });
});
