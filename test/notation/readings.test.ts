import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalogue, failureOf, readingsOf } from '../../commands/solvers/catalogue.js';
import { LIMITS } from '../../src/limits.js';
import { attempt } from '../../src/refusal.js';
import { requestKey } from '../../src/solution/catalogue.js';
import { Random } from '../../src/solution/random.js';
import { refuseDoubtful } from '../../src/solution/readings.js';
import { answerTo, pageOf, refusalOf } from '../support/solve.js';

const keyOf = (message) => requestKey(catalogue.read(message));

/** Rows of a message as typed and a clean one, parted by an arrow. */
const pairs = (table) =>
  table
    .trim()
    .split(/\n\s*/)
    .map((row) => row.replaceAll('⏎', '\n').split(' → '));

test.each(
  pairs(String.raw`
  /factor б) a^3-4a → /factor a^3-4a
  /roots 2) x^2-7x+10=0; → /roots x^2-7x+10
  /simplify (c) x+x → /simplify 2x
  /simplify №14. x+x → /simplify 2x
  /simplify 3.15. x+x → /simplify 2x
  /simplify (a) (b) → /simplify ab
  /simplify find x^2+x please → /simplify x^2+x
  /roots найдите корни уравнения х в квадрате минус 4 равно 0 → /roots x^2-4
  /roots x^2=4 x=? → /roots x^2-4
  /simplify х в 3 степени * х в четвёртой степени → /simplify x^7
  /simplify а в квадрате - в в квадрате → /simplify a^2-b^2
  /simplify 2 целых 1/3 → /simplify 7/3
  /simplify x1+x2+x1 → /simplify 2x_1+x_2
  /roots x3+x2+x1+1 → /roots x^3+x^2+x+1
  /complex 2(cos 30 градусов + i sin 30 градусов) → /complex sqrt(3)+i
  /complex z1=3-i, z2=1+2i. Найти z1*z2 → /complex (3-i)(1+2i)
  /complex z₁ = 2+i⏎z₂ = 2z₁⏎z₁/z₂ → /complex 1/2
  /simplify f(x)=x^2+1; f(x+1)-f(x) → /simplify 2x+1
  /simplify a/(a-b) при a=0,5, b=-2 → /simplify 1/5
  /roots x^2+ax+1=0, если a = -2 → /roots (x-1)^2
  /diff ax^3; a=2 → /diff 2x^3
  /div f=x^3-1; g=x-1; f/g → /div x^3-1; x-1
  /div 12 345; 67 → /div 12345; 67
  /gcd 2 000 и 750 → /gcd 2000; 750
  /mod 12345 mod 1 000 → /mod 345; 1000
  /mod 12345 mod 10² → /mod 45; 100
  /mod 2+4+6+...+200; 7 → /mod 10100; 7
  /mod 2+2^2+2^3+…+2^10; 1000 → /mod 2046; 1000
  /factor x^5+x^4+...+x+1 → /factor (x^6-1)/(x-1)
  /factor x^4+9 над полем действительных чисел → /factor x^4+9 over R
  /factor x^4-4 over the rationals → /factor x^4-4
  /roots x^2=-4 x∈R → /roots x^2+4 over R
  /roots 2x^2-3x+1=0 в целых числах → /roots x-1
  /ratroots 2x-1 ∈ Z[x] → /ratroots 2x-1
  /factor 2x^2-2 over Z → /factor 2x^2-2
  /gcd x^3+x+3; x^2+4 in $\mathbb{Z}/5\mathbb{Z}$ → /gcd x^3+x+3; x^2+4 mod 5
  /fromroots 2 (кратность 2), 1 ± i of multiplicity 2 → /fromroots 2; 2; 1+i; 1+i; 1-i; 1-i
  /factor 577 б) x^4-1 → /factor x^4-1
  /упростить: 2/3:4/9 → /simplify 3/2
  /sturm x^3-3x+1 [0,2] → /sturm x^3-3x+1; 0; 2
  /factor 360 over Q → /factor 360
  /gcd 12; 18 over R → /gcd 12; 18
  /div 8; 2 over Q → /div 8; 2
  /prime 17 over Q → /prime 17
  /sum k^2; 1; n over Z → /sum k^2; 1; n
  /bounds x^3-2 over Q → /bounds x^3-2
  /sturm x^3-2 в Q[x] → /sturm x^3-2
  /ratroots 2x-1 in Z[x] → /ratroots 2x-1
  /simplify kax + axt - nab → /simplify k*a*x + a*x*t - n*a*b
  /simplify k(x) + 1 → /simplify k*x + 1
  /vieta 2/x+x^2=3x-1 → /vieta x^3-3x^2+x+2
  `),
)('%j is answered as %s, with no question', (typed, clean) => {
  expect(answerTo(typed)).toEqual(answerTo(clean));
  expect(readingsOf(typed)).toEqual([]);
});

test.each(
  pairs(String.raw`
  /сократить 9x^2-4/3x^2+2x → /simplify (9x^2-4)/(3x^2+2x)
  /simplify x^2 - 4/x^2 + 4x + 4 → /simplify (x-2)/(x+2)
  /simplify x^2-9/(x+3) → /simplify x-3
  /simplify 3a+6/9 → /simplify (a+2)/3
  /simplify a/a-b + b/b-a → /simplify 1
  /simplify 1/x-1-1/x+1 → /simplify 2/(x^2-1)
  /simplify (a/a-b - a/a+b) : 2ab/a+b → /simplify 1/(a-b)
  /simplify x^2-1 : x+1 → /simplify x-1
  /simplify a+3/4-a-2/6 → /simplify (a+13)/12
  /simplify 10/2a - 9/3b → /simplify 5/a - 3/b
  /simplify 6*x^2/3*x → /simplify 2x
  /simplify 1/2/3/4 → /simplify 2/3
  /simplify 6:2(1+2) → /simplify 9
  /simplify 27^2/3 → /simplify 9
  /simplify 0,41(6) → /simplify 2.46
  /simplify 0,666... → /simplify 2/3
  /simplify 2(1/3) → /simplify 7/3
  /simplify 3,2 х 10^5 → /simplify 320000
  /simplify 5e+3 → /simplify 5000
  /simplify 2e-3 → /simplify 0.002
  /simplify (x+1)2 - (x-1)2 → /simplify 4x
  /simplify х+3 в квадрате → /simplify (x+3)^2
  /simplify (а-б)(а+б) → /simplify a^2-b^2
  /simplify 3\4 + 1\2 → /simplify 5/4
  /simplify а) x+x б) x-x → /simplify 2x
  /roots 60/x-60/x+10=1 → /roots 60/x-60/(x+10)=1
  /roots 3x+1/2=5x-1/3 → /roots x=5
  /roots х^2-1/2-11х=11 → /roots (x^2-1)/(2-11x)=11
  /roots 2х+3=7 (2) → /roots x=2
  /roots 1 -5 -6 → /roots x^2-5x-6
  /partfrac 2x+3/x^2+3x+2 → /partfrac (2x+3)/(x^2+3x+2)
  /partfrac 1/(x-1)*(x+2) → /partfrac 1/((x-1)(x+2))
  /params 1/x^2-1 = A/x-1 + B/x+1 → /params 1/(x^2-1) = A/(x-1) + B/(x+1)
  /sum 1/1*2+1/2*3+...+1/99*100 → /sum 1/(k(k+1)); 1; 99
  /rationalize 10/3√5 → /rationalize 10/(3√5)
  /rationalize √3+1/√3-1 → /rationalize (√3+1)/(√3-1)
  /complex (1+i√3/1-i)^20 → /complex ((1+i√3)/(1-i))^20
  /complex 1/2+√3/2 i → /complex (1+i√3)/2
  /complex (1+i)^1^2 → /complex -64
  /complex 2(cos 30 + i sin 30) → /complex √3+i
  /complex 2+3j → /complex 2+3i
  /div x^3-1/x-1 → /div x^3-1; x-1
  /div x^3-1 x-1 → /div x^3-1; x-1
  /div x^3-2 | x+1 → /div x^3-2; x+1
  /div g=x-1; f=x^3-1 → /div x^3-1; x-1
  /div x^2+1,5x+2,3x → /div x^2+1; 5x+2.3x
  /diff a^2b^3 → /diff a^2b^3; a
  /gcd x^2+1; x+2; p=5 → /gcd x^2+1; x+2 mod 5
  /gcd 1 500 2 400 → /gcd 1500; 2400
  /lcm 6 120 и 450 → /lcm 6; 120; 450
  /factor 20,000 → /factor 20000
  /factor x^2+1 Z_5 → /factor x^2+1 mod 5
  /congruence 5x+3 ≡ 0 (17) → /congruence 5x+3 = 0 mod 17
  /fromroots корень 4 кратности 2, корень -2 → /fromroots 4; 4; -2
  /complex root(3, 27) → /complex 3
  /fromroots -2,2 → /fromroots -2; 2
  /fromroots 1+i 1-i → /fromroots 1+i; 1-i
  /simplify 1/2a+1/3a → /simplify 5/(6a)
  /simplify 1+1/x/1-1/x → /simplify (x+1)/(x-1)
  /simplify 1/2+1/3 / 1/4-1/5 → /simplify 50/3
  /simplify 1/1+1/x → /simplify x/(x+1)
  /simplify 6·10⁵ : 2·10³ → /simplify 300
  /simplify 3√27 + √4 → /simplify 5
  /simplify √13^2-12^2 → /simplify 5
  /minpoly √7+4√3 → /minpoly 2+√3
  /roots 10/x + 3 = 2 → /roots x=2
  /roots 5/x - 3 - 8/x = 0 → /roots x=8
  /roots 1: x^2-4 → /roots x^2-4
  /roots (2.3) x^2-1=0 → /roots x^2-1
  /gcd 1 500 750 → /gcd 1500; 750
  /diff x^3+1,2 → /diff x^3; 2
  /diff x^3 dx → /diff x^3
  /div x^3+2; x+1 (Z3) → /div x^3+2; x+1 mod 3
  /complex Re(2+i)^2 → /complex 3
  /complex Im 1/(1+i) → /complex -1/2
  /fromroots 1+-i → /fromroots 1+i; 1-i
  /fromroots 2 (3), 1 → /fromroots 2; 2; 2; 1
  /interp (1,5,2) (2,3) → /interp (1.5, 2) (2, 3)
  `),
)('the first reading of %j is %j', (typed, meant) => {
  const readings = readingsOf(typed);
  expect(answerTo(readings[0])).toEqual(answerTo(meant));
  expect(readings.flatMap((reading) => readingsOf(reading))).toEqual([]);
});

test.each(
  pairs(`
  /simplify deg(x^2+1) → unknown-word
  /simplify x^2+x is → unknown-word
  /simplify 1+1/2+1/4... → unexpected-symbol
  /simplify lim(x^2) → unknown-word
  /simplify try x+x → unknown-word
  /simplify max x → unknown-word
  /diff у х^3+1 → unknown-word
  /diff x^3 at 2 → unknown-word
  /simplify phi(12) → unknown-function
  /params x+y=5; x-y=1 → params-equation
  /diff x^3; x=2 → unused-value
  /diff x^3; x0=2 → unused-value
  /div x^3-1; x=2 → unused-value
  /horner x^3+ax; a=2 → unused-value
  /nthroot n=3; z=8 → unused-value
  /simplify x^2+y; z=2 → too-many-arguments
  /roots x = a+1 mod 5 → parameter
  /roots x^2+1 over Z[i] → unknown-field
  /roots x^3-1 методом Кардано только действительные → unknown-word
  /simplify x^3 mod 2x+1 → option-inside
  /simplify 1+4+...+100 → dots-pattern
  /nthroot -8; 3 over R → other-field
  /sturm x^2+1 over C → other-field
  /minpoly √2 over R → other-field
  /div 7; 2 over Q → other-field
  /factor 5 over C → other-field
  /sturm x^2-2 over Q → other-field
  /ratroots 2x-1 over Z → not-whole
  /simplify x + max → unknown-word
  /simplify x + tax → unknown-word
  /simplify rk(x) → unknown-word
  /sturm a^2-b^2 → main-variable
  /div x^2; 2x over Z → not-whole
  /gcd 2x+2; 4x+4 over Z → not-primitive
  /irreducible 2x+2 over Z → not-primitive
  `),
)('%s is refused as %s, and no part of it is dropped', (message, reason) => {
  expect(refusalOf(message).reason).toBe(reason);
});

test('a working on a doubtful task gets no verdict until a reading is chosen', () => {
  const message = '/check /partfrac 1/x^2-1\n-1 + 1/x^2';
  const { code, readings } = failureOf(refusalOf(message), message, 'en');
  expect(code).toBe('ambiguous');
  expect(readings.map((reading) => answerTo(reading).correct)).toEqual([false, true]);
});

describe('clean input is not questioned', () => {
  const doubtful = (messages) => messages.filter((message) => readingsOf(message).length > 0);

  test('in common forms', () => {
    const forms =
      '1/2x; -9/4 x; 1/x+1/y; x + 1/x; (x+1/x)^2; (1/2x+3)^2; x/2+x/3; x^2/4-x+1; 2/4+1; 2^3^2; (1+i)/2i; 0,(6); 2 1/3';
    const others = [
      '/roots x^2-3/2x+1/2=0',
      '/roots x^2+1/x^2=7',
      '/partfrac 4/x(x+2)^2',
      '/gcd 48 120 36',
      '/gcd 120,400',
      '/gcd 24 120 360',
      '/gcd x^2-1, x-1,5',
      '/diff x^3+0,5',
      '/diff x^2+C; C',
      '/roots 10/x + 3 = x',
      '/simplify (1/x + 1)(1/x - 1)',
      '/simplify 3√8+√18',
      '/simplify 1/2x - 1/2(x)',
      '/div 7; 2 в Q[x]',
      '/simplify 1/1+1/2+1/3',
      '/complex Re(2+i)+1',
    ];
    expect(doubtful([...forms.split('; ').map((form) => `/simplify ${form}`), ...others])).toEqual([]);
  });

  test('in the problems of the course', () => {
    const lines = readFileSync('test/fixtures/course-problems.jsonl', 'utf8').trim().split('\n');
    expect(doubtful(lines.map((line) => JSON.parse(line).text))).toEqual([]);
  });

  test.each(catalogue.solvers)('in the examples and exercises of /$name', ({ name, examples, practice }) => {
    const exercises = practice
      ? Array.from({ length: 30 }, (_, k) => `/${name} ${practice(new Random(`${k}`), (k % 3) + 1)}`)
      : [];
    expect(doubtful([...examples, ...exercises])).toEqual([]);
  });
});

test('a sum with dots is the sum of all its terms', () => {
  const small = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(
      small,
      small,
      fc.integer({ min: 5, max: 40 }),
      fc.constantFrom('#', 'x^#', '2^#', '#x^#', '1/#', '#^2'),
      (first, step, count, form) => {
        const terms = Array.from({ length: count }, (_, k) => form.replaceAll('#', `${first + k * step}`));
        expect(answerTo(`/simplify ${terms.slice(0, 3).join('+')}+...+${terms.at(-1)}`)).toEqual(
          answerTo(`/simplify ${terms.join('+')}`),
        );
      },
    ),
  );
});

const MONOMIALS = ['x', '2x', 'x^2', '3x²', 'a', '1', '3', '4', '√2', 'i', '(x+1)'];
const SIGNS = ['+', '-', '+', '-', '/', '/', '/', ' + ', ' - ', '*', ' : ', '='];

function careless(monomials, signs) {
  const [monomial, sign] = [fc.constantFrom(...monomials), fc.constantFrom(...signs)];
  const command = fc.constantFrom('simplify', 'roots', 'partfrac', 'complex', 'div', 'gcd', 'fromroots');
  return fc
    .tuple(command, monomial, fc.array(fc.tuple(sign, monomial), { maxLength: 6 }))
    .map(([name, first, rest]) => `/${name} ${first}${rest.flat().join('')}`);
}

const often = { numRuns: 10 * fc.readConfigureGlobal().numRuns };

test('readings are few, readable, different and beyond doubt', () => {
  const messages = careless([...MONOMIALS, '1,5', '1 000', '0,1(6)'], [...SIGNS, ' / ', '; ', ' ', '', '^']);
  fc.assert(
    fc.property(messages, (message) => {
      const readings = readingsOf(message);
      expect(readings.length).toBeLessThanOrEqual(LIMITS.readings);
      expect(new Set([attempt(() => keyOf(message)), ...readings.map(keyOf)]).size).toBe(readings.length + 1);
      expect(readings.flatMap((reading) => readingsOf(reading))).toEqual([]);
    }),
    often,
  );
});

test('whoever sets a doubtful fraction is also offered what the rules read, written beyond doubt', () => {
  fc.assert(
    fc.property(careless(MONOMIALS, SIGNS), (message) => {
      const refusal = attempt(() => refuseDoubtful(catalogue, message));
      if (refusal?.reason !== 'doubtful') return;
      const plainly = failureOf(refusal, message, 'en').readings.at(-1);
      expect([keyOf(plainly), readingsOf(plainly)]).toEqual([keyOf(message), []]);
    }),
    often,
  );
});

test('a method that is not used is said so', () => {
  expect(pageOf('/rationalize 1/(√5-√3) method euclid')).toContain('does not suit');
  expect(pageOf('/rationalize 1/(√5-√3) method conjugate')).not.toContain('does not suit');
});
