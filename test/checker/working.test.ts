import { describe, expect, test } from 'vitest';
import { check, marks } from '../support/workings.js';

describe('chains', () => {
  marks([
    ['(x+1)^2 = x^2+2x+1', 'right +'],
    ['(x+1)^2 = x^2+1', 'wrong x'],
    ['(x+1)(x-2) ⏎ = x^2-2x+x-2 ⏎ = x^2-x-2', 'right +++'],
    ['(x+1)(x-2) = ⏎ x^2-x-2', 'right ++'],
    ['(x+1)(x-2) = x^2-2x+x-2 = ⏎ = x^2-x-2', 'right ++'],
    ['(x+1)(x-2) ⏎ x^2-x-3', 'wrong +x'],
    ['(x+1)(x-2) = x^2+2x+x-2 ⏎ = x^2+3x-2', 'wrong x~'],
    ['(x+1)(x-2) = x^2+2x+x-2 ⏎ = x^2+4x-2', 'wrong xx'],
    ['(x+1)(x-2) = x^2+2x+x-2 ⏎ = x^2-x-2', 'wrong x+'],
    ['(a+b)^3 = a^3+3a^2b+3ab^2+b^3', 'right +'],
    ['a(x+1) = ax+1', 'wrong x'],
    ['(A+B)^2 = A^2+B^2', 'wrong x'],
    ['(x+1)^2 - x^2 - 2x = 2x + 1 - 2x = 0', 'wrong x'],
    ['(x+1)^2 - x^2 - 2x = 2x - 2x + 1 ⏎ = 0', 'wrong +x'],
    ['x2 - 1 = (х-1)(х+1).', 'right +'],
    ['6 : 2 = 3', 'right +'],
    ['0,5x + 0,5x = x', 'right +'],
    ['x(x-1)(x-2)(x+1)(x+2)(x-3) + x = x', 'wrong x'],
  ]);
});

describe('constants are compared exactly', () => {
  marks([
    ['sqrt(2) = 1.4142135623730950488', 'wrong x'],
    ['sqrt(2) ≈ 1.414', 'right +'],
    ['sqrt(2) ≈ 1.424', 'wrong x'],
    ['sqrt(5+2sqrt6) = sqrt2 + sqrt3', 'right +'],
    ['cbrt(20+14sqrt2) + cbrt(20-14sqrt2) = 4', 'right +'],
    ['(1+i)^8 = (sqrt2(cos(pi/4) + i sin(pi/4)))^8 = 16', 'right +'],
    ['8cos(pi/9)^3 - 6cos(pi/9) = 1 + 10^-40', 'wrong x'],
    ['(x - cos(pi/7))(x + cos(pi/7)) = x^2 - 1 + sin(pi/7)^2', 'right +'],
    ['|3+4i| = 5, arg(1+i) = pi/4, Re(2-i) = 2, Im(2-i) = -1', 'right +'],
    ['17 = 5*3 + 2, 0 <= 2 < 5', 'right +'],
    ['17 = 5*2 + 7, 7 < 5', 'wrong x'],
    ['3 | 12; 12 ⋮ 4; x-1 | x^3-1', 'right +'],
    ['5 | 12', 'wrong x'],
  ]);
});

describe('definitions', () => {
  marks([
    ['f(x) = x^3-1 ⏎ f(2) = 7 ⏎ f(-1) = 0', 'wrong ++x'],
    ["f = x^3-x ⏎ f'(x) = 3x^2-1 ⏎ f''(2) = 12 ⏎ deg f = 3", 'right ++++'],
    ['f(t) = t^2+1 ⏎ f(t+1) = t^2+2t+2', 'right ++'],
    ['f = x^2-1 ⏎ g = x-1 ⏎ f = g(x+1)', 'right +++'],
    ['f = x^2-1 ⏎ f = (x-1)^2', 'wrong +x'],
    ['f = x^2-1, g = x^3-1 ⏎ НОД(f, g) = 2x-2 ⏎ (f, g) = x-1 ⏎ НОК(f; g) = (x+1)g', 'right ++++'],
    ['НОД(12,18) = 6', 'right +'],
    ['gcd(84, 36) = gcd(36, 12) = 12', 'right +'],
    ['gcd(84, 36) = 6', 'wrong x'],
    ['f = x^2+1 mod 5 ⏎ f(2) = 0', 'right ++'],
    ['z = 1+i ⏎ z^2 = 2i ⏎ |z| = sqrt2', 'right +++'],
    ['a = 3 + 4 = 8 ⏎ 2a = 16', 'wrong x~'],
    ['r1 = x+1 ⏎ r2 = x-1 ⏎ r1*r2 = x^2-1', 'right +++'],
    ['f = x^2-3x+1 ⏎ D(f) = 5 ⏎ Res(f, x-1) = -1', 'right +++'],
    ['p = x^2-1 ⏎ p = (x-1)^2', 'wrong +x'],
    ['a = 17, b = 5 ⏎ a = b*3 + 1', 'wrong +x'],
    ['n = 360 ⏎ n = 2^3*3*5', 'wrong +x'],
    ['f = x^2+1 ⏎ g = x ⏎ u = 1, v = -x ⏎ u(x)f(x) + v(x)g(x) = 1 ⏎ uf + vg = 1', 'right +++++'],
    ['f = x^3-1, g = x-2 ⏎ f = gq + r ⏎ q = x^2+2x+4, r = 7', 'right +++'],
    ['f = x^3-1, g = x-2 ⏎ q = x^2+2x+4, r = 8 ⏎ f = gq + r', 'wrong ++x'],
    ['r = 2 ⏎ r(cos(pi/3) + i sin(pi/3)) = 1 + i√3', 'right ++'],
    ['257 : 23 = 11 (ост. 4) ⏎ 257 / 23 = 11 remainder 5', 'wrong +x'],
    ['gcd(f, g) = 1', 'unreadable ?'],
    ['g = x + ⏎ g + 1 = x', 'unreadable ??'],
    ['α^3 - 3α + 3 = 0 ⏎ α^4 = 3α^2 - 3α ⏎ 1/α = (3 - α^2)/3', 'right +++'],
    ['α^2 = α + 1 ⏎ α^3 = 2α + 2', 'wrong +x'],
    ['x = 1 + √2 ⏎ (x-1)^2 = 2 ⏎ x^2 = 2x + 1 ⏎ x^2 - 2x + 1 = 0', 'wrong +++x'],
    ['f = x^2', 'unfinished +'],
    ['f(2) = 5', 'unreadable ?'],
    ['g(2) = 5', 'unreadable ?'],
    ['x = 2 ⏎ x^2+1 = 5', 'right ++'],
    ['x = 2 ⏎ x^2-1 = 0', 'wrong +x'],
    ['84 = 36*2 + 14 ⏎ 36 = 14*2 + 8 ⏎ 14 = 8 + 6 ⏎ 8 = 6 + 2 ⏎ gcd(84, 36) = 2', 'wrong x+++~'],
  ]);
});

describe('congruences', () => {
  marks([
    ['6^1001 ≡ (-1)^1001 ≡ 6 (mod 7)', 'right +'],
    ['2^100 ≡ 2^4 (mod 12) ⏎ ≡ 5', 'wrong +x'],
    ['2^10 ≡ 1024 ⏎ ≡ 24 (mod 100)', 'right ++'],
    ['7^7^7^7 = 43 mod 100', 'right +'],
    ['3^-1 ≡ 5 (mod 7), 3^-1 ≡ 7 (mod 10)', 'right +'],
    ['(x+1)^2 = x^2+1 mod 2', 'right +'],
    ['(x+2)^2 ≡ x^2 (mod 4)', 'right +'],
    ['6x ≡ 4 (mod 10) ⏎ 3x ≡ 2 (mod 5) ⏎ x ≡ 4 (mod 5) ⏎ x ≡ 4, 9 (mod 10)', 'right ++++'],
    ['6x ≡ 4 (mod 10) ⏎ 3x ≡ 2 (mod 10)', 'wrong +x'],
    ['3x ≡ 1 (mod 7) ⏎ x ≡ 4 (mod 7)', 'wrong +x'],
    ['3x ≡ 1 (mod 7) ⏎ 15x ≡ 5 ⏎ x = 5 + 7k', 'right +++'],
  ]);
});

describe('equations', () => {
  marks([
    ['x^2-5x+6 = 0 ⏎ (x-2)(x-3) = 0 ⏎ x = 2 или x = 3', 'right +++'],
    ['x^2-5x+6 = 0 ⏎ x1 = 2 ⏎ x2 = 3', 'right +++'],
    ['x^2-5x+6 = 0 ⏎ x1 = 2 ⏎ x2 = 4', 'wrong ++x'],
    ['x^2-5x+6 = 0 ⏎ Ответ: 2; 3', 'right ++'],
    ['x^2-5x+6 = 0 ⏎ x ∈ {2, 3}', 'right ++'],
    ['x^2-5x+6 = 0 ⏎ D = b^2-4ac = 25-24 = 1 ⏎ x1,2 = (5 ± √D)/2', 'right +++'],
    ['x^2-5x+6 = 0 ⏎ D = 25+24 = 49 ⏎ x = (5 ± 7)/2', 'wrong +x~'],
    ['x^2-5x+6 = 0 ⏎ D = 25-24 = 9 ⏎ x = (5 ± 3)/2', 'wrong +x~'],
    ['x^2-5x+6 = 0 ⏎ x1 + x2 = 5, x1*x2 = 6 ⏎ x1 = 2, x2 = 3', 'right +++'],
    ['x^2-5x+6 = 0 ⏎ По теореме Виета x1 + x2 = -5', 'wrong +x'],
    ['x^3+3x^2+x-2 = (x+2)(x^2+x+1) ⏎ x = -2', 'wrong x+'],
    ['x^2+x+1 = 0 ⏎ D = 1-4 = -3 < 0 ⏎ корней нет', 'right +++'],
    ['x^2-4 = 0 ⏎ no roots', 'wrong +x'],
    ['x^2-6x+8 = 0 ⏎ D/4 = 9-8 = 1 ⏎ x = 3 ± 1', 'right +++'],
    ['x^2 = x ⏎ x = 1', 'wrong +x'],
    ['x^3 = 4x ⏎ x^2 = 4 ⏎ x = ±2', 'wrong +x+'],
    ['x^3 = 4x ⏎ x(x^2-4) = 0 ⏎ x = 0 ⏎ x^2 = 4 ⏎ x = 2', 'wrong ++++x'],
    ['2x+3 = 7 ⏎ 2x = 10 ⏎ x = 5', 'wrong +x~'],
    ['3(x+1) = 2x+5 ⏎ 3x+3 = 2x+5 ⏎ x = 2', 'right +++'],
    ['(x+1)^2 = x^2+5 ⏎ x^2+2x+1 = x^2+5 ⏎ 2x = 4 ⇒ x = 2', 'right +++'],
    ['(x^2-1)/(x-1) = 0 ⏎ ОДЗ: x ≠ 1 ⏎ x^2-1 = 0 ⏎ x = -1', 'right ++++'],
    ['(x^2-1)/(x-1) = 0 ⏎ x^2 = 1 ⏎ x = 1 — посторонний корень ⏎ x = -1', 'right ++.+'],
    ['x^4-5x^2+4 = 0 ⏎ t = x^2 ⏎ t^2-5t+4 = 0 ⏎ t1 = 1, t2 = 4 ⏎ x = ±1, ±2', 'right +++++'],
    ['x^4-5x^2+4 = 0 ⏎ Пусть x^2 = t ⏎ t^2-5t+4 = 0 ⏎ t = 1, t = 5', 'wrong +++x'],
    ['x^3+3x^2-4 = 0 ⏎ x = y-1 ⏎ y^3-3y-2 = 0', 'right +++'],
    ['x^3 = 1 ⏎ x = 1', 'unfinished ++'],
    ['x^3 = 1 over R ⏎ x = 1', 'right ++'],
    ['z^2 = -4 ⏎ z = ±2i', 'right ++'],
    ['x^3-1 = 0 ⏎ x^3-1 = (x-1)(x^2+x+2)', 'wrong +x'],
    ['x^2-1 = 0', 'unfinished +'],
    ['x + y = 3 ⏎ x - y = 1 ⏎ x = 2, y = 1', 'right +++'],
    ['x + y = 3 ⏎ x - y = 1 ⏎ x = 1 ⏎ y = 2', 'wrong ++x~'],
  ]);
});

describe('unknown coefficients', () => {
  const form = '(x+3)/((x-1)(x+1)) = A/(x-1) + B/(x+1)';
  marks([
    [`${form} ⏎ x+3 = A(x+1) + B(x-1) ⏎ A+B = 1 ⏎ A-B = 3 ⏎ A = 2, B = -1`, 'right +++++'],
    [`${form} ⏎ x+3 = A(x+1) + B(x-1) ⏎ x = 1: 4 = 2A ⇒ A = 2 ⏎ При x = -1: 2 = -2B, B = -1`, 'right ++++'],
    [`${form} ⏎ x: A+B = 1 ⏎ x^0 | A-B = 3`, 'right +++'],
    [`${form} ⏎ A+B = 1 ⏎ A-B = -3 ⏎ A = -1 ⏎ B = 2`, 'wrong ++x~~'],
    [`${form} ⏎ A = 2, B = 1`, 'wrong +x'],
    [`${form} ⏎ A = 2, B = -1 ⏎ (x+3)/(x^2-1) = 2/(x-1) - 1/(x+1)`, 'right +++'],
    [`${form} ⏎ A = 2, B = 1 ⏎ (x+3)/(x^2-1) = 2/(x-1) + 1/(x+1)`, 'wrong +x~'],
    ['1/(x^2(x+1)) = A/x^2 + B/(x+1)', 'wrong x'],
    ['1/(x(x^2+1)) = a/x + (bx+c)/(x^2+1) ⏎ a = 1, b = -1, c = 0', 'right ++'],
    ['1/(x(x+1)) = A1/x + A2/(x+1) ⏎ A1 = 1, A2 = -1', 'right ++'],
    ['x^4+4 = (x^2+ax+b)(x^2+cx+d) ⏎ a+c = 0 ⏎ b = 2, d = 2 ⏎ a = 2, c = -2', 'right ++++'],
    ['x^4+4 = (x^2+ax+b)(x^2+cx+d) ⏎ b = 2, d = 2 ⏎ a = 3, c = -3', 'wrong ++x'],
  ]);
});

describe('words', () => {
  marks([
    ['Решение. ⏎ 1) Раскроем скобки: ⏎ 2) (x+1)^2 = x^2+2x+1 ⏎ 3. Разделим на x - 1', 'right ..+.'],
    ['First we expand, so (x+1)^2 = x^2+2x+1 by the formula', 'right +'],
    ['Значит, 2+2 = 5, а 3+3 = 6', 'wrong x'],
    ['Решим методом Горнера над полем рациональных чисел ⏎ ----- ⏎ 2 = 1+1 ✓', 'right ..+'],
    ['hello there', 'unreadable .'],
    ['2+2 = 4 ⏎ x + = 3', 'unreadable +?'],
    ['2+2 = 4 ⏎ сумма = 5', 'unreadable +?'],
    ['2+2 = 4 ⏎ 3 + three = 3', 'unreadable +?'],
    ['2+2 = 4 ⏎ 5 = 5 times 3', 'unreadable +?'],
    ['2+2 = 4 ⏎ 4 = 4 в квадрате', 'unreadable +?'],
    ['2+2 = 4 ⏎ x^2 + 1 = ', 'unfinished ++'],
    ['2+2 = 4 ⏎ sqrt(x) = x', 'unreadable +?'],
    ['2+2 = 4 ⏎ 1/0 = 1', 'unreadable +?'],
    ['2+ = 4 ⏎ 2+2 = 5', 'wrong ?x'],
  ]);

  test('are not counted as statements', () => {
    expect(check('Сначала так: ⏎ 2+2 = 4 ⏎ Then ⏎ 2*3 = 7').line).toBe(2);
  });
});

describe('with a task', () => {
  marks([
    ['/div x^3-1; x-2 ⏎ x^3-1 = (x-2)(x^2+2x+4) + 7', 'right +'],
    ['/div x^3-1; x-2 ⏎ (x^3-1)/(x-2) = x^2+2x+4 + 7/(x-2)', 'right +'],
    ['/div x^3-1; x-2 ⏎ x^3-1 = (x-2)x^2 + 2x^2-1', 'unfinished +'],
    ['/div x^3-1; x-2 ⏎ q = x^2+2x+3 ⏎ r = x+5', 'wrong x~'],
    ['/div x^3-1; x-2 ⏎ q = x^2+2x+4 ⏎ r = f(2) = 7', 'right ++'],
    ['/gcd 84; 36 ⏎ 84 = 36*2+12 ⏎ 36 = 12*3', 'unfinished ++'],
    ['/gcd 84; 36 ⏎ 84 = 36*2+12 ⏎ 36 = 12*3 ⏎ Ответ: 12', 'right +++'],
    ['/gcd 84; 36 ⏎ gcd(12, 24) = 12', 'unfinished +'],
    ['/bezout 84; 36 ⏎ 12 = 84*1 + 36*(-2)', 'right +'],
    ['/factor x^4-1 ⏎ (x^2-1)(x^2+1) ⏎ = (x-1)(x+1)(x^2+1)', 'right ++'],
    ['/factor x^4-1 ⏎ = (x^2-1)(x^2+1) ⏎ x^2-1 = (x-1)(x+1)', 'unfinished ++'],
    ['/factor x^4-1 ⏎ x^4-1 = (x^2-1)^2 ⏎ = (x-1)^2(x+1)^2', 'wrong x~'],
    ['/factor x^4-1 ⏎ (x^2-1)(x^2+1) = (x-1)(x+1)(x^2+1)', 'right +'],
    ['/roots x^3-x ⏎ x(x^2-1) = 0 ⏎ x = 0 ⏎ x^2 = 1', 'unfinished +++'],
    ['/roots x^3-x ⏎ x(x^2-1) = 0 ⏎ x = 0 ⏎ x^2 = 1 ⏎ x = ±1', 'right ++++'],
    ['/roots x^3-x ⏎ x^3 = x ⏎ x^2 = 1 ⏎ x = ±1', 'wrong +x+'],
    ['/roots x^2-x-2 ⏎ Проверим x = 1: f(1) = -2 ⏎ f(2) = 0 ⏎ x = 2, x = -1', 'right +++'],
    ['/roots x^2-x-2 ⏎ D = b^2-4ac = 9 ⏎ x1 = (1+3)/2 = 2 ⏎ x2 = (1-3)/2 = -1 ⏎ x1 + x2 = 1', 'right ++++'],
    ['/roots x^2-x-2 ⏎ x^2+x-2 = 0 ⏎ x = 1, x = -2', 'wrong x~'],
    ['/roots x^2-x-2 ⏎ f = (x-1)(x+2)', 'wrong x'],
    ['/minpoly 1+√2 ⏎ x = 1+√2 ⏎ (x-1)^2 = 2 ⏎ x^2-2x-1 = 0', 'right +++'],
    ['/roots x^3-1 over R ⏎ x = 1 ⏎ x^2+x+1 = 0 ⏎ D < 0, корней нет', 'right +++'],
    ['/ratroots 2x^3-x^2+2x-1 ⏎ Возможные корни: ±1, ±1/2 ⏎ p ∈ {±1} ⏎ f(1) = 2 ≠ 0 ⏎ x = 1/2', 'right .+++'],
    ['/div x^3-1; x-2 ⏎ f = g*q + r ⏎ f(x) = g(x)(x^2+2x+4) + 7', 'right ++'],
    ['/div x^3-1; x-2 ⏎ f = (x^2+2x+4)g + 7', 'right +'],
    ['/div 257; 23 ⏎ 257 : 23 = 11 (ост. 4)', 'right +'],
    ['/factor x^4-5x^2+4 ⏎ t = x^2', 'unfinished +'],
    ['/partfrac 1/(x^2-1) ⏎ = A/(x-1) + B/(x+1) ⏎ A = 1/2, B = 1/2', 'wrong +x'],
    ['/params f = x^2+ax+2; f(1) = 0 ⏎ f(1) = 1+a+2 = 0 ⏎ a = -3', 'right ++'],
    ['/irreducible x^4+2x+2 ⏎ 2 | 2, 4 не делит 2 ⏎ По критерию Эйзенштейна многочлен неприводим', 'right ++'],
    ['/roots x^3-1 ⏎ Кандидаты: ±1 ⏎ x = 1', 'unfinished .+'],
    ['/partfrac 1/(x^2+x) ⏎ 1/(x^2+x) = A/x + B/(x+1)', 'unfinished +'],
    ['/partfrac 1/(x^2+x) ⏎ 1/(x^2+x) = A/x + B/(x+1) ⏎ A = 1, B = -1', 'right ++'],
    ['/partfrac 1/(x^2+x) ⏎ A/x + B/(x+1) ⏎ A = 1, B = -1 ⏎ 1/x - 1/(x+1)', 'right +++'],
    ['/interp (0,1) (1,3) ⏎ f = ax+b ⏎ b = 1 ⏎ a + b = 3 ⏎ a = 2 ⏎ f = 2x+1', 'right +++++'],
    ['/mod 2^10; 7 ⏎ 2^1 ≡ 2 ⏎ 2^3 ≡ 1', 'unfinished ++'],
    ['/mod 2^10; 7 ⏎ 2^10 = (2^3)^3*2 ⏎ ≡ 2', 'right ++'],
    ['/vieta x^2-5x+3; x1^2+x2^2 ⏎ x1+x2 = 5 ⏎ x1^2+x2^2 = (x1+x2)^2 - 2x1x2 = 25-6 = 19', 'right ++'],
    ['/vieta x^2-5x+3; x1^2+x2^2 ⏎ x1+x2 = -5', 'wrong x'],
    ['/params x-1 | x^2+ax+b; x+2 | x^2+ax+b ⏎ 1+a+b = 0 ⏎ 4+2a+b = 0', 'wrong +x'],
    ['/rationalize 1/a; a^2-a-1 = 0 ⏎ a^2 = a+1 ⏎ 1/a = a-1', 'right ++'],
    ['/prime 91 ⏎ Проверим, простое ли это число ⏎ 91 = 7*13 ⏎ Значит, число составное', 'right .++'],
  ]);
});

describe('the explanation', () => {
  test('gives a small counterexample and the term that differs', () => {
    expect(check('(x+1)(x+2) = x^2+5x+2').explanation).toMatch(
      /At \$x = 1\$ the left side is \$6\$, the right \$8\$.*coefficient of \$x\$/,
    );
  });

  test('avoids points where a side is not defined', () => {
    expect(check('1/(x-1) + 1/x = 2/(2x-1)').explanation).toContain('x = 2');
  });

  test.each([
    ['(x-1)(x-2) = x^2+3x+2', 'sign'],
    ['x^2 - (x-1) = x^2-x-1', 'sign'],
    ['(x+3)^2 = x^2+9', 'power-of-sum'],
    ['(1+2i)(3+i) = 5+7i', 'square-of-i'],
    ['(x+1)(x^2+2) = x^3+x^2+2', 'lost-term'],
    ['12*13 = 166', 'arithmetic'],
    ['f = x^3+x+1 ⏎ f(2) = -9', 'horner-sign'],
    ['x^2 = x ⏎ x = 1', 'lost-root'],
    ['x = 2x-1 ⏎ x^2 = 1 ⏎ x = ±1', 'extra-root'],
    ['gcd(12, 18) = 3', 'not-greatest'],
    ['lcm(4, 6) = 24', 'not-least'],
    ['1/(x^2(x+1)) = A/x^2 + B/(x+1)', 'fraction-form'],
    ['/horner x^4+3x^2+2x+1; 2 ⏎ q = x^2+5x+12', 'skipped-zero'],
    ['/horner x^3+3x^2+2x+1; 2 ⏎ q = x^2+x', 'horner-sign'],
    ['/div x^3-1; x-2 ⏎ q = x^2+2x, r = 4x-1', 'remainder-degree'],
    ['/div x^3-1; x-2 ⏎ q = 7, r = x^2+2x+4', 'swapped'],
    ['/div -17; 5 ⏎ q = -3, r = -2', 'remainder-range'],
    ['/factor x^3-3x+2 ⏎ (x-1)(x+2)', 'multiplicity'],
    ['/factor 2x^2-2 ⏎ (x-1)(x+1)', 'constant-factor'],
    ['/complex -1-i ⏎ r = sqrt2, φ = pi/4', 'quadrant'],
  ])('of %s names the slip %s', (working, slip) => {
    expect(check(working).slip).toBe(slip);
  });

  test.each([
    ['/horner x^3+5x+119; 2 ⏎ f(2) = 136', '137'],
    ['/mod 2^100; 1000 ⏎ 2^100 ≡ 375', '376'],
    ['/gcd 7975; 2585 ⏎ gcd(7975, 2585) = 11', '55'],
    ['/disc x^3-2x+5 ⏎ D(f) = 643', '-643'],
    ['/roots x^2-77x ⏎ x^2 = 77x ⏎ x^3 = 0', '77'],
  ])('of %s keeps the answer back', (working, secret) => {
    const report = check(working);
    expect(report.verdict).toBe('wrong');
    expect(report.explanation).not.toContain(secret);
  });
});

describe('a false identity does not pass for an equation', () => {
  marks([
    ['(x-1)(x+1) - x^2 + 2 = 0', 'wrong x'],
    ['x^2-5x+6 = (x-1)(x-6) ⏎ x = 1', 'wrong x+'],
    ['/roots 2x^2-10x+12 ⏎ 2x^2-10x+12 = (x-2)(x-3) ⏎ x = 2; 3', 'wrong x+'],
    ['x^2+3 = (x-1)(x+2) ⏎ x = 5', 'right ++'],
    ['/div x^3-2x+5; x-2 ⏎ f = gq - r ⏎ q = x^2+2x+2, r = 9', 'wrong x+'],
    ['/div x^3-2x+5; x-2 ⏎ q = x^2+2x+2, r = 9 ⏎ f = g*r + q', 'wrong +x'],
    ['x^2-4x+1 = 0 ⏎ D/4 = 5', 'wrong +x'],
    ['x^2-4x+1 = 0 ⏎ D1 = 5', 'wrong +x'],
    ['x^2-4x+1 = 0 ⏎ D1 = 3', 'right ++'],
  ]);
});

describe('tables', () => {
  marks([
    ['/div x^3-2x+5; x-2 ⏎ 1 0 -2 5 ⏎ 2 | 1 2 2 9', 'right ++'],
    ['/div x^3-2x+5; x-2 ⏎ | 1 | 0 | -2 | 5 ⏎ 2 | 1 | 2 | 2 | 9', 'right ++'],
    ['/div x^3-2x+5; x-2 ⏎ 2 | 1 2 3 11 ⏎ q = x^2+2x+3, r = 11', 'wrong x~'],
    ['/div x^3-2x+5; x-2 ⏎ 1 -2 5 ⏎ 2 | 1 0 5', 'wrong x~'],
    ['/div x^3-2x+5; x-2 ⏎ -2 | 1 -2 2 1', 'unfinished +'],
    ['/roots x^3-6x^2+11x-6 ⏎ 1 | 1 -5 6 0 ⏎ 2 | 1 -3 0 ⏎ 1 2 3', 'right +++'],
    ['2 | 1 2 2 9', 'unreadable ?'],
    [`${'0 '.repeat(50)}⏎ 1 | ${'0 '.repeat(50)}`, 'unreadable ??'],
    ['/horner x^3+x+1; 2 mod 5 ⏎ 2 | 1 2 0 1', 'right +'],
    ['/factor 12 ⏎ 12 | 2 ⏎ 6 | 2 ⏎ 3 | 3 ⏎ 1 ⏎ 2x2x3', 'right +++.+'],
    ['12 | 2 ⏎ 8 | 2 ⏎ 4 | 2 ⏎ 2 | 2', 'wrong x+++'],
    ['12 | 2', 'wrong x'],
  ]);
});

describe('denials', () => {
  marks([
    ['/div x^3-2x+5; x-2 ⏎ q = x^2+2x+2, остаток не 9', 'wrong x'],
    ['/div x^3-2x+5; x-2 ⏎ q = x^2+2x+2, r = 9 ⏎ не делится нацело', 'right ++'],
    ['/div x^3-1; x-1 ⏎ x^2+x+1 ⏎ не делится нацело', 'wrong +x'],
    ['/gcd x^3-1; x^2-1 ⏎ НОД ≠ x-1', 'wrong x'],
    ['/roots x^3-6x^2+11x-6 ⏎ 4 не корень ⏎ 1, 2, 3', 'right ++'],
    ['/roots x^3-6x^2+11x-6 ⏎ 2 не корень', 'wrong x'],
    ['1-6 = 0 — неверно', 'right +'],
    ['6-6 = 0 — неверно', 'wrong x'],
  ]);
});

describe('what goes without saying', () => {
  marks([
    ['84 = 30*2+24 ⏎ 30 = 24*1+6 ⏎ 24 = 6*4 ⏎ НОД = 6', 'right ++++'],
    ['84 = 30*2+24 ⏎ 30 = 24*1+6 ⏎ 24 = 6*4 ⏎ НОД равен 24', 'wrong +++x'],
    ['84 = 30*2+24 ⏎ 30 = 24*1+6 ⏎ 24 = 6*4 ⏎ Ответ: 24', 'wrong +++x'],
    ['f = x^2-1 ⏎ g = x^3-1 ⏎ НОД = x+1', 'wrong ++x'],
    ['x^2-1 = (x-1)(x+1) ⏎ Ответ: (x+1)(x-1)', 'right ++'],
    ['/div x^3-2x+5; x-2 ⏎ (x-2)(x^2+2x+2) + 9', 'right +'],
    ['/div x^3-2x+5; x-2 ⏎ x^2+2x+2 + 9/(x-2)', 'right +'],
    ['/div x^3-2x+5; x-2 ⏎ (x^3-2x+5)/(x-2)', 'unfinished +'],
    ['/div x^3-2x+5; x-2 ⏎ f = (x-2)(x^2+2x+3) + 11 ⏎ q = x^2+2x+3 ⏎ r = 11', 'wrong x~~'],
    ['/interp (0,1) (1,2) (2,5) ⏎ f(0) = 1 ⏎ f(x) = x^2+1', 'right ++'],
    ['/interp (0,1) (1,2) (2,5) ⏎ f(0) = 2', 'wrong x'],
    ['/interp (0,1) (1,2) (2,5) ⏎ f(x) = ax^2+bx+c ⏎ f(0) = c = 1 ⏎ f(1) = a+b+c = 3', 'wrong ++x'],
    ['/disc x^2+3x+1 ⏎ Д = b^2-4ac = 5', 'right +'],
    ['/disc x^2+3x+1 ⏎ D = b^2+4ac', 'wrong x'],
    ['/lcm 4; 6 ⏎ НОД = 2 ⏎ НОК = 4*6/2 = 12', 'right ++'],
    ['/lcm 4; 6 ⏎ НОК = 4*6 = 12', 'wrong x'],
    ['/bezout 84; 30 ⏎ x = -1, y = 3', 'right +'],
    ['/congruence 6x = 4 mod 10 ⏎ НОД(6, 10) = 2 ⏎ x ≡ 4 (mod 5)', 'right ++'],
  ]);
});

describe('habits of a notebook', () => {
  marks([
    ['w(x) = x + 2 ⏎ w(1) = 3', 'right ++'],
    ['/roots x^3-6x^2+11x-6 ⏎ делители 6: ±1, ±2 ⏎ q: ±1 ⏎ x = -1 ⇒ f(-1) = -24 ⏎ 1, 2, 3', 'right ..++'],
    ['/roots x^3-6x^2+11x-6 ⏎ 1, 2, 3 ⏎ а также 4', 'wrong +x'],
    ['/roots x^3-3x+2 ⏎ x1,2 = -2; x3 = 1', 'wrong x'],
    ['t = x^2, t ≥ 0 ⏎ t^2 = x^4', 'right ++'],
    ['2x = 6 | :2 ⏎ x = 3 👍', 'right ++'],
    ['№3 x^2 = 4 -> x = 2 ∨ x = -2', 'right +'],
    ['{ x+y = 5 ⏎ { x-y = 1 ⏎ x = 3, y = 2', 'right +++'],
    ['sqrt(3+4i) = ±(2+i)', 'right +'],
    ['sqrt(4) = ±2', 'wrong x'],
    ['cos φ = 1/2 ⏎ φ = π/3', 'right ++'],
    ['2^10 = 1 024', 'right +'],
  ]);
});

describe('habits of a textbook', () => {
  marks([
    ['x^2-1 = (x-1)(x+1) = 0', 'right +'],
    ['x^2-1 = (x-1)(x+2) = 0', 'wrong x'],
    ['f(x) = x^2-4 = 0 ⏎ f(-2) = 0', 'right ++'],
    ['x^4-10x^2-8x+5 = 0 ⏎ (x^2-3)^2 = 4x^2+8x+4 = 4(x+1)^2', 'right ++'],
    ['x^4-10x^2-8x+5 = 0 ⏎ (x^2-3)^2 = 4x^2+8x+4 = 4(x+2)^2', 'wrong +x'],
    ['x^2 = 4 \\rightarrow x = \\pm 2, \\quad (1)', 'right +'],
    ['\\psi_1(x) = x(x-1)/2 ⏎ \\psi_1(2) = 2', 'wrong +x'],
    ['/div x^3-1; x^2+1 ⏎ f(x) = q(x)g(x) + r(x), deg r < deg g ⏎ q = x, r = -x-1', 'right ++'],
    ['/div 257; 23 ⏎ a = bq + r, 0 ≤ r < b ⏎ q = 11, r = 4', 'right ++'],
    ['/gcd 84; 30 ⏎ НОД(a, b) = 6', 'right +'],
    ['/roots x^2-5x+6 ⏎ ax^2+bx+c = 0 ⏎ x = 2, x = 3', 'right ++'],
  ]);
});
