import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf, writtenProduct } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

describe('/factor in several letters', () => {
  test.each([
    ['(a+b+c)^3-a^3-b^3-c^3', '3 (a + b) (a + c) (b + c)'],
    ['x^6-y^6', '1 (x - y) (x + y) (x^2 - x*y + y^2) (x^2 + x*y + y^2)'],
    ['(x+y)^7-x^7-y^7', '7 (x) (y) (x + y) (x^2 + x*y + y^2)^2'],
    ['9b^2-a^2', '1 (3*b - a) (3*b + a)'],
    ['x^2/4-y^2/9', '1/36 (3*x - 2*y) (3*x + 2*y)'],
    ['x3^2-x2^2', '1 (x3 - x2) (x3 + x2)'],
    ['a2-b2', '1 (a - b) (a + b)'],
    ['(a^2-b^2)(a+b)^2', '1 (a - b) (a + b)^3'],
    ['(a^2-b^2)/(a-b)', '1 (a + b)'],
    ['a+b-a-b+5', '5'],
    ['x^1000-y^999', '1 (x^1000 - y^999)'],
    ['x^4+y^4+z^4+1', '1 (x^4 + y^4 + z^4 + 1)'],
    ['x^2+2ixy-y^2', '1 (x + i*y)^2'],
    ['x^2-2y^2 over R', '1 (x - sqrt(2)*y) (x + sqrt(2)*y)'],
    ['x^2+y^2 over R', '1 (x^2 + y^2)'],
    ['x^2+y^2+2y+1 over C', '1 (x - i*y - i) (x + i*y + i)'],
    ['x^2+y^2+z^2 over C', '1 (x^2 + y^2 + z^2)'],
    ['x^2-2y^2 over Q(√2)', '1 (x - sqrt(2)*y) (x + sqrt(2)*y)'],
    ['x^2+3y^2 over Q(√-3)', '1 (x - sqrt(3)*i*y) (x + sqrt(3)*i*y)'],
    ['x^2-3y^2 over Q(√-3)', '1 (x^2 - 3*y^2)'],
    ['x^2-√2xy-4y^2 over Q(√2)', '1 (x + sqrt(2)*y) (x - 2*sqrt(2)*y)'],
    ['a^3+b^3+c^3 mod 3', '1 (a + b + c)^3'],
    ['a^3+b^3+c^3-3abc mod 7', '1 (a + b + c) (a + 2*b + 4*c) (a + 4*b + 2*c)'],
  ])('%s', (text, product) => expect(writtenProduct(answerTo(`/factor ${text}`))).toBe(product));

  test.each([
    ['a(x-y)+b(y-x)', 'a(x - y) - b(x - y) = (x - y)(a - b)'],
    ['x^2(x-3y)-x+3y', 'x^2(x - 3y) - (x - 3y) = (x - 3y)(x^2 - 1)'],
    ['ab+3a-4b-12', '(ab + 3a) - (4b + 12) = a(b + 3) - 4(b + 3)'],
    ['(2a+b)^2-(a-2b)^2', '((2a + b) - (a - 2b))((2a + b) + (a - 2b)) = (a + 3b)(3a - b)'],
    ['a^2x^2-b^2x^2-a^2y^2+b^2y^2', 'x^2(a^2 - b^2) - y^2(a^2 - b^2)'],
    ['4a^2-12ab+9b^2', '(2a)^2 - 2(2a)(3b) + (3b)^2'],
    ['a^4+4b^4', '(a^2 + 2b^2)^2 - (2ab)^2'],
    ['c^2-a^2+2ab-b^2', 'c^2 - (a^2 - 2ab + b^2) = c^2 - (a - b)^2'],
    ['1-a^2b^2', '(1 - ab)(1 + ab)'],
    ['ab-a^4b^4', 'ab(1 - ab)(1 + ab + a^2b^2)'],
    ['x^2-2y^2 over R', 'difference of two squares'],
    ['x^2+5xy+6y^2', 'x^2 + 2xy + 3xy + 6y^2'],
    ['2x^2+xy-y^2+3x+1', '9y^2 + 6y + 1 = (3y + 1)^2'],
    ['x^3-6x^2y+11xy^2-6y^3', 'substitute t = x/y'],
    ['(x^2+y^3+z+1)(x^3y+y^2z^2+x+2)+x-x', 'general algorithm'],
  ])('for %s writes %s', (text, line) => expect(pageOf(`/factor ${text}`)).toContain(line));

  test.each([
    ['a/b+1', 'not-polynomial'],
    ['a-b+b-a', 'zero-polynomial'],
    ['x^4+1 R', 'parameter'],
    ['x^2-√3y^2 over Q(√2)', 'letters-named-field'],
    ['x^2+iy over R', 'not-real'],
    ['x^2+sqrt(2)y over Q', 'not-rational'],
    ['x^5-x*y^4-y^5 over C', 'letters-field'],
    ['x^300+y^300+xy+1', 'factoring-degree'],
    ['(a+b+c+d+e)^25', 'volume'],
  ])('refuses %s', (text, reason) => expect(refusalOf(`/factor ${text}`).reason).toBe(reason));
});

describe('/irreducible in several letters', () => {
  test.each([
    ['x^2+y^2-1', true],
    ['ad-bc', true],
    ['x^2+y^2 over R', true],
    ['x^2+y^2 over Q(i)', false],
    ['x^2+y^2 mod 5', false],
    ['2x+2y', true],
    ['xy', false],
    ['(x+y)^2', false],
  ])('%s', (text, irreducible) => expect(answerTo(`/irreducible ${text}`)).toEqual({ irreducible }));

  test.each([
    ['x^2+ax+1', 'parameter'],
    ['2x+2y over Z', 'not-primitive'],
    ['x+y-x-y+1', 'constant-polynomial'],
  ])('refuses %s', (text, reason) => expect(refusalOf(`/irreducible ${text}`).reason).toBe(reason));
});

test('/squarefree gathers the factors of each multiplicity', () =>
  expect(writtenProduct(answerTo('/squarefree 2x^2y^3(x+y)^2(x-1)'))).toBe('2 (x - 1) (x^2 + x*y)^2 (y)^3'));

describe('a gcd or lcm in several letters', () => {
  test.each([
    ['12a^2b; -18ab^3; 30abc', '6*a*b', '180*a^2*b^3*c'],
    ['a^2-b^2; 2b-2a', 'a - b', '2*a^2 - 2*b^2'],
    ['6a; 4b', '2', '12*a*b'],
    ['0; -2ab', '2*a*b', '0'],
    ['a/2+b/2; 4a+4b', 'a + b', 'a + b'],
    ['x1^2-x2^2; x2-x1', 'x1 - x2', 'x1^2 - x2^2'],
    ['a^2+b^2; a+b mod 2', 'a + b', 'a^2 + b^2'],
  ])('%s', (text, gcd, lcm) => {
    expect(answerTo(`/gcd ${text}`)).toEqual({ gcd });
    expect(answerTo(`/lcm ${text}`)).toEqual({ lcm });
  });

  test('takes lone letters for names', () => expect(refusalOf('/gcd f; g').reason).toBe('main-variable'));
});

describe('marking', () =>
  marks([
    ['/factor a^2-b^2⏎-(b-a)(b+a)', 'right +'],
    ['/factor a^2-b^2⏎a^2-b^2', 'unfinished +'],
    ['/factor a^2-b^2⏎(a-b)^2', 'wrong x'],
    ['/factor a^2-b^2⏎a^2(1-b/a)(1+b/a)', 'unfinished +'],
    ['/factor x^2y^2-x^2⏎x^2(y^2-1)', 'unfinished +'],
    ['/factor 4a^2-16b^2⏎(2a-4b)(2a+4b)', 'unfinished +'],
    ['/factor a^2/4-b^2⏎(a/2-b)(a/2+b)', 'right +'],
    ['/factor m^2n-mn^2⏎mn(m-n)', 'right +'],
    ['/factor x2^2-x3^2⏎(x2-x3)(x2+x3)', 'right +'],
    ['/factor a^2+b^2⏎неприводим', 'right +'],
    ['/factor ab+3a-4b-12⏎ab+3a-4b-12 = a(b+3)-4(b+3)⏎= (a-4)(b+3)', 'right ++'],
    ['/squarefree x^3-x^2y-xy^2+y^3⏎(x-y)^2(x+y)', 'right +'],
    ['/squarefree x^3-x^2y-xy^2+y^3⏎(x-y)(x^2-y^2)', 'unfinished +'],
    ['/gcd 12a^2b; 18ab^3⏎-6ab', 'right +'],
    ['/gcd 12a^2b; 18ab^3⏎ab', 'unfinished +'],
    ['/gcd 12a^2b; 18ab^3⏎3ab', 'wrong x'],
    ['/gcd 12a^2b; 18ab^3⏎6a', 'wrong x'],
    ['/gcd 12a^2b; 18ab^3⏎НОД(12a^2b, 18ab^3) = 6ab^5', 'wrong x'],
    ['/gcd x^2-y^2; x^3-y^3⏎x^2-y^2 = (x-y)(x+y)⏎gcd(f, g) = y-x', 'right ++'],
    ['/lcm 4x^2y; 6xy^3⏎24x^2y^3', 'wrong x'],
    ['/lcm a^2-b^2; a^2+2ab+b^2⏎(a-b)(a+b)^2', 'right +'],
  ]));

test.each([
  ['Вынесите за скобки общий множитель 5x(a-b)+y(a-b)', '/factor 5x(a-b)+y(a-b)'],
  ['Представьте в виде квадрата двучлена a^2+6ab+9b^2', '/factor a^2+6ab+9b^2'],
  ['Factor out the GCF: 12x^3y-18x^2y^2', '/factor 12x^3y-18x^2y^2'],
  ['Factor the perfect square trinomial x^2+6xy+9y^2', '/factor x^2+6xy+9y^2'],
  ['GCF of monomials 8x^2y, 12xy^2', '/gcd 8x^2y; 12xy^2'],
  ['Найдите общий множитель одночленов 6ab и 9a^2', '/gcd 6ab; 9a^2'],
  ['Разложим многочлен x^4-1', '/factor x^4-1'],
  ['Разложим ли многочлен x^4-1?', '/irreducible x^4-1'],
  ['Имеет ли кратные корни многочлен x^2+ax+1', '/params multiple x^2+ax+1'],
])('reads %s', (words, message) => expect(understood(words)).toEqual([message]));
