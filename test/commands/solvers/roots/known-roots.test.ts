import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

const valuesOf = (problem: string): string[] =>
  (answerTo(`/roots ${problem}`).roots as unknown as { value: string; multiplicity: number }[]).map(
    ({ value, multiplicity }) => `${value}${multiplicity > 1 ? ` ×${multiplicity}` : ''}`,
  );

const small = fc.integer({ min: -4, max: 4 });

describe('/roots with a root given', () => {
  test.each([
    ['x^4 + 4; x1 = 1+i', ['1 + i', '1 - i', '-1 + i', '-1 - i']],
    ['x^4 + 4; x1,2 = -1±i', ['-1 + i', '-1 - i', '1 + i', '1 - i']],
    ['z^2 - (3+i)z + 2 + 2i\nz₁ = 1+i', ['1 + i', '2']],
    ['x^4 - 4x^3 + 4x^2 - 1; x = 1+√2', ['1 + sqrt(2)', '1 - sqrt(2)', '1 ×2']],
    ['x^4 - 4x^3 + 5x^2 - 4x + 4; x1 = x2 = 2', ['2 ×2', 'i', '-i']],
    ['x^3 - 6x^2 + 11x - 6; 3; 1', ['3', '1', '2']],
    ['x^3 - x^2 + x - 1; x = i over R', ['1']],
    ['2x^2 - 3x + 1; x = 1/2 over Z', ['1']],
    ['x^3 - 1; x = 2 mod 7', ['1', '2', '4']],
    ['x^2 + ax + 6; a = 5; x1 = -2', ['-2', '-3']],
  ])('%s', (problem, roots) => {
    expect(valuesOf(problem)).toEqual(roots);
  });

  test('takes the conjugate only where the coefficients allow it', () => {
    expect(pageOf('/roots x^4 + 4; x = 1+i')).toContain('complex conjugate');
    expect(pageOf('/roots x^2 - (3+i)x + 2 + 2i; x = 1+i')).not.toContain('conjugate');
  });

  test('finds the roots that are found without the help', () => {
    fc.assert(
      fc.property(small, fc.constantFrom(-3, -1, 0, 2, 4), small, small, (centre, d, p, q) => {
        const f = `((x - (${centre}))^2 - (${d}))(x - (${p}))(x - (${q}))`;
        expect(valuesOf(`${f}; x1 = ${centre} + sqrt(${d})`).sort()).toEqual(valuesOf(f).sort());
      }),
    );
  });

  test.each([
    ['x^3 - 8; x = 3', { reason: 'given-not-root', values: { root: '3', value: '19' } }],
    ['x^3 - 8; x1 = 2; x2 = 2', { reason: 'given-multiplicity', values: { multiplicity: 1, claimed: 2 } }],
    ['(x^2-1)/(x-1); x = 1', { reason: 'given-root-excluded' }],
    ['x^2 + ax + 6; x1 = 2', { reason: 'given-with-parameter' }],
    ['x^2 - 3x\n+ 2', { reason: 'too-many-arguments' }],
    ['y = 2x + 1; x = 1', { reason: 'roots-system' }],
    ['x^5000 - 1; x = 99999999999', { code: 'limit' }],
  ])('refuses %s', (problem, refusal) => {
    expect(refusalOf(`/roots ${problem}`)).toMatchObject(refusal);
  });

  test.each([
    ['Решите уравнение x^3-8=0, зная, что один из корней равен 5', '/roots x^3-8; x1 = 5'],
    ['Найдите остальные корни уравнения x^4+4=0, если x1 = 1+i', '/roots x^4+4; x1 = 1+i'],
    ['Given that 2 is a root of x^3-7x+6, find the other roots', '/roots x^3-7x+6; x1 = 2'],
    ['Найдите все корни уравнения x^2+6x+13 равно нулю', '/roots x^2+6x+13'],
    ['Solve x^3-8=0 given that 2 is a root', '/roots x^3-8; x1 = 2'],
    ['Given that x = 1 is a double root, solve x^3-3x+2=0', '/roots x^3-3x+2; x1 = 1; x2 = 1'],
    ['If 1 and -1 are zeros of x^4-1, find all the zeros', '/roots x^4-1; x1 = 1; x2 = -1'],
  ])('%s', (statement, message) => {
    expect(understood(statement)).toEqual([message]);
  });

  marks([
    ['/roots x^4+4; x1 = 1+i⏎1-i, -1+i, -1-i', 'right +'],
    ['/roots x^4+4; x1 = 1+i⏎1±i, -1±i', 'right +'],
    ['/roots x^4+4; x1 = 1+i⏎x1 = 1+i', 'unfinished +'],
    ['/roots x^3-6x^2+11x-6; x1 = 2⏎x2 = 1, x3 = 4', 'wrong x'],
  ]);
});

describe('a quartic by undetermined coefficients', () => {
  test('shows the system and the factors', () => {
    const page = pageOf('/roots x^4 - 2x^2 - 8x - 3 методом неопределённых коэффициентов');
    expect(page).toContain('bd = -3');
    expect(page).toContain('(x^2 + 2x + 3)(x^2 - 2x - 1)');
  });

  test('is offered only where it works, and says so where it does not', () => {
    expect(solveMessage('/roots x^4 - 2x^2 - 8x - 3', 'en').methods).toContain('coefficients');
    expect(solveMessage('/roots x^4 + x + 1', 'en').methods).not.toContain('coefficients');
    expect(pageOf('/roots x^4 + x + 1 method coefficients')).toContain('so we take another way');
  });

  test('finds the roots that the usual way finds', () => {
    const constant = small.filter((c) => c !== 0);
    fc.assert(
      fc.property(fc.constantFrom(1, 2, -3), small, constant, small, constant, (m, a, b, c, d) => {
        const f = `(${m}x^2 + (${a})x + (${b}))(x^2 + (${c})x + (${d}))`;
        expect(solveMessage(`/roots ${f} method coefficients`, 'en').methods?.[0]).toBe('coefficients');
        expect(valuesOf(`${f} method coefficients`).sort()).toEqual(valuesOf(f).sort());
      }),
    );
  });
});
