import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { numeratorOf, Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';

export type Trigonometric = 'cos' | 'sin' | 'tan';

export const isTrigonometric = (name: string): name is Trigonometric => ['cos', 'sin', 'tan'].includes(name);

/** The n and x of an angle nx with a whole n. */
export function wholeMultiple(angle: E.Expr): { n: bigint; letter: string } | undefined {
  const [letter, other] = E.lettersOf(angle);
  const isProduct = (node: E.Expr): boolean => ['number', 'letter', 'negation', 'product'].includes(node.kind);
  const nodes = E.nodesOf(angle);
  if (letter === undefined || other !== undefined || !nodes.every(isProduct)) return undefined;
  if (nodes.filter(({ kind }) => kind === 'letter').length > 1) return undefined;
  const n = rationalValue(E.substitute(angle, new Map([[letter, E.ONE]])));
  return n?.d === 1n ? { n: numeratorOf(n), letter } : undefined;
}

/** C(n, k) · cosⁿ⁻ᵏx · sinᵏx, which iᵏ multiplies in (cos x + i sin x)ⁿ. */
export interface BinomialTerm {
  readonly k: number;
  readonly binomial: bigint;
  /** With the sign that iᵏ gives. */
  readonly coefficient: bigint;
}

/** The terms of (cos x + i sin x)ⁿ. Those with an even k add up to cos nx, and the others to i sin nx. */
export function moivreTerms(n: number): BinomialTerm[] {
  let binomial = 1n;
  return Array.from({ length: n + 1 }, (_, k) => {
    if (k > 0) binomial = (binomial * BigInt(n - k + 1)) / BigInt(k);
    return { k, binomial, coefficient: k % 4 < 2 ? binomial : -binomial };
  });
}

/** Σ c·uᵃ·(1 − u²)ᵇ, multiplied out: what is left of a sum when the square of the other function is replaced. */
export function inOneFunction(
  terms: readonly { coefficient: bigint; own: number; pairs: number }[],
): Polynomial<Fraction> {
  const square = Polynomial.fromIntegers(Q, [1, 0, -1]);
  const monomial = (coefficient: bigint, power: number): Polynomial<Fraction> =>
    Polynomial.fromIntegers(Q, [...new Array<bigint>(power).fill(0n), coefficient]);
  return terms
    .map(({ coefficient, own, pairs }) => monomial(coefficient, own).mul(square.pow(pairs)))
    .reduce((sum, term) => sum.add(term));
}

/**
 * Puts (wⁿ + w⁻ⁿ)/2 for cos nx and (wⁿ − w⁻ⁿ)/2i for sin nx, with a new letter w for each angle x. An identity in
 * such functions is then one of fractions. Undefined if there is none of them.
 */
export function inExponentials(expr: E.Expr): E.Expr | undefined {
  let isChanged = false;
  const visit = (node: E.Expr): E.Expr => {
    const isCall = node.kind === 'call' && isTrigonometric(node.name) && node.args.length === 1;
    const multiple = isCall ? wholeMultiple(node.args[0]) : undefined;
    if (!isCall || multiple === undefined) return E.mapChildren(node, visit);
    isChanged = true;
    const [up, down] = [multiple.n, -multiple.n].map((n) => E.power(E.letter(`turn${multiple.letter}`), E.integer(n)));
    const cos = E.quotient(E.sum(up, down), E.integer(2));
    const sin = E.quotient(E.difference(up, down), E.product(E.integer(2), E.I));
    return node.name === 'tan' ? E.quotient(sin, cos) : node.name === 'cos' ? cos : sin;
  };
  const changed = visit(expr);
  return isChanged ? changed : undefined;
}
