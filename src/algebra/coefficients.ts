import type Fraction from 'fraction.js';
import { contentOf, numeratorOf, Q, rational } from './fields/rationals.js';
import { PrimeField } from './fields/residues.js';
import type { Surd } from './fields/surd.js';
import { SurdField } from './fields/surd-field.js';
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
