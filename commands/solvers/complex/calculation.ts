import { expressAngle } from '../../../src/algebra/algebraic/angle.js';
import { type ComplexNumber, ComplexNumbers } from '../../../src/algebra/algebraic/complex-number.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { numeratorOf, Q } from '../../../src/algebra/fields/rationals.js';
import { type Tex, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain, sumOfParts } from '../steps/equations.js';
import { AlgebraicSteps } from './algebraic-steps.js';
import { modulusLine, polarSteps, polarTex } from './polar-steps.js';
import {
  groupedFactors,
  hasTrigonometry,
  isAlgebraicForm,
  isRealOnItsFace,
  isScaledNumber,
  operandsOf,
  wholeExponent,
} from './shapes.js';

/** From this exponent on, de Moivre's formula is shorter than multiplying out. */
const MOIVRE_FROM = 3n;

/** The numbers that a product, quotient or power is built from. */
function leavesOf(expr: E.Expr): E.Expr[] {
  const operands = operandsOf(expr);
  return operands.length === 0 ? [expr] : operands.flatMap(leavesOf);
}

/** Works an expression out from the inside, writing a step for each operation. */
export class Calculation {
  readonly numbers = new ComplexNumbers();
  readonly steps: Step[] = [];
  /** Whether some part suits de Moivre's formula, be it used or not. */
  suitsMoivre = false;
  /** The parts whose trigonometric form the steps have found. */
  readonly inPolarForm = new Set<E.Expr>();
  private readonly algebraic: AlgebraicSteps;

  constructor(
    private readonly t: Translator,
    private readonly avoidsMoivre = false,
  ) {
    this.algebraic = new AlgebraicSteps(this.numbers, t);
  }

  /** Brings the expression to the form a + bi. */
  toAlgebraic(expr: E.Expr): ComplexNumber {
    const z = this.numbers.of(expr);
    if (isAlgebraicForm(expr) && !E.hasCall(expr)) return z;
    const suitsMoivre = this.isPolarWork(expr);
    this.suitsMoivre ||= suitsMoivre;
    if (suitsMoivre && (!this.avoidsMoivre || hasTrigonometry(expr))) {
      this.toPolar(expr);
      this.write('complex-to-algebraic', chain(polarTex(z.polar()), toTex(z.value)));
    } else if (isAlgebraicForm(expr)) this.write('complex-work-out', chain(toTex(expr), toTex(z.value)));
    else this.operate(expr, z);
    return z;
  }

  /** Brings an expression that is not zero to the form r(cos φ + i sin φ). */
  toTrigonometric(expr: E.Expr): void {
    if (this.isPolarWork(expr)) this.toPolar(expr);
    else this.steps.push(...polarSteps(this.toAlgebraic(expr), this.numbers, this.t));
  }

  private operate(expr: E.Expr, z: ComplexNumber): void {
    const exponent = wholeExponent(expr);
    const typed =
      expr.kind === 'power' ? [expr.base] : expr.kind === 'product' ? groupedFactors(expr.factors) : E.children(expr);
    const isFunction = expr.kind === 'call' && hasTrigonometry(E.call(expr.name));
    const operands = isFunction ? [] : typed.map((operand) => this.toAlgebraic(operand));
    const [first, second] = operands;
    const result = toTex(z.value);
    if (expr.kind === 'product') this.steps.push(this.algebraic.product(operands));
    else if (expr.kind === 'quotient') this.steps.push(this.algebraic.quotient(first, second));
    else if (exponent) this.steps.push(...this.algebraic.power(first, numeratorOf(exponent)));
    else if (expr.kind === 'sum') {
      const signed = expr.terms.map((term, k) =>
        term.kind === 'negation' ? E.negate(this.numbers.of(term.operand).value) : operands[k].value,
      );
      this.write('complex-add', chain(toTex(sumOfParts(signed)), result));
    } else if (expr.kind === 'call' && expr.name === 'abs') {
      this.write('complex-modulus', modulusLine(toTex(E.call('abs', first.value)), first));
    } else if (expr.kind !== 'negation') {
      const written = E.mapChildren(expr, (child) => (child === typed[0] && first ? first.value : child));
      const key = expr.kind !== 'call' ? 'principal-root' : expr.name === 'conj' ? 'conjugate' : 'work-out';
      this.write(`complex-${key}`, chain(toTex(written), result));
    }
  }

  /** Products and quotients of numbers with table angles, if there are cosines or high powers among them. */
  private isPolarWork(expr: E.Expr): boolean {
    const hasHighPower = (part: E.Expr): boolean =>
      ((wholeExponent(part)?.n ?? 0n) >= MOIVRE_FROM && leavesOf(part).some((leaf) => this.isOffAxes(leaf))) ||
      operandsOf(part).some(hasHighPower);
    const isWritten = hasTrigonometry(expr) && (isScaledNumber(expr) || operandsOf(expr).length > 0);
    if (!(isWritten && !isRealOnItsFace(expr)) && !hasHighPower(expr)) return false;
    return leavesOf(expr).every((leaf) => {
      const z = this.numbers.of(leaf);
      return !E.isZero(z.value) && z.polar().argument.arcs.length === 0;
    });
  }

  private isOffAxes(expr: E.Expr): boolean {
    const { re, im } = this.numbers.of(expr);
    return !E.isZero(re) && !E.isZero(im);
  }

  private toPolar(expr: E.Expr): void {
    const lines = leavesOf(expr).flatMap((leaf) => this.leafLine(leaf));
    const findsAngle = leavesOf(expr).some((leaf) => !hasTrigonometry(leaf) && this.isOffAxes(leaf));
    this.write(findsAngle ? 'complex-to-polar' : 'complex-as-polar', ...new Set(lines));
    this.combine(expr);
    this.inPolarForm.add(expr);
  }

  private leafLine(leaf: E.Expr): Tex[] {
    const z = this.numbers.of(leaf);
    const written = toTex(isScaledNumber(leaf) ? leaf : this.toAlgebraic(leaf).value);
    const form = polarTex(z.polar());
    if (written === form) return [];
    if (hasTrigonometry(leaf) || !this.isOffAxes(leaf)) return [chain(written, form)];
    const { modulus } = z.polar();
    const direction = this.numbers.of(E.quotient(z.value, modulus)).value;
    return [chain(written, toTex(E.product(modulus, direction)), form)];
  }

  /** Multiplies moduli and adds arguments, up from the leaves. */
  private combine(expr: E.Expr): void {
    const operands = operandsOf(expr);
    if (operands.length === 0) return;
    for (const operand of operands) this.combine(operand);
    const polars = operands.map((operand) => this.numbers.of(operand).polar());
    const [moduli, turns] = [polars.map(({ modulus }) => modulus), polars.map(({ argument }) => argument.pi)];
    const angles = polars.map(({ argument }) => expressAngle(argument));
    const n = wholeExponent(expr);
    const [key, modulus, angle, total] = n
      ? (['moivre', E.power(moduli[0], E.rational(n)), E.product(E.rational(n), angles[0]), turns[0].mul(n)] as const)
      : expr.kind === 'quotient'
        ? ([
            'polar-divide',
            E.quotient(moduli[0], moduli[1]),
            sumOfParts([angles[0], E.negate(angles[1])]),
            turns[0].sub(turns[1]),
          ] as const)
        : (['polar-multiply', E.product(...moduli), sumOfParts(angles), turns.reduce(Q.add)] as const);
    const polar = this.numbers.of(expr).polar();
    const whole = expressAngle({ pi: total, arcs: [] });
    const reduced = expressAngle(polar.argument);
    const turned = total.equals(polar.argument.pi)
      ? []
      : [toTex(E.sum(reduced, expressAngle({ pi: total.sub(polar.argument.pi), arcs: [] })))];
    this.write(
      `complex-${key}`,
      [chain('r', toTex(modulus), toTex(polar.modulus)), chain('\\varphi', toTex(angle), toTex(whole), ...turned)].join(
        ',\\quad ',
      ),
      chain(toTex(expr), polarTex(polar)),
    );
  }

  private write(key: string, ...lines: Tex[]): void {
    const written = lines.filter((line) => line.includes(' = '));
    if (written.length > 0) this.steps.push(step(this.t(key), ...written));
  }
}
