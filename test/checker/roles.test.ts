import { describe } from 'vitest';
import { marks } from '../support/workings.js';

describe('a line of no certain role is not checked', () => {
  marks([
    ['x^2+2x+1 = x^2+3x+1', 'unreadable ?'],
    ['(x+1)^2 = x^2+2x+1 ⏎ x^2 = 4x', 'unreadable +?'],
    ['2+2 = 4 ⏎ (x+y)/x = y', 'unreadable +?'],
    ['/div x^3-2x+5; x-2 ⏎ x^2 = 4x ⏎ q = x^2+2x+2, r = 9', 'right ?+'],
    ['/sturm x^3-3x+1 ⏎ W(-inf) = 3 ⏎ Ответ: 3', 'right ?+'],
    ['/prime 227 ⏎ 227/7 = 32 ⏎ простое', 'right ?+'],
    ['/prime 227 ⏎ если 227 = 7*32, то оно составное ⏎ простое', 'right ?+'],
    ['/prime 227 ⏎ 227 = 7*32 ⏎ простое', 'wrong x+'],
  ]);
});

describe('a line in doubt is blamed only if a wrong answer follows from it', () => {
  marks([
    ['/roots x^3-6x^2+11x-6 ⏎ x = 1 ⏎ x^2-5x+4 = 0 ⏎ x = 4', 'wrong +x~'],
    ['/roots x^3-3x+2 ⏎ 3x^2-3 = 0 ⏎ x = ±1 ⏎ f(1) = 0 ⏎ Ответ: 1; -2', 'right ??++'],
  ]);
});

describe('a consequence is true, and a root that it gains is wrong', () => {
  marks([
    ['x - 1 = 2 ⏎ (x-1)^2 = 4', 'right ++'],
    ['x - 1 = 2 ⏎ (x-1)^2 = 4 ⏎ x = 3, x = -1', 'wrong ++x'],
    ['(x^2-1)/(x-1) = 0 ⏎ x^2-1 = 0 ⏎ x = ±1', 'wrong ++x'],
    ['x+1/x = 3 ⏎ x^2+1/x^2 = 7', 'right ++'],
    ['x+1/x = 3 ⏎ x^2+1/x^2 = 9', 'wrong +x'],
  ]);
});

describe('new letters make a premise', () => {
  marks([
    ['x1+x2 = 9 ⏎ x1*x2 = 4 ⏎ x1^2+x2^2 = 73', 'right +++'],
    ['x1+x2 = 9 ⏎ x1*x2 = 4 ⏎ x1^2+x2^2 = 89', 'wrong ++x'],
    ['x+y = 5 (1) ⏎ x-y = 1 (2) ⏎ (1)+(2): 2x = 8', 'wrong ++x'],
    ['x+y = 5 ⏎ xy = 6 ⏎ x = 2, y = 3 ⏎ x = 3, y = 2', 'right ++++'],
    ['x+y = 5 ⏎ xy = 6 ⏎ x = 2, y = 2', 'wrong ++x'],
    ['x^2+6ax = 0 ⏎ x = 0 или x = 6a', 'wrong +x'],
  ]);
});

describe('words are not dropped', () => {
  marks([
    ['2+2 = 4 ⏎ 119 делится на 7', 'right ++'],
    ['2+2 = 4 ⏎ 119 делится на 3', 'wrong +x'],
    ['2+2 = 4 ⏎ 50 при делении на 3 даёт остаток 1', 'wrong +x'],
    ['119 = 7*17 ⏎ значит, составное', 'right ++'],
    ['119 = 7*17 ⏎ значит, простое', 'unreadable +?'],
    ['x^2-8x+15 = 0 ⏎ Корни уравнения: 3 и 6', 'wrong +x'],
    ['/gcd 90; 54 ⏎ Ответ: 18, а может быть 9', 'unreadable ?'],
    ['/gcd 90; 54 ⏎ Ответ: 18 ⏎ Проверка: при делении 90 выходит 5', 'right +?'],
  ]);
});

describe('the answer is judged apart from the working', () => {
  marks([
    ['/roots x^2-5x+6 ⏎ x = 2, x = 3 ⏎ Ответ: 2', 'unfinished ++'],
    ['/div x^3-2x+5; x-2 ⏎ r = 9 ⏎ Ответ: q = x^2+2x+2', 'right ++'],
    ['/gcd 90; 54 ⏎ 9 ⏎ 18', 'unreadable ?.'],
    ['/gcd 90; 54 ⏎ 18 ⏎ 9', 'wrong +x'],
    ['/sum k; 1; 3 ⏎ 5 = 5 ⏎ 6 = 6 ⏎ 7 = 7', 'unfinished +++'],
  ]);
});

describe('an extraneous root is wrong only if it is kept', () => {
  const working = '/roots (x^2-7x+10)/(x-5) = 0 ⏎ x^2-7x+10 = 0';
  marks([
    [`${working} ⏎ x = 5 или x = 2`, 'wrong +x'],
    [`${working} ⏎ x = 5 ⏎ x = 2`, 'wrong +x+'],
    [`${working} ⏎ x = 5, x = 2 ⏎ 5 не подходит`, 'right ++.'],
    [`${working} ⏎ x = 5, x = 2 ⏎ Ответ: 2`, 'right +?+'],
  ]);
});

describe('a hyphen after a word never fails a line', () => {
  marks([
    ['/simplify (x+1)^2-x^2 ⏎ Ответ - 2x+1', 'right +'],
    ['/simplify (x-1)^2-x^2 ⏎ Ответ - 2x+1', 'unreadable ?'],
  ]);
});

describe('with no task, closing words are confirmed or not checked', () => {
  marks([
    ['f = x^3+x+1 ⏎ f(0) = 1 ⏎ f has one real root and no rational roots', 'right +++'],
    ['f = x^3+x+1 ⏎ f(0) = 1 ⏎ f has three real roots', 'unreadable ++?'],
    ['12 = 2^2*3 ⏎ значит, это полный квадрат', 'unreadable +?'],
    ['12 = 2^2*3 ⏎ что и требовалось доказать', 'right +.'],
  ]);
});

describe('a number in brackets after a congruence is its modulus, unless it has one', () => {
  marks([
    ['17 ≡ 2 (5)', 'right +'],
    ['17 ≡ 3 (5)', 'wrong x'],
    ['17 ≡ 2 (mod 5) (2)', 'right +'],
  ]);
});

describe('a long division', () => {
  marks([
    ['x^2+3x+5 | x+1 ⏎ x^2+x | x+2 ⏎ ---- ⏎ 2x+5 ⏎ 2x+2 ⏎ 3', 'right ++.+++'],
    ['x^2+3x+5 | x+1 ⏎ x^2+x | x+4 ⏎ 4x+5 ⏎ 4x+4 ⏎ 1', 'wrong +x~~~'],
    ['/div x^2+3x+5; x+1 ⏎ x^2+3x+5 ⏎ -(x^2+x) ⏎ 4x+5 ⏎ -(4x+4) ⏎ 1 ⏎ q = x+4, r = 1', 'wrong ++x~~x'],
    ['/div 257; 23 ⏎ 257 | 23 ⏎ 23 | 11 ⏎ 27 ⏎ 23 ⏎ 4', 'right +++++'],
  ]);
});

describe('a claim for every natural n', () => {
  marks([
    ['9 | 10^n-1', 'right +'],
    ['133 | 11^(n+2)+12^(2n+1)', 'right +'],
    ['64 | 3^(2n+2)-8n-9', 'right +'],
    ['2 | mn(m+n)', 'right +'],
    ['n^5-n делится на 30', 'right +'],
    ['4^n ≡ 1 (mod 3)', 'right +'],
    ['gcd(21n+4, 14n+3) = 1', 'right +'],
    ['gcd(n+1, n+3) = 1', 'unreadable ?'],
    ['2 | 2n+1', 'wrong x'],
    ['2^n ≡ 1 (mod 3)', 'wrong x'],
    ['Пусть n нечётно ⏎ 8 | n^2-1', 'unreadable .?'],
    ['2 | x^2+1', 'unreadable ?'],
    ['6 | (n+2)!', 'unreadable ?'],
    ['2 | 2^(n-3)', 'unreadable ?'],
  ]);
});
