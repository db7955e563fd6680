import { checkDigits, digitsIn } from '../../../../src/algebra/cost/expression-size.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import { abs, gcd } from '../../../../src/algebra/integers/integers.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, refuseContent } from '../../../../src/solution/ground.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { applied, briefProduct } from '../../steps/euclid.js';
import { integerGcd } from '../../steps/integer-chain.js';
import type { InLetters } from '../../steps/letters/problem.js';
import { methodsFrom } from '../../steps/methods.js';
import { pairWithGcd, smallPolynomial } from '../../steps/practice.js';
import { FACTORING_STEMS, integersByFactors, polynomialsByFactors, suitsFactoring } from '../by-factors.js';
import { commonInLetters } from '../in-letters.js';
import { givenPolynomials, namesFor, type Operands, readCommonOperands } from '../operands.js';
import { gcdOfPair, shortGcd } from '../polynomial-chain.js';
import { positiveSteps } from '../positive-steps.js';
import { lcmMarker } from './marker.js';
import { wording } from './wording.js';

interface Multiple<Value> {
  readonly value: Value;
  readonly steps: readonly Step[];
}

function integersByEuclid([first, ...others]: readonly bigint[], t: Translator): Multiple<bigint> {
  const steps = others.length > 1 ? [step(t('lcm-pairs'))] : [];
  let lcm = first;
  for (const n of others) {
    const pair = integerGcd(lcm, n, t);
    const next = (lcm / pair.value) * n;
    checkDigits(String(next).length);
    const asked = applied('lcm', [toTex(lcm), toTex(n)], t);
    steps.push(
      ...pair.steps,
      step(t('lcm-integers'), tex`${asked} = \frac{${lcm} \cdot ${n}}{${pair.value}} = ${next}`),
    );
    lcm = next;
  }
  return { value: lcm, steps };
}

function polynomialsByEuclid<T>(polynomials: readonly Polynomial<T>[], t: Translator): Multiple<Polynomial<T>> {
  const names = namesFor(polynomials);
  const isPair = polynomials.length === 2;
  const steps = isPair ? [] : [step(t('lcm-pairs'))];
  let [lcm, name] = [polynomials[0], names[0]];
  for (let k = 1; k < polynomials.length; k++) {
    const [f, pair] = [polynomials[k], [name, names[k]]];
    const found = isPair ? gcdOfPair(lcm, f, t) : shortGcd(lcm, f, `d = ${applied('gcd', pair, t)}`, t);
    const cofactor = f.divideExactly(found.value);
    if (lcm.degree + cofactor.degree > 2 * LIMITS.degree)
      throw new Refusal('limit', 'degree', { limit: LIMITS.degree });
    if (digitsIn(lcm.express()) > LIMITS.volume) throw new Refusal('limit', 'volume');
    const product = lcm.mul(cofactor);
    const isCoprime = found.value.degree === 0;
    const result = isPair ? '' : `m_{${k}}`;
    const asked = (result && `${result} = `) + applied('lcm', pair, t);
    const isMonic = product.equals(product.monic());
    const fraction = isCoprime ? pair.join(' ') : `\\frac{${pair.join(' ')}}{d}`;
    steps.push(
      ...found.steps,
      step(
        t(isCoprime ? 'lcm-coprime' : 'lcm-formula'),
        ...(isCoprime ? [] : [`\\frac{${names[k]}}{d} = ${brief(cofactor)}`]),
        `${isMonic ? `${asked} = ` : ''}${fraction} = ${briefProduct(lcm, cofactor)} = ${brief(product)}`,
      ),
      ...(isMonic ? [] : [step(t('lcm-monic'), `${asked} = ${brief(product.monic())}`)]),
    );
    [lcm, name] = [product.monic(), result];
  }
  return { value: lcm, steps };
}

/** Zero is the only multiple of zero. */
function withZero(problem: readonly Block[], asked: Tex, t: Translator): Working {
  return {
    problem,
    steps: [step(t('lcm-zero'))],
    answer: [formula(`${asked} = 0`)],
    verification: [],
    data: { lcm: '0' },
  };
}

function lcmOfIntegers(integers: readonly bigint[], method: string, t: Translator): Working {
  const asked = applied('lcm', integers.map(toTex), t);
  const problem = [text(t('gcd-find', { asked }))];
  if (integers.includes(0n)) return withZero(problem, asked, t);
  const { value: lcm, steps } =
    method === 'factors' ? integersByFactors('lcm', integers.map(abs), t) : integersByEuclid(integers.map(abs), t);
  const cofactors = integers.map((n) => lcm / n);
  verify(integers.every((n) => lcm % n === 0n) && cofactors.reduce(gcd) === 1n, 'the cofactors are whole and coprime');
  return {
    problem,
    steps: [...positiveSteps(integers, 'lcm', t), ...steps],
    answer: [formula(tex`${asked} = ${lcm}`)],
    verification: [
      ...integers.map((n, k) => formula(tex`${lcm} = ${factor(n)} \cdot ${factor(cofactors[k])}`)),
      text(t('lcm-cofactors')),
    ],
    data: { lcm: String(lcm) },
  };
}

function lcmOfPolynomials<T>(polynomials: readonly Polynomial<T>[], method: string, t: Translator): Working {
  const names = namesFor(polynomials);
  const asked = applied('lcm', names, t);
  const problem = givenPolynomials(polynomials, t);
  if (polynomials.some((f) => f.isZero)) return withZero(problem, asked, t);
  const { value: lcm, steps } =
    method === 'factors' ? polynomialsByFactors('lcm', polynomials, t) : polynomialsByEuclid(polynomials, t);
  const cofactors = polynomials.map((f) => lcm.divideExactly(f));
  verify(
    cofactors.reduce((common, cofactor) => polynomialGcd(common, cofactor)).degree === 0,
    'the cofactors are coprime',
  );
  return {
    problem,
    steps,
    answer: [formula(tex`${asked} = ${lcm}`)],
    verification: [
      ...cofactors.map((cofactor, k) => formula(`${asked} / ${names[k]} = ${brief(cofactor)}`)),
      text(t('lcm-cofactors')),
    ],
    data: { lcm: plain(lcm) },
  };
}

export const lcm: TaskSolver<Operands | InLetters> = {
  name: 'lcm',
  aliases: ['нок', 'nok'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  methods: { euclid: ['евклид', 'эвклид', 'gcd', 'нод'], factors: FACTORING_STEMS },
  wording,
  examples: ['/lcm x^3-1; x^2-1', '/lcm 2585; 7975', '/lcm 12; 18; 30 method factors', '/lcm a^2-b^2; 2a+2b'],
  suits: { integers: 5, several: 3 },

  read(input) {
    const operands = readCommonOperands(input);
    if ('polynomials' in operands) for (const f of operands.polynomials) refuseContent(input, f);
    return operands;
  },

  solve(operands, context) {
    const { t, method } = context;
    if ('written' in operands) return commonInLetters('lcm', operands, t('lcm-zero'), t);
    const methods = methodsFrom(method, suitsFactoring(operands) ? ['euclid', 'factors'] : ['euclid']);
    const working =
      'integers' in operands
        ? lcmOfIntegers(operands.integers, methods[0], t)
        : lcmOfPolynomials(operands.polynomials, methods[0], t);
    return { ...working, methods };
  },

  practice(random, level) {
    if (level === 1) {
      const common = random.integer(6, 24);
      return random
        .sample([3, 4, 5, 7, 11, 13], 2)
        .map((n) => n * common)
        .join('; ');
    }
    return pairWithGcd(random, smallPolynomial(random, level - 1, 3), 2)
      .map(plain)
      .join('; ');
  },

  marker: lcmMarker,
};
