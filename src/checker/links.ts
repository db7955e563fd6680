import * as E from '../algebra/expression.js';
import { Refusal } from '../refusal.js';
import type { Marker } from './answers/marker.js';
import { type Arithmetic, isConstant } from './arithmetic.js';
import { commonFault, isSameCommon, relationHolds } from './comparison.js';
import { explainDifference } from './difference.js';
import { Equation, type Stage } from './equations.js';
import { factorsOf, termsOf, unsigned } from './forms.js';
import { type Fault, FOLLOWS, fault, type Outcome, outcomeOf, RIGHT } from './outcome.js';
import { isPlainEquation, type Outlook } from './outlook.js';
import { isList, type Relation } from './reading/clauses.js';
import { attempt } from './reading/lines.js';
import { Scope } from './scope.js';
import { solutionsOf } from './solution-sets.js';
import type { Statement } from './statement.js';
import { Unknowns } from './unknowns.js';

/** Two neighbouring sides of a statement, as they were typed. */
export interface Link {
  readonly left: E.Expr;
  readonly relation: Relation;
  readonly right: E.Expr;
  readonly statement: Statement;
  readonly arithmetic: Arithmetic;
}

const MAX_ECHOES = 30;

/** The course writes (f, g) for the gcd and [f, g] for the lcm. */
function asCall(side: E.Expr): E.Expr {
  if (!isList(side)) return side;
  if (side.name === '{') throw new Refusal('syntax', 'unexpected-symbol', { symbol: '{' });
  return { ...side, name: side.name === '(' ? 'gcd' : 'lcm' };
}

const isCommon = (side: E.Expr): side is E.Expr & { kind: 'call' } =>
  side.kind === 'call' && ['gcd', 'lcm'].includes(side.name);

/** All that a working has set up so far, and the judging of one relation in its light. */
export class Links {
  readonly truth: Scope;
  /** The names with the values that the student got for them, slips and all. */
  readonly belief: Scope;
  /** Values put for letters for a while: “at x = 1”, or the a, b, c of a quadratic. */
  readonly trial = new Map<string, E.Expr>();
  readonly unknowns = new Unknowns();
  readonly equations = new Map<string, Equation>();
  /** What has been written since the first slip. */
  private echoes: E.Expr[] = [];

  constructor(
    private readonly outlook: Outlook,
    private readonly isSecret: (value: E.Expr) => boolean,
    private readonly marker?: Marker,
  ) {
    this.truth = new Scope(marker?.evaluate);
    this.belief = new Scope(marker?.evaluate);
  }

  value(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    return this.truth.expand(side, arithmetic);
  }

  remember(sides: readonly E.Expr[]): void {
    const parts = sides.flatMap((side) => [side, ...termsOf(side).map(unsigned)]);
    this.echoes = [...this.echoes, ...parts].slice(-MAX_ECHOES);
  }

  /** Whether a wrong result only repeats what an earlier slip has led to. */
  isEcho(value: E.Expr, arithmetic: Arithmetic): boolean {
    return this.echoes.some(
      (echo) => attempt(() => arithmetic.equal(this.belief.expand(echo, arithmetic), value)) === true,
    );
  }

  solve(variable: string, stage: Stage): Outcome {
    const equation = this.equations.get(variable) ?? new Equation(variable, this.outlook.excluded(variable));
    this.equations.set(variable, equation);
    return equation.add(stage);
  }

  judge(typed: Link): Outcome {
    const link = { ...typed, left: asCall(typed.left), right: asCall(typed.right) };
    const { arithmetic, relation, statement } = link;
    if (this.holds(link, this.truth)) return RIGHT;
    const [left, right] = [link.left, link.right].map((side) => this.value(side, arithmetic));
    const isEquality = '=≡'.includes(relation) && !isCommon(link.left) && !isCommon(link.right);
    if (isEquality && attempt(() => this.holds(link, this.truth, true)) === true) return RIGHT;
    const tried = (side: E.Expr): E.Expr => this.value(E.substitute(side, this.trial), arithmetic);
    const isTried = E.lettersOf(left, right).some((letter) => this.trial.has(letter));
    if (
      isTried &&
      attempt(() => this.holds({ ...link, left: tried(left), right: tried(right) }, this.truth)) === true
    ) {
      return RIGHT;
    }
    if (this.echoes.length > 0 && attempt(() => this.holds(link, this.belief)) === true) return FOLLOWS;
    if (isCommon(link.left) && this.isEcho(right, arithmetic)) return FOLLOWS;
    if (!'=≡'.includes(relation)) return outcomeOf(fault(relation === '≈' ? 'not-near' : 'relation'));
    const condition = isEquality ? this.asCondition(left, right, link) : undefined;
    const isAtPoint = isTried && [left, right].some(isConstant) && statement.opening === undefined;
    return (
      condition ??
      outcomeOf(isAtPoint ? this.explain(link, tried(left), tried(right)) : this.explain(link, left, right))
    );
  }

  private holds({ left, relation, right, arithmetic, statement }: Link, scope: Scope, asProducts = false): boolean {
    const expand = (side: E.Expr): E.Expr => scope.expand(side, arithmetic, asProducts);
    const [a, b] = [expand(left), expand(right)];
    if (!'=≡'.includes(relation)) {
      const [first, second] = [a, b].map((side) => this.unknowns.resolve(side));
      return relationHolds(first, relation, second, arithmetic, statement.places);
    }
    const common = [left, right].find(isCommon);
    return common ? isSameCommon(a, b, common.args.map(expand), arithmetic) : arithmetic.equal(a, b);
  }

  private explain({ left: typed, right: typedRight, arithmetic }: Link, left: E.Expr, right: E.Expr): Fault {
    if (isCommon(typed) && !isCommon(typedRight)) {
      const args = typed.args.map((arg) => this.value(arg, arithmetic));
      return commonFault(typed.name, args, right, arithmetic);
    }
    const found = explainDifference(left, right, arithmetic, this.isSecret);
    if (typed.kind !== 'call' || !this.truth.has(typed.name) || !isConstant(left)) return found;
    const mirrored = this.value({ ...typed, args: typed.args.map(E.negate) }, arithmetic);
    return attempt(() => arithmetic.equal(mirrored, right)) === true ? { ...found, slip: 'horner-sign' } : found;
  }

  /** Takes what is no identity as a condition on unknowns or as an equation, if it is meant as one. */
  private asCondition(left: E.Expr, right: E.Expr, link: Link): Outcome | undefined {
    const { statement, arithmetic } = link;
    const difference = E.difference(left, right);
    const letters = E.lettersOf(difference);
    const cases = this.marker?.cases?.filter((values) => letters.some((letter) => values.has(letter))) ?? [];
    if (cases.length > 0) {
      const fits = cases.some((values) => arithmetic.isZero(E.substitute(difference, values)));
      return outcomeOf(fits ? undefined : fault('not-from-conditions'));
    }
    const unknowns = this.unknownsAmong(left, right, statement);
    if (unknowns.length > 0) return this.unknowns.state(difference, unknowns, arithmetic);
    if (letters.length !== 1 || !this.isEquation(left, right, letters[0], link)) return undefined;
    const [variable] = letters;
    const set = solutionsOf(difference, variable, arithmetic.setting.modulus);
    const isProduct = E.isZero(right) && factorsOf(left).filter(({ base }) => !isConstant(base)).length > 1;
    this.nameCoefficients(E.difference(link.left, link.right), arithmetic);
    return this.solve(variable, { index: statement.index, set, shape: isProduct ? 'product' : 'equation' });
  }

  private unknownsAmong(left: E.Expr, right: E.Expr, statement: Statement): string[] {
    const letters = E.lettersOf(left, right);
    const [onLeft, onRight] = [left, right].map((side) => E.lettersOf(side));
    const isSought = (letter: string): boolean =>
      this.unknowns.has(letter) ||
      (letters.length > 1 && this.outlook.isFoundLater(letter, statement)) ||
      (letters.length > 1 && /^[A-Z]/.test(letter) && onLeft.includes(letter) !== onRight.includes(letter));
    const sought = letters.filter(isSought);
    // In a system for x and y, x is an unknown; beside A and B it is the variable of an identity.
    const isSystem = sought.length === letters.length && letters.every((letter) => /^[xyzt]$/.test(letter));
    return isSystem ? sought : sought.filter((letter) => letter !== 'x' || this.unknowns.has('x'));
  }

  private isEquation(left: E.Expr, right: E.Expr, variable: string, { statement, arithmetic }: Link): boolean {
    const equation = this.equations.get(variable);
    const isChain = statement.opening !== undefined || statement.relations.length > 1;
    if (isChain && !E.isZero(right)) return false;
    const [f, g] = arithmetic.with({ modulus: undefined }).polynomials(left, right) ?? [];
    // Leading terms that cancel are the mark of an attempt at an identity.
    const cancels = f !== undefined && f.degree > 0 && f.sub(g).degree < f.degree;
    if (equation) {
      return !cancels || equation.isMetBy(solutionsOf(E.difference(left, right), variable, arithmetic.setting.modulus));
    }
    if (this.trial.has(variable) && !E.isZero(right)) return false;
    return this.outlook.isSolving(variable, statement) || (!cancels && isPlainEquation(statement, variable));
  }

  /** After a quadratic, a, b and c stand for its coefficients, as in D = b² − 4ac. */
  nameCoefficients(expr: E.Expr, arithmetic: Arithmetic): void {
    const [f] = arithmetic.polynomials(expr) ?? [];
    if (f?.degree !== 2) return;
    for (const [k, name] of ['c', 'b', 'a'].entries()) {
      if (name !== f.variable) this.trial.set(name, f.field.express(f.coefficient(k)));
    }
  }
}
