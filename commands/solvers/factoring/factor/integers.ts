import { Effort } from '../../../../src/algebra/cost/effort.js';
import { abs, floorRoot } from '../../../../src/algebra/integers/integers.js';
import { type FoundFactor, factorInteger, productOfPowers } from '../../../../src/algebra/primes/factoring.js';
import { PROVEN_PRIMALITY_BOUND } from '../../../../src/algebra/primes/primes.js';
import { provePrime } from '../../../../src/algebra/primes/proof.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Cell, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { primePowersTex } from '../../steps/prime-powers.js';

const MAX_COLUMN_ROWS = 12;
const MAX_COLUMN_DIGITS = 30;
/** Smaller primes are known by sight. */
const EVIDENT_PRIMES_BELOW = 50n;

/** The school column: what is left, and beside it the prime that it is divided by. */
function trialStep(n: bigint, factors: readonly FoundFactor[], t: Translator): Step {
  const rest = n / productOfPowers(factors);
  if (factors.length > MAX_COLUMN_ROWS || `${n}`.length > MAX_COLUMN_DIGITS) {
    const product = primePowersTex(factors) + (rest > 1n ? tex` \cdot ${rest}` : '');
    return step(t('factor-integer-small-primes'), tex`${n} = ${product}`);
  }
  const singles = factors.flatMap(({ prime, exponent }) =>
    Array.from({ length: exponent }, () => ({ prime, exponent: 1 })),
  );
  const rows: Cell[][] = [];
  let left = n;
  for (const power of singles.length > MAX_COLUMN_ROWS ? factors : singles) {
    rows.push([`${left}`, { tex: primePowersTex([power]), tone: 'accent' }]);
    left /= productOfPowers([power]);
  }
  return step(t('factor-integer-column'), table([...rows, [`${rest}`, '']]));
}

function factoringSteps(n: bigint, factors: readonly FoundFactor[], t: Translator): Step[] {
  if (n === 1n) return [step(t('factor-integer-unit'))];
  const small = factors.filter(({ foundBy }) => foundBy === 'trial');
  const large = factors.slice(small.length);
  const last = factors[factors.length - 1];
  const isPrime = last.prime === n;
  const steps = small.length > 0 && !isPrime ? [trialStep(n, small, t)] : [];
  if (large.length === 0) {
    const values = { n: `${last.prime}`, root: `${floorRoot(last.prime) + 1n}` };
    const needsReason = isPrime || (last.exponent === 1 && last.prime > EVIDENT_PRIMES_BELOW);
    return needsReason ? [...steps, step(t('factor-integer-last-prime', values))] : steps;
  }
  let rest = productOfPowers(large);
  for (const found of large.filter(({ foundBy }) => foundBy !== 'last')) {
    const cofactor = rest / productOfPowers([found]);
    const product = primePowersTex([found]) + (cofactor > 1n ? tex` \cdot ${cofactor}` : '');
    steps.push(step(t(`factor-integer-${found.foundBy}`), tex`${rest} = ${product}`));
    rest = cofactor;
  }
  const isHuge = large.some(({ prime }) => prime >= PROVEN_PRIMALITY_BOUND);
  const primes = large.map(({ prime }) => `${prime}`);
  return [
    ...steps,
    step(t(isHuge ? 'factor-integer-huge' : 'factor-integer-large', { count: primes.length }), ...primes),
  ];
}

/** The canonical factorization of an integer, as `/factor` gives it. */
export function factorWholeNumber(n: bigint, t: Translator): Working {
  if (n === 0n) throw new Refusal('domain', 'factor-integer-zero');
  const effort = new Effort();
  const factors = factorInteger(n, effort);
  if (!factors.every(({ prime }) => provePrime(prime, effort))) throw new Refusal('limit', 'unproven-factor');
  const sorted = factors.toSorted((a, b) => (a.prime < b.prime ? -1 : 1));
  const powers = sorted.map((power) => productOfPowers([power]));
  verify(powers.reduce((a, b) => a * b, 1n) === abs(n), 'the factors multiply back');

  const sign = n < 0n ? '-' : '';
  const isPrime = sorted[0]?.prime === n;
  const multiplied = powers.length > 1 ? powers.join(' \\cdot ') : primePowersTex(sorted);
  return {
    problem: [text(t('factor-integer-problem', { n: `${n}` }))],
    steps: [...(n < 0n ? [step(t('factor-integer-sign'))] : []), ...factoringSteps(abs(n), factors, t)],
    answer: [
      formula(tex`${n} = ${sign}${primePowersTex(sorted)}`),
      ...(isPrime ? [text(t('factor-integer-prime'))] : []),
    ],
    verification: multiplied === `${abs(n)}` ? [] : [formula(tex`${sign}${multiplied} = ${n}`)],
    data: {
      constant: `${sign}1`,
      factors: sorted.map(({ prime, exponent }) => ({ factor: `${prime}`, multiplicity: exponent })),
    },
  };
}
