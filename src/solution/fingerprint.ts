import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { plain } from '../notation/plain.js';
import type { Request } from './catalogue.js';
import { isValue, problemKey } from './problem-key.js';

const MAX_COMBINED = 12;

/** The mathematical values in a problem, without its options. Polynomials lose their scale and their letter. */
function valuesIn(part: unknown): string[] {
  if (part instanceof Polynomial) {
    const coefficients = (part.isZero ? part : part.monic()).coefficients.map((c) => plain(part.field.express(c)));
    return [`(${part.field.characteristic}:${coefficients})`];
  }
  if (typeof part === 'bigint' || typeof part === 'number') return [String(part)];
  if (typeof part !== 'object' || part === null || 'characteristic' in part) return [];
  if (isValue(part)) return [problemKey(part)];
  return (Symbol.iterator in part ? [...(part as Iterable<unknown>)] : Object.values(part)).flatMap(valuesIn);
}

/**
 * Looser than the cache key: it also matches the problem with its arguments in another order, scaled, in another
 * letter, with other options or, if it is made of polynomials alone, under another command.
 */
export function fingerprint({ solver, problem }: Request): string {
  const values = valuesIn(problem).sort();
  if (values.length === 0) return `${solver.name} ${problemKey(problem)}`;
  return values.every((value) => value.startsWith('(')) ? values.join(' ') : `${solver.name} ${values.join(' ')}`;
}

/** The fingerprints of all the problems that one or two of these polynomials make. */
export function fingerprintsAmong(polynomials: readonly Polynomial<unknown>[]): string[] {
  const values = [...new Set(valuesIn(polynomials))].slice(0, MAX_COMBINED).sort();
  return values.flatMap((value, k) => [value, ...values.slice(k + 1).map((other) => `${value} ${other}`)]);
}
