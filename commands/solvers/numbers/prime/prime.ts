import { floorRoot, powerMod, splitTwos } from '../../../../src/algebra/integers/integers.js';
import { type CompositeReason, decidePrimality, type PrimeReason } from '../../../../src/algebra/primes/primality.js';
import {
  isPrime,
  isStrongLucasProbablePrime,
  PROVEN_PRIMALITY_BOUND,
  PROVING_BASES,
  SMALL_PRIMES,
  squaringChain,
} from '../../../../src/algebra/primes/primes.js';
import type { PocklingtonProof } from '../../../../src/algebra/primes/proof.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import { REAL_GROUNDS } from '../../../../src/solution/ground.js';
import type { Block, Cell, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { primePowersTex } from '../../steps/prime-powers.js';
import { briefNumber } from '../writing.js';
import { primeMarker } from './marker.js';
import { wording } from './wording.js';

type Argument = Pick<Working, 'steps' | 'verification'>;

const MAX_TRIALS_SHOWN = 26;

function trialSteps(n: bigint, tried: readonly bigint[], t: Translator): Step[] {
  const root = floorRoot(n);
  if (root < 2n) return [step(t('prime-smallest', { n: `${n}` }))];
  const remainders = tried.map((p): Cell => (n % p === 0n ? { tex: '0', tone: 'accent' } : `${n % p}`));
  const last = `${tried[tried.length - 1]}`;
  const division =
    tried.length > MAX_TRIALS_SHOWN
      ? step(t('prime-divide-many', { count: tried.length, last }))
      : step(
          t('prime-divide'),
          table(
            [
              ['p', ...tried.map(String)],
              ['r', ...remainders],
            ],
            { headerRows: 1, headerColumns: 1 },
          ),
        );
  const isWithinReach = root <= SMALL_PRIMES[SMALL_PRIMES.length - 1];
  return isWithinReach ? [step(t('prime-root'), tex`\sqrt{${n}} < ${root + 1n}`), division] : [division];
}

function millerRabinSteps(n: bigint, t: Translator): Step[] {
  const { twos, odd } = splitTwos(n - 1n);
  const ends = PROVING_BASES.map((base) => squaringChain(n, base));
  const rows = [
    ['a', ...PROVING_BASES.map(String)],
    ['k', ...ends.map((chain) => `${chain.length - 1}`)],
    ['a^{2^k d}', ...ends.map((chain) => (chain.at(-1) === 1n ? '1' : '-1'))],
  ];
  return [
    step(
      t('prime-miller-rabin'),
      tex`n - 1 = ${primePowersTex([{ prime: 2n, exponent: twos }])} \cdot d, \quad d = ${odd}`,
    ),
    step(t('prime-miller-rabin-bases'), table(rows, { headerRows: 1, headerColumns: 1 })),
    step(t('prime-miller-rabin-end', { bound: `${PROVEN_PRIMALITY_BOUND}` })),
  ];
}

function pocklingtonSteps({ factors, digits }: PocklingtonProof, t: Translator): Step[] {
  const rows = factors.map(({ prime, base }) => [briefNumber(prime), `${base}`]);
  const conditions = tex`a^{n-1} \equiv 1 \pmod{n}, \qquad (a^{(n-1)/q} - 1,\ n) = 1`;
  const ending = digits
    ? step(t('prime-pocklington-cube'), `b = ${briefNumber(digits.high)}`, `c = ${briefNumber(digits.low)}`)
    : step(t('prime-pocklington-square'));
  return [
    step(t('prime-pocklington'), `F = ${primePowersTex(factors)}`),
    step(t('prime-pocklington-bases'), conditions, table([['q', 'a'], ...rows], { headerRows: 1 })),
    ending,
  ];
}

function primeSteps(n: bigint, reason: PrimeReason, t: Translator): Step[] {
  switch (reason.kind) {
    case 'trial':
      return [...trialSteps(n, reason.tried, t), ...(reason.tried.length > 0 ? [step(t('prime-no-divisor'))] : [])];
    case 'miller-rabin':
      return millerRabinSteps(n, t);
    case 'pocklington':
      return pocklingtonSteps(reason, t);
    case 'lucas-lehmer':
      return [
        step(t('prime-lucas-lehmer'), tex`n = 2^{${reason.exponent}} - 1, \qquad s_0 = 4, \quad s_{k+1} = s_k^2 - 2`),
        step(t('prime-lucas-lehmer-end'), tex`s_{${reason.exponent - 2}} \equiv 0 \pmod{n}`),
      ];
  }
}

function whyPrime(n: bigint, reason: PrimeReason, t: Translator): Argument {
  const base = n === 2n ? 3n : 2n;
  verify(powerMod(base, n - 1n, n) === 1n, 'Fermat’s little theorem holds');
  verify(reason.kind === 'trial' ? isPrime(n) : isStrongLucasProbablePrime(n), 'another test agrees');
  const fermat =
    reason.kind === 'trial' ? tex`${base}^{${n - 1n}} \equiv 1 \pmod{${n}}` : '2^{n-1} \\equiv 1 \\pmod{n}';
  return { steps: primeSteps(n, reason, t), verification: [text(t('prime-check-fermat', { fermat }))] };
}

function whyComposite(n: bigint, reason: CompositeReason, t: Translator): Argument {
  const noSmallDivisor = step(t('prime-no-small-divisor'));
  if (reason.kind === 'fermat') {
    const { base, power } = reason;
    verify(powerMod(base, n - 1n, n) === power && power !== 1n, 'Fermat’s little theorem fails');
    const failure = step(t('prime-fermat'), tex`${base}^{n-1} \equiv ${briefNumber(power)} \pmod{n}`);
    return { steps: [noSmallDivisor, failure], verification: [text(t('prime-check-power'))] };
  }
  const { divisor } = reason;
  verify(divisor > 1n && divisor < n && n % divisor === 0n, 'the divisor is a proper one');
  const product = tex`${briefNumber(divisor)} \cdot ${briefNumber(n / divisor)}`;
  const search =
    reason.kind === 'small-divisor'
      ? trialSteps(n, reason.tried, t)
      : [
          noSmallDivisor,
          reason.kind === 'rho'
            ? step(t('prime-rho'))
            : step(t('prime-root-of-one'), `r = ${briefNumber(reason.root)}`),
        ];
  return {
    steps: [...search, step(t('prime-divisor', { divisor: briefNumber(divisor) }), `n = ${product}`)],
    verification: [formula(`${product} = ${briefNumber(n)}`)],
  };
}

/** Where the numbers of each level lie, and the least prime factor that a composite one may have. */
const EXERCISES = { 1: [50, 170, 3n], 2: [170, 840, 7n], 3: [840, 2800, 13n] } as const;

export const prime: TaskSolver<bigint> = {
  name: 'prime',
  aliases: ['isprime', 'простое', 'простота'],
  subject: 'numbers',
  modular: false,
  fields: REAL_GROUNDS,
  wording,
  examples: ['/prime 211', '/prime 1517', '/prime 2^61-1'],
  suits: { integers: 2 },
  ownHint: 'always',

  read: (input) => input.integer(input.expressions({ min: 1, evaluates: true })[0]),

  solve(n, { t }) {
    const problem: Block[] = [text(t('prime-problem', { n: `${n}` }))];
    if (n < 2n) {
      const answer = [text(t('prime-answer-neither'))];
      return { problem, steps: [step(t('prime-below-two'))], answer, verification: [], data: { prime: false } };
    }
    const verdict = decidePrimality(n);
    return {
      problem,
      ...(verdict.isPrime ? whyPrime(n, verdict.reason, t) : whyComposite(n, verdict.reason, t)),
      answer: [text(t(verdict.isPrime ? 'prime-answer-prime' : 'prime-answer-composite'))],
      data: { prime: verdict.isPrime },
    };
  },

  practice(random, level) {
    const [low, high, leastFactor] = EXERCISES[level];
    const inRange = (n: bigint): boolean => n >= low && n <= high;
    if (random.pick([true, false])) return `${random.pick(SMALL_PRIMES.filter(inRange))}`;
    const p = random.pick(SMALL_PRIMES.filter((p) => p >= leastFactor && p !== 5n && p * p <= high));
    return `${p * random.pick(SMALL_PRIMES.filter((q) => q >= p && inRange(p * q)))}`;
  },

  marker: primeMarker,
};
