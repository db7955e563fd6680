import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { Refusal } from '../../../../src/refusal.js';
import { ANY_FIELD, refuseContent } from '../../../../src/solution/ground.js';
import type { InLetters } from '../../steps/letters/problem.js';
import { methodsFrom } from '../../steps/methods.js';
import { pairWithGcd, smallPolynomial } from '../../steps/practice.js';
import { FACTORING_STEMS, suitsFactoring } from '../by-factors.js';
import { commonInLetters } from '../in-letters.js';
import { type Operands, readCommonOperands } from '../operands.js';
import { gcdOfIntegers } from './integers.js';
import { gcdMarker } from './marker.js';
import { gcdOfPolynomials } from './polynomials.js';
import { wording } from './wording.js';

export const gcd: TaskSolver<Operands | InLetters> = {
  name: 'gcd',
  aliases: ['нод', 'nod', 'hcf', 'gcf', 'euclid', 'евклид'],
  subject: 'division',
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  methods: {
    combined: ['комбинир', 'смешан', 'mixed'],
    euclid: ['евклид', 'эвклид'],
    binary: ['бинарн', 'двоичн', 'stein'],
    factors: FACTORING_STEMS,
  },
  wording,
  examples: [
    '/gcd x^4+3x^3-x^2-4x-3; 3x^3+10x^2+2x-3',
    '/gcd 2585; 7975',
    '/gcd 29568; 8580 method binary',
    '/gcd x^5+x^4+1; x^4+x^2+1 mod 2',
    '/gcd 12a^2b; 18ab^3',
  ],
  suits: { integers: 4, several: 2 },
  featured: { start: 2, inline: 1, course: 3 },

  read(input) {
    const operands = readCommonOperands(input);
    if ('written' in operands) return operands;
    const allZero =
      'integers' in operands ? operands.integers.every((n) => n === 0n) : operands.polynomials.every((f) => f.isZero);
    if (allZero) throw new Refusal('domain', 'gcd-of-zeros');
    if ('polynomials' in operands) {
      // With coprime leading coefficients the monic gcd is also the one over Z.
      refuseContent(input, ...operands.polynomials);
      refuseContent(input, ...operands.polynomials.map((f) => new Polynomial(f.field, [f.leading])));
    }
    return operands;
  },

  solve(operands, context) {
    const { t, method } = context;
    if ('written' in operands) return commonInLetters('gcd', operands, t('gcd-zero-polynomial'), t);
    const halving = ['binary', 'combined'];
    if ('polynomials' in operands && halving.includes(method ?? '')) throw new Refusal('domain', 'method-for-integers');
    const methods = methodsFrom(method, [
      'euclid',
      ...('integers' in operands ? halving : []),
      ...(suitsFactoring(operands) ? ['factors'] : []),
    ]);
    const working =
      'integers' in operands
        ? gcdOfIntegers(operands.integers, methods[0], t)
        : gcdOfPolynomials(operands.polynomials, methods[0], t);
    return { ...working, methods };
  },

  practice(random, level) {
    const common = smallPolynomial(random, level === 1 ? 1 : 2, 4);
    return pairWithGcd(random, common, level === 3 ? 3 : 2)
      .map(plain)
      .join('; ');
  },

  marker: gcdMarker,
};
