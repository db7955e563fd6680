import * as E from '../../../src/algebra/expressions/expression.js';
import {
  backSubstitution,
  binaryReductions,
  combinedReductions,
  euclidDivisions,
  type IntegerDivision,
  type OddReduction,
} from '../../../src/algebra/integers/integer-euclid.js';
import { abs, gcd, splitTwos } from '../../../src/algebra/integers/integers.js';
import { factor, type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { applied, integerDivisionLine } from './euclid.js';

const MAX_LINES = 30;
const OPENING_LINES = 3;
/** Longer numbers do not fit a line of a chain. */
const LONG_NUMBER = 10n ** 60n;

export interface IntegerGcd {
  readonly value: bigint;
  readonly steps: readonly Step[];
}

/** The whole trace if it is short, else only how it begins. */
function shownPart<T>(trace: Iterable<T>, size: bigint): { entries: T[]; isWhole: boolean } {
  const entries: T[] = [];
  const isLong = size >= LONG_NUMBER;
  for (const entry of trace) {
    if (entries.length === (isLong ? OPENING_LINES : MAX_LINES))
      return { entries: entries.slice(0, isLong ? 0 : OPENING_LINES), isWhole: false };
    entries.push(entry);
  }
  return { entries, isWhole: true };
}

const gcdOf = (a: bigint, b: bigint, t: Translator): Tex => applied('gcd', [toTex(a), toTex(b)], t);

/** Euclid's divisions for a, b > 0, if they are few enough to write out. */
export function shortDivisions(a: bigint, b: bigint): IntegerDivision[] | undefined {
  const { entries, isWhole } = shownPart(euclidDivisions(a, b), a + b);
  return isWhole ? entries : undefined;
}

function byEuclid(a: bigint, b: bigint, t: Translator): IntegerGcd {
  const { entries, isWhole } = shownPart(euclidDivisions(a, b), a + b);
  const divisor = isWhole ? entries[entries.length - 1].divisor : gcd(a, b);
  const sentence = !isWhole
    ? 'euclid-integers-long'
    : entries.length === 1
      ? 'euclid-integers-divides'
      : 'euclid-integers';
  const lines = [...entries.map(integerDivisionLine), ...(isWhole || entries.length === 0 ? [] : ['\\ldots'])];
  return { value: divisor, steps: [step(t(sentence), ...lines, tex`${gcdOf(a, b, t)} = ${divisor}`)] };
}

const withTwos = (twos: number, odd: bigint): E.Expr => E.product(E.power(E.integer(2), twos), E.integer(odd));

function reductionLine({ larger, smaller, quotient, rest, twos, odd }: OddReduction, isBinary: boolean): Tex {
  const halved = abs(rest) === 2n ? '' : tex`${withTwos(twos, odd)}`;
  if (isBinary) return tex`${larger} - ${smaller} = ${rest}` + (rest === 0n || !halved ? '' : ` = ${halved}`);
  const division = tex`${larger} = ${smaller} \cdot ${quotient}`;
  if (rest === 0n) return division;
  return tex`${division} ${rest < 0n ? '-' : '+'} ${abs(rest)}` + (halved && tex`, \quad ${abs(rest)} = ${halved}`);
}

function byHalving(a: bigint, b: bigint, isBinary: boolean, t: Translator): IntegerGcd {
  const [first, second] = [splitTwos(a), splitTwos(b)];
  const twos = Math.min(first.twos, second.twos);
  const trace = (isBinary ? binaryReductions : combinedReductions)(first.odd, second.odd);
  const { entries, isWhole } = shownPart(trace, a + b);
  const odd = isWhole ? entries[entries.length - 1].smaller : gcd(first.odd, second.odd);
  const divisor = odd << BigInt(twos);
  const evens = [first, second].flatMap((n, k) => (n.twos > 0 ? [tex`${[a, b][k]} = ${withTwos(n.twos, n.odd)}`] : []));
  const power = twos > 0 ? tex`${withTwos(twos, 1n)} \cdot ` : '';
  const steps = [
    ...(evens.length === 0
      ? []
      : [
          step(
            t(twos > 0 ? 'euclid-twos-common' : 'euclid-twos'),
            ...evens,
            tex`${gcdOf(a, b, t)} = ${power}${gcdOf(first.odd, second.odd, t)}`,
          ),
        ]),
    step(t(isBinary ? 'euclid-binary' : 'euclid-combined'), ...entries.map((entry) => reductionLine(entry, isBinary))),
    step(
      t(!isWhole ? 'euclid-halving-long' : isBinary ? 'euclid-binary-end' : 'euclid-combined-end', {
        odd: String(odd),
      }),
      tex`${gcdOf(a, b, t)} = ${power && tex`${power}${odd} = `}${divisor}`,
    ),
  ];
  return { value: divisor, steps };
}

/** The gcd of a, b > 0 by Euclid's, the binary or the combined algorithm. */
export const integerGcd = (a: bigint, b: bigint, t: Translator, method = 'euclid'): IntegerGcd =>
  method === 'euclid' ? byEuclid(a, b, t) : byHalving(a, b, method === 'binary', t);

/** a·u + b·v with every number in sight. */
export const integerCombination = (a: bigint, u: bigint, b: bigint, v: bigint): Tex =>
  tex`${factor(a)} \cdot ${factor(u)} + ${factor(b)} \cdot ${factor(v)}`;

/** Climbs a chain of at least two divisions, putting in each remainder. */
export function backSubstitutionStep(divisions: readonly IntegerDivision[], t: Translator): Step {
  const { divisor: gcd } = divisions[divisions.length - 1];
  const lines = backSubstitution(divisions).map(({ dividend, divisor, quotient, u, v }, k) => {
    const remainder = tex`${dividend} - ${divisor} \cdot ${quotient}`;
    if (k === 0) return tex`${gcd} = ${remainder}`;
    const times = (body: Tex, weight: bigint): Tex => (abs(weight) === 1n ? body : tex`${body} \cdot ${abs(weight)}`);
    // The two weights always differ in sign, so each side is a difference.
    const [put, kept] = [times(`(${remainder})`, u), times(toTex(divisor), v + quotient * u)];
    const [first, second] = [times(toTex(dividend), u), times(toTex(divisor), v)];
    return u > 0n
      ? `${gcd} = ${put} - ${kept} = ${first} - ${second}`
      : `${gcd} = ${kept} - ${put} = ${second} - ${first}`;
  });
  return step(t('euclid-back'), ...lines);
}
