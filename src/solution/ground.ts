import { checkSize } from '../algebra/cost/expression-size.js';
import type { Domain } from '../algebra/expressions/domain.js';
import { surdValue } from '../algebra/expressions/surd-value.js';
import { Subfield } from '../algebra/fields/subfield.js';
import { radicalsOf } from '../algebra/fields/surd.js';
import { isOverSurds, rationalContent } from '../algebra/polynomials/coefficients.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import { LIMITS } from '../limits.js';
import type { Input } from '../notation/input.js';
import { attempt, Refusal } from '../refusal.js';
import type { Json } from './solution.js';
import type { Solver } from './solver.js';

/** For a command that works in whichever field is named, or whose answer is the same in all. */
export const ANY_FIELD = ['Q', 'R', 'C'] as const;

/** For a command whose answer would differ only among complex numbers, where 5 = (2 + i)(2 − i) is no prime. */
export const REAL_GROUNDS = ['Z', 'Q', 'R'] as const;

/** Refuses a ground other than these, for a problem that has another answer there. */
export function requireGround({ options: { ground } }: Input, names: readonly string[]): void {
  if (ground && !names.includes(ground.name))
    throw new Refusal('domain', 'other-field', { fields: names.join(', ') }, ground.at);
}

/** Refuses a field in which the command does not work. One that works over Q can try Z, and see what comes of it. */
export function checkGround(
  { fields = [], takesAnyRing }: Solver,
  input: Input,
  problem: unknown,
): { mustBeWhole?: true } {
  const { ground, extension } = input.options;
  // A problem that does not hold the field would be solved without it.
  if (extension && !Object.values(problem ?? {}).some((part) => part instanceof Subfield))
    throw new Refusal('domain', 'named-field-unused', {}, extension.at);
  if (takesAnyRing && ground?.isRing) return {};
  if (ground?.name === 'Z' && !fields.includes('Z') && fields.includes('Q')) return { mustBeWhole: true };
  requireGround(input, fields);
  return {};
}

/** The field of `over Q(√2)`, in the tower of a domain that has read nothing yet, so that it needs fewest radicals. */
export function namedField({ options: { extension } }: Input, { surds }: Domain): Subfield | undefined {
  if (extension === undefined) return undefined;
  const { generators, at } = extension;
  const values = attempt(() =>
    generators.map((generator) => {
      checkSize(generator);
      return surdValue(generator, surds);
    }),
  );
  if (values instanceof Refusal)
    throw values.reason === 'odd-root' ? new Refusal('domain', 'named-field-roots', {}, at) : values;
  if (radicalsOf(values).length > LIMITS.fieldRadicals)
    throw new Refusal('limit', 'named-field-size', { limit: LIMITS.fieldRadicals }, at);
  return new Subfield(values, generators);
}

/** Refuses coefficients that lie outside a named field. */
export function requireWithin(field: Subfield, ...polynomials: Polynomial<unknown>[]): void {
  if (!polynomials.every((f) => isOverSurds(f) && f.coefficients.every((c) => field.has(c))))
    throw new Refusal('domain', 'named-field-coefficients');
}

/** Whether all the values of an answer have whole coefficients. */
export function isWhole(answer: Json | undefined): boolean {
  if (typeof answer === 'string') return !/\/\(?\d|sqrt|\bi\b/.test(answer);
  return typeof answer !== 'object' || answer === null || Object.values(answer).every(isWhole);
}

/** Over Z a whole factor common to these polynomials counts, and over Q it does not. */
export function refuseContent<T>({ options: { ground } }: Input, ...polynomials: Polynomial<T>[]): void {
  const { field } = polynomials[0];
  if (ground?.name === 'Z' && !field.equals(rationalContent(...polynomials), field.one))
    throw new Refusal('domain', 'not-primitive', {}, ground.at);
}
