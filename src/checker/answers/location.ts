import { Domain } from '../../algebra/expressions/domain.js';
import * as E from '../../algebra/expressions/expression.js';
import { rational } from '../../algebra/fields/rationals.js';
import * as S from '../../algebra/fields/surd.js';
import { cauchyBound } from '../../algebra/location/bounds.js';
import { isolateRoots } from '../../algebra/location/isolation.js';
import type { RealPolynomial } from '../../algebra/location/real-numbers.js';
import { SturmSequence } from '../../algebra/location/sturm.js';
import { enclose } from '../../algebra/numeric/enclose.js';
import { Refusal } from '../../refusal.js';
import { attempt } from '../attempt.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import { exprOf, type Task } from '../task.js';
import { compare, isConstant } from '../values/arithmetic.js';
import type { Claim } from './claim.js';
import { adapted, type Marker } from './marker.js';
import { type Part, PartsMarker } from './parts.js';
import { saysNone } from './words.js';

/** The distinct real roots of the task's polynomial between two ends, both included. A missing end is infinite. */
function countRoots(task: Task, from?: E.Expr, to?: E.Expr): number {
  const [f] = task.args;
  const domain = new Domain([f, from ?? E.ZERO, to ?? E.ZERO], { variable: task.variable });
  const [low, high] = [from, to].map((end) => end && (domain.constant(end) as S.Surd));
  if ([low, high].some((end) => end && !S.isReal(end))) throw new Refusal('domain', 'check-complex-order');
  if (low && high && S.compare(low, high) > 0) return 0;
  return isolateRoots(new SturmSequence(domain.polynomial(f) as RealPolynomial), { from: low, to: high }).count;
}

const isRootAt = (task: Task, point: E.Expr): boolean =>
  task.arithmetic.isZero(E.substitute(task.args[0], new Map([[task.variable, point]])));

/** The ends of `a < x < b`, and which side `x < b` or `x > a` bounds. */
function endsOfInequality({ statement }: Claim): { lower?: E.Expr; upper?: E.Expr } | undefined {
  const { relations, readings } = statement;
  const sides = relations.every((relation) => '>≥'.includes(relation)) ? readings[0].toReversed() : readings[0];
  const at = sides.findIndex(
    (side) => side.kind === 'letter' || (side.kind === 'call' && side.name === 'abs' && !isConstant(side)),
  );
  if (at < 0 || relations.length === 0 || !relations.every((relation) => '<≤>≥'.includes(relation))) return undefined;
  const upper = sides[at + 1];
  return { lower: sides[at].kind === 'call' ? upper && E.negate(upper) : sides[at - 1], upper };
}

/** Any true bounds pass, unless they are looser than Cauchy's. */
export function boundsMarker(task: Task): Marker {
  const [f] = task.args;
  const { bound } = cauchyBound(new Domain([f], { variable: task.variable }).polynomial(f) as RealPolynomial);
  const part = (key: 'lower' | 'upper', words: RegExp): Part => ({
    key,
    words,
    names: new RegExp(`^${key}$`),
    fault(value) {
      const beyond = (end: E.Expr): number =>
        (key === 'upper' ? countRoots(task, end) : countRoots(task, undefined, end)) - Number(isRootAt(task, end));
      const exact = attempt(() => beyond(value));
      // A bound such as 1 + ∛5 is true if a rational number just inside it is.
      const inner = (): E.Expr => E.rational(enclose(value, 128).re[key === 'upper' ? 'lower' : 'upper']);
      if (exact instanceof Refusal && exact.reason !== 'odd-root') throw exact;
      return (exact instanceof Refusal ? beyond(inner()) : exact) > 0 ? fault(`root-beyond-${key}`) : undefined;
    },
    form: (value) =>
      compare(key === 'upper' ? value : E.negate(value), E.rational(rational(bound))) > 0
        ? note('loose-bound')
        : undefined,
  });
  const parts = [part('lower', /нижн|нг|lower/), part('upper', /верхн|вг|upper/)];
  const marker = new PartsMarker(task, parts, { format: 'bounds', names: { f } });
  return adapted(marker, (claim) => {
    const ends = endsOfInequality(claim);
    if (ends === undefined)
      return marker.claim(
        claim.name === task.variable && claim.values.length === 2 ? { ...claim, isBare: true } : claim,
      );
    const stated = Object.entries(ends).flatMap(
      ([name, end]) => (end && marker.claim({ ...claim, name, values: [end], isWorkedOut: true })) ?? [],
    );
    return worstOf(stated);
  });
}

const COUNTS = ['один|one', 'два|two', 'три|three', 'четыре|four', 'пять|five'];

/** The number of real roots, or an interval around each. Any interval with just one root in it passes. */
export class SturmMarker implements Marker {
  readonly format = 'sturm';
  readonly names: Marker['names'];
  private readonly count: number;
  /** Each isolated root, by how many roots lie up to it. */
  private readonly isolated = new Set<number>();
  /** The same numbers for the roots that are asked for. */
  private ranks: number[] | undefined;
  private isCounted = false;

  constructor(private readonly task: Task) {
    this.names = { f: task.args[0] };
    this.count = Number(task.answer.count);
  }

  hear(line: string): Outcome | undefined {
    const spoken = COUNTS.findIndex((words) =>
      new RegExp(`^(ответ: |answer: )?(${words})( \\p{L}+){0,3}\\.?$`, 'u').test(line),
    );
    if (spoken >= 0 && !/положит|отрицат|positive|negative/.test(line)) return this.markCount(E.integer(spoken + 1));
    return saysNone(line) && !/\d|кратн|рацион|положит|отрицат|multiple|rational|positive|negative/.test(line)
      ? this.markCount(E.ZERO)
      : undefined;
  }

  claim(claim: Claim): Outcome | undefined {
    const { lower, upper } = endsOfInequality(claim) ?? {};
    if (lower && upper) return this.markInterval(lower, upper, claim.statement.relations[0] === '<');
    const isRoot = claim.name?.startsWith(this.task.variable);
    const isCount =
      claim.isBare ||
      /^[nN]$/.test(claim.name ?? '') ||
      claim.isCalled(/корн|корень|root|interval|промежут|интервал|отрез/);
    if ((!isRoot && !isCount) || !claim.values.every(isConstant)) return undefined;
    if (/положит|отрицат|positive|negative/.test(claim.statement.before + claim.statement.after)) return undefined;
    const outcomes = claim.ends.map((end) => {
      if (isList(end) && end.args.length === 2) return this.markInterval(end.args[0], end.args[1], end.name === '(');
      return isRoot ? this.markInterval(end, end, false) : this.markCount(end);
    });
    return worstOf(outcomes);
  }

  remainder(): Remainder | undefined {
    if (this.isCounted || (this.count > 0 && this.isolated.size === this.count)) return undefined;
    return note(this.isolated.size > 0 ? 'roots-missing' : 'no-answer');
  }

  private markCount(value: E.Expr): Outcome {
    this.isCounted = true;
    return outcomeOf(
      !isList(value) && this.task.arithmetic.equal(value, E.integer(this.count)) ? undefined : fault('wrong-count'),
    );
  }

  private markInterval(from: E.Expr, to: E.Expr, isOpen: boolean): Outcome {
    const { task } = this;
    const [atFrom, atTo] = [from, to].map((end) => Number(isOpen && isRootAt(task, end)));
    const inside = countRoots(task, from, to) - atFrom - atTo;
    if (inside !== 1) return outcomeOf(fault(inside > 1 ? 'interval-crowded' : 'interval-empty'));
    const rank = countRoots(task, undefined, to) - atTo;
    this.ranks ??= task.list<string[]>('intervals').map(([, end]) => countRoots(task, undefined, exprOf(end)));
    if (this.ranks.includes(rank)) this.isolated.add(rank);
    return outcomeOf(undefined);
  }
}
