import * as E from '../../algebra/expressions/expression.js';
import { discriminant } from '../../algebra/resultants/resultant.js';
import { elementaryOfRoots } from '../../algebra/vieta/symmetric.js';
import type { Marker } from '../answers/marker.js';
import { provably } from '../attempt.js';
import type { Outcome } from '../outcome.js';
import type { Name, Statement } from '../reading/statement.js';
import type { Task } from '../task.js';
import { type Arithmetic, isConstant, type Setting } from '../values/arithmetic.js';
import { isNumeral, openedTermsOf, withoutSigns } from '../values/forms.js';
import { Equation, type Stage } from './equations.js';
import { Outlook } from './outlook.js';
import { Scope } from './scope.js';
import { Unknowns } from './unknowns.js';

const MAX_ECHOES = 50;

export const isVariable = (letter: string): boolean => /^[xyztw]$/.test(letter);

/** The g, q and r of a side that has the shape g·q + r. */
function partsOfDivision(side: E.Expr): E.Expr[] {
  const [first, ...rest] = openedTermsOf(side);
  const isProduct =
    first?.kind === 'product' && (first.factors.some(({ kind }) => kind === 'sum') || isConstant(first));
  return isProduct ? [...first.factors, E.sum(...rest)] : [];
}

/** All that a working has set up so far. */
export class Context {
  readonly outlook: Outlook;
  readonly truth: Scope;
  /** The names with the values that the student got for them, slips and all. */
  readonly belief: Scope;
  /** Names that come from the task, which the student is free to use otherwise. */
  readonly lent = new Set<string>();
  /** Values put for variables for a while: “at x = 1”. */
  readonly points = new Map<string, E.Expr>();
  /** The a, b, c and D = b² − 4ac of the last quadratic. */
  readonly coefficients = new Map<string, E.Expr>();
  /** σ₁ … σₙ of the roots of the last equation. */
  elementary: readonly E.Expr[] = [];
  /** A letter such as α that stands for a root of a polynomial, with that polynomial. */
  algebraic: Setting | undefined;
  readonly unknowns = new Unknowns();
  readonly equations = new Map<string, Equation>();
  /** What has been written since the first slip. */
  private echoes: E.Expr[] = [];

  constructor(
    statements: readonly Statement[],
    readonly task?: Task,
    readonly marker?: Marker,
  ) {
    this.outlook = new Outlook(statements);
    this.truth = new Scope(marker);
    this.belief = new Scope(marker);
    for (const [name, value] of Object.entries(marker?.names ?? {})) {
      if (task?.letters.includes(name)) continue;
      this.define({ name }, value, value);
      this.lent.add(name);
    }
  }

  get hasSlip(): boolean {
    return this.echoes.length > 0;
  }

  define({ name, variable }: Name, value: E.Expr, believed: E.Expr): void {
    this.truth.define(name, value, variable);
    this.belief.define(name, believed, variable);
    this.lent.delete(name);
  }

  value(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    return this.truth.expand(side, arithmetic);
  }

  /** A value with the points and the coefficients of a quadratic put in. */
  tried(value: E.Expr): E.Expr {
    return E.substitute(value, new Map([...this.coefficients, ...this.points]));
  }

  /** Whether an equality is meant at the trial values. At a small point it ends in a number; an identity does not. */
  isTried(left: E.Expr, right: E.Expr): boolean {
    const letters = E.lettersOf(left, right);
    const points = letters.flatMap((letter) => this.points.get(letter) ?? []);
    if (points.length === 0) return letters.some((letter) => this.coefficients.has(letter));
    return [left, right].some(isConstant) || !points.every(isNumeral);
  }

  /** Takes `expr = 0` as the equation that D and Vieta's formulas now speak of. */
  noteEquation(expr: E.Expr, arithmetic: Arithmetic): void {
    const [f] = arithmetic.polynomials(expr) ?? [];
    this.elementary = f && f.degree > 0 ? elementaryOfRoots(f).map((value) => f.field.express(value)) : [];
    this.coefficients.clear();
    if (f?.degree !== 2 || E.lettersOf(expr).some((letter) => 'abc'.includes(letter))) return;
    for (const [k, name] of ['c', 'b', 'a'].entries()) this.coefficients.set(name, f.field.express(f.coefficient(k)));
    this.coefficients.set('D', f.field.express(discriminant(f)));
  }

  solve(variable: string, stage: Stage): Outcome {
    const equation = this.equations.get(variable) ?? new Equation(variable, this.outlook.excluded(variable));
    this.equations.set(variable, equation);
    return equation.add(stage);
  }

  remember(sides: readonly E.Expr[]): void {
    const parts = sides.flatMap((side) => [side, ...openedTermsOf(side).map(withoutSigns), ...partsOfDivision(side)]);
    this.echoes = [...this.echoes, ...parts].slice(-MAX_ECHOES);
  }

  /** Whether a wrong result only repeats what an earlier slip has led to. */
  isEcho(value: E.Expr, arithmetic: Arithmetic): boolean {
    const repeats = (echo: E.Expr): boolean =>
      provably(() => arithmetic.equal(this.belief.expand(echo, arithmetic), value));
    return this.echoes.some(repeats) || this.unknowns.leadsTo(value, arithmetic);
  }
}
