import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

describe('/complex', () => {
  test.each([
    ['(3+2i)/(7-2i)', '17/53 + 20/53*i', 'sqrt(689)/53', 'atan(20/17)'],
    ['-3-4i', '-3 - 4*i', '5', '-pi + atan(4/3)'],
    ['((1+i sqrt3)/(1-i))^20', '512 - 512*sqrt(3)*i', '1024', '-pi/3'],
    ['i^(10^30+3)', '-i', '1', '-pi/2'],
    ['sqrt(-4) sqrt(-9)', '-6', '6', 'pi'],
    ['abs(3+4i) + conj(2-i)', '7 + i', '5*sqrt(2)', 'atan(1/7)'],
    ['2(cos 40° + i sin 40°) * 3(cos 20° + i sin 20°)', '3 + 3*sqrt(3)*i', '6', 'pi/3'],
    ['2e^(i pi/3)', '1 + sqrt(3)*i', '2', 'pi/3'],
    ['1 + cos(pi/7) + i sin(pi/7)', '1 + cos(pi/7) + i*sin(pi/7)', '2*cos(pi/14)', 'pi/14'],
    ['(1 + i tan(pi/7))/(1 - i tan(pi/7))', 'cos(2*pi/7) + i*sin(2*pi/7)', '1', '2*pi/7'],
    ['cos(pi/7) - cos(2pi/7) + cos(3pi/7) + i/2', '1/2 + 1/2*i', 'sqrt(2)/2', 'pi/4'],
    ['5(cos(atan(4/3)) + i sin(atan(4/3)))', '3 + 4*i', '5', 'atan(4/3)'],
    ['(1+i)^10 + (1-i)^10', '0', '0', null],
  ])('%s', (expr, value, modulus, argument) => {
    expect(answerTo(`/complex ${expr}`)).toEqual({ value, modulus, argument });
  });

  test('takes a high power by de Moivre’s formula, unless asked to multiply out', () => {
    expect(pageOf('/complex (1+i)^10')).toContain('Moivre');
    expect(pageOf('/complex (1+i)^10 method algebraic')).toContain('(1 + i)^4 = (2i)^2 = -4');
  });

  test('gives a modulus and an argument that lead back to the number', () => {
    const whole = fc.integer({ min: -6, max: 6 });
    const property = fc.property(whole, whole, fc.constantFrom(1, 2, 3), (a, b, m) => {
      fc.pre(a !== 0 || b !== 0);
      const z = answerTo(`/complex ${a} + (${b})*sqrt(${m})*i`);
      expect(answerTo(`/complex (${z.modulus})*(cos(${z.argument}) + i*sin(${z.argument}))`)).toEqual(z);
    });
    fc.assert(property);
  });

  test.each([
    ['1/(1+i^2)', 'division-by-zero'],
    ['tan(pi/2)', 'division-by-zero'],
    ['x + i', 'not-number'],
    ['cos(1) + i sin(1)', 'angle'],
    ['cbrt(1+i)', 'complex-root'],
    ['(1+i)^999999', 'digits'],
    ['1/(sqrt2+sqrt3+sqrt5+sqrt7+sqrt11+i sqrt13)', 'radicals'],
  ])('refuses %s', (expr, reason) => expect(refusalOf(`/complex ${expr}`).reason).toBe(reason));
});
