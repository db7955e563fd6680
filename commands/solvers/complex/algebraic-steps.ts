import type { ComplexNumber, ComplexNumbers } from '../../../src/algebra/algebraic/complex-number.js';
import { expressRectangular } from '../../../src/algebra/algebraic/rectangular.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { mod } from '../../../src/algebra/integers/integers.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain } from '../steps/equations.js';

/** Past this exponent the squarings are not written out. */
const MAX_WRITTEN_POWER = 64n;

const isFull = ({ re, im }: ComplexNumber): boolean => !E.isZero(re) && !E.isZero(im);

export const conjugateOf = ({ re, im }: ComplexNumber): E.Expr => expressRectangular({ re, im: E.negate(im) });

/** With every factor kept, even 1 and 0. */
const times = (...factors: E.Expr[]): E.Expr => ({ kind: 'product', factors });

/** The operations on numbers in algebraic form, a step for each. */
export class AlgebraicSteps {
  constructor(
    private readonly numbers: ComplexNumbers,
    private readonly t: Translator,
  ) {}

  product(factors: readonly ComplexNumber[]): Step {
    const lines: Tex[] = [];
    factors.reduce((left, right) => {
      const result = this.numbers.of(times(left.value, right.value));
      lines.push(chain(toTex(times(left.value, right.value)), ...this.opened(left, right), toTex(result.value)));
      return result;
    });
    return step(this.t('complex-multiply'), ...lines);
  }

  quotient(above: ComplexNumber, below: ComplexNumber): Step {
    const fraction = tex`\frac{${above.value}}{${below.value}}`;
    const result = toTex(this.valueOf(E.quotient(above.value, below.value)));
    if (E.isZero(below.im)) return step(this.t('complex-divide-real'), chain(fraction, result));
    const conjugate = conjugateOf(below);
    const [top, bottom] = [E.product(above.value, conjugate), times(below.value, conjugate)];
    const squares = E.sum(
      ...[below.re, below.im].filter((part) => !E.isZero(part)).map((part) => E.power(E.unsigned(part), 2)),
    );
    return step(
      this.t('complex-divide'),
      chain(
        fraction,
        tex`\frac{${top}}{${bottom}}`,
        tex`\frac{${this.opened(above, this.numbers.of(conjugate))[0] ?? this.valueOf(top)}}{${squares}}`,
        tex`\frac{${this.valueOf(top)}}{${this.valueOf(bottom)}}`,
        result,
      ),
    );
  }

  power(base: ComplexNumber, exponent: bigint): Step[] {
    const powerOf = (n: bigint, of = base.value): E.Expr => E.power(of, E.integer(n));
    const result = toTex(this.valueOf(powerOf(exponent)));
    if (exponent === 0n || exponent === 1n || E.isZero(base.im))
      return [step(this.t('complex-work-out'), chain(toTex(powerOf(exponent)), result))];
    if (E.isZero(base.re)) {
      const scale = E.isOne(base.im) ? E.ONE : powerOf(exponent, base.im);
      const rest = mod(exponent, 4n);
      const split = E.sum(times(E.integer(4), E.integer((exponent - rest) / 4n)), E.integer(rest));
      const exponents = rest === exponent ? [E.integer(rest)] : [split, E.integer(rest)];
      const sides = exponents.map((k) => toTex(E.product(scale, E.power(E.I, k))));
      return [step(this.t('complex-power-of-i'), chain(toTex(powerOf(exponent)), ...sides, result))];
    }
    if (exponent < 0n) {
      const positive = exponent === -1n ? [] : this.power(base, -exponent);
      return [...positive, this.quotient(this.numbers.of(E.ONE), this.numbers.of(powerOf(-exponent)))];
    }
    if (exponent > MAX_WRITTEN_POWER)
      return [step(this.t('complex-power-long'), chain(toTex(powerOf(exponent)), result))];
    return [step(this.t(exponent === 2n ? 'complex-square' : 'complex-power'), ...this.squarings(base, exponent))];
  }

  /** The powers on the way to this one, each a square or a product with the base. */
  private squarings(base: ComplexNumber, n: bigint): Tex[] {
    if (n === 1n) return [];
    const lower = n % 2n === 0n ? n / 2n : n - 1n;
    const known = this.numbers.of(E.power(base.value, E.integer(lower)));
    const written = n % 2n === 0n ? E.power(known.value, 2) : times(known.value, base.value);
    const opened = n % 2n === 0n ? this.openedSquare(known) : this.opened(known, base);
    const line = chain(
      tex`${E.power(base.value, E.integer(n))}`,
      toTex(written),
      ...opened,
      toTex(this.valueOf(written)),
    );
    return [...this.squarings(base, lower), line];
  }

  /** ac + adi + bci + bdi². */
  private opened(x: ComplexNumber, y: ComplexNumber): Tex[] {
    if (E.isZero(x.im) || E.isZero(y.im) || (!isFull(x) && !isFull(y))) return [];
    const terms = [x.re, x.im].flatMap((a, j) =>
      [y.re, y.im].map((b, k) => E.product(this.valueOf(E.product(a, b)), E.power(E.I, j + k))),
    );
    return [toTex(E.sum(...terms))];
  }

  /** a² + 2abi + b²i². */
  private openedSquare(x: ComplexNumber): Tex[] {
    if (!isFull(x)) return [];
    const coefficients = [times(x.re, x.re), times(E.integer(2), x.re, x.im), times(x.im, x.im)];
    return [toTex(E.sum(...coefficients.map((c, k) => E.product(this.valueOf(c), E.power(E.I, k)))))];
  }

  private valueOf(expr: E.Expr): E.Expr {
    return this.numbers.of(expr).value;
  }
}
