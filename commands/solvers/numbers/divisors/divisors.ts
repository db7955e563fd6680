import { Effort } from '../../../../src/algebra/cost/effort.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import {
  divisorsOf,
  factorInteger,
  type PrimePower,
  productOfPowers,
  sigma,
  tau,
  totient,
} from '../../../../src/algebra/primes/factoring.js';
import { SMALL_PRIMES } from '../../../../src/algebra/primes/primes.js';
import { provePrime } from '../../../../src/algebra/primes/proof.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, commaList } from '../../steps/equations.js';
import { primePowersTex } from '../../steps/prime-powers.js';
import { briefNumber } from '../writing.js';
import { divisorsMarker } from './marker.js';
import { wording } from './wording.js';

type Powers = readonly PrimePower[];

/** Characters of the list in the answer, and in a step. */
const MAX_ANSWER_LIST = 500;
const MAX_STEP_LIST = 3000;
const MAX_STAGES = 5;
const MAX_SUMMED = 32;
const MAX_WORKED_PRIMES = 10;
/** A longer number goes by the name n. */
const MAX_NAMING_DIGITS = 12;
/** The τ of τ(72), which only says what is wanted most. */
const FUNCTION = /^\s*\\?(?:tau|sigma|(?:var)?phi|[τσφϕ])(?=\s*\([^()]*\)[\s=?]*$)/u;

function primePowersOf(n: bigint): Powers {
  const effort = new Effort();
  const powers = factorInteger(n, effort).sort((a, b) => (a.prime < b.prime ? -1 : 1));
  if (!powers.every(({ prime }) => provePrime(prime, effort))) throw new Refusal('limit', 'hard-to-factor');
  return powers;
}

/** 360 = 2³ · 45 = 2³ · 3² · 5. */
function factoringStep(n: bigint, powers: Powers, t: Translator): Step {
  if (powers[0].prime === n) return step(t('divisors-prime', { n: briefNumber(n) }));
  const stages = (powers.length > MAX_STAGES ? [] : powers.slice(1)).map(
    (_, k) => `${primePowersTex(powers.slice(0, k + 1))} \\cdot ${productOfPowers(powers.slice(k + 1))}`,
  );
  return step(t('divisors-canonical'), briefNumber(chain(n, ...stages, primePowersTex(powers))));
}

/** Each divisor is one of the first prime's power times one of the rest. */
function listStep(powers: Powers, divisors: readonly bigint[] | undefined, t: Translator): Step {
  const [columns, rows] = [powers.slice(0, 1), powers.slice(1)];
  const length = divisors?.join(', ').length ?? Infinity;
  if (divisors === undefined || length > MAX_STEP_LIST) return step(t('divisors-form-many'));
  if (length > MAX_ANSWER_LIST) return step(t('divisors-form-list'), commaList(divisors));
  if (rows.length === 0) return step(t('divisors-form-power', { p: briefNumber(powers[0].prime) }));
  const [across, down] = [divisorsOf(columns), divisorsOf(rows)];
  const products = down.map((d) => [d, ...across.map((e) => d * e)].map(briefNumber));
  return step(
    t('divisors-form', { across: briefNumber(primePowersTex(columns)), down: briefNumber(primePowersTex(rows)) }),
    table([['\\times', ...across.map(briefNumber)], ...products], { headerRows: 1, headerColumns: 1 }),
  );
}

function functionSteps(name: Tex, powers: Powers, t: Translator): Step[] {
  const line = (symbol: Tex, written: (power: PrimePower) => Tex, of: (powers: Powers) => bigint): Tex => {
    const products = [powers.map(written), powers.map((power) => of([power]))].map((parts) => parts.join(' \\cdot '));
    return briefNumber(chain(`${symbol}(${name})`, ...(powers.length > MAX_WORKED_PRIMES ? [] : products), of(powers)));
  };
  const bracketed = (inside: Tex): Tex => (powers.length > 1 ? `(${inside})` : inside);
  const lower = ({ prime, exponent }: PrimePower): Tex =>
    primePowersTex(exponent > 1 ? [{ prime, exponent: exponent - 1 }] : []);
  return [
    step(
      t('divisors-tau'),
      line('\\tau', ({ exponent }) => bracketed(`${exponent} + 1`), tau),
    ),
    step(
      t('divisors-sigma'),
      line('\\sigma', ({ prime, exponent }) => tex`\frac{${prime}^{${`${exponent + 1}`}} - 1}{${prime} - 1}`, sigma),
    ),
    step(
      t('divisors-phi'),
      line('\\varphi', (power) => bracketed(`${primePowersTex([power])} - ${lower(power)}`), totient),
    ),
  ];
}

/** The formulas against the list itself, or where there is none, against sums taken term by term. */
function check(n: bigint, powers: Powers, divisors: readonly bigint[] | undefined, t: Translator): Block[] {
  const phi = powers.reduce((rest, { prime }) => rest - rest / prime, n);
  verify(phi === totient(powers), 'sifting out the multiples of each prime leaves φ(n) numbers');
  const sifted = powers.map(({ prime }) => tex`\left(1 - \frac{1}{${prime}}\right)`).join(' \\cdot ');
  const isShort = powers.length > 0 && powers.length <= MAX_WORKED_PRIMES;
  const byProduct = isShort
    ? [text(t('divisors-check-phi')), formula(briefNumber(tex`${n} \cdot ${sifted} = ${phi}`))]
    : [];
  const added = (terms: readonly bigint[]): bigint => terms.reduce((a, b) => a + b);
  if (divisors === undefined) {
    const sums = powers.map((power) => added(divisorsOf([power])));
    verify(sums.reduce((a, b) => a * b) === sigma(powers), 'the progressions add up to σ(n)');
    return byProduct;
  }
  verify(
    divisors.every((d, k) => d * divisors[divisors.length - 1 - k] === n),
    'the divisors pair off',
  );
  verify(BigInt(new Set(divisors).size) === tau(powers) && added(divisors) === sigma(powers), 'the list has τ and σ');
  const terms = divisors.length > MAX_SUMMED ? [...divisors.slice(0, 3), '\\ldots', ...divisors.slice(-2)] : divisors;
  const sum = formula(briefNumber(chain(terms.join(' + '), added(divisors))));
  return n === 1n ? [] : [text(t('divisors-check-list', { count: `${divisors.length}` })), sum, ...byProduct];
}

/** The primes of each level, how many of them are taken, and the largest number. */
const EXERCISES = {
  1: { primes: SMALL_PRIMES.slice(0, 11), count: 2, most: 400n },
  2: { primes: SMALL_PRIMES.slice(0, 7), count: 3, most: 1500n },
  3: { primes: SMALL_PRIMES.slice(0, 7), count: 4, most: 10_000n },
};

export const divisors: TaskSolver<bigint> = {
  name: 'divisors',
  aliases: ['totient', 'phi', 'tau', 'делители'],
  subject: 'numbers',
  modular: false,
  wording,
  examples: ['/divisors 60', '/divisors 2^10*3^5', '/divisors 10!'],
  suits: { integers: 4 },

  read(typed) {
    const { message, start } = typed;
    const bare = message.slice(start).replace(FUNCTION, (name) => ' '.repeat(name.length));
    const input = typed.respelled(message.slice(0, start) + bare);
    const n = input.integer(input.expressions({ min: 1, evaluates: true })[0]);
    if (n === 0n) throw new Refusal('domain', 'divisors-zero');
    return n;
  },

  solve(given, { t }) {
    const n = abs(given);
    const powers = primePowersOf(n);
    const [count, sum, phi] = [tau, sigma, totient].map((of) => of(powers));
    if (count > LIMITS.countedDivisors) throw new Refusal('limit', 'divisors-count', { limit: LIMITS.countedDivisors });
    const digits = `${n}`.length;
    const isListed = count <= LIMITS.listedNumbers && count * BigInt(digits) <= LIMITS.volume;
    const list = isListed ? divisorsOf(powers) : undefined;
    const name = digits > MAX_NAMING_DIGITS ? 'n' : `${n}`;
    const isShown = list !== undefined && list.join(', ').length <= MAX_ANSWER_LIST;
    const worked = (): Step[] => [
      factoringStep(n, powers, t),
      listStep(powers, list, t),
      ...functionSteps(name, powers, t),
    ];
    return {
      problem: [text(t('divisors-problem', { n: briefNumber(given) }))],
      steps: [
        ...(given < 0n ? [step(t('divisors-negative', { n: briefNumber(n) }))] : []),
        ...(n === 1n ? [step(t('divisors-one'))] : worked()),
      ],
      answer: [
        ...(isShown ? [text(t('divisors-list', { list: commaList(list) }))] : []),
        ...[tex`\tau(${name}) = ${count}`, tex`\sigma(${name}) = ${sum}`, tex`\varphi(${name}) = ${phi}`].map((line) =>
          formula(line),
        ),
      ],
      verification: check(n, powers, list, t),
      data: { ...(list && { divisors: list.map(String) }), count: Number(count), sum: `${sum}`, phi: `${phi}` },
    };
  },

  practice(random, level) {
    const { primes, count, most } = EXERCISES[level];
    for (;;) {
      const powers = random
        .sample(primes, count)
        .map((prime) => ({ prime, exponent: random.integer(1, prime > 3n ? 2 : 5) }));
      const n = productOfPowers(powers);
      if (n > 10n && n <= most) return `${n}`;
    }
  },

  marker: divisorsMarker,
};
