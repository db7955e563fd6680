import * as E from '../../algebra/expressions/expression.js';
import { provably } from '../attempt.js';
import { FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';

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
  private readonly stated = new Map<string, E.Expr>();
  /** The expressions that brought the unknowns in: A/x + B/(x + 1). */
  private readonly forms: E.Expr[] = [];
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

  occurIn(expr: E.Expr): boolean {
    return E.lettersOf(expr).some((letter) => this.has(letter));
  }

  /** The expression with the values that the student has stated, and rightly. */
  withStated(expr: E.Expr): E.Expr {
    return E.substitute(expr, this.stated);
  }

  /** Takes `left = right`, identically in whatever letters are not `unknowns`. */
  state(left: E.Expr, right: E.Expr, unknowns: readonly string[], arithmetic: Arithmetic): Outcome {
    const isFirst = !unknowns.some((letter) => this.has(letter));
    if (isFirst) this.forms.push(right);
    for (const letter of unknowns) this.letters.add(letter);
    const equations = this.byCoefficients(E.difference(left, right), arithmetic);
    const system = extend(this.system, equations, arithmetic);
    if (system) {
      const isImplied = equations.every((equation) => arithmetic.isZero(this.resolve(equation)));
      const closes = this.isOpen && system.open.length === 0;
      this.system = system;
      this.sound.push(...equations);
      if (left.kind === 'letter' && isConstant(right)) this.stated.set(left.name, right);
      return isImplied || closes ? RIGHT : GIVEN;
    }
    const follows = this.believed(arithmetic).some((believed) => extend(believed, equations, arithmetic));
    this.faulty.push(...equations);
    if (follows) return FOLLOWS;
    return outcomeOf(isFirst ? fault('no-coefficients', {}, 'fraction-form') : fault('coefficients-contradict'));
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
    const variable = E.lettersOf(difference).find((letter) => !this.has(letter));
    if (variable === undefined) return [difference];
    const { numerator } = arithmetic.with({ variable }).domain(difference).ratio(difference);
    return numerator.terms().flatMap(([, c]) => this.byCoefficients(numerator.field.express(c), arithmetic));
  }
}
