import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { plain } from '../../../../src/notation/plain.js';
import { FIELDS, polynomials } from '../../../support/generators.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

const blocksOf = (message) => {
  const { steps, verification } = solveMessage(message, 'en');
  return [...steps.flatMap((step) => step.blocks), ...verification];
};

describe('/interp', () => {
  test.each([
    ['(1, 2) (2, 3) (4, 11)', 'x^2 - 2*x + 3'],
    ['(5, 7)', '7'],
    ['(1, 0) (2, 0)', '0'],
    ['(1, 1) (2, 2) (3, 3) (4, 4)', 'x'],
    ['(i, 0) (-i, 0) (0, 1)', 'x^2 + 1'],
    ['(√2, 0) (-√2, 0) (1, 1)', '-x^2 + 2'],
    ['(0, 1) (1, 0) mod 2', 'x + 1'],
  ])('%s', (points, polynomial) => {
    expect(answerTo(`/interp ${points}`)).toEqual({ polynomial });
  });

  test.each(FIELDS)('gives back a polynomial from its values by every method over $name', (domain) => {
    const show = (value) => plain(domain.field.express(value));
    const nodeLists = fc.uniqueArray(domain.values, {
      minLength: 1,
      maxLength: domain.name === 'Z_2' ? 2 : 4,
      selector: show,
    });
    fc.assert(
      fc.property(nodeLists, polynomials(domain, 3), (nodes, any) => {
        const f = any.with(any.coefficients.slice(0, nodes.length));
        const points = nodes.map((x) => `(${show(x)}; ${show(f.evaluate(x))})`).join(' ');
        for (const method of ['lagrange', 'newton', 'system'])
          expect(answerTo(`/interp ${points}${domain.suffix} method ${method}`).polynomial).toBe(plain(f));
      }),
      { numRuns: 12 },
    );
  });

  test('sets out the divided differences, up to the first order that vanishes', () => {
    const { rows } = blocksOf('/newton (0, 1) (1, 2) (3, 10) (4, 17) (5, 26)').find(({ kind }) => kind === 'table');
    expect(rows.slice(1, 3).map((row) => row.map((cell) => cell.tex ?? cell))).toEqual([
      ['0', '1', '1', '1', '0'],
      ['1', '2', '4', '1', '0'],
    ]);
  });

  test('draws real points on their curve, and no graph of residues', () => {
    const plotOf = (points) => blocksOf(`/interp ${points}`).find(({ kind }) => kind === 'plot');
    for (const [x, y] of plotOf('(0, 1) (1, 2) (3, 10)').curves[0].through) expect(y).toBeCloseTo(x * x + 1);
    expect(plotOf('(0, 1) (1, 2) mod 5')).toBeUndefined();
  });

  test('answers for a hundred points, and refuses more', () => {
    const cubes = (count) => Array.from({ length: count }, (_, x) => `(${x}, ${x ** 3})`).join(' ');
    expect(answerTo(`/interp ${cubes(100)}`).polynomial).toBe('x^3');
    expect(refusalOf(`/interp ${cubes(101)}`).code).toBe('limit');
  });

  test.each([
    ['(1, 2) (1, 3)', 'node-repeated'],
    ['(1, 2) (2/2, 2)', 'point-repeated'],
    ['(1, 2) (6, 3) mod 5', 'node-repeated-mod'],
    ['(1, a) (2, 3)', 'not-number'],
    ['(1, 2) (2, 3) mod 6', 'modulus-not-prime'],
    ['(10^4000, 1) (2, 3) (4, 5)', 'digits'],
  ])('refuses %s', (points, reason) => {
    expect(refusalOf(`/interp ${points}`).reason).toBe(reason);
  });
});
