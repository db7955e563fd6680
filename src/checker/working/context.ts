import * as E from '../../algebra/expression.js';
import type { Marker } from '../answers/marker.js';
import { provably } from '../attempt.js';
import type { Outcome } from '../outcome.js';
import type { Name, Statement } from '../reading/statement.js';
import type { Task } from '../task.js';
import type { Arithmetic } from '../values/arithmetic.js';
import { termsOf, unsigned } from '../values/forms.js';
import { Equation, type Stage } from './equations.js';
import { Outlook } from './outlook.js';
import { Scope } from './scope.js';
import { Unknowns } from './unknowns.js';

const MAX_ECHOES = 30;

export const isVariable = (letter: string): boolean => /^[xyztw]$/.test(letter);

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
  /** The a, b and c of the last quadratic, as in D = b² − 4ac. */
  readonly coefficients = new Map<string, E.Expr>();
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
    this.truth = new Scope(marker?.evaluate);
    this.belief = new Scope(marker?.evaluate);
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

  noteQuadratic(expr: E.Expr, arithmetic: Arithmetic): void {
    const [f] = arithmetic.polynomials(expr) ?? [];
    this.coefficients.clear();
    if (f?.degree !== 2 || E.lettersOf(expr).some((letter) => 'abc'.includes(letter))) return;
    for (const [k, name] of ['c', 'b', 'a'].entries()) this.coefficients.set(name, f.field.express(f.coefficient(k)));
  }

  solve(variable: string, stage: Stage): Outcome {
    const equation = this.equations.get(variable) ?? new Equation(variable, this.outlook.excluded(variable));
    this.equations.set(variable, equation);
    return equation.add(stage);
  }

  remember(sides: readonly E.Expr[]): void {
    const parts = sides.flatMap((side) => [side, ...termsOf(side).map(unsigned)]);
    this.echoes = [...this.echoes, ...parts].slice(-MAX_ECHOES);
  }

  /** Whether a wrong result only repeats what an earlier slip has led to. */
  isEcho(value: E.Expr, arithmetic: Arithmetic): boolean {
    const repeats = (echo: E.Expr): boolean =>
      provably(() => arithmetic.equal(this.belief.expand(echo, arithmetic), value));
    return this.echoes.some(repeats) || this.unknowns.leadsTo(value, arithmetic);
  }
}
