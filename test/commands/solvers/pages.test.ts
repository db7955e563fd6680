import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../commands/solvers/catalogue.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import { pageOf } from '../../support/solve.js';

const checkOf = (message) => blocksToText(solveMessage(message, 'en').verification).replace(/ +/g, ' ');

describe('the check shows its working', () => {
  test.each([
    ['/irreducible x^4+1', 'f(4) = 257'],
    ['/irreducible x^4/2+1', '2f(9) = 6563'],
    ['/irreducible x^4+x+1 mod 2', 'gcd(f, x^4 - x) = gcd(f, 1) = 1'],
    ['/irreducible x^2+x+1 over R', '(x + 1/2)^2 + 3/4 > 0'],
    ['/irreducible x^4+1 over R', '(x^2 - sqrt(2)*x + 1)(x^2 + sqrt(2)*x + 1) = x^4 + 1'],
    ['/mod 3^100; 7', '3^k | 3 | 6 | 1 | 1 | 3 | 2 | 4'],
    ['/mod 7^7^7^7; 100', 'period 20'],
    ['/congruence 2x = 1 mod 4', '2x | 0 | 2 | 0 | 2'],
    ['/roots x^2+1 mod 7', 'gcd(x^2 + 1, x^7 - x) = 1'],
    ['/disc x^2+3x+1', '(2x + 3)^2 - 4*1*(x^2 + 3x + 1) = 5'],
    ['/sum 1/(k(k+1)); 1; n', 'n/(n + 1) - (n - 1)/n = 1/(n(n + 1))'],
    ['/params f = x^2+a; f(2) = 5', 'f(2) = 2^2 + 1 = 5'],
    ['/partfrac x^2/(x-1)', '((x + 1)(x - 1) + 1)/(x - 1) = x^2/(x - 1)'],
  ])('of %s', (message, line) => {
    expect(checkOf(message)).toContain(line);
  });

  test('or names the general algorithm where no value is prime', () => {
    expect(checkOf('/irreducible x^2+x+2')).toContain('general factoring algorithm');
  });
});

describe('the steps', () => {
  test.each(['/factor', '/roots', '/ratroots'])('of %s sift the candidates by f itself', (command) => {
    expect(pageOf(`${command} x^3+3x^2-6x+20`)).toContain('f(1) = 18, f(-1) = 28');
  });

  test('skip the sieve where one of the first trials ends the search', () => {
    expect(pageOf('/roots 2x^3-3x^2-11x+6')).not.toContain('f(1)');
  });

  test('do not repeat a sentence', () => {
    expect(pageOf('/factor x^5+7x^3-18x over C').match(/difference of squares/g)).toHaveLength(1);
  });

  test.each(['30', '22.5'])('keep %s° in degrees', (angle) => {
    expect(pageOf(`/complex cos ${angle}° + i sin ${angle}°`)).toContain(`z = cos(${angle}°) + i sin(${angle}°)`);
  });

  test('leave no TeX in the text of a system', () => {
    expect(pageOf('/partfrac (2x+1)/(x^3-1)') + pageOf('/sturm x^3-5x+1')).not.toMatch(/colon|em\]/);
  });
});
