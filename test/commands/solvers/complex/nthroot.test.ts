import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

const rootsOf = (message) => answerTo(message).roots.map(({ value }) => value);

describe('/nthroot', () => {
  test.each([
    ['-8; 3', ['1 + sqrt(3)*i', '-2', '1 - sqrt(3)*i']],
    ['\\sqrt[3]{-8i}', ['sqrt(3) - i', '2*i', '-sqrt(3) - i']],
    ['-5-12i; 2', ['2 - 3*i', '-2 + 3*i']],
    ['4(cos(2pi/7) + i sin(2pi/7)); 2', ['2*cos(pi/7) + 2*i*sin(pi/7)', '-2*cos(pi/7) - 2*i*sin(pi/7)']],
    ['2-i; 1', ['2 - i']],
  ])('%s', (problem, roots) => expect(rootsOf(`/nthroot ${problem}`)).toEqual(roots));

  test('gives zero once, with its multiplicity', () => {
    expect(answerTo('/nthroot 0; 3').roots).toEqual([{ value: '0', re: '0', im: '0', multiplicity: 3 }]);
  });

  test('names the primitive roots of unity and draws all the roots', () => {
    expect(pageOf('/nthroot 1; 12')).toContain('ε1, ε5, ε7, ε11');
    const blocks = solveMessage('/nthroot 1; 12', 'ru').steps.flatMap((step) => step.blocks);
    expect(blocks.find(({ kind }) => kind === 'plot').points).toHaveLength(12);
  });

  test.each([
    ['5; 0', 'domain'],
    ['5; 1/2', 'domain'],
    ['5; 100000', 'limit'],
    ['5', 'syntax'],
  ])('refuses %s', (problem, code) => expect(refusalOf(`/nthroot ${problem}`).code).toBe(code));
});
