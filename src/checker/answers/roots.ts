import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { brief, toTex } from '../../notation/tex.js';
import { attempt, Refusal } from '../../refusal.js';
import {
  type Fault,
  fault,
  type Note,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
  worstOf,
} from '../outcome.js';
import { OTHER_KIND } from '../reading/sentences.js';
import { withoutIndex } from '../reading/statement.js';
import { exprOf, type Task } from '../task.js';
import { isConstant, isNear } from '../values/arithmetic.js';
import { integerOf } from '../values/functions.js';
import type { Claim } from './claim.js';
import type { Marker } from './marker.js';
import { isAboutAll, MULTIPLICITY_WORDS, ROOT_WORDS, saysNone } from './words.js';

type Listed = { value: string | null; re?: string; im?: string; multiplicity: number };

interface Root {
  readonly value?: E.Expr;
  readonly decimal?: E.Expr;
  readonly multiplicity: number;
  /** The names under which it has been given: x1, x2. */
  readonly names: Set<string>;
  /** What is left to do to it once it is given, or null. */
  left?: Note | null;
}

const MULTIPLE_ROOTS: readonly RegExp[] = [
  /прост|однократ|simple/,
  /двойн|двукрат|дважды|double|twice/,
  /тройн|тр[её]хкрат|трижды|triple/,
];
/** The decimals of an answer have twelve digits at least. */
const TRUSTED_PLACES = 10;

const isFound = ({ left }: Root): boolean => left !== undefined;

const decimalExpr = (digits = '0'): E.Expr => exprOf(digits.replace(/e\+?(-?\d+)$/i, '*10^($1)'));

/** How a task differs from the equation f = 0 for all its roots. */
export interface RootsOptions extends Partial<Pick<Marker, 'format' | 'names' | 'equation'>> {
  /** Whether only the rational roots are asked for. */
  readonly areRational?: boolean;
  /** Roots that the task gives, which an answer need not repeat. */
  readonly given?: readonly E.Expr[];
  isRootName?(name: string, claim: Claim): boolean;
  /** Whether this left side stands for all the roots. */
  isRootsSign?(head: E.Expr): boolean;
  /** Whether a true root, written so, is no answer yet. */
  repeatsQuestion?(value: E.Expr): boolean;
}

/** Roots in any order, with or without multiplicities. */
export class RootsMarker implements Marker {
  readonly format: string;
  readonly names: Marker['names'];
  readonly equation: E.Expr;
  private readonly roots: readonly Root[];
  private last: readonly Root[] = [];
  private isHeard = false;

  constructor(
    private readonly task: Task,
    private readonly options: RootsOptions = {},
  ) {
    const [f] = task.args;
    this.format = options.format ?? 'roots';
    this.equation = options.equation ?? f;
    this.names = options.names ?? { f };
    this.roots = task.list<Listed>('roots').map(({ value, re, im, multiplicity }) => ({
      value: value === null ? undefined : exprOf(value),
      decimal: re === undefined ? undefined : E.sum(decimalExpr(re), E.product(decimalExpr(im), E.I)),
      multiplicity,
      names: new Set(),
    }));
  }

  hear(line: string): Outcome | undefined {
    const { over } = this.task.input.options;
    const hasReal = this.task.list<Listed>('roots').some(({ im }) => Number(im) === 0);
    const kind = this.options.areRational ? 'Q' : hasReal && over !== 'Q' ? 'R' : (over ?? 'C');
    if (!saysNone(line) || (this.roots.length > 0 && !isAboutAll(line, kind))) return undefined;
    this.isHeard = true;
    return outcomeOf(this.roots.length > 0 ? fault('has-roots', {}, 'lost-root') : undefined);
  }

  claim(claim: Claim): Outcome | undefined {
    const { name } = claim;
    if (
      name === undefined &&
      this.last.length > 0 &&
      claim.isCalled(MULTIPLICITY_WORDS) &&
      MULTIPLICITY_WORDS.test(claim.statement.before)
    ) {
      const [count, ...further] = claim.values;
      return worstOf([this.markMultiplicity(Number(integerOf(count))), this.markRoots(further, claim)]);
    }
    const isRoot =
      name === undefined
        ? claim.isBare ||
          claim.isCalled(ROOT_WORDS) ||
          (claim.statement.relations[0] === '=' && this.options.isRootsSign?.(claim.statement.readings[0][0]))
        : this.isRootName(name, claim);
    if (!isRoot || !claim.values.every(isConstant)) return undefined;
    if (!claim.isDenied) return this.markRoots(claim.values, claim);
    const isFalse = claim.values.some((value) => this.roots.some((root) => this.isExactly(root, value)));
    return outcomeOf(isFalse ? fault('wrong-conclusion') : undefined);
  }

  remainder(): Remainder | undefined {
    const missing = this.roots.filter((root) => !isFound(root));
    if (missing.length === this.roots.length) return this.isHeard ? undefined : note('no-answer');
    const isGiven = (root: Root): boolean => this.options.given?.some((value) => this.isExactly(root, value)) ?? false;
    if (!missing.every(isGiven)) return { ...note('roots-missing'), slip: 'lost-root' };
    return this.roots.find(({ left }) => left)?.left ?? undefined;
  }

  private isRootName(name: string, claim: Claim): boolean {
    const isVariable = [this.task.variable, 'x'].includes(withoutIndex(name));
    return this.options.isRootName?.(name, claim) ?? (claim.isBare || isVariable);
  }

  private markRoots(values: readonly E.Expr[], claim: Claim): Outcome {
    const { statement } = claim;
    const outcomes = values.map((value, k): Outcome => {
      const exact = this.roots.find((root) => this.isExactly(root, value));
      const root = exact ?? this.roundedTo(value, statement.places);
      if (root === undefined) {
        const found = this.notRoot(value);
        return found.slip === 'extra-root' && OTHER_KIND.test(`${statement.before} ${statement.after}`)
          ? RIGHT
          : outcomeOf(found);
      }
      const asTyped = claim.leftToDo ?? (this.options.repeatsQuestion?.(value) ? note('work-out') : null);
      if (root.left !== null) root.left = exact ? asTyped : root.value ? note('exact-values') : null;
      this.last = k === 0 ? [root] : [...this.last, root];
      const names = statement.readings[0].flatMap((side) =>
        side.kind === 'letter' && /\d$/.test(side.name) ? [side.name] : [],
      );
      if (values.length === 1) for (const name of names) root.names.add(name);
      const repeats = Math.max(root.names.size, this.last.filter((other) => other === root).length);
      return outcomeOf(
        repeats > root.multiplicity && this.roots.length > 1
          ? fault('wrong-multiplicity', {}, 'multiplicity')
          : undefined,
      );
    });
    const spoken = MULTIPLE_ROOTS.findIndex((pattern) => pattern.test(`${statement.before} ${statement.after}`));
    return worstOf(spoken < 0 || values.length === 0 ? outcomes : [...outcomes, this.markMultiplicity(spoken + 1)]);
  }

  private markMultiplicity(count: number): Outcome {
    return outcomeOf(
      this.last.at(-1)?.multiplicity === count ? undefined : fault('wrong-multiplicity', {}, 'multiplicity'),
    );
  }

  private isExactly({ value, decimal }: Root, given: E.Expr): boolean {
    const { arithmetic } = this.task;
    if (value && plain(value) === plain(given)) return true;
    // Decimals only rule candidates out, and only by a margin far above their error.
    if (
      decimal &&
      !isNear(E.quotient(E.difference(decimal, given), E.sum(E.ONE, E.call('abs', decimal))), E.ZERO, TRUSTED_PLACES)
    )
      return false;
    return value ? arithmetic.equal(value, given) : arithmetic.isZero(this.leftSideAt(given));
  }

  /** The irrational root that a decimal fraction is a rounding of. */
  private roundedTo(value: E.Expr, places: number | undefined): Root | undefined {
    if (places === undefined || places < 2) return undefined;
    const near = this.roots.filter(
      ({ decimal }) => decimal && isNear(decimal, value, Math.min(places, TRUSTED_PLACES)),
    );
    return near.find((root) => !isFound(root)) ?? near[0];
  }

  private leftSideAt(value: E.Expr): E.Expr {
    return E.substitute(this.equation, new Map([[this.task.variable, value]]));
  }

  private notRoot(value: E.Expr): Fault {
    const { arithmetic } = this.task;
    const found = attempt(() => arithmetic.simplified(this.leftSideAt(value)));
    const typed = { value: brief(value) };
    if (found instanceof Refusal) {
      if (found.reason !== 'division-by-zero') throw found;
      return fault('root-of-denominator', typed, 'extra-root');
    }
    if (arithmetic.isZero(found)) return fault('root-outside-field', typed, 'extra-root');
    const isRoot = (guess: E.Expr): boolean => this.roots.some((root) => this.isExactly(root, guess));
    const signs =
      value.kind === 'sum' ? value.terms.map((term, k) => E.sum(...value.terms.with(k, E.negate(term)))) : [];
    const slip = [E.negate(value), ...signs].some(isRoot) ? 'sign' : undefined;
    // The value of a left side means nothing to one who was given no equation.
    const isShown = toTex(found).length < 60 && this.options.equation === undefined;
    return fault(isShown ? 'not-root-value' : 'not-a-root', { ...typed, result: toTex(found) }, slip);
  }
}
