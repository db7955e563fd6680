import { expect, test } from 'vitest';
import { firstGivenAway } from '../../../../dist/commands/chat/classroom/giveaway/rule.js';
import { deal } from '../../../../dist/commands/chat/classroom/routines.js';
import { TOPICS } from '../../../../dist/commands/chat/classroom/wording.js';
import { catalogue, solveMessage } from '../../../../dist/commands/solvers/catalogue.js';

const givesAway = (problem, message) => firstGivenAway([problem], message) === 0;

/** A problem, what gives it away, and what does not. */
const CASES = [
  [
    '/div x^3-2x+5; x-2',
    [
      '/simplify (x^3-2x+5)/(x-2)',
      '/partfrac (5-2t+t^3)/(2-t)',
      '/horner x^3-2x+5; 2',
      '/taylor 2x^3-4x+10; 2',
      '/gcd x-2; x^3-2x+5',
      '/div x^3-2x+6; x-2',
      '/div x^3-2x+5; x-a',
      '/div -x^3+2x+5; -x-2',
      '/div x^3-2x+5; x-2 mod 101',
      '/simplify x^3-2x+5 - (x-2)(x^2+2x+2)',
      '/check f = x^3-2x+5\nf(2) = 9',
      '/check 1 0 -2 5\n2 | 1 2 2 9',
      '/check /div x^3-2x+6; x-2\nr = 10',
    ],
    [
      '/div x^3-2x+5; x+2',
      '/div x^3-2x+5; x-3',
      '/horner x^3-2x+5; -2',
      '/div x^3-8; x-2',
      '/factor x^2+2x+2',
      '/simplify 4+5',
      '/check (x-2)^2 = x^2-4x+4',
    ],
  ],
  [
    '/complex (21 + 3i)/(3 + 4i)',
    [
      '/simplify (21+3i)/(3+4i)',
      '/simplify (3i+21)*(3+4i)^-1',
      '/simplify (21+3i)(3-4i)/25',
      '/complex (-7-i)/(3+4i)',
      '/rationalize 2(21+3i)/(4i+3)',
      '/simplify x + (21+3i)/(3+4i)',
      '/roots (3+4i)x = 21+3i',
      '/check (3-3i)(3+4i) = 21+3i',
    ],
    ['/complex 3-3i', '/complex (1-i)^8', '/complex (1+2i)/(3+4i)', '/complex 3+4i', '/nthroot 3+4i; 2'],
  ],
  [
    '/complex (1+i)^4',
    ['/simplify (1+i)^4', '/simplify (i+1)^2*(i+1)^2'],
    ['/simplify -2-2', '/complex -4', '/complex (1+i)^6'],
  ],
  [
    '/rationalize 8/(sqrt(5) - 1)',
    [
      '/simplify 8/(√5-1)',
      '/complex 1/(1-sqrt(5))',
      '/simplify 8(sqrt(5)+1)/((sqrt(5)-1)(sqrt(5)+1))',
      '/check 8/(sqrt(5)-1) = 2+2sqrt(5)',
    ],
    ['/rationalize 8/(sqrt(3)-1)', '/minpoly sqrt(5)+2', '/simplify sqrt(20)'],
  ],
  [
    '/rationalize 9/(4^(1/3) + 2*2^(1/3) + 1)',
    ['/simplify 1/(1 + cbrt(4) + 2cbrt(2))'],
    ['/rationalize 1/(cbrt(2)+1)'],
  ],
  [
    '/mod 25^115 + 3^193; 7',
    [
      '/div 25^115+3^193; 7',
      '/div 3^193+5^230; -7',
      '/mod 25^115; 7',
      '/congruence x = 25^115+3^193 mod 7',
      '/check 25^115+3^193 = 0 mod 7',
    ],
    ['/mod 25^115+3^193; 11', '/mod 3^100; 7', '/div 115; 7', '/prime 7'],
  ],
  ['/mod 7^7^7^7; 100', ['/mod 7^(7^(7^7)) mod 100', '/mod -7^7^7^7; 100'], ['/mod 7; 100', '/mod 7^7; 100']],
  [
    '/mod 3^100; 7',
    ['/mod 9^50; 7', '/mod 2*3^100 + 1; 7', '/div 3^100; 70', '/simplify 3^100 mod 7'],
    ['/mod 100^3; 7', '/mod 2^100; 7'],
  ],
  [
    '/gcd 12; 18',
    [
      '/gcd -12; 18',
      '/gcd 18; -12',
      '/gcd 120; 180',
      '/lcm 12; 18',
      '/bezout 12; -18',
      '/simplify 12/18',
      '/gcd 12; 18; 0',
      '/check gcd(12, 18) = 6',
    ],
    ['/gcd 48; 18', '/gcd 12; 20', '/factor 12', '/simplify 2*3', '/div x^2+12x+18; x-1', '/check 2*3 = 6'],
  ],
  ['/gcd 1071; 462', ['/gcd 2142; -924', '/div 1071; 462'], ['/gcd 1071; 463', '/gcd 42; 63']],
  [
    '/gcd x^3 - 8x - 8; x^2 - x - 6',
    [
      '/gcd 8+8x-x^3; 3x^2-3x-18',
      '/gcd x^3-8x+8; x^2+x-6',
      '/gcd x^3+x^2-9x-14; x^2-x-6',
      '/factor x^3-8x-8',
      '/roots y^2 = y+6',
      '/simplify (x^3-8x-8)/((x-3)(x+2))',
      '/gcd x(x^3-8x-8); x(x^2-x-6)',
    ],
    ['/gcd x^2-4; x^2+3x+2', '/factor x+2', '/gcd x^2-x-6; x^2-9', '/simplify 0*(x^2-x-6) + x + 2'],
  ],
  [
    '/prime 91',
    ['/factor 91', '/factor -91', '/div 91; 7', '/check 91 = 7*13'],
    ['/prime 97', '/mod 3^100; 91', '/factor 1001', '/roots x^2-91x+3'],
  ],
  ['/prime 7', ['/factor 7'], ['/mod 3^100; 7', '/gcd 7; 21', '/check 3+7 = 10']],
  [
    '/roots x^4-5x^2+4',
    ['/factor t^4+4-5t^2', '/horner x^4-5x^2+4; 1', '/sturm (x^2-1)(x^2-4)'],
    ['/roots x^2-5x+4', '/roots x^4-5x^2+6'],
  ],
  ['/roots x^2-5x+6', ['/factor 2x^2-10x+12'], ['/roots x^2+5x+6', '/roots x^2-7x+12', '/simplify 2+3']],
  ['/factor x^4+x+1 mod 2', ['/irreducible x^4+3x-1 mod 2'], ['/factor x^4+x+1 mod 3', '/factor x^4+x+1']],
  ['/nthroot -64; 3', ['/roots x^3+64', '/factor z^3+64', '/nthroot 64; 3'], ['/nthroot -64; 6', '/nthroot -27; 3']],
  ['/roots x^3-8i', ['/nthroot 8i; 3'], ['/nthroot 27i; 3']],
  [
    '/fromroots -1; -4; 2',
    ['/simplify (x+1)(x+4)(x-2)', '/fromroots 2; -1; -4'],
    ['/fromroots 1; -4; 2', '/fromroots -1; -4; 5'],
  ],
  [
    '/interp (1, 2) (2, 3) (3, 1)',
    ['/interp f(3) = 1, f(1) = 2, f(2) = 3 method newton'],
    ['/interp (1, 3) (2, 1) (3, 2)', '/fromroots 1; 2; 3'],
  ],
  [
    '/sum 1/((k+1)(k+2)); 1; 94',
    ['/sum 2/(j^2+3j+2); 1; 94', '/sum 1/((k+1)(k+2)); 1; n'],
    ['/sum 1/((k+1)(k+2)); 1; 10', '/sum k; 1; 94'],
  ],
  ['/sturm x^3-21x-22; 0; 9', ['/roots x^3-21x-22'], ['/sturm x^3-21x+2; 0; 9']],
  ['/params x - 1 | x^3 - 3x^2 + a', ['/div x^3-3x^2+b; x-1', '/horner x^3-3x^2+a; 1'], ['/params x-2 | x^3-3x^2+a']],
  [
    '/congruence 3x = 1 mod 10',
    ['/mod 3^-1; 10', '/congruence 3y - 1 = 0 mod 10'],
    ['/congruence 3x = 1 mod 11', '/congruence 7x = 1 mod 10'],
  ],
  [
    '/partfrac (x+7)/(x^2-x-2)',
    ['/partfrac (2x+14)/((x-2)(x+1))', '/partfrac x+7; x^2-x-2'],
    ['/partfrac 1/(x^2-1)', '/partfrac (x+1)/(x^2-x-6)'],
  ],
  ['/partfrac (x+7)/(x^2-x-2)', ['/system a+b=1; a-2b=7'], ['/system a+b=1; a-b=7']],
  ['/params (x-1)^2 | ax^4+bx^3+1', ['/system a+b+1=0; 4a+3b=0'], ['/system a+b=1; 4a+3b=0', '/system a=3; b=-4']],
  ['/params f = x^3-28x+a; x1=2*x2', ['/system x+y+z=0; xy+xz+yz=-28; x=2y'], ['/system x+y=3; x=2y']],
  ['/interp (1, 2) (2, 3) (3, 1)', ['/system a+b+c=2; 4a+2b+c=3; 9a+3b+c=1'], ['/system x+y+z=2; x-y+z=4; x+2y-z=6']],
  ['/horner 3x^4+x^3-2x-11; -1', ['/simplify 3a^4+a^3-2a-11; a=-1'], ['/simplify 3a^4+a^3-2a-11; a=2']],
  [
    '/roots x^2-5x+6',
    ['/inequality x^2 > 5x-6', '/system x+y=5; xy=6', '/system y=x^2; y=5x-6', '/factor x^2-5xy+6y^2'],
    ['/system x+y=5; x-y=1', '/inequality x^2-7x+12 > 0', '/factor x^2-y^2'],
  ],
  ['/factor a^4+4b^4', ['/factor x^4+4', '/factor 4x^4+y^4'], ['/factor a^4-b^4']],
  ['/factor ab+3a-4b-12', ['/factor xy+3y-4x-12', '/roots ax+3a-4x-12'], ['/factor ab+2a-4b-8', '/factor 4']],
  ['/factor 3740', ['/divisors 3740'], ['/divisors 360']],
  ['/bezout 17; 5', ['/diophantine 17u-5v=1'], ['/diophantine 17x+6y=1']],
  ['/congruence 7x = 4 mod 15', ['/diophantine 7x=4+15k'], ['/diophantine 7x+11y=4', '/diophantine 7x+15y=100']],
  [
    '/diophantine 57x - 27y = 24',
    ['/diophantine 19b-9a=8', '/congruence 19x=8 mod 9', '/bezout 57; 27'],
    ['/gcd 57; 24', '/congruence 19x=7 mod 9'],
  ],
  [
    '/congruence x = 2 mod 3; x = 3 mod 5; x = 2 mod 7',
    ['/congruence y = 3 mod 5; y = 2 mod 7; y = -1 mod 3'],
    ['/congruence x = 1 mod 3; x = 3 mod 5; x = 2 mod 7', '/gcd 3; 5; 7; 2'],
  ],
  [
    '/system x + 5y = -22; 2x + 2y = -4',
    ['/system a+b=-2; b+5a=-22', '/resultant x+5y+22; x+y+2'],
    ['/system x+5y=-21; 2x+2y=-4', '/system x=3; y=-5'],
  ],
  [
    '/inequality -4/(x-2) <= x+3',
    ['/inequality (x^2+x-2)/(x-2) >= 0', '/roots -4/(x-2) = x+3'],
    ['/inequality 1/x < 2'],
  ],
  ['/elementary x1^3+x2^3+x3^3', ['/elementary x^3+y^3+z^3'], ['/elementary x1^2+x2^2+x3^2']],
  ['/trig cos(5x)', ['/trig cos 5t'], ['/trig cos(3x)', '/trig sin(5x)', '/roots 5x=0']],
];

test.each(CASES)('%s is given away by its values, under any command', (problem, telling, others) => {
  for (const message of [...telling, ...others]) solveMessage(message, 'en');
  expect(telling.filter((message) => !givesAway(problem, message))).toEqual([]);
  expect(others.filter((message) => givesAway(problem, message))).toEqual([]);
});

const EXERCISES = TOPICS.flatMap((topic) =>
  [1, 2, 3].flatMap((level) => deal({ source: { topic, level }, seeds: ['a', 'b'], language: 'en' })),
);

test('every exercise is withheld, and hardly ever withholds an example of another topic', () => {
  const examples = catalogue.solvers.flatMap(({ name, examples }) => examples.map((message) => ({ name, message })));
  const respelled = (message) => message.replace(/^\/(\w+) /, (_, name) => `${name.toUpperCase()}  `);
  expect(EXERCISES.filter(({ message }) => !givesAway(message, respelled(message)))).toEqual([]);
  const clashes = EXERCISES.flatMap((kept) =>
    examples
      .filter(({ name, message }) => name !== kept.topic && givesAway(kept.message, message))
      .map(({ message }) => [kept.message, message]),
  );
  // A few are about the very same polynomial.
  expect(clashes.length, clashes.join('\n')).toBeLessThan((EXERCISES.length * examples.length) / 2000);
});
