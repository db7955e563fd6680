import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { mapOperands, naturalExponent } from '../../../../src/algebra/expressions/high-powers.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { bitLength } from '../../../../src/algebra/integers/integers.js';
import { plain } from '../../../../src/notation/plain.js';

/** A power with more bits than this says more as 2¹⁰⁰ than in digits. */
const MAX_BITS_IN_DIGITS = 30n;

/** Lets one calculate with long powers of rationals as with letters. */
export class LongPowers {
  private readonly powers = new Map<string, E.Expr>();

  mask(node: E.Expr): E.Expr {
    const n = naturalExponent(node);
    const base = node.kind === 'power' && node.base.kind !== 'power' ? rationalValue(node.base) : undefined;
    if (n === undefined || base === undefined || n * BigInt(bitLength(base.n * base.d) - 1) <= MAX_BITS_IN_DIGITS)
      return mapOperands(node, (operand) => this.mask(operand));
    const power = E.power(E.rational(base.abs()), E.integer(n));
    const name = [...this.powers].find(([, known]) => plain(known) === plain(power))?.[0] ?? `power${this.powers.size}`;
    this.powers.set(name, power);
    return base.s < 0n && n % 2n === 1n ? E.negate(E.letter(name)) : E.letter(name);
  }

  unmask(expr: E.Expr): E.Expr {
    return E.substitute(expr, this.powers);
  }

  /** A domain for masked expressions. */
  domain(exprs: readonly E.Expr[], variable: string): Domain {
    return new Domain(exprs, { variable, parameters: true, oddRoots: true });
  }

  get isEmpty(): boolean {
    return this.powers.size === 0;
  }
}
