import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { checkSize } from '../cost/expression-size.js';
import { type Field, raise } from '../fields/field.js';
import { adjoinOddRoots, type OddRoot } from '../fields/odd-roots.js';
import { ParameterField, type Parametric } from '../fields/parameters.js';
import { numeratorOf, rationalRoot } from '../fields/rationals.js';
import { PrimeField, ResidueRing } from '../fields/residues.js';
import * as S from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { Ratio } from '../fractions/ratio.js';
import { gcd } from '../integers/integers.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { isPrime } from '../primes/primes.js';
import * as E from './expression.js';
import { divisorsIn, rationalValue } from './rational-value.js';
import { oddPart, type RadicalParts, radicalParts, surdRoot, surdValue } from './surd-value.js';

export interface DomainOptions {
  /** Work in Z_p. */
  readonly modulus?: bigint;
  /** Accept a composite modulus too. The `field` is then only a ring, and nothing but its units may be divided by. */
  readonly anyModulus?: boolean;
  /** Accept letters other than the main variable; the field is then a `ParameterField`. */
  readonly parameters?: boolean;
  /** Accept cube and other odd roots of rationals; the field is then an `ExtensionField`. */
  readonly oddRoots?: boolean;
  /** The main variable, where the command knows it. */
  readonly variable?: string;
}

/** x if it occurs, else the only letter; among several, the usual name of an unknown. */
export function mainVariable(letters: readonly string[]): string {
  if (letters.length <= 1) return letters[0] ?? 'x';
  const candidates = letters.includes('x') ? ['x'] : letters.filter((name) => ['y', 'z', 't'].includes(name));
  if (candidates.length !== 1) throw new Refusal('ambiguous', 'main-variable', { letters: letters.join(', ') });
  return candidates[0];
}

/**
 * The smallest field that holds the coefficients of some expressions, and their values over it.
 * With neither `parameters` nor `oddRoots`, the field is a `SurdField`, or a `PrimeField` under a modulus.
 */
export class Domain {
  readonly field: Field<unknown>;
  readonly variable: string;
  readonly parameters: readonly string[];
  /** The square roots beneath `field`. */
  readonly surds = new SurdField();
  /** Whether the modulus is composite, so that there are zero divisors. */
  readonly isRing: boolean;
  private readonly fromSurd: (value: S.Surd) => unknown;
  private readonly fromOddRoot: (root: OddRoot) => unknown;

  constructor(
    exprs: readonly E.Expr[],
    private readonly options: DomainOptions = {},
  ) {
    for (const expr of exprs) checkSize(expr, options.modulus);
    const nodes = exprs.flatMap((expr) => E.nodesOf(expr));
    const letters = E.lettersOf(...exprs);
    this.variable = options.variable ?? mainVariable(letters);
    this.parameters = letters.filter((name) => name !== this.variable);
    if (this.parameters.length > 0 && !options.parameters) {
      const [letter] = this.parameters;
      const at = nodes.find((node) => node.kind === 'letter' && node.name === letter)?.at;
      throw new Refusal('domain', 'parameter', { letter, variable: this.variable }, at);
    }

    if (String(options.modulus).length > LIMITS.modulusDigits)
      throw new Refusal('limit', 'modulus-digits', { limit: LIMITS.modulusDigits });
    const { modulus } = options;
    this.isRing = options.anyModulus === true && modulus !== undefined && modulus > 1n && !isPrime(modulus);
    const residues = modulus === undefined ? undefined : new (this.isRing ? ResidueRing : PrimeField)(modulus);
    const oddRoots = options.oddRoots && !residues ? nodes.flatMap((node) => this.oddRootOf(node) ?? []) : [];
    const numbers = adjoinOddRoots(this.surds, oddRoots);
    const base: Field<unknown> = residues ?? numbers.field;
    const parametric = this.parameters.length > 0 ? new ParameterField(base, this.parameters) : undefined;
    const lift = (value: unknown): unknown => (parametric ? parametric.constant(value) : value);
    this.field = parametric ?? base;
    this.fromOddRoot = (root) => lift(numbers.root(root));
    this.fromSurd = (value) => {
      if (S.isRational(value)) return this.field.fromRational(value);
      if (residues) throw new Refusal('domain', 'irrational-mod');
      return lift(numbers.fromSurd(value));
    };
    if (!this.isRing) return;
    for (const node of nodes) if (node.kind === 'number') this.requireUnit(E.integer(node.value.d), node.at);
    for (const divisor of exprs.flatMap(divisorsIn).reverse()) this.requireUnit(divisor);
  }

  /** Modulo a composite number, refuses a divisor that is not known to have an inverse. */
  requireUnit(divisor: E.Expr, at = divisor.at): void {
    if (!this.isRing) return;
    const m = this.field.characteristic;
    if (E.lettersOf(divisor).length > 0) throw new Refusal('domain', 'modulus-not-prime', { modulus: `${m}` }, at);
    const residue = rationalValue(this.field.express(this.constant(divisor)))?.n ?? 0n;
    if (residue !== 0n && gcd(residue, m) > 1n)
      throw new Refusal('domain', 'zero-divisor', { value: `${residue}`, modulus: `${m}` }, at);
  }

  /** The expression as a fraction. Each divisor that holds the variable is added to `divisors`. */
  ratio(expr: E.Expr, divisors: Polynomial<unknown>[] = []): Ratio<unknown> {
    const { field } = this;
    const constant = (value: unknown): Ratio<unknown> => new Ratio(new Polynomial(field, [value], this.variable));
    const divide = (dividend: Ratio<unknown>, divisor: Ratio<unknown>): Ratio<unknown> => {
      if (divisor.numerator.degree > 0) divisors.push(divisor.numerator);
      return dividend.div(divisor);
    };
    const visit = (node: E.Expr): Ratio<unknown> => {
      switch (node.kind) {
        case 'number':
          return constant(field.fromRational(node.value));
        case 'letter':
          if (node.name !== this.variable) return constant((field as ParameterField<unknown>).letter(node.name));
          return new Ratio(new Polynomial(field, [field.zero, field.one], this.variable));
        case 'sum':
          return node.terms.map(visit).reduce((a, b) => a.add(b));
        case 'negation':
          return visit(node.operand).neg();
        case 'product':
          return node.factors.map(visit).reduce((a, b) => a.mul(b));
        case 'quotient':
          return divide(visit(node.numerator), visit(node.denominator));
        case 'power': {
          const exponent = rationalValue(node.exponent);
          if (exponent === undefined) throw new Refusal('domain', 'exponent', {}, node.at);
          if (exponent.d > 1n) return constant(raise(field, this.radical(node), numeratorOf(exponent)));
          const base = visit(node.base);
          if (base.numerator.isZero && exponent.n === 0n) throw new Refusal('domain', 'zero-to-zero', {}, node.at);
          const isConstant = base.numerator.degree <= 0 && base.denominator.degree === 0;
          if (isConstant) return constant(raise(field, base.numerator.leading, numeratorOf(exponent)));
          const power = base.pow(Number(exponent.n));
          return exponent.s < 0n ? divide(constant(field.one), power) : power;
        }
        case 'root':
          return constant(this.radical(node));
        default:
          return constant(this.fromSurd(surdValue(node, this.surds)));
      }
    };
    return visit(expr);
  }

  polynomial(expr: E.Expr): Polynomial<unknown> {
    const { numerator, denominator } = this.ratio(expr);
    if (denominator.degree === 0) return numerator;
    const { quotient, remainder } = numerator.divide(denominator);
    if (!remainder.isZero) throw new Refusal('domain', 'not-polynomial', { variable: this.variable }, expr.at);
    return quotient;
  }

  /** The value of an expression that must not hold the main variable. */
  constant(expr: E.Expr): unknown {
    const value = this.polynomial(expr);
    if (value.degree > 0) throw new Refusal('domain', 'not-number', { letter: this.variable }, expr.at);
    return value.coefficient(0);
  }

  /** For index 2^k·m with odd m: the m-th root that the surds lack, if any. */
  private oddRootOf(node: E.Expr): OddRoot | undefined {
    const radical = radicalParts(node);
    if (radical === undefined || oddPart(radical.index) === 1) return undefined;
    const radicand = surdValue(radical.radicand, this.surds);
    const index = oddPart(radical.index);
    if (!S.isRational(radicand) || rationalRoot(radicand, index)) return undefined;
    return radicand.s < 0n && index < radical.index ? undefined : { radicand, index };
  }

  private radical(node: E.Expr): unknown {
    const { radicand, index } = radicalParts(node) as RadicalParts;
    const odd = this.options.oddRoots && this.field.characteristic === 0n ? this.oddRootOf(node) : undefined;
    if (odd === undefined) return this.fromSurd(surdRoot(surdValue(radicand, this.surds), index, this.surds, node.at));
    // With index = even · odd and u·even + v·odd = 1, the root is (odd root)^u · (even root)^v.
    const even = index / odd.index;
    let u = 1;
    while ((u * even) % odd.index !== 1) u++;
    const evenRoot = this.fromSurd(surdRoot(odd.radicand, even, this.surds, node.at));
    const v = (1 - u * even) / odd.index;
    return this.field.mul(raise(this.field, this.fromOddRoot(odd), u), raise(this.field, evenRoot, v));
  }
}

/** A domain with no main variable: `fractionOf` gives a fraction in all of `letters`, of which there is at least one. */
export function fractionsIn(
  letters: readonly string[],
  exprs: readonly E.Expr[],
  modulus?: bigint,
): { field: ParameterField<unknown>; fractionOf: (expr: E.Expr) => Parametric<unknown> } {
  const domain = new Domain([...exprs, ...letters.map(E.letter)], { modulus, parameters: true, variable: '' });
  return {
    field: domain.field as ParameterField<unknown>,
    fractionOf: (expr) => domain.constant(expr) as Parametric<unknown>,
  };
}
