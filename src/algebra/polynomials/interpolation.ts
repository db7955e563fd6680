import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { checkDigits } from '../cost/expression-size.js';
import { horner } from '../division/horner.js';
import { type Field, productOf, raise } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { bitLength, factorial, lcm } from '../integers/integers.js';
import { type Elimination, solveLinearSystem } from '../systems/linear-system.js';
import { commonDenominator, digitsOf, withoutFractions } from './denominators.js';
import { derivativeOfOrder, Polynomial } from './polynomial.js';

/** At least one node, and a value for each. Nodes are equal only where their orders differ. */
export interface ValueTable<T> {
  readonly field: Field<T>;
  readonly nodes: readonly T[];
  readonly values: readonly T[];
  /** The order of the derivative that each value is of, if any is of one. */
  readonly orders?: readonly number[];
}

/** numerator / denominator is 1 at its own node and 0 at the others. */
export interface BasisPolynomial<T> {
  readonly numerator: Polynomial<T>;
  /** From its own node to each other one; the denominator is their product. */
  readonly differences: readonly T[];
  readonly denominator: T;
}

export interface LagrangeForm<T> {
  readonly basis: readonly BasisPolynomial<T>[];
  readonly polynomial: Polynomial<T>;
}

/** The common denominator of the weights is about that of the answer, so it tells early when that is too long. */
function checkedDenominator<T>(field: Field<T>, weights: readonly T[]): T {
  let common = 1n;
  for (const weight of weights) {
    common = lcm(common, commonDenominator(field, [weight]));
    const digits = bitLength(common) * Math.log10(2);
    checkDigits(digits);
    if (digits * weights.length > LIMITS.interpolationVolume) throw new Refusal('limit', 'volume');
  }
  return field.fromRational(rational(common));
}

/** The polynomial of least degree through the points, as Σ yⱼφⱼ. Through (1, 2), (2, 5), (3, 10): x² + 1. */
export function lagrange<T>({ field, nodes, values }: ValueTable<T>): LagrangeForm<T> {
  checkDigits(digitsOf(field, nodes) * (nodes.length - 1));
  const differences = nodes.map((own, j) => nodes.filter((_, k) => k !== j).map((node) => field.sub(own, node)));
  const denominators = differences.map((factors) => productOf(field, factors));
  const weights = values.map((value, j) => field.div(value, denominators[j]));
  const common = checkedDenominator(field, weights);

  const one = new Polynomial(field, [field.one]);
  const vanishing = nodes.reduce((product, node) => product.mul(one.linear(node)), one);
  const basis = nodes.map((node, j) => ({
    numerator: horner(vanishing, node).quotient,
    differences: differences[j],
    denominator: denominators[j],
  }));
  const scaled = basis.map(({ numerator }, j) => numerator.scale(field.mul(weights[j], common)));
  return { basis, polynomial: scaled.reduce((a, b) => a.add(b)).scale(field.div(field.one, common)) };
}

export interface NewtonForm<T> {
  /** `differences[k][j]` is f(xⱼ, …, xⱼ₊ₖ); the first of each order is a coefficient of the form. */
  readonly differences: readonly (readonly T[])[];
  /** The products (x − x₀)…(x − xₖ₋₁), multiplied out. */
  readonly products: readonly Polynomial<T>[];
  readonly polynomial: Polynomial<T>;
}

/**
 * The same polynomial from the table of divided differences. Equal nodes must stand together, with the orders 0, 1, …:
 * the difference of order k over them is f⁽ᵏ⁾/k!.
 */
export function newton<T>({ field, nodes, values, orders }: ValueTable<T>): NewtonForm<T> {
  const given = (j: number, order: number): T => values[j - (orders?.[j] ?? 0) + order];
  const differences = [nodes.map((_, j) => given(j, 0))];
  const products = [new Polynomial(field, [field.one])];
  for (let order = 1; order < nodes.length; order++) {
    const lower = differences[order - 1];
    differences.push(
      lower
        .slice(1)
        .map((next, j) =>
          (orders?.[j + order] ?? 0) >= order
            ? field.div(given(j, order), field.fromRational(rational(factorial(order))))
            : field.div(field.sub(next, lower[j]), field.sub(nodes[j + order], nodes[j])),
        ),
    );
    products.push(products[order - 1].mul(products[0].linear(nodes[order - 1])));
  }
  const polynomial = products.map((product, k) => product.scale(differences[k][0])).reduce((a, b) => a.add(b));
  return { differences, products, polynomial };
}

export interface VandermondeSystem<T> extends Elimination<T> {
  /** A row for each point: 1, x, x², …, then y. */
  readonly equations: readonly (readonly T[])[];
  readonly polynomial: Polynomial<T>;
}

/** The same polynomial from the linear system for its coefficients. */
export function vandermonde<T>({ field, nodes, values }: ValueTable<T>): VandermondeSystem<T> {
  const equations = nodes.map((node, j) => [...nodes.map((_, k) => raise(field, node, k)), values[j]]);
  const elimination = solveLinearSystem(field, equations);
  return { ...elimination, equations, polynomial: new Polynomial(field, elimination.solution ?? []) };
}

export function passesThrough<T>(f: Polynomial<T>, { field, nodes, values, orders }: ValueTable<T>): boolean {
  const { whole, denominator } = withoutFractions(f);
  return nodes.every((node, j) =>
    field.equals(derivativeOfOrder(whole, orders?.[j] ?? 0).evaluate(node), field.mul(values[j], denominator)),
  );
}
