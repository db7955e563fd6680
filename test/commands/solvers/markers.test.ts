import { describe, expect, test } from 'vitest';
import { judgeAnswer } from '../../../commands/solvers/checking/judging.js';

/** For each task: answers as students type them, by the verdict that they should get. */
const TYPED = {
  '/div x^3-2x+5; x-2': {
    right: [
      'q = x^2+2x+2, r = 9',
      'x^2+2x+2; 9',
      'x²+2х+2\n9',
      'r=9 q=x^2+2x+2',
      'частное x(x+2)+2, остаток 9',
      'Ответ: x^2+2x+2 (ост. 9)',
      'x^2+2x+2 remainder 9',
      'The quotient is x^2+2x+2 and the remainder is 9.',
      'Частное — x^2+2x+2; остаток = 9',
    ],
    unfinished: ['q = x^2+2x+2', 'r = 9', 'q = (x^3-2x-4)/(x-2), r = 9', 'q = x^2+2x+2, r = f(2)'],
    wrong: ['9; x^2+2x+2', 'q = x^2+2x+2, r = -9', 'q = x^2+2x+2, r = 9, r = 8'],
    unreadable: ['', 'не знаю', 'q = x^2+, r = 9', '1 2 2 9'],
  },
  '/div x^3-1; x-1': { right: ['x^2+x+1, 0', 'x^2+x+1', 'x^2+x+1 без остатка'] },
  '/div -17; 5': { right: ['-4, 3', '-4 3', 'q=-4,r=3', '-4,3', '-17 = 5*(-4) + 3'], wrong: ['-3; -2'] },
  '/div x^2+1; 2x+1 mod 5': { right: ['q = 3x+1, r = 0', 'q = -2x+6, r = 5'], wrong: ['q = 3x+2, r = 0'] },
  '/gcd x^2-1; x^3-1': {
    right: ['x-1', '1-x', '5x-5', 'НОД = x-1', 'gcd: x - 1', 'd = 2x-2', 'd(x) = x-1, u = -x, v = 1', 'нод(f,g)=х-1'],
    unfinished: ['gcd(x^2-1, x^3-1)', 'u = -x, v = 1'],
    wrong: ['x+1', '1', '0', 'x-1, u = x, v = 1', 'взаимно просты'],
  },
  '/gcd x^2+1; x-1': { right: ['1', '2', 'они взаимно просты', 'coprime'] },
  '/lcm 4; 6': {
    right: ['12', 'НОК = 12', 'НОК = 12 = 2^2*3', 'Ответ - 12'],
    unfinished: ['2^2*3'],
    wrong: ['24', '-12', '6'],
  },
  '/bezout 84; 36': {
    right: ['u = 1, v = -2', 'u = 4, v = -9', '1; -2', '(1, -2)'],
    unfinished: ['u = 1'],
    wrong: ['u = 2, v = -4', 'u = 1/7, v = 0'],
  },
  '/bezout x^2-1; x^3-1': {
    right: ['u = -x, v = 1', 'u = x^2+1, v = -x', 'u = -2x, v = 2'],
    wrong: ['u = 0, v = 0', 'u = 1/(x+1), v = 0'],
  },
  '/horner x^3-3x+2; 1': {
    right: ['q = x^2+x-2, r = 0, кратность 2', 'x^2+x-2; 0; 2'],
    unfinished: ['0', 'f(1) = 0'],
    wrong: ['q = x^2+x-2, r = 0, k = 1'],
  },
  '/horner x^3+2; 2': { right: ['x^2+2x+4, 10', 'f(2) = 10, q = x^2+2x+4', '10; x^2+2x+4'] },
  '/horner x^2+1 mod 3': { right: ['1, 2, 2', '1 -1 5'], unfinished: ['f(0) = 1'], wrong: ['1, 2, 0'] },
  '/taylor x^2+1; 1': {
    right: ['(x-1)^2+2(x-1)+2', '2, 2, 1', '1 2 2'],
    unfinished: ['x^2+1', '(x-1)^2+2x'],
    wrong: ['(x-1)^2+2', '2, 2, 2'],
  },
  '/diff x^3+x': {
    right: ['3x^2+1', "f' = 1+3x^2", "f'(x) = 3x²+1", "y' = 3x^2+1"],
    unfinished: ["f'(x)"],
    wrong: ['3x^2'],
  },
  '/simplify (x+1)^2-x': {
    right: ['x^2+x+1', '1+x+x^2'],
    unfinished: ['(x+1)^2-x', 'x^2+2x+1-x', 'x(x+1)+1'],
    wrong: ['x^2+1'],
  },
  '/simplify (x^2-1)/(x^2-x)': { right: ['(x+1)/x'], unfinished: ['(x^2-1)/(x^2-x)', '1+1/x'] },
  '/simplify (x+a)^2': { right: ['x^2+2ax+a^2'], unfinished: ['(x+a)^2'] },
  '/simplify (a+b)^2+x': { unfinished: ['(a+b)^2+x'] },
  '/factor 2x^3-6x+4': {
    right: ['2(x-1)^2(x+2)', '(2x+4)(x-1)(x-1)', '2(x+2)(1-x)^2', 'f(x) = 2(x-1)²(x+2)'],
    unfinished: ['2x^3-6x+4', '2(x-1)(x^2+x-2)', '2x(x^2-3+2/x)'],
    wrong: ['(x-1)^2(x+2)', '2(x-1)(x+2)'],
  },
  '/factor x^2-2': { right: ['x^2-2', 'неприводим', 'не раскладывается'], unfinished: ['(x-√2)(x+√2)'] },
  '/factor x^2-2 over R': {
    right: ['(x-√2)(x+√2)'],
    unfinished: ['x^2-2'],
    wrong: ['(x-1.414)(x+1.414)', 'irreducible'],
  },
  '/factor x^3-2 over R': {
    right: ['(x-cbrt2)(x^2+cbrt(2)x+cbrt4)'],
    unfinished: ['(x-1.260)(x^2+1.260x+1.587)'],
    wrong: ['(x-1.260)(x^2+1.260x+1.687)'],
  },
  '/factor x^2+1 mod 5': { right: ['(x+2)(x+3)', '(x-2)(x+2)'], unfinished: ['x^2-4'] },
  '/factor 360': {
    right: ['2^3*3^2*5', '5·3·3·2·2·2', '360 = 2³·3²·5'],
    unfinished: ['360', '8*45'],
    wrong: ['2^2*3^2*5'],
  },
  '/squarefree (x^2-1)^2(x-3)': { right: ['(x-3)(x^2-1)^2', '(x-1)^2(x+1)^2(x-3)'], unfinished: ['(x^4-2x^2+1)(x-3)'] },
  '/irreducible x^2+1': {
    right: ['да', 'Yes.', 'неприводим', 'Ответ: да', 'it is irreducible', 'не приводим'],
    wrong: ['нет', 'приводим', 'not irreducible', 'да, приводим'],
    unreadable: ['может быть', 'нет корней', 'да нет'],
  },
  '/irreducible x^2+1 over C': { right: ['no', 'reducible', 'не является неприводимым'] },
  '/prime 91': {
    right: ['нет', 'составное', 'not prime', 'No, 91 = 7*13', '91 не простое'],
    wrong: ['да', 'prime', 'нет, 91 = 7*12'],
    unfinished: ['91 = 7*13'],
  },
  '/prime 1': { right: ['no', 'neither prime nor composite'], wrong: ['composite'] },
  '/roots x^3-3x+2': {
    right: [
      '1; -2',
      '-2, 1',
      '1 и -2',
      '1 -2',
      'x = 1 or x = -2',
      'x1 = x2 = 1, x3 = -2',
      '1, 1, -2',
      '{1; -2}',
      'x = 1 (кратность 2), x = -2',
      '1 (double), -2',
      '1 — двойной корень, -2 — простой',
      'Корни: 1, -2',
      'x₁ = 1, x₂ = −2',
      'x_{1,2} = 1; x_3 = -2',
      '-2,1',
    ],
    unfinished: ['1', 'x = -2', 'x^3-3x+2 = 0'],
    wrong: [
      '1; 2',
      '1; -2; 0',
      'корней нет',
      'нет',
      '1, -2, -2',
      'x = 1 (multiplicity 1), x = -2',
      '1; -2 и ещё 5',
      '1.001; -2',
    ],
  },
  '/roots x^2-2x-1': {
    right: ['1 ± √2', 'x = 1+-sqrt2', 'x1,2 = (2 ± √8)/2', '1+√2 ≈ 2.414; 1-√2 ≈ -0.414'],
    unfinished: ['2.414; -0.414'],
    wrong: ['-1 ± √2'],
  },
  '/roots x^4+4': { right: ['±1 ± i', '1 ± i, -1 ± i'], unfinished: ['±1 ∓ i'] },
  '/roots x^2+1 over R': {
    right: ['корней нет', 'нет', 'no real roots', '∅', 'x ∈ ∅', 'Нет решений'],
    wrong: ['±i', '0'],
  },
  '/roots x^3-3x+1': { right: ['2cos(2pi/9); 2cos(4pi/9); 2cos(8pi/9)', '2cos40°, 2cos80°, -2cos20°'] },
  '/roots x^5-x-1 over R': { right: ['x ≈ 1.167'], wrong: ['x ≈ 1.187'] },
  '/roots (x^2-1)/(x-1)': { right: ['-1'], wrong: ['±1'] },
  '/roots x^2+1 mod 5': { right: ['2, 3', '±2', 'x ≡ 2, 8 (mod 5)'], wrong: ['1, 2'] },
  '/ratroots x^3-x^2-2x+2': { right: ['1'], wrong: ['1, √2', 'рациональных корней нет'] },
  '/bounds x^2-x-6': {
    right: ['-2 ≤ x ≤ 3', '[-7; 7]', '|x| < 7', 'x ∈ (-4, 4)', '-4; 7', 'НГ = -4, ВГ = 7', '-1-∛6 < x < 7'],
    unfinished: ['-100 < x < 100', 'x < 7'],
    wrong: ['-1 < x < 7', '-4 < x < 2'],
  },
  '/sturm x^3-5x+1': {
    right: ['3', 'три', '3 корня', '(-3; -2), (0; 1), (2; 3)', '3: [-5, 0], [0, 1], [1, 9]'],
    unfinished: ['(0; 1), (0; 2)'],
    wrong: ['1', '(0; 3)', 'no roots'],
  },
  '/vieta x^2-5x+3': {
    right: ['5, 3', 'x1+x2 = 5; x1*x2 = 3', 'σ1 = 5, σ2 = 3', 'сумма 5, произведение 3'],
    unfinished: ['5'],
    wrong: ['-5, 3'],
  },
  '/vieta x^2-5x+3; x1^2+x2^2': { right: ['19'], unfinished: ['x1^2+x2^2', '25-6'], wrong: ['31'] },
  '/fromroots 1; 1/2': {
    right: ['x^2-3/2x+1/2', 'x^2-1,5x+0,5'],
    unfinished: ['(x-1)(x-1/2)', '2x^2-3x+1'],
    wrong: ['x^2+3/2x+1/2'],
  },
  '/resultant x^2+1; x-2': { right: ['5', 'R = 5', 'Res(f, g) = 5'], unfinished: ['Res(f, g)'], wrong: ['-5'] },
  '/disc x^2+px+q': { right: ['p^2-4q', 'D = -4q+p^2'], wrong: ['p^2+4q'] },
  '/params x^2-1 | x^3+ax+b': {
    right: ['a = -1, b = 0', 'b = 0; a = -1', '-1, 0', '(a, b) = (-1, 0)'],
    unfinished: ['a = -1'],
    wrong: ['a = 0, b = -1', 'решений нет'],
  },
  '/params multiple x^2+ax+1': {
    right: ['a = ±2', '2; -2', 'a1 = 2, a2 = -2', 'при a = 2 или a = -2'],
    unfinished: ['a = 2'],
    wrong: ['a = 2, a = 1'],
  },
  '/params x-1 | x^2+ax+b': { right: ['a = -1-b', 'b = -a-1'], unfinished: ['a = 0, b = -1'], wrong: ['b = a'] },
  '/partfrac x^3/(x^2-1)': {
    right: ['x + 1/(2(x-1)) + 1/(2x+2)', 'x + 1/2*(1/(x-1) + 1/(x+1))', '0.5/(x+1) - 0.5/(1-x) + x'],
    unfinished: ['x + x/(x^2-1)', 'x^3/(x^2-1)'],
    wrong: ['1/(2(x-1)) + 1/(2(x+1))'],
  },
  '/partfrac x/(x-1)^2': { right: ['1/(x-1) + 1/(x-1)^2'], unfinished: ['x/(x-1)^2', '(x-1)/(x-1)^2 + 1/(x-1)^2'] },
  '/interp (0, 1) (1, 2) (2, 5)': {
    right: ['x^2+1', 'y = 1 + x + x(x-1)', 'W(x) = x^2+1'],
    wrong: ['x^2', 'x^2+1+x(x-1)(x-2)'],
  },
  '/sum 1/(k(k+1)); 1; 9': {
    right: ['9/10', '0,9', 'S = 1 - 1/10 = 9/10'],
    unfinished: ['1-1/10', '18/20'],
    wrong: ['1'],
  },
  '/sum k; 1; n': { right: ['n(n+1)/2', '(n^2+n)/2'], wrong: ['n^2/2'] },
  '/complex (3+2i)/(1-i)': {
    right: ['1/2+5/2i', '(1+5i)/2', 'z = 0.5+2.5i'],
    unfinished: ['(3+2i)/(1-i)', '(3+2i)(1+i)/2'],
    wrong: ['1/2-5/2i'],
  },
  '/complex 1+i': {
    right: [
      '√2(cos(pi/4) + i sin(pi/4))',
      '|z| = √2, arg z = 45°',
      'sqrt2, pi/4',
      'модуль √2, аргумент 9pi/4',
      'sqrt2*exp(i*pi/4)',
    ],
    unfinished: ['1+i', 'r = √2'],
    wrong: ['2(cos(pi/4) + i sin(pi/4))', 'r = √2, φ = 1'],
  },
  '/nthroot -4; 2': {
    right: ['±2i', 'z0 = 2i, z1 = -2i', '2(cos(pi/2) + i sin(pi/2)); -2i', 'sqrt(-4) = ±2i'],
    unfinished: ['2i', '±sqrt(-4)'],
    wrong: ['±2'],
  },
  '/nthroot 1; 5': {
    right: ['w_k = cos(2pi k/5) + i sin(2pi k/5), k = 0, 1, ..., 4', 'εk = exp(2πik/5), где k = 0,1,2,3,4'],
    unfinished: ['w_k = cos(2pi k/5) + i sin(2pi k/5), k = 0, …, 3'],
    wrong: ['w_k = cos(pi k/5) + i sin(pi k/5), k = 0, …, 4'],
  },
  '/diff λ^3+aλ; λ': { right: ["f'(λ) = 3λ^2 + a"], wrong: ['λ'] },
  '/horner x^2+1; x = 2': { right: ['q = x+2, f(2) = 5'] },
  '/nthroot sqrt(-9)': { right: ['±3i'], wrong: ['3'] },
  '/params x-1 | (x-1)(x+b)+a': { right: ['a = 0, b любое', 'a = 0, any b'], wrong: ['a = 1'] },
  '/minpoly 1+sqrt2': { right: ['x^2-2x-1', 'x^2-2x-1 = 0', 't^2-2t-1'], wrong: ['x-1-sqrt2', 'x^3-2x^2-x'] },
  '/rationalize 1/(sqrt3-1)': {
    right: ['(√3+1)/2', '1/2+√3/2'],
    unfinished: ['1/(sqrt3-1)', '(√3+1)/((√3-1)(√3+1))', '(√3-1)^-1'],
    wrong: ['√3+1'],
  },
  '/rationalize 1/(a+1); a^3-2 = 0': {
    right: ['(a^2-a+1)/3'],
    unfinished: ['1/(a+1)', '(a^3+a^2-a-1)/3'],
    wrong: ['(a^2+a+1)/3'],
  },
  '/mod 6^1001; 7': {
    right: ['6', 'остаток 6', '6 (mod 7)', '6^1001 ≡ 6'],
    unfinished: ['-1', '13', '6^1001'],
    wrong: ['1', '6^1001 ≡ 1 (mod 7)'],
  },
  '/congruence 6x = 4 mod 10': {
    right: ['4, 9', 'x ≡ 4 (mod 5)', 'x = 4+5k', '-1; 14', '4,9', 'x = 5n - 1, n ∈ Z'],
    unfinished: ['4'],
    wrong: ['4, 8', 'x = 4 mod 3', 'нет решений'],
  },
  '/congruence 2x = 1 mod 4': { right: ['no solutions', 'нет'], wrong: ['2'] },
  '/residues 6': {
    right: ['1, 5\nне поле'],
    unfinished: ['1, 5', 'not a field'],
    wrong: ['1, 2, 5\nне поле', '1, 5\nполе'],
  },
};

describe.each(Object.entries(TYPED))('%s', (task, answers) => {
  const cases = Object.entries(answers).flatMap(([verdict, typed]) => typed.map((answer) => [answer, verdict]));
  test.each(cases)('%j is %s', (answer, verdict) => {
    const judgement = judgeAnswer(task, answer, 'ru');
    expect(judgement.verdict, judgement.explanation).toBe(verdict);
  });
});
