import type { Surd } from '../../../src/algebra/fields/surd.js';
import { encloseSurd } from '../../../src/algebra/numeric/enclose.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';

export const SAMPLES = 160;

export const toFloat = (x: Surd): number => encloseSurd(x, 128).re.toNumber();

/** A real polynomial in floats, good only for drawing. */
export function floatFunction(f: Polynomial<Surd>): (x: number) => number {
  const coefficients = f.coefficients.map(toFloat);
  return (x) => coefficients.reduceRight((value, c) => value * x + c, 0);
}

/** Evenly spaced points from one end to the other and `margin` beyond each. */
export function gridOver(from: number, to: number, margin: number): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, k) => from - margin + ((to - from + 2 * margin) * k) / SAMPLES);
}
