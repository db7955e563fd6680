import { describe, expect, test } from 'vitest';
import { factorWholeNumber } from '../../../../commands/solvers/factoring/factor/integers.js';
import { translator } from '../../../../src/locales/translator.js';
import { blocksToText } from '../../../../src/solution/text-view.js';

describe('/factor of an integer', () => {
  test.each([
    [-360n, '-360 = -2^3*3^2*5'],
    [1n, '1 = 1'],
    [2n ** 64n + 1n, '18446744073709551617 = 274177*67280421310721'],
  ])('%s', (n, answer) => expect(blocksToText(factorWholeNumber(n, translator('ru')).answer)).toBe(answer));

  test('refuses zero', () => expect(() => factorWholeNumber(0n, translator('en'))).toThrow('domain'));
});
