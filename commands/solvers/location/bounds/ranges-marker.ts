import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { squarefreePart } from '../../../../src/algebra/factoring/squarefree.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { modulusBound, reciprocal, withoutZeroRoots } from '../../../../src/algebra/location/bounds.js';
import { type Ball, refine } from '../../../../src/algebra/numeric/ball.js';
import { certifiedRoots } from '../../../../src/algebra/numeric/certified-roots.js';
import type { ComplexBall } from '../../../../src/algebra/numeric/complex-ball.js';
import { enclose } from '../../../../src/algebra/numeric/enclose.js';
import type { SurdPolynomial } from '../../../../src/algebra/polynomials/coefficients.js';
import { overSurds } from '../../../../src/algebra/roots/elementary.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { saysNone } from '../../../../src/checker/answers/words.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../../../../src/checker/outcome.js';
import { isList } from '../../../../src/checker/reading/clauses.js';
import type { Task } from '../../../../src/checker/task.js';
import { compare, isConstant } from '../../../../src/checker/values/arithmetic.js';
import { endsOfInequality } from '../stated-intervals.js';

const KINDS = { positive: /положит|positive/, negative: /отрицат|negative/, moduli: /друг|other/ };
type Kind = keyof typeof KINDS;

/** A bound of the sizes of the roots of one kind. */
type Side = 'near' | 'far';

/** Bounds of the positive or negative roots, or of the moduli of all. Any true ones pass, unless looser than Cauchy's. */
export class RangesMarker implements Marker {
  readonly format: string;
  readonly names: Marker['names'];
  private readonly kinds: readonly Kind[];
  /** Without the root 0. */
  private readonly f: SurdPolynomial;
  private roots: ComplexBall[] | undefined;
  /** For each bound that is stated and true: whether it is tight enough. */
  private readonly stated = new Map<`${Kind} ${Side}`, boolean>();

  constructor(private readonly task: Task) {
    const [f] = task.args;
    this.names = { f };
    this.kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => kind in task.answer);
    this.format = 'moduli' in task.answer ? 'modulus-bounds' : 'signed-bounds';
    this.f = overSurds(withoutZeroRoots(new Domain([f], { variable: task.variable }).polynomial(f) as SurdPolynomial));
  }

  claim(claim: Claim): Outcome | undefined {
    const { lower, upper, isModulus } = this.endsIn(claim) ?? {};
    const ends = [lower ?? [], upper ?? []].flat();
    if (ends.length === 0 || !ends.every(isConstant) || isModulus !== (this.kinds[0] === 'moduli')) return undefined;
    const signs = ends.map((end) => compare(end, E.ZERO));
    // A range that holds 0 is one of all the real roots.
    if (!isModulus && signs.includes(1) === signs.includes(-1)) return undefined;
    const kind = isModulus ? 'moduli' : signs.includes(1) ? 'positive' : 'negative';
    const [near, far] = kind === 'negative' ? [upper, lower].map((end) => end && E.negate(end)) : [lower, upper];
    if (!this.kinds.includes(kind)) return undefined;
    return worstOf(
      [near && this.mark(kind, 'near', near), far && this.mark(kind, 'far', far)].flatMap((one) => one ?? []),
    );
  }

  hear(line: string): Outcome | undefined {
    const clauses = line.split(/[,;.]/).filter((clause) => saysNone(clause) && !/коэфф|coeff/.test(clause));
    const denied = this.kinds.filter((kind) => clauses.some((clause) => KINDS[kind].test(clause)));
    if (denied.length === 0) return undefined;
    if (denied.some((kind) => this.sizes(kind).length > 0)) return outcomeOf(fault('root-outside-bounds'));
    for (const kind of denied) this.stated.set(`${kind} near`, true).set(`${kind} far`, true);
    return outcomeOf(undefined);
  }

  remainder(): Remainder | undefined {
    if (this.stated.size === 0) return note('no-answer');
    if ([...this.stated.values()].includes(false)) return note('loose-bound');
    // The course bounds the moduli from above alone.
    const isBounded = (kind: Kind): boolean =>
      this.stated.has(`${kind} far`) && (kind === 'moduli' || this.stated.has(`${kind} near`));
    return this.kinds.every(isBounded) ? undefined : note('bounds-missing');
  }

  /** Of `a < x < b`, `a < |x| < b` or `(a; b)`. */
  private endsIn(claim: Claim): { lower?: E.Expr; upper?: E.Expr; isModulus: boolean } | undefined {
    const { readings, relations } = claim.statement;
    const [sides] = readings;
    const isUnknown = (side: E.Expr): boolean =>
      side.kind === 'letter' && /^[xz]$|^alpha$/.test(side.name.replace(this.task.variable, 'x'));
    const opened = sides.map((side) => (side.kind === 'call' && side.name === 'abs' ? side.args[0] : side));
    const at = opened.findIndex(isUnknown);
    const ends =
      at < 0 ? undefined : endsOfInequality({ ...claim, statement: { ...claim.statement, readings: [opened] } });
    if (ends) return { ...ends, isModulus: opened[at] !== sides[at] };
    const last = sides[sides.length - 1];
    const isPair = isList(last) && last.args.length === 2 && (relations.length === 0 || at === 0);
    return isPair ? { lower: last.args[0], upper: last.args[1], isModulus: this.kinds[0] === 'moduli' } : undefined;
  }

  private sizes(kind: Kind): Ball[] {
    this.roots ??= this.f.degree > 0 ? certifiedRoots(squarefreePart(this.f), 30) : [];
    const isOfKind = (re: Ball, im: Ball): boolean => im.isZero && re.sign() === (kind === 'positive' ? 1 : -1);
    return this.roots.filter(({ re, im }) => kind === 'moduli' || isOfKind(re, im)).map((root) => root.modulus());
  }

  /** A root is beyond a bound only where that is proved. */
  private mark(kind: Kind, side: Side, size: E.Expr): Outcome {
    const { lower, upper } = refine((bits) => enclose(size, bits).re, 128);
    if (this.sizes(kind).some((root) => (side === 'far' ? root.lower.gt(upper) : root.upper.lt(lower))))
      return outcomeOf(fault('root-outside-bounds'));
    const { bound } = modulusBound(side === 'far' ? this.f : overSurds(reciprocal(this.f)));
    const isTight = side === 'far' ? lower.lte(rational(bound)) : kind === 'moduli' || upper.gte(rational(1n, bound));
    if (!this.stated.get(`${kind} ${side}`)) this.stated.set(`${kind} ${side}`, isTight);
    return outcomeOf(undefined);
  }
}
