import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../../../../commands/solvers/catalogue.js';
import { problemsInWords } from '../../../../commands/solvers/understanding.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';
import { shortAnswerTo } from './short-answer.js';

describe('a system of congruences', () => {
  test.each([
    'x = 2 mod 3; x ≡ 3 (mod 5)',
    'х≡2(mod3)\nх≡3(mod5)',
    'x=2 mod 3,2x=1 mod 5',
    'x = 2 mod 3 x = 3 mod 5',
    'n = 2 по модулю 3 и n = -2 по модулю 5.',
    'x ≡ 2 (3); x ≡ 3 (5)',
    '{x = 2 mod 3, x = 3 mod 5}',
    'x = 2 mod 3; x = 3 mod 5 method crt',
    String.raw`\begin{cases} x \equiv 2 \pmod{3} \\ x \equiv 3 \pmod 5 \end{cases}`,
    String.raw`$\left\{\begin{array}{l} x \equiv 2 \pmod{3}, \\ 3x \equiv 4 \pmod{5} \end{array}\right.$`,
  ])('%s', (problem) => expect(answerTo(`/congruence ${problem}`)).toEqual({ solutions: ['8'], modulus: '15' }));

  test('has the solutions that trying every residue finds, by either method', () => {
    const small = fc.integer({ min: -12, max: 12 });
    const one = fc.tuple(small, fc.constantFrom(1, 1, 1, 2), small, fc.integer({ min: 1, max: 12 }));
    fc.assert(
      fc.property(
        fc.array(one, { minLength: 2, maxLength: 3 }),
        fc.constantFrom('congruence', 'crt'),
        (system, name) => {
          const typed = system.map(([a, k, b, m]) => `${a}x^${k} = ${b} mod ${m}`).join('; ');
          let lcm = 1;
          while (system.some(([, , , m]) => lcm % m !== 0)) lcm++;
          const found = [...Array(lcm).keys()].filter((x) =>
            system.every(([a, k, b, m]) => (a * x ** k - b) % m === 0),
          );
          expect(answerTo(`/${name} ${typed}`)).toEqual({ solutions: found.map(String), modulus: `${lcm}` });
        },
      ),
    );
  });

  test('uses the Chinese remainder formula only for coprime moduli', () => {
    expect(pageOf('/crt x = 2 mod 3; x = 3 mod 5')).toContain('pairwise coprime');
    expect(pageOf('/crt x = 1 mod 4; x = 3 mod 6')).toContain('Put this into the second');
  });

  test.each([
    ['/congruence x = 2; x = 3 mod 5; x = 1 mod 7', 'modulus-of-each'],
    ['/congruence x = 2 mod 3; x = 3 mod 5; x = 1', 'modulus-of-each'],
    ['/congruence 3x = 1 mod 5, mod 7', 'modulus-of-each'],
    ['/congruence x = 2 mod 3; y = x mod 5', 'congruence-unknowns'],
    ['/congruence x = 2 mod 3; 5 = 1 mod 4', 'no-unknown'],
    ['/congruence 0x = 0 mod 10^20; x = 3 mod 7', 'solutions'],
    ['/congruence x = 1 mod 10^600; x = 3 mod 3^1000', 'modulus-digits'],
    ['/div x^2 mod 3; x mod 5', 'two-moduli'],
    ['/mod 5 mod 3 mod 2', 'two-moduli'],
  ])('refuses %s', (message, reason) => expect(refusalOf(message).reason).toBe(reason));
});

describe('a system in words', () => {
  test.each([
    'решите систему сравнений: x = 2 mod 5\nx = 3 mod 7',
    'Solve the system of congruences x = 2 mod 5 and x = 3 mod 7',
    'x = 2 mod 5; x = 3 mod 7',
    'Число при делении на 5 даёт остаток 2, а при делении на 7 — остаток 3.',
    'Число при делении на 5 даёт остаток, равный 2, а при делении на число 7 остаток 3',
    'Если число разделить на 5, то в остатке получится 2, а если на 7, то останется 3',
    'Найдите числа, дающие при делении на 5 и 7 остатки 2 и 3 соответственно',
    'Find all integers that leave a remainder of 2 when divided by 5 and 3 when divided by 7',
  ])('%s', (words) => expect(understood(words)).toEqual(['/congruence x = 2 mod 5; x = 3 mod 7']));

  test.each([
    [
      'найдите наименьшее натуральное число, которое при делении на 5 даёт остаток 2, а при делении на 7 — остаток 3',
      'is 17;',
    ],
    [
      'Найти наименьшее число, которое при делении на 2, 3, 4, 5, 6 дает в остатке 1, а на 7 делится без остатка',
      'is 301;',
    ],
    ['Find the smallest positive integer n such that n ≡ 0 (mod 4) and n ≡ 0 (mod 6)', 'is 12;'],
    ['Find the smallest positive integer n such that n ≡ 1 (mod 4) and n ≡ 0 (mod 6)', 'no such number'],
    ['Число при делении на 5 даёт остаток 2, а на 9 — 7. Какой остаток оно даёт при делении на 15?', 'is 7.'],
    [
      'Найдите наименьшее трёхзначное число, дающее при делении на 5 остаток 2, а при делении на 7 остаток 3',
      'is 122.',
    ],
    ['Найдите наибольшее двузначное число, дающее при делении на 9 остаток 0', 'is 99.'],
    ['Find the largest four-digit number that leaves remainder 3 when divided by 7', 'is 9999.'],
    ['Find the smallest 2-digit number that leaves remainder 150 when divided by 200', 'no such number'],
    ['Может ли n^2+1 делиться на 5?', 'such as 2.'],
    ['Show that n^2+1 is never divisible by 3', 'never'],
  ])('%s', (words, short) => expect(shortAnswerTo(words)).toContain(short));

  test.each([
    'Число при делении на 5 даёт остаток 2. Какой остаток оно даёт при делении на 7?',
    'find the remainder of 3 divided by 5 and 4 divided by 7',
    'Какой остаток даёт 3 при делении на 5?',
    'найдите наименьшее тринадцатизначное число, которое при делении на 5 даёт остаток 2, а при делении на 7 — остаток 3',
    'Число разделили на 23, получили 14 и в остатке 9. Какое это было число?',
    'На какое число надо разделить 100 и 90, чтобы получить остатки 4 и 18?',
    'Число a при делении на 7 даёт остаток 3, число b при делении на 5 даёт остаток 4. Найдите a и b',
    'Число при делении на 7 даёт остаток 3. Какой остаток при делении на 7 даёт следующее число?',
    'Может ли n^2+1 не делиться на 5?',
    'Решите 3x ≡ 1 (mod 7). Решите 5x ≡ 2 (mod 9).',
  ])('is not “%s”', (words) =>
    expect(understood(words).filter((one) => /^\/congruence .*(;|x = )/.test(one))).toEqual([]),
  );

  test.each([
    ['Число разделили на 23, получили 14 и в остатке 9. Какое это было число?', '23*14 + 9'],
    ['A number divided by 9 gives 4 remainder 2. What is the number?', '9*4 + 2'],
    ['Многочлен разделили на x^2+1, получили частное x-1 и остаток 2x. Найдите многочлен', '(x^2+1)*(x-1) + (2x)'],
  ])('is a dividend where the quotient is given: %s', (words, expression) =>
    expect(understood(words)).toEqual([`/simplify ${expression}`]),
  );

  test.each(['При делении на 7 получили частное 5. Найдите остаток 3^100', '/simplify x^2 + 1 at a'])(
    'is nothing to simplify: %s',
    (words) => expect(problemsInWords(catalogue, words)?.[0].message ?? '').not.toMatch(/^\/simplify/),
  );

  test('lends no arguments to a follow-up', () =>
    expect(understood('а по модулю 7?', '/congruence x = 2 mod 3; x = 3 mod 5')[0]).not.toMatch(/^\//));
});

describe('the marker of a system', () => {
  const task = '/congruence 4x = 2 mod 10; 3x = 5 mod 7 ⏎';
  const clash = '/congruence x = 1 mod 4; x = 2 mod 6 ⏎';
  const least = 'найдите наименьшее число, которое при делении на 5 даёт остаток 2, а при делении на 7 — остаток 3 ⏎';
  marks([
    [`${task} 2x ≡ 1 (mod 5) ⏎ x = 3 + 5k ⏎ 3x ≡ 5 (mod 7) ⏎ x ≡ 18 (mod 35)`, 'right ++++'],
    [`${task} 18, 53`, 'right +'],
    [`${task} 18`, 'unfinished +'],
    [`${task} x ≡ 3 (mod 5)`, 'unfinished +'],
    [`${task} x ≡ 17 (mod 35)`, 'wrong x'],
    [`${task} 2x ≡ 2 (mod 5)`, 'wrong x'],
    [`${clash} x ≡ 1 (mod 2) ⏎ x ≡ 0 (mod 2) ⏎ решений нет`, 'right +++'],
    [`${clash} x ≡ 5 (mod 12)`, 'wrong x'],
    [`${least} x ≡ 17 (mod 35) ⏎ Ответ: 17`, 'right ++'],
    [`${least} 52`, 'wrong x'],
  ]);
});
