import type Fraction from 'fraction.js';
import { contentOf, numeratorOf, Q, rational } from '../fields/rationals.js';
import { PrimeField } from '../fields/residues.js';
import { type Surd, termsOf } from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { Polynomial } from './polynomial.js';

export type SurdPolynomial = Polynomial<Surd> & { readonly field: SurdField };
export type ResiduePolynomial = Polynomial<bigint> & { readonly field: PrimeField };

export const isOverSurds = (f: Polynomial<unknown>): f is SurdPolynomial => f.field instanceof SurdField;
export const isOverResidues = (f: Polynomial<unknown>): f is ResiduePolynomial => f.field instanceof PrimeField;

/** The same polynomial over Q, if its coefficients are rational. */
export function overRationals<T>(f: Polynomial<T>): Polynomial<Fraction> | undefined {
  const coefficients = f.field.characteristic === 0n ? f.rationalCoefficients() : undefined;
  return coefficients && new Polynomial(Q, coefficients, f.variable);
}

/** The polynomials over Q that stand in f by 1, √2, i and the other products of its radicals. For x² − √2x: x², −x. */
export function rationalParts(f: Polynomial<Surd>): Polynomial<Fraction>[] {
  const parts = new Map<string, Polynomial<Fraction>>();
  const zero = new Polynomial(Q, [], f.variable);
  for (const [power, surd] of f.terms()) {
    for (const { coefficient, radicals } of termsOf(surd)) {
      const key = radicals.map(({ level }) => level).join();
      parts.set(key, (parts.get(key) ?? zero).add(zero.monomial(coefficient, power)));
    }
  }
  return [...parts.values()];
}

/** Writes f = content · primitive, with coprime whole coefficients (lowest power first) and a positive leading one. */
export function primitiveForm(f: Polynomial<Fraction>): { content: Fraction; primitive: bigint[] } {
  const content = contentOf(f.coefficients).mul(rational(f.leading.s));
  return { content, primitive: f.coefficients.map((c) => numeratorOf(c.div(content))) };
}

/** The positive number over which the rational coefficients of these polynomials are coprime integers. */
export function rationalContent<T>(...polynomials: Polynomial<T>[]): T {
  const { field } = polynomials[0];
  return field.fromRational(
    contentOf(polynomials.flatMap((f) => f.coefficients.flatMap((c) => field.toRational(c) ?? []))),
  );
}
