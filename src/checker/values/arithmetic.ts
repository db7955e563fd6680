import { inExponentials } from '../../algebra/algebraic/multiple-angles.js';
import { isZeroConstant, signOfConstant } from '../../algebra/algebraic/zero-test.js';
import { checkSize } from '../../algebra/cost/expression-size.js';
import { Domain } from '../../algebra/expressions/domain.js';
import * as E from '../../algebra/expressions/expression.js';
import { rational } from '../../algebra/fields/rationals.js';
import { refine } from '../../algebra/numeric/ball.js';
import { enclose } from '../../algebra/numeric/enclose.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { isPrime } from '../../algebra/primes/primes.js';
import { plain } from '../../notation/plain.js';
import { attempt, Refusal } from '../../refusal.js';
import { residueOf } from './residue.js';

export const isConstant = (expr: E.Expr): boolean => E.lettersOf(expr).length === 0;

/** Refusals that only say that a constant lies outside the fields of `Domain`. */
const OUTSIDE_FIELDS = ['function', 'odd-root', 'odd-roots', 'radicals', 'exponent'];

export interface Setting {
  readonly modulus?: bigint;
  /** The main variable, where it is known. */
  readonly variable?: string;
  /** A polynomial that the main variable is a root of. */
  readonly relation?: E.Expr;
  /** Set where the variable is any angle. Elsewhere cos φ = 1/2 may be true of the φ that is meant. */
  readonly isAngle?: boolean;
  /** Letters that undetermined coefficients may depend on. */
  readonly parameters?: readonly string[];
}

/** Exact decisions about expressions. What it cannot decide, it refuses. */
export class Arithmetic {
  constructor(readonly setting: Setting = {}) {}

  with(setting: Setting): Arithmetic {
    return new Arithmetic({ ...this.setting, ...setting });
  }

  variableOf(...exprs: E.Expr[]): string {
    const letters = E.lettersOf(...exprs);
    const usual = [this.setting.variable, 'x', 'y', 'z', 't'].find((name) => name && letters.includes(name));
    return usual ?? letters[0] ?? this.setting.variable ?? 'x';
  }

  domain(...exprs: E.Expr[]): Domain {
    const { modulus } = this.setting;
    return new Domain(exprs, { modulus, parameters: true, oddRoots: true, variable: this.variableOf(...exprs) });
  }

  /** The expressions over one field; undefined unless all are polynomials. */
  polynomials(...exprs: E.Expr[]): Polynomial<unknown>[] | undefined {
    const values = attempt(() => {
      const domain = this.domain(...exprs);
      return exprs.map((expr) => domain.polynomial(expr));
    });
    if (values instanceof Refusal && values.code === 'limit') throw values;
    return values instanceof Refusal ? undefined : values;
  }

  /** Multiplied out and reduced, where its constants allow. */
  simplified(expr: E.Expr): E.Expr {
    const { modulus } = this.setting;
    if (modulus !== undefined && isConstant(expr)) return E.integer(residueOf(expr, modulus));
    const value = attempt(() => this.domain(expr).ratio(expr).reduced().express());
    if (!(value instanceof Refusal)) return value;
    if ([...OUTSIDE_FIELDS, 'modulus-not-prime'].includes(value.reason)) return expr;
    throw value;
  }

  equal(a: E.Expr, b: E.Expr): boolean {
    return this.isZero(E.difference(a, b));
  }

  isZero(expr: E.Expr): boolean {
    const { modulus, relation } = this.setting;
    if (modulus !== undefined && isConstant(expr)) return residueOf(expr, modulus) === 0n;
    if (modulus !== undefined && !isPrime(modulus)) return this.hasZeroCoefficients(expr);
    const isZero = attempt(() => {
      const domain = this.domain(expr, relation ?? E.ZERO);
      const { numerator, denominator } = domain.ratio(expr);
      if (relation === undefined) return numerator.isZero;
      const minimal = domain.polynomial(relation);
      if (denominator.mod(minimal).isZero) throw new Refusal('domain', 'division-by-zero');
      return numerator.mod(minimal).isZero;
    });
    if (!(isZero instanceof Refusal)) return isZero;
    if (modulus !== undefined || !OUTSIDE_FIELDS.includes(isZero.reason)) throw isZero;
    checkSize(expr);
    if (isConstant(expr)) return isZeroConstant(expr);
    const fraction = inExponentials(expr);
    const isIdentity = fraction && attempt(() => new Arithmetic().isZero(fraction));
    if (isIdentity === true || (isIdentity === false && this.setting.isAngle)) return isIdentity;
    const byCoefficients = attempt(() => this.hasZeroCoefficients(expr));
    // The second refusal could name a letter that only stands in for a constant.
    if (byCoefficients instanceof Refusal) throw byCoefficients.code === 'limit' ? byCoefficients : isZero;
    return byCoefficients;
  }

  /** Whether a = c·b for a constant c ≠ 0. */
  areAssociates(a: E.Expr, b: E.Expr): boolean {
    const [f, g] = this.polynomials(a, b) ?? [];
    return f?.monic().equals(g.monic()) ?? false;
  }

  /** Multiplies out with letters standing in for radicals and functions, then tests each coefficient. */
  private hasZeroCoefficients(expr: E.Expr): boolean {
    const { masked, unmask } = maskConstants(expr);
    const exact = new Arithmetic();
    const [variable] = E.lettersOf(expr);
    const { numerator } = exact.with({ variable }).domain(masked).ratio(masked);
    return numerator.coefficients.every((c) => this.isZero(unmask(numerator.field.express(c))));
  }
}

/** Puts a new letter for each radical or function of constants, so that any such expression can be multiplied out. */
function maskConstants(expr: E.Expr): { masked: E.Expr; unmask(part: E.Expr): E.Expr } {
  const [letters, values] = [new Map<string, string>(), new Map<string, E.Expr>()];
  const mask = (node: E.Expr): E.Expr => {
    const isRadical = node.kind === 'root' || (node.kind === 'power' && plain(node.exponent).includes('/'));
    const isOpaque = isRadical || node.kind === 'call' || (node.kind === 'constant' && node.name === 'pi');
    if (!isOpaque || !isConstant(node)) return E.mapChildren(node, mask);
    const name = letters.get(plain(node)) ?? `masked${letters.size}`;
    letters.set(plain(node), name);
    values.set(name, node);
    return E.letter(name);
  };
  return { masked: mask(expr), unmask: (part) => E.substitute(part, values) };
}

/** The sign of a − b, for real constants. */
export function compare(a: E.Expr, b: E.Expr): number {
  const difference = E.difference(a, b);
  checkSize(difference);
  const sign = signOfConstant(difference);
  if (sign === undefined) throw new Refusal('domain', 'check-complex-order');
  return sign;
}

/** Whether two constants differ by less than a unit of this decimal place, in both parts. */
export function isNear(a: E.Expr, b: E.Expr, places: number): boolean {
  const difference = E.difference(a, b);
  checkSize(difference);
  const unit = rational(1n, 10n ** BigInt(places));
  return refine((bits) => {
    const { re, im } = enclose(difference, bits + 4 * places);
    if ([re, im].some(({ lower, upper }) => upper.sub(lower).gt(unit.div(1000n)))) return undefined;
    return [re, im].every(({ lower, upper }) => upper.lt(unit) && lower.gt(unit.neg()));
  });
}
