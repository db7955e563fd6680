import Fraction from 'fraction.js';
import type { Expr } from '../algebra/expressions/expression.js';
import type { Field } from '../algebra/fields/field.js';
import { Irrational } from '../algebra/fields/surd.js';
import { Multinomial } from '../algebra/multinomials/multinomial.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { plain } from '../notation/plain.js';

const EXPR_KINDS = /^(number|decimal|letter|constant|sum|negation|product|quotient|power|root|call)$/;

const isExpr = (value: object): value is Expr => 'kind' in value && EXPR_KINDS.test(String(value.kind));
const isField = (value: object): value is Field<unknown> => 'characteristic' in value && 'fromRational' in value;

/** Whether it is one mathematical value, and not a container of them. */
export const isValue = (value: object): boolean =>
  [Polynomial, Multinomial, Fraction, Irrational].some((type) => value instanceof type) || isExpr(value);

/** Spells a problem canonically, so that `x^2-1` and `-1 + х²` give the same string. */
export function problemKey(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') throw new Error('A problem holds values only');
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Polynomial) return `<${value.variable}:${value.field.characteristic}:${plain(value)}>`;
  if (value instanceof Multinomial) return `<${value.letters}:${value.field.characteristic}:${plain(value)}>`;
  if (value instanceof Fraction || value instanceof Irrational || isExpr(value)) return `<${plain(value)}>`;
  if (isField(value)) return `<${value.characteristic}>`;
  if (Symbol.iterator in value) return `[${[...(value as Iterable<unknown>)].map(problemKey)}]`;
  return `{${Object.entries(value).map(([name, part]) => `${name}:${problemKey(part)}`)}}`;
}
