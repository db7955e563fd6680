import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf, writtenProduct } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { check } from '../../../support/workings.js';

const factored = (problem: string): string => writtenProduct(answerTo(`/factor ${problem}`));

describe('cube roots', () => {
  test.each([
    ['x^3 - 2 over R', '1 (x - 2^(1/3)) (x^2 + 2^(1/3)*x + 4^(1/3))'],
    ['2x^3 + 3 over R', '2 (x + 12^(1/3)/2) (x^2 - 12^(1/3)/2*x + 18^(1/3)/2)'],
    ['(x^3 + 5)^2 over R', '1 (x + 5^(1/3))^2 (x^2 - 5^(1/3)*x + 25^(1/3))^2'],
    ['x^6 - 2 over R', '1 (x - 2^(1/6)) (x^2 + 2^(1/6)*x + 2^(1/3)) (x + 2^(1/6)) (x^2 - 2^(1/6)*x + 2^(1/3))'],
    ['x^6 + 2 over R', '1 (x^2 + 2^(1/3)) (x^2 - sqrt(3)*2^(1/6)*x + 2^(1/3)) (x^2 + sqrt(3)*2^(1/6)*x + 2^(1/3))'],
    ['x^3 + 3x^2 + 3x - 1 over R', '1 (x + 1 - 2^(1/3)) (x^2 + (2 + 2^(1/3))*x + 1 + 2^(1/3) + 4^(1/3))'],
    ['x^3 - 2 over C', '1 (x - 2^(1/3)) (x + 2^(1/3)/2 - sqrt(3)*2^(1/3)/2*i) (x + 2^(1/3)/2 + sqrt(3)*2^(1/3)/2*i)'],
  ])('%s', (problem, product) => expect(factored(problem)).toBe(product));

  test('come from the difference of cubes', () => {
    expect(pageOf('/factor x^3 - 2 over R')).toContain('difference of cubes');
  });

  test('stay exact beside a factor that needs decimals', () => {
    const answer = answerTo('/factor (x^3 - 2)(x^3 + x + 1) over R');
    expect(answer.approximate).toBe(true);
    expect(writtenProduct(answer)).toContain('(x - 2^(1/3))');
  });
});

describe('a named field', () => {
  test.each([
    'over Q(sqrt(2))',
    'над полем Q(√2)',
    'в кольце Q(√2)[x]',
    'over Q[√8]',
    'over Q (1 + √2)',
    String.raw`over $\mathbb{Q}\left(\sqrt{2}\right)$`,
    '; Q(2^(1/2))',
  ])('is read from %s', (field) => {
    expect(factored(`x^4 + 1 ${field}`)).toBe('1 (x^2 - sqrt(2)*x + 1) (x^2 + sqrt(2)*x + 1)');
  });

  test.each([
    ['x^4 + 1 over Q[i]', '1 (x^2 - i) (x^2 + i)'],
    ['x^4 - 9 over Q(√-3)', '1 (x - sqrt(3)*i) (x + sqrt(3)*i) (x^2 - 3)'],
    ['x^2 + 1 over Q(√-3)', '1 (x^2 + 1)'],
    ['x^2 - 6 over Q(√2, √3)', '1 (x - sqrt(6)) (x + sqrt(6))'],
    ['x^2 - 2 over Q(√6)', '1 (x^2 - 2)'],
    ['x^5 - 1 over Q(√5)', '1 (x - 1) (x^2 + (1 - sqrt(5))/2*x + 1) (x^2 + (1 + sqrt(5))/2*x + 1)'],
  ])('%s', (problem, product) => expect(factored(problem)).toBe(product));

  test.each([
    ['x^3 - 2 over Q(√2, i)', true, 'coprime to the degree 4'],
    ['x^4 + 1 over Q(√3)', true, 'no other roots'],
    ['x^2 + x + 1 over Q(√-3)', false, 'lower degree'],
  ])('/irreducible %s', (problem, irreducible, reason) => {
    expect(answerTo(`/irreducible ${problem}`)).toEqual({ irreducible });
    expect(pageOf(`/irreducible ${problem}`)).toContain(reason);
  });

  test.each([
    ['/roots x^2 - 2 over Q(√2)', 'named-field-unused'],
    ['/gcd x^2 + 1; x - i over Q(i)', 'named-field-unused'],
    ['/factor 5 over Q(i)', 'named-field-unused'],
    ['/irreducible x^n - 2 over Q(i)', 'named-field-unused'],
    ['/factor x^3 - 2 over Q(∛2)', 'named-field-roots'],
    ['/factor x^2 - i over Q(√-3)', 'named-field-coefficients'],
    ['/factor x^2 - 2 over Q(√2) mod 7', 'two-fields'],
    ['/factor x^2 - 2 over Q(√2, √3, √5, √7, i)', 'named-field-size'],
  ])('refuses %s', (message, reason) => expect(refusalOf(message).reason).toBe(reason));

  test('is no value of a polynomial Q, and no argument after “over Q”', () => {
    expect(answerTo('/simplify Q(x) = x^2 + 1; Q(√2)').value).toBe('3');
    expect(answerTo('/fromroots over Q (1 + i)(1 - i); 3').polynomial).toBe('x^2 - 5*x + 6');
  });
});

describe('for every n', () => {
  test.each([
    'x^n - 2',
    'x^n + 3x + 6',
    '2x^n - 3',
    '4x^n - 2',
    't^(k+1) + 10t^k + 5',
    'x^(n-3) + 2',
    'x^n + 5, n ∈ N',
  ])('%s is irreducible', (problem) => {
    expect(answerTo(`/irreducible ${problem}`)).toEqual({ irreducible: true });
    expect(pageOf(`/irreducible ${problem}`)).toContain('Eisenstein');
  });

  test.each([
    ['x^n - 4', 2],
    ['x^n - 4; n > 2', 4],
    ['x^n + 1', 3],
    ['x^n + 4', 4],
    ['x^n - 2 over R', 2],
    ['x^n + x + 1 mod 2', 5],
    ['x^n + 3x^2 - 3x - 21', 1],
  ])('%s has the counterexample %s', (problem, n) => {
    expect(answerTo(`/irreducible ${problem}`).counterexample).toBe(n);
  });

  test.each([
    ['x^n - x - 1', 'irreducible-undecided'],
    ['x^n + 3x + 6 over Z', 'not-primitive'],
    ['x^2 - 2; n >= 2', 'irreducible-range'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/irreducible ${problem}`).reason).toBe(reason));

  test('a claim that it cannot decide is past no limit', () =>
    expect(refusalOf('/irreducible x^n + 9').code).toBe('domain'));
});

describe('the irreducible polynomials of a degree', () => {
  test.each([
    ['degree 3 mod 2', ['x^3 + x + 1', 'x^3 + x^2 + 1']],
    ['степени 2 над Z_3', ['x^2 + 1', 'x^2 + x + 2', 'x^2 + 2*x + 2']],
    ['degree <= 2 mod 2', ['x', 'x + 1', 'x^2 + x + 1']],
    ['deg < 2 mod 3', ['x', 'x + 1', 'x + 2']],
  ])('%s', (problem, polynomials) => {
    expect(answerTo(`/irreducible ${problem}`)).toEqual({ polynomials, count: polynomials.length });
  });

  test.each([
    ['degree 3', 'irreducible-list-field'],
    ['degree 0 mod 2', 'irreducible-list-degree'],
    ['degree 2 mod 4', 'modulus-not-prime'],
    ['degree 8 mod 3', 'irreducible-list-count'],
    ['degree 1000000 mod 2', 'irreducible-list-long'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/irreducible ${problem}`).reason).toBe(reason));
});

describe('in words', () => {
  test.each([
    ['Разложить x^4+1 на множители над полем Q(√2)', '/factor x^4+1 over Q(√2)'],
    ['Is x^2+1 irreducible over Q[i]?', '/irreducible x^2+1 over Q[i]'],
    ['Докажите, что x^n-2 неприводим для любого натурального n', '/irreducible x^n-2'],
    ['Prove that x^n+5 is irreducible for every positive integer n', '/irreducible x^n+5'],
    ['Show that x^n-4 is irreducible for all n > 2', '/irreducible x^n-4; n > 2'],
    ['найти все неприводимые многочлены степени 3 над Z_2', '/irreducible degree 3 mod 2'],
    ['Find all irreducible polynomials of degree at most 4 over GF(2)', '/irreducible degree <= 4 mod 2'],
    ['List all monic irreducible quadratics over F_3', '/irreducible degree 2 mod 3'],
  ])('%s', (statement, message) => expect(understood(statement)).toEqual([message]));

  test.each([
    'Is x^n+1 irreducible for every even n?',
    'Существует ли n, при котором x^n-1 неприводим?',
    'Is x^n+1 reducible for every n?',
    'i need x^4-11 factored over the reals, not just Q',
    'найти все приводимые многочлены степени 3 над Z_2',
  ])('%s is another question', (statement) => expect(understood(statement)[0]).not.toMatch(/^\//));
});

test.each([
  ['/factor x^3-2 over R ⏎ (x-∛2)(x^2+∛2x+2^(2/3))', 'right'],
  ['/factor 2x^3+3 over R ⏎ (∛2x+∛3)(∛4x^2-∛6x+∛9)', 'right'],
  ['/factor x^3-210 over R ⏎ (x-∛210)(x^2+∛210x+∛44100)', 'right'],
  ['/factor x^3-2 over R ⏎ (x-∛2)(x^2-∛2x+∛4)', 'wrong'],
  ['/factor x^3-2 over R ⏎ (x-1.26)(x^2+1.26x+1.587)', 'unfinished'],
  ['/factor x^3-2 over C ⏎ (x-∛2)(x^2+∛2x+∛4)', 'unfinished'],
  ['/factor x^4+1 over Q(√2) ⏎ (x^2-i)(x^2+i)', 'unfinished'],
  ['/factor x^2-3 over Q(√2) ⏎ неприводим над Q(√2)', 'right'],
  ['/irreducible x^2-2 over Q(√2) ⏎ над Q неприводим, над Q(√2) приводим', 'right'],
  ['/irreducible x^n-4 ⏎ при n=1 неприводим ⏎ не всегда неприводим', 'right'],
  ['/irreducible x^2+y^2-1 ⏎ при y=0: x^2-1 приводим ⏎ неприводим', 'right'],
  ['/irreducible x^2-y^2 ⏎ неприводим', 'wrong'],
  ['/irreducible x^n-4 ⏎ при n=2 x^2-4=(x-2)(x+2) ⏎ приводим', 'right'],
  ['/irreducible x^n-2 ⏎ not always', 'wrong'],
  ['/irreducible degree 2 mod 3 ⏎ x^2+1, x^2+x-1, 2x^2+x+1', 'right'],
  ['/irreducible degree 3 mod 2 ⏎ x^3+x+1', 'unfinished'],
  ['/irreducible degree 3 mod 2 ⏎ x^3+x+1, x^3+x^2+1, x^3+1', 'wrong'],
  ['/irreducible degree 3 mod 2 ⏎ x^3+x+1, x^3+x^2+1, x^2+x+1', 'wrong'],
])('marks %s', (working, verdict) => expect(check(working).verdict).toBe(verdict));
