import * as E from '../../../../src/algebra/expressions/expression.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import type { RealRange } from '../../../../src/algebra/location/isolation.js';
import { heightOf, type RealPolynomial, signAt } from '../../../../src/algebra/location/real-numbers.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';
import { realPolynomial } from '../real-polynomial.js';

export interface SturmProblem extends RealRange {
  readonly f: RealPolynomial;
}

/** The length of the value of the polynomial at an end. */
const MAX_VALUE_BITS = 10 * LIMITS.digits;

const BEFORE_RANGE = String.raw`[;,\n]|(?:[;,]\s*)?(?<!\p{L})(?:on|in|на|в)(?:\s+(?:отрезке|промежутке|интервале))?|(?<=[\p{L}\d)²³]) (?=[[(]\P{L}*$)`;
const END = String.raw`(?:[^;,()[\]]|\([^()]*\))+`;
/** `[a; b]` or `(a; b)` as the last argument, after a word such as `на отрезке` or, if it has no letters, after a space. */
const RANGE = new RegExp(String.raw`((?:${BEFORE_RANGE})\s*)([[(])(${END}(?:[;,]${END})+)([\])])[\s.?]*$`, 'iu');
const INFINITY = /(?<=[;,\n=]) *([-−–+]?) *(?:∞|\\infty|(?:inf(?:inity)?|oo)(?!\p{L}))/giu;

interface PlainRange {
  /** The message as `f; a; b`, with 0 for an infinite end. Its length is kept, so that places do not move. */
  readonly input: Input;
  /** The sign of each infinity, by the place of its 0. */
  readonly infinities: ReadonlyMap<number, number>;
  /** Whether each end had a round bracket. */
  readonly isOpen: readonly boolean[];
}

function plainRange(typed: Input): PlainRange {
  const { message, start } = typed;
  const infinities = new Map<number, number>();
  const isOpen: boolean[] = [];
  const rest = message
    .slice(start)
    .replace(RANGE, (typed, before: string, opening: string, ends: string, closing: string) => {
      isOpen.push(opening === '(', closing === ')');
      return `${';'.padStart(before.length + 1)}${ends}`.padEnd(typed.length);
    })
    .replace(INFINITY, (typed, sign: string, at: number) => {
      infinities.set(start + at + typed.length - 1, sign === '' || sign === '+' ? 1 : -1);
      return '0'.padStart(typed.length);
    });
  return { input: typed.respelled(message.slice(0, start) + rest), infinities, isOpen };
}

export function readSturmProblem(typed: Input): SturmProblem {
  const { input, infinities, isOpen } = plainRange(typed);
  const args = input.equations({ min: 1, max: 3 });
  // Two arguments are one short, unless "0,2" is both ends.
  const [equation, ...rest] = args.length === 2 ? input.equations({ min: 3 }) : args;
  // In "a = 0; b = 2" the letters only name the ends.
  const ends = rest.map(({ left, right }) => {
    if (left.kind === 'letter' && right.at !== undefined) return right;
    if (!E.isZero(right)) throw new Refusal('syntax', 'not-equation', {}, right.at);
    return left;
  });
  const infinityOf = (end: E.Expr): number | undefined =>
    end.kind === 'number' ? infinities.get(end.at ?? -1) : undefined;
  const stray = [...infinities.keys()].find((at) => !ends.some((end) => end.at === at && infinityOf(end)));
  if (stray !== undefined) throw new Refusal('syntax', 'unexpected-symbol', { symbol: '∞' }, stray);

  const domain = input.domain([equation.left, equation.right, ...ends]);
  const f = realPolynomial(equation, domain);
  if (f.degree > LIMITS.sturmDegree) throw new Refusal('limit', 'degree', { limit: LIMITS.sturmDegree });
  const [from, to] = ends.map((end, k) => {
    if (infinityOf(end) === (k === 0 ? 1 : -1)) throw new Refusal('domain', 'ends-reversed', {}, end.at);
    if (infinityOf(end)) return undefined;
    const value = domain.constant(end) as S.Surd;
    if (!S.isReal(value)) throw new Refusal('domain', 'end-not-real', {}, end.at);
    if (f.degree * heightOf([value]) > MAX_VALUE_BITS) throw new Refusal('limit', 'effort', {}, end.at);
    // Roots are counted with the ends, which is the same unless an end is one.
    if (isOpen[k] && signAt(f, value) === 0) throw new Refusal('domain', 'open-end-root', {}, end.at);
    return value;
  });
  if (from && to && S.compare(from, to) > 0) throw new Refusal('domain', 'ends-reversed', {}, ends[0].at);
  return { f, from, to };
}
