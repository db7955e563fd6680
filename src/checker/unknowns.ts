import * as E from '../algebra/expression.js';
import { type Arithmetic, isConstant } from './arithmetic.js';
import { holds } from './forms.js';
import { FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from './outcome.js';

/** Equations after elimination: the letters solved for, and those that are linear in none. */
interface System {
  readonly solved: ReadonlyMap<string, E.Expr>;
  readonly open: readonly E.Expr[];
}

const EMPTY: System = { solved: new Map(), open: [] };

/** The letter's value from `equation = 0`, if that is linear in it with a constant coefficient. */
export function solveFor(variable: string, equation: E.Expr, arithmetic: Arithmetic): E.Expr | undefined {
  const { numerator } = arithmetic.with({ variable }).domain(equation).ratio(equation);
  const { field } = numerator;
  if (numerator.degree !== 1 || !isConstant(field.express(numerator.leading))) return undefined;
  return field.express(field.neg(numerator.monic().coefficient(0)));
}

function solveForAny(equation: E.Expr, arithmetic: Arithmetic): [string, E.Expr] | undefined {
  for (const letter of E.lettersOf(equation)) {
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
    if (isConstant(equation)) {
      if (arithmetic.isZero(equation)) continue;
      return undefined;
    }
    const found = solveForAny(equation, arithmetic);
    if (found === undefined) {
      open.push(equation);
      continue;
    }
    for (const [name, value] of solved) solved.set(name, arithmetic.simplified(E.substitute(value, new Map([found]))));
    solved.set(...found);
    queue.push(...open);
    open = [];
  }
  return { solved, open };
}

export const areConsistent = (equations: readonly E.Expr[], arithmetic: Arithmetic): boolean =>
  extend(EMPTY, equations, arithmetic) !== undefined;

/** Undetermined coefficients: the A and B of partial fractions, or the letters of a system. */
export class Unknowns {
  private readonly letters = new Set<string>();
  private system = EMPTY;
  private readonly sound: E.Expr[] = [];
  private readonly faulty: E.Expr[] = [];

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

  /** Takes `difference = 0`, identically in whatever letters are not `unknowns`. */
  state(difference: E.Expr, unknowns: readonly string[], arithmetic: Arithmetic): Outcome {
    const isFirst = !unknowns.some((letter) => this.has(letter));
    for (const letter of unknowns) this.letters.add(letter);
    const equations = this.byCoefficients(difference, arithmetic);
    const system = extend(this.system, equations, arithmetic);
    if (system) {
      const isImplied = equations.every((equation) => arithmetic.isZero(this.resolve(equation)));
      const closes = this.isOpen && system.open.length === 0;
      this.system = system;
      this.sound.push(...equations);
      return isImplied || closes ? RIGHT : GIVEN;
    }
    const follows = this.faulty.length > 0 && extend(this.believed(arithmetic), equations, arithmetic);
    this.faulty.push(...equations);
    if (follows) return FOLLOWS;
    return outcomeOf(isFirst ? fault('no-coefficients', {}, 'fraction-form') : fault('coefficients-contradict'));
  }

  /** What the student holds true: the slips, and as many of the latest true equations as agree with them. */
  private believed(arithmetic: Arithmetic): System {
    const equations = [...this.faulty, ...this.sound.toReversed()];
    return equations.reduce((system, equation) => extend(system, [equation], arithmetic) ?? system, EMPTY);
  }

  private byCoefficients(difference: E.Expr, arithmetic: Arithmetic): E.Expr[] {
    const variable = E.lettersOf(difference).find((letter) => !this.has(letter));
    if (variable === undefined || !holds(difference, variable)) return [difference];
    const { numerator } = arithmetic.with({ variable }).domain(difference).ratio(difference);
    return numerator.terms().flatMap(([, c]) => this.byCoefficients(numerator.field.express(c), arithmetic));
  }
}
