import * as E from '../../algebra/expressions/expression.js';
import { discriminant } from '../../algebra/resultants/resultant.js';
import { elementaryOfRoots } from '../../algebra/vieta/symmetric.js';
import { plain } from '../../notation/plain.js';
import { provably } from '../../refusal.js';
import type { Marker } from '../answers/marker.js';
import type { AnswerSheet } from '../answers/sheet.js';
import { doubted, type Outcome } from '../outcome.js';
import type { Line } from '../reading/lines.js';
import { CONFINEMENT } from '../reading/sentences.js';
import type { Name, Statement } from '../reading/statement.js';
import type { Task } from '../task.js';
import { type Arithmetic, compare, isConstant, type Setting } from '../values/arithmetic.js';
import { isCollected, isNumeral, openedTermsOf, withoutSigns } from '../values/forms.js';
import { Equation, type Stage } from './equations.js';
import { Moduli } from './moduli.js';
import { Outlook } from './outlook.js';
import { Scope } from './scope.js';
import { Unknowns } from './unknowns.js';

const MAX_ECHOES = 50;

export const isVariable = (letter: string): boolean => /^[xyztw]$/.test(letter);

export const areCoefficients = (letters: readonly string[]): boolean =>
  letters.length > 0 && letters.every((letter) => /^[a-e]\d?$/i.test(letter));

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
  /** Names that were given a wrong answer, and may get another. */
  readonly mistaken = new Set<string>();
  /** Letters of lines that are only supposed, or not checked. What is known of them may not be all. */
  readonly unsure = new Set<string>();
  /** Values put for variables for a while: “at x = 1”. */
  readonly points = new Map<string, E.Expr>();
  /** The index of the line that last set or used a point. */
  pointIndex = -1;
  /** The discriminants of all quadratics so far. */
  readonly discriminants: E.Expr[] = [];
  /** The letters that equations hold beside their unknowns. */
  readonly parameters = new Set<string>();
  /** Of the last equation. */
  lastDegree: number | undefined;
  readonly moduli: Moduli;
  /** The a, b, c and D = b² − 4ac of the last quadratic. */
  readonly coefficients = new Map<string, E.Expr>();
  /** σ₁ … σₙ of the roots of the last equation. */
  elementary: readonly E.Expr[] = [];
  /** A letter such as α that stands for a root of a polynomial, with that polynomial. */
  algebraic: Setting | undefined;
  /** Expressions that vanish at every x, with a quotient that is not known: f − gq − (ax + b). */
  readonly identities: E.Expr[] = [];
  readonly unknowns = new Unknowns();
  readonly equations = new Map<string, Equation>();
  /** What has been written since the first slip. */
  private echoes: E.Expr[] = [];

  constructor(
    readonly lines: readonly Line[],
    statements: readonly Statement[],
    /** What the working is about: the task's f, or else what it starts with. */
    readonly subject: E.Expr,
    readonly task?: Task,
    readonly marker?: Marker,
    private readonly sheet?: AnswerSheet,
  ) {
    this.moduli = new Moduli(lines, statements, task);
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

  /** Whether the last quadratic has no real roots. */
  get hasRootlessQuadratic(): boolean {
    const last = this.discriminants.at(-1);
    return last !== undefined && provably(() => isConstant(last) && compare(last, E.ZERO) < 0);
  }

  define({ name, variable }: Name, value: E.Expr, believed: E.Expr): void {
    this.truth.define(name, value, variable);
    this.belief.define(name, believed, variable);
    this.lent.delete(name);
  }

  /** Whether the task or a system of conditions has this name. */
  isTaken(name: string): boolean {
    return this.lent.has(name) || this.unknowns.has(name) || (this.task?.letters.includes(name) ?? false);
  }

  /** The name has a value that is not known, so what uses it cannot be checked. */
  forget(name: string): void {
    if (this.lent.has(name) || isVariable(name) || !this.truth.has(name)) return;
    for (const scope of [this.truth, this.belief]) scope.forget(name);
  }

  value(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    return this.truth.expand(side, arithmetic);
  }

  /** A value with the points and the coefficients of a quadratic put in. */
  tried(value: E.Expr): E.Expr {
    return E.substitute(value, new Map([...this.coefficients, ...this.points]));
  }

  /**
   * Whether an equality may be meant at the trial values. At a small point it ends in a number; an identity does not.
   * Given its statement, whether it surely is: such a point lasts only until the next line.
   */
  isTried(left: E.Expr, right: E.Expr, statement?: Statement): boolean {
    const letters = E.lettersOf(left, right);
    const points = letters.flatMap((letter) => this.points.get(letter) ?? []);
    const isCoefficient = (letter: string): boolean =>
      this.coefficients.has(letter) && !(statement && this.unknowns.has(letter));
    if (points.length === 0) return letters.every(isCoefficient);
    const isFresh = statement === undefined || statement.index <= this.pointIndex + 1;
    return ([left, right].some(isConstant) && isFresh) || !points.every(isNumeral);
  }

  tryPoint(name: string, value: E.Expr, statement: Statement, arithmetic: Arithmetic): void {
    this.points.set(name, value);
    this.pointIndex = statement.index;
    for (const identity of isConstant(value) ? this.identities : []) {
      const condition = arithmetic.simplified(E.substitute(identity, this.points));
      const letters = E.lettersOf(condition);
      if (areCoefficients(letters)) this.unknowns.state(condition, E.ZERO, letters, arithmetic, statement);
    }
  }

  /** Whether a side is what the task gives, as typed or by name, or a function of that. */
  isSubject(side: E.Expr): boolean {
    const given = [...(this.task?.args ?? []), ...Object.values(this.marker?.names ?? {})].map((arg) => plain(arg));
    const isGiven = (node: E.Expr): boolean =>
      given.includes(plain(node)) || ('name' in node && this.lent.has(node.name.replaceAll("'", '')));
    const named = new Map(E.lettersOf(side).map((letter) => [letter, this.truth.lookUp(letter)]));
    return (
      isGiven(side) ||
      isGiven(E.substitute(side, named)) ||
      (side.kind === 'call' && side.args.length > 0 && side.args.every(isGiven))
    );
  }

  /** Whether the working, up to this statement, speaks of some natural numbers only: odd ones, or those of a supposition. */
  isConfined(statement: Statement): boolean {
    const isConfining = ({ text }: Line): boolean => CONFINEMENT.test(text.toLowerCase());
    const isPremise = (earlier: Statement): boolean =>
      earlier.isSupposed ||
      (E.lettersOf(earlier.readings[0][0]).length > 0 && earlier.readings[0][0].kind === 'letter');
    return (
      statement.isSupposed ||
      this.lines.slice(0, statement.index + 1).some(isConfining) ||
      this.outlook.before(statement).some(isPremise)
    );
  }

  /** Takes note of the quadratics in these sides, any of which a later D may belong to. */
  noteQuadratics(sides: readonly E.Expr[], arithmetic: Arithmetic): void {
    for (const sum of sides.flatMap((side) => E.nodesOf(side)).filter(({ kind }) => kind === 'sum')) {
      const [f] =
        (E.termsOf(sum).length < 4 && isCollected(sum, arithmetic.variableOf(sum)) && arithmetic.polynomials(sum)) ||
        [];
      if (f?.degree === 2) this.discriminants.push(f.field.express(discriminant(f)));
    }
  }

  /** Takes `expr = 0` as the equation that D and Vieta's formulas now speak of. */
  noteEquation(expr: E.Expr, arithmetic: Arithmetic): void {
    const [f] = arithmetic.polynomials(expr) ?? [];
    this.elementary = f && f.degree > 0 ? elementaryOfRoots(f).map((value) => f.field.express(value)) : [];
    this.coefficients.clear();
    if (f?.degree !== 2 || E.lettersOf(expr).some((letter) => 'abc'.includes(letter))) return;
    for (const [k, name] of ['c', 'b', 'a'].entries()) this.coefficients.set(name, f.field.express(f.coefficient(k)));
    this.coefficients.set('D', f.field.express(discriminant(f)));
    this.discriminants.push(f.field.express(discriminant(f)));
  }

  solve(variable: string, stage: Stage): Outcome {
    const equation = this.equations.get(variable) ?? new Equation(variable, this.outlook.excluded(variable));
    this.equations.set(variable, equation);
    const outcome = equation.add(stage);
    // The equation of a task stays what it is.
    return this.unsure.has(variable) && !this.marker?.equation ? doubted(outcome) : outcome;
  }

  /** For a division that a table or a column has carried out. */
  noticeDivision(divisor: E.Expr, quotient: E.Expr, remainder: E.Expr, index: number): void {
    const sides = [E.sum({ kind: 'product', factors: [divisor, quotient] }, remainder)];
    if (this.marker?.divides) this.sheet?.enter((marker) => marker.notice?.({ sides, values: sides, index }), 'loose');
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
