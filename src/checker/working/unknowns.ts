import { polynomialGcd } from '../../algebra/division/gcd.js';
import * as E from '../../algebra/expressions/expression.js';
import { provably } from '../../refusal.js';
import { leftInLiteral } from '../answers/literal.js';
import { doubted, FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import { isTrial, type Statement } from '../reading/statement.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';

/** Equations after elimination: the letters solved for, and those that are linear in none. */
interface System {
  readonly solved: ReadonlyMap<string, E.Expr>;
  readonly open: readonly E.Expr[];
}

const COEFFICIENT = /^[a-eA-FMN]\d?$/;
const EMPTY: System = { solved: new Map(), open: [] };

const soughtIn = (expr: E.Expr, { setting }: Arithmetic): string[] =>
  E.lettersOf(expr).filter((letter) => !setting.parameters?.includes(letter));

/** The letter's value from `equation = 0`, if that is linear in it with a constant coefficient. */
export function solveFor(variable: string, equation: E.Expr, arithmetic: Arithmetic): E.Expr | undefined {
  const { numerator } = arithmetic.with({ variable }).domain(equation).ratio(equation);
  const { field } = numerator;
  if (numerator.degree !== 1 || soughtIn(field.express(numerator.leading), arithmetic).length > 0) return undefined;
  return field.express(field.neg(numerator.monic().coefficient(0)));
}

function solveForAny(equation: E.Expr, arithmetic: Arithmetic): [string, E.Expr] | undefined {
  for (const letter of soughtIn(equation, arithmetic)) {
    const value = solveFor(letter, equation, arithmetic);
    if (value) return [letter, value];
  }
  return undefined;
}

/** The system with more equations; undefined if they contradict it. */
function extend(system: System, equations: readonly E.Expr[], arithmetic: Arithmetic): System | undefined {
  const solved = new Map(system.solved);
  let open = [...system.open];
  for (const queue = [...equations]; queue.length > 0; ) {
    const equation = arithmetic.simplified(E.substitute(queue.shift() as E.Expr, solved));
    if (soughtIn(equation, arithmetic).length === 0) {
      if (arithmetic.isZero(equation)) continue;
      return undefined;
    }
    const found = solveForAny(equation, arithmetic);
    if (found === undefined) {
      // Two equations in one letter hold together just where their gcd vanishes.
      const letters = E.lettersOf(equation).join();
      const at = letters.includes(',') ? -1 : open.findIndex((other) => E.lettersOf(other).join() === letters);
      if (at < 0) open.push(equation);
      else {
        const domain = arithmetic.domain(equation, open[at]);
        const [f, g] = [equation, ...open.splice(at, 1)].map((side) => domain.ratio(side).numerator);
        queue.push(polynomialGcd(f, g).express());
      }
      continue;
    }
    for (const [name, value] of solved) solved.set(name, arithmetic.simplified(E.substitute(value, new Map([found]))));
    solved.set(...found);
    queue.push(...open);
    open = [];
  }
  return { solved, open };
}

function addsNothing(before: System, after: System, arithmetic: Arithmetic): boolean {
  const isKnown = (equation: E.Expr): boolean => before.open.some((known) => arithmetic.areAssociates(known, equation));
  return before.solved.size === after.solved.size && after.open.every(isKnown);
}

export const areConsistent = (equations: readonly E.Expr[], arithmetic: Arithmetic): boolean =>
  extend(EMPTY, equations, arithmetic) !== undefined;

/** Undetermined coefficients: the A and B of partial fractions, or the letters of a system. */
export class Unknowns {
  private readonly letters = new Set<string>();
  private system = EMPTY;
  private readonly stated = new Map<string, E.Expr>();
  /** The expressions that brought the unknowns in: A/x + B/(x + 1). */
  private readonly forms: E.Expr[] = [];
  private readonly sound: E.Expr[] = [];
  private readonly faulty: E.Expr[] = [];
  /** For each letter whose value was one of several, the system before it. */
  private readonly beforeChoice = new Map<string, System>();
  private isGuessing = false;

  has(letter: string): boolean {
    return this.letters.has(letter);
  }

  /** Whether some condition is still neither met nor broken. */
  get isOpen(): boolean {
    return this.system.open.length > 0;
  }

  /** The expression with the values found so far. */
  resolve(expr: E.Expr): E.Expr {
    return E.substitute(expr, this.system.solved);
  }

  occurIn(expr: E.Expr): boolean {
    return E.lettersOf(expr).some((letter) => this.has(letter));
  }

  /** The expression with the values that the student has stated, and rightly. */
  withStated(expr: E.Expr): E.Expr {
    return E.substitute(expr, this.stated);
  }

  /** Takes `left = right`, identically in whatever letters are not `unknowns`. */
  state(left: E.Expr, right: E.Expr, unknowns: readonly string[], arithmetic: Arithmetic, said: Statement): Outcome {
    const isFirst = !unknowns.some((letter) => this.has(letter));
    if (isFirst) this.forms.push(right);
    for (const letter of unknowns) this.letters.add(letter);
    const equations = this.byCoefficients(E.difference(left, right), arithmetic);
    const name = left.kind === 'letter' && soughtIn(right, arithmetic).length === 0 ? left.name : undefined;
    // A letter that gets a second value starts another case.
    if (name !== undefined && this.beforeChoice.has(name)) this.takeBack(name);
    const system = extend(this.system, equations, arithmetic);
    if (system) {
      const isImplied = addsNothing(this.system, system, arithmetic);
      const closes = this.isOpen && system.open.length === 0;
      if (name !== undefined && !isImplied) {
        this.beforeChoice.set(name, this.system);
        this.isGuessing ||= said.isSupposed || isTrial(said);
      }
      // The signs of x = ±3 and y = ±1 may go together or apart.
      if (said.readings.length === 1) this.system = system;
      this.sound.push(...equations);
      if (name !== undefined && leftInLiteral(right) === undefined) this.stated.set(name, right);
      return isImplied || closes ? RIGHT : GIVEN;
    }
    const follows = this.believed(arithmetic).some((believed) => extend(believed, equations, arithmetic));
    this.faulty.push(...equations);
    if (follows) return FOLLOWS;
    const outcome = outcomeOf(
      isFirst ? fault('no-coefficients', {}, 'fraction-form') : fault('coefficients-contradict'),
    );
    // A letter such as Q may stand for a polynomial, and a guess may well lead nowhere.
    const isCertain = isFirst ? unknowns.every((letter) => COEFFICIENT.test(letter)) : !this.isGuessing;
    return isCertain ? outcome : doubted(outcome);
  }

  /** Goes back to before a value was chosen for the letter. */
  private takeBack(name: string): void {
    const names = [...this.beforeChoice.keys()];
    this.system = this.beforeChoice.get(name) as System;
    for (const later of names.slice(names.indexOf(name))) this.beforeChoice.delete(later);
  }

  /** Whether this is what the wrong coefficients give when they are put back. */
  leadsTo(value: E.Expr, arithmetic: Arithmetic): boolean {
    const gives = ({ solved }: System): boolean =>
      this.forms.some((form) => !isConstant(form) && arithmetic.equal(E.substitute(form, solved), value));
    return provably(() => this.believed(arithmetic).some(gives));
  }

  /** What the student may hold true: the slips, and as many of the first or the latest true equations as agree. */
  private believed(arithmetic: Arithmetic): System[] {
    if (this.faulty.length === 0) return [];
    return [this.sound.toReversed(), this.sound].map((sound) =>
      [...this.faulty, ...sound].reduce((system, equation) => extend(system, [equation], arithmetic) ?? system, EMPTY),
    );
  }

  private byCoefficients(difference: E.Expr, arithmetic: Arithmetic): E.Expr[] {
    const variable = soughtIn(difference, arithmetic).find((letter) => !this.has(letter));
    if (variable === undefined) return [difference];
    const { numerator } = arithmetic.with({ variable }).domain(difference).ratio(difference);
    return numerator.terms().flatMap(([, c]) => this.byCoefficients(numerator.field.express(c), arithmetic));
  }
}
