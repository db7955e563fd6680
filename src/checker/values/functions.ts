import type Fraction from 'fraction.js';
import { expressAngle } from '../../algebra/algebraic/angle.js';
import { ComplexNumbers } from '../../algebra/algebraic/complex-number.js';
import { checkSize } from '../../algebra/cost/expression-size.js';
import { polynomialGcd, polynomialLcm } from '../../algebra/division/gcd.js';
import * as E from '../../algebra/expressions/expression.js';
import { rationalValue } from '../../algebra/expressions/rational-value.js';
import { numeratorOf } from '../../algebra/fields/rationals.js';
import { Ratio } from '../../algebra/fractions/ratio.js';
import { abs, gcd, lcm } from '../../algebra/integers/integers.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { discriminant, resultant } from '../../algebra/resultants/resultant.js';
import { Refusal } from '../../refusal.js';
import { type Arithmetic, isConstant } from './arithmetic.js';
import { commonInLetters } from './letters.js';
import { residueOf } from './residue.js';

const ON_POLYNOMIALS = ['gcd', 'lcm', 'deg', 'res', 'disc', 'rem', 'multiplicity'];

export function rationalOf(expr: E.Expr): Fraction | undefined {
  checkSize(expr);
  return rationalValue(expr);
}

export function integerOf(expr: E.Expr): bigint | undefined {
  const value = rationalOf(expr);
  return value?.d === 1n ? numeratorOf(value) : undefined;
}

/** The values, if all are whole numbers. */
export function integersOf(exprs: readonly E.Expr[]): bigint[] | undefined {
  const values = exprs.map(integerOf);
  return values.every((value) => value !== undefined) ? values : undefined;
}

export function derivative(expr: E.Expr, arithmetic: Arithmetic): E.Expr {
  const variable = E.letter(arithmetic.setting.variable ?? arithmetic.variableOf(expr));
  const { numerator: f, denominator: g } = arithmetic.domain(expr, variable).ratio(expr);
  return new Ratio(f.derivative().mul(g).sub(f.mul(g.derivative())), g.mul(g)).express();
}

/** The value of `gcd(…)`, `deg …` and the like. Functions that `Arithmetic` knows itself are left as they are. */
export function applyFunction(call: E.Expr & { kind: 'call' }, arithmetic: Arithmetic): E.Expr {
  const { name, args } = call;
  const [first] = args;
  const polynomials = (least: number): Polynomial<unknown>[] => {
    if (args.length < least) throw new Refusal('syntax', 'unexpected-symbol', { symbol: name });
    const domain = arithmetic.domain(...args);
    return args.map((argument) => domain.polynomial(argument));
  };
  const nonZero = (least: number): Polynomial<unknown>[] => {
    const values = polynomials(least);
    if (values.some((f) => f.isZero)) throw new Refusal('domain', 'zero-polynomial');
    return values;
  };
  const common = name === 'gcd' || name === 'lcm' ? commonInLetters(name, args, arithmetic) : undefined;
  if (common) return common;
  // The f of gcd(f, g) is a name that was never defined, not a polynomial of degree 1.
  const stranger = args.find((arg) => arg.kind === 'letter' && arg.name !== (arithmetic.setting.variable ?? 'x'));
  if (stranger?.kind === 'letter' && ON_POLYNOMIALS.includes(name))
    throw new Refusal('syntax', 'check-undefined', { name: stranger.name });
  switch (name) {
    case 'gcd':
    case 'lcm': {
      const integers = arithmetic.setting.modulus === undefined ? integersOf(args) : undefined;
      if (integers && args.length > 1) return E.integer(integers.reduce((a, b) => (name === 'gcd' ? gcd : lcm)(a, b)));
      return polynomials(2)
        .reduce((f, g) => (name === 'gcd' ? polynomialGcd : polynomialLcm)(f, g))
        .express();
    }
    case 'deg':
      return E.integer(nonZero(1)[0].degree);
    case 'res': {
      const [f, g] = nonZero(2);
      return f.field.express(resultant(f, g));
    }
    case 'disc': {
      const [f] = nonZero(1);
      if (f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
      return f.field.express(discriminant(f));
    }
    case 'abs':
      return E.root(E.product(first, E.call('conj', first)));
    case 're':
      return E.quotient(E.sum(first, E.call('conj', first)), E.integer(2));
    case 'im':
      return E.quotient(E.difference(first, E.call('conj', first)), E.product(E.integer(2), E.I));
    case 'rem': {
      const m = isConstant(first) ? integerOf(args[1]) : undefined;
      if (m) return E.integer(residueOf(first, abs(m)));
      const [f, g] = polynomials(2);
      if (g.degree < 1) throw new Refusal('syntax', 'check-role');
      return f.mod(g).express();
    }
    case 'multiplicity': {
      const [f, c] = polynomials(2);
      const divisor = f.linear(c.coefficient(0));
      let count = 0;
      for (let rest = f.tryDivide(divisor); rest && !rest.isZero; rest = rest.tryDivide(divisor)) count++;
      return E.integer(count);
    }
    case 'arg':
      checkSize(first);
      return expressAngle(new ComplexNumbers().of(first).polar().argument);
    default:
      return call;
  }
}
