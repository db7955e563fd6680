import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo } from '../../../support/solve.js';

describe('/resultant and /disc', () => {
  test.each([
    ['/resultant x - 3; x^3 + 1', '28'],
    ['/resultant x^3 + 1; x - 3', '-28'],
    ['/resultant x^4 - 1; x^6 - 1', '0'],
    ['/resultant 2; x^3 + 1', '8'],
    ['/resultant ax + b; cx + d', 'a*d - b*c'],
    ['/resultant t^2 - 2; t - sqrt(3)', '1'],
    ['/resultant x^2012 + 3; x + 1', '4'],
    ['/disc 3x + 1', '1'],
    ['/disc x^2 = x + 1', '5'],
    ['/disc x^3 + px + q', '-4*p^3 - 27*q^2'],
    ['/disc x^4 + 1', '256'],
    ['/disc 2x^3 + x + 1 mod 3', '1'],
    ['/disc x^3 + 1 mod 3', '0'],
    ['/дискриминант х2 + 1', '-4'],
  ])('%s', (message, value) => {
    expect(answerTo(message)).toEqual({ value });
  });

  test("writes out Sylvester's matrix", () => {
    const [{ rows }] = solveMessage('/resultant x^2 + 5; 2x + 3', 'en').steps[0].blocks;
    expect(rows.map((row) => row.map((cell) => cell.tex).join(' '))).toEqual(['1 0 5', '2 3 0', '0 2 3']);
  });
});
