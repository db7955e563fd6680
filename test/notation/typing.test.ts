import { describe, expect, test } from 'vitest';
import { catalogue, failureOf, readingsOf } from '../../commands/solvers/catalogue.js';
import { requestKey } from '../../src/solution/catalogue.js';
import { answerTo, refusalOf } from '../support/solve.js';

const keyOf = (message) => requestKey(catalogue.read(message));

/** Each clean form with the spellings that mean the same. */
const spellings = (table) => Object.entries(table).flatMap(([clean, forms]) => forms.map((form) => [form, clean]));

test.each(
  spellings({
    '2*x': [
      '2x',
      '2 x',
      '2·x',
      '2×x',
      '2\\cdot x',
      '2\\,x',
      '2х',
      '2Х',
      '2X',
      'f(x) = 2x',
      'A = 2x.',
      '2x = 0',
      '$2x$',
      '2\u00a0x\u200b',
      '2x ∈ R[x]',
    ],
    'x^2 + x - 2': [
      '(x-1)(x+2)',
      '[x-1][x+2]',
      '（x-1）（x+2）',
      '\\left(x-1\\right)\\left(x+2\\right)',
      'x(x+1) − 2',
      'x² + x – 2',
      'x2 + x — 2',
      'x**2 + x + -2',
    ],
    'x^12': ['x¹²', 'x^{12}', 'x^(12)', 'x12'],
    '3*x + 3': ['😔x+1)'],
    '-x^2 + 512': ['-x^2 + 2^3^2'],
    '2*i*x^3 + a*x^2 + c + y': ['2ix^3 + ax^2 + c + y', '2ix³ + ах² + с + у'],
    'alpha + lambda': ['α + λ', '\\alpha + \\lambda'],
    '1/2*x': ['0.5x', '0,5x', '½x', '1/2x', '\\frac{1}{2}x', '\\dfrac12 x'],
    '1/(x^2 - 3*x + 2)': ['1/(x-1)(x-2)'],
    '2*sqrt(2)*z': ['2√2z', '2sqrt2 z', '2\\sqrt{2}z', '2^(3/2)z'],
    '2^(1/3)': ['∛2', 'cbrt(2)', '\\sqrt[3]{2}'],
    'sqrt(2) + sqrt(3)': ['√[2] + √[3]', 'sqrt[2]+sqrt[3]'],
    'sigma + tau': ['σ + τ', '\\sigma + \\tau', '𝜎 + 𝜏'],
    '2^(1/4)': ['\\sqrt[4]{2}', '∜2'],
    '2/3': [
      '1/2 : 3/4',
      '1/2 ÷ 3/4',
      '\\frac12 \\div \\frac34',
      '0,(6)',
      '0.(6)',
      '0.\\overline{6}',
      '0{,}6(6)',
      '4 : 3 * 1/2',
    ],
    '200000': ['2e5', '2E5', '0.2e+6', '0,2 E6', '[tex]2 \\cdot 10^5[/tex]'],
    '1/80': ['1.25e-2', '12,5E-3', '125e-04'],
    '5/6': ['0,8(3)', '0.8\\overline{3}'],
    '-7/2': ['-3 1/2', '-3 ½', '-3\\frac{1}{2}', '-3\\frac12', '7 : -2', '-7 : 1 1/3 : 1 1/2'],
    '2345678': ['2 345 678', '2\\,345\\,678', '2\u202f345\u202f678'],
    '2*a': ['6a^2b : 3ab', '2а + в - в', '2ав : в'],
    '4': [
      'Re(4+3i)',
      'Im(3+4i)',
      're(4+i)',
      '\\Re(4+i)',
      '\\operatorname{Im}(4i)',
      'root(64, 3)',
      'root(64,3)',
      '1,(3) * 3',
    ],
    '9007199254740993': ['9007199254740992 + 1'],
  }),
)('%s is %s', (form, value) => {
  expect(answerTo(`/simplify ${form}`)).toEqual({ value });
});

test.each(
  spellings({
    '/div x^3-1; x+2': [
      '/div x^3-1\r\nx+2',
      '/div x^3-1, x+2',
      '/div x^3-1 и x+2',
      '/div x^3-1 and x+2',
      '/div x^3-1 на x+2',
      '/div x^3-1 by x+2',
      '/div x^3-1 by(x+2)',
      '/div (x^3-1) : (x+2)',
      '/div (x^3-1)/(x+2)',
      '/div \\frac{x^3-1}{x+2}',
      '/div f(x) = x^3-1, g(x) = x+2.',
      '/div P(x)=x^3-1 Q(x)=x+2',
      '/DIV -1+x^3; 2+x',
      '/div@thisbot x^3-1; x+2',
      '/divx^3-1; x+2',
      'div x^3-1; x+2',
    ],
    '/div x^2+2*b*y+1; x': ['/div x^2 + 2 by + 1; x'],
    '/div x^2; x+1/2': ['/div x^2; x+0,5', '/div x^2,x+0,5'],
    '/gcd 12; 18': [
      '/gcd 12,18',
      '/gcd 12 18',
      '/gcd(12, 18)',
      '/gcd(12,18)',
      '/нод 12 и 18',
      '/gcd НОД(12; 18)',
      '/gcd a=12, b=18',
    ],
    '/gcd 2^10; 2^5': ['/gcd 2¹⁰ 2⁵'],
    '/roots x^2-4 over R': ['/roots(x^2 = 4) [over R]', '/roots x^2-4 над полем $\\mathbf{R}$'],
    '/complex abs(3+4i)': ['/complex |3+4i|', '/complex \\left|3+4i\\right|'],
    '/gcd 12; -18; 24': ['/gcd 12 -18 24', '/gcd 12,-18, 24'],
    '/lcm 4; 6; 10': ['/НОК 4,6,10', '/нок[4, 6, 10]'],
    '/diff x^7 mod 5': [
      '/diff x^7 (mod 5)',
      '/diff x^7 по модулю 5',
      '/diff x^7 over Z_5',
      '/diff x^7 над ℤ₅',
      '/diff x^7 \\pmod{5}',
      '/diff x^7, mod5',
      '/diff x^7 mod(5)',
      '/diff x^7 [mod 5]',
      '/diff x^7 （mod 5）',
      '/diff x^7 mod \u200b$5$',
      '/diff x^7 \\ (\\text{mod}\\ 5)',
      '/diff x^7 в кольце $\\mathbf{Z}_5[x]$',
      '/diff x^7 over \\mathbb Z_5',
      '/diff x^7 \\in Z_5[x]',
    ],
    '/diff x^7': ['/diff x^7 over R', '/diff x^7 над R', '/diff x^7 over ℂ', '/diff y = x^7', '/diff x^7; x'],
    '/horner x^3-1; 2': [
      '/horner x^3-1; x-2',
      '/horner x^3-1, x_0 = 2',
      '/horner x^3-1 при x = 2',
      '/horner x^3-1 at 2',
      '/horner x^3-1 в точке 2',
      '/horner x^3-1; f(2)',
    ],
    '/taylor x^3; -1': ['/taylor x^3 по степеням x+1', '/taylor x^3 in powers of (x+1)'],
  }),
)('%j is the problem %s', (form, clean) => {
  expect(keyOf(form)).toBe(keyOf(clean));
});

test.each(
  spellings({
    binary: [
      'method binary',
      'Method: Binary',
      '(method binary)',
      'бинарным методом',
      'бинарный алгоритм',
      'by the binary algorithm',
    ],
    euclid: ['методом Евклида', 'по алгоритму Евклида', "by Euclid's algorithm"],
  }),
)('“%s” names the method %s', (words, method) => {
  expect(catalogue.read(`/gcd 12; 18 ${words}`).method).toBe(method);
});

describe('a mistake', () => {
  test.each([
    ['/div x^2+; x', 'operand-expected', 9],
    ['/div (x+1; x', 'unclosed-bracket', 5],
    ['/div x+1); x', 'unopened-bracket', 8],
    ['/div x^2+1', 'too-few-arguments', 10],
    ['/div x; x; x', 'too-many-arguments', 11],
    ['/div x^2 3; x', 'operator-expected', 9],
    ['/div x # 2; x', 'unexpected-symbol', 7],
    ['/div hello; x', 'unknown-word', 5],
    ['/div x; x over K', 'unknown-field', 10],
    ['/gcd 4; 6 method magic', 'unknown-method', 10],
  ])('in %s is %s at %i', (message, reason, position) => {
    expect(refusalOf(message)).toMatchObject({ code: 'syntax', reason, position });
  });

  test('is pointed at, with an example of its command', () => {
    const { pointer, example } = failureOf(refusalOf('/gcd x+; x'), '/gcd x+; x', 'ru');
    expect(pointer).toBe('/gcd x+; x\n       ^');
    expect(example).toMatch(/^\/gcd /);
  });

  test.each(['/simplify (x+1)2', '/simplify 2e-5', '/simplify 2\\frac{3}{2}', '/div x^2+1,5x+2,3x'])(
    'with two readings, %s, names both',
    (message) => {
      const { code, values } = refusalOf(message);
      expect(code).toBe('ambiguous');
      expect(values.first).not.toBe(values.second);
    },
  );
});

test.each([
  '/div x^2-1/4 : x-1/2',
  '/simplify 2-1/2 : 3/4',
  '/simplify 15: 3',
  '/complex 3+4/i',
  '/complex i+(3+i)/(1-i)',
  '/rationalize 2+1/sqrt(3)',
  '/rationalize 6/(sqrt(7)-1)-sqrt(7)',
  '/partfrac 1/(x^2-1)+1',
])('%s is not questioned', (message) => {
  expect(readingsOf(message)).toEqual([]);
});

test.each([
  ['/simplify 1+1/x-1', '/simplify x/(x-1)'],
  ['/roots x^2 ≡ 1 (7)', '/roots x^2-1 mod 7'],
  ['/roots x^2 ≡ 1(7)', '/roots x^2-1 mod 7'],
  ['/irreducible x^2+x+1 при p=2', '/irreducible x^2+x+1 mod 2'],
  ['/horner p = 3, f(x) = x^4+x+1', '/horner x^4+x+1 mod 3'],
  ['/div x^3-2 ∣ x+1', '/div x^3-2; x+1'],
  ["/factor 1'000'000", '/factor 1000000'],
  ['/complex z1=3-i, z2=1+2i. z1+z2', '/complex 4+i'],
  ['/complex 2∠90°', '/complex 2i'],
])('%s has the reading %s', (message, meant) => {
  expect(readingsOf(message).map(answerTo)).toContainEqual(answerTo(meant));
});

test.each([
  ['/simplify \\frac{2}{5} \\colon \\frac{3}{7}', '/simplify 14/15'],
  ['/simplify 2+4+...+200', '/simplify 10100'],
  ['/simplify 1+2+3...+100', '/simplify 5050'],
  ['/simplify 1+2+3+...100', '/simplify 5050'],
  ['/simplify 2(1+2+3+…+10)^2', '/simplify 6050'],
  ['/simplify 1-2+3-4+...+99-100', '/simplify -50'],
  ['/simplify 1-x+x^2-...-x^5', '/simplify (1-x^6)/(1+x)'],
  ['/simplify 1+2+4+...+1024', '/simplify 2047'],
  ['/simplify 1/2-1/4+1/8-...-1/64', '/simplify 21/64'],
  ['/mod 1·2·3·…·10; 1000', '/mod 3628800; 1000'],
  ['/fromroots двукратный корень 2, простой корень -3', '/fromroots 2; 2; -3'],
  ['/fromroots 2 (triple); 1 double', '/fromroots 2; 2; 2; 1; 1'],
  ['/factor [tex]x^2+1 over C[/tex]', '/factor x^2+1 over C'],
  ['/factor x^2+1 в кольце (Z/5Z)[x]', '/factor x^2+1 mod 5'],
  ['/simplify сух + вух + 2aix', '/simplify c*x*y + b*x*y + 2*a*i*x'],
])('%s is answered as %s', (message, clean) => {
  expect(answerTo(message)).toEqual(answerTo(clean));
});

test.each(['/simplify dim(x)', '/simplify x+1 курс'])('%s has a word in it', (message) => {
  expect(refusalOf(message).reason).toBe('unknown-word');
});

test.each(['2+4+...+256', '1/2+1/6+...+1/90', '1-2+3-...+10', '1+2+4+...+100', '2*...*10', '100-99-...-1'])(
  'the dots of %s are not guessed at',
  (typed) => {
    expect(refusalOf(`/simplify ${typed}`).reason).toBe('dots-pattern');
  },
);
