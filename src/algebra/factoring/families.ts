import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { attempt, Refusal } from '../../refusal.js';
import { Domain, fractionsIn } from '../expressions/domain.js';
import * as E from '../expressions/expression.js';
import { contentOf, numeratorOf, rational } from '../fields/rationals.js';
import { eisensteinPrime } from './eisenstein.js';

/** A polynomial in `variable` for each natural value of `index`, such as xⁿ − 2. */
export interface Family {
  readonly expr: E.Expr;
  readonly variable: string;
  readonly index: string;
}

/** coefficient · x^(slope·n + offset). */
export interface FamilyTerm {
  readonly coefficient: Fraction;
  readonly slope: number;
  readonly offset: number;
}

/** Eisenstein's criterion for every n ≥ `from`. */
export interface FamilyProof {
  /** Highest first, with coprime whole coefficients; the family is `content` times their sum. */
  readonly terms: readonly FamilyTerm[];
  readonly content: Fraction;
  readonly prime: bigint;
  /** Whether the criterion holds for the coefficients in the opposite order. */
  readonly isReversed: boolean;
  readonly from: number;
}

/** Stands for xⁿ. No typed letter has this name. */
const POWER = 'power';

/** The family, if the expression has one letter in its exponents and one other. */
export function familyOf(expr: E.Expr): Family | undefined {
  const indices = E.lettersOf(...E.nodesOf(expr).flatMap((node) => (node.kind === 'power' ? [node.exponent] : [])));
  if (indices.length !== 1 || indices[0] === 'x') return undefined;
  const others = E.lettersOf(expr).filter((letter) => letter !== indices[0]);
  return others.length === 1 ? { expr, variable: others[0], index: indices[0] } : undefined;
}

export const memberOf = ({ expr, index }: Family, n: number): E.Expr =>
  E.substitute(expr, new Map([[index, E.integer(n)]]));

/** Writes each x^(an + b) as a power of xⁿ times one of x. */
function inPowers(node: E.Expr, family: Family): E.Expr {
  const { variable, index } = family;
  const isOfVariable = node.kind === 'power' && node.base.kind === 'letter' && node.base.name === variable;
  if (!isOfVariable) return E.mapChildren(node, (child) => inPowers(child, family));
  const exponent = new Domain([node.exponent], { variable: index }).polynomial(node.exponent);
  const [offset, slope] = exponent.rationalCoefficients() ?? [];
  if (exponent.degree !== 1 || offset?.d !== 1n || slope.d !== 1n) return node;
  return E.product(E.power(E.letter(POWER), E.rational(slope)), E.power(node.base, E.rational(offset)));
}

/** Highest first for large n. Undefined unless the exponents are linear in n and the coefficients are rational. */
function termsOf(family: Family): FamilyTerm[] | undefined {
  const expr = inPowers(family.expr, family);
  if (E.lettersOf(expr).includes(family.index)) return undefined;
  const { field, fractionOf } = fractionsIn([POWER, family.variable], [expr]);
  const { numerator, denominator } = fractionOf(expr);
  const [n, x] = [POWER, family.variable].map((letter) => field.letters.indexOf(letter));
  const [below, second] = denominator.terms;
  const terms = numerator.terms.flatMap(({ coefficient, exponents }) => {
    const value = field.base.toRational(coefficient);
    return value ? [{ coefficient: value, slope: exponents[n], offset: exponents[x] - below.exponents[x] }] : [];
  });
  if (second || below.exponents[n] > 0 || terms.length < numerator.terms.length) return undefined;
  return terms.sort((a, b) => b.slope - a.slope || b.offset - a.offset);
}

/** One prime that proves the members irreducible over Q, once n is so large that the first and last terms stand apart. */
export function eisensteinForAll(family: Family): FamilyProof | undefined {
  const typed = attempt(() => termsOf(family));
  if (typed === undefined || typed instanceof Refusal || typed.length < 2) return undefined;
  const [first, last] = [typed[0], typed[typed.length - 1]];
  if (last.slope !== 0 || last.offset !== 0) return undefined;
  const standApart = (n: number): boolean => {
    const [top, ...middle] = typed.slice(0, -1).map(({ slope, offset }) => slope * n + offset);
    return top > 0 && middle.every((exponent) => exponent > 0 && exponent < top);
  };
  const from = Array.from({ length: LIMITS.testedExponents }, (_, k) => k + 1).find(standApart);
  const content = contentOf(typed.map(({ coefficient }) => coefficient)).mul(rational(first.coefficient.s));
  const terms = typed.map((term) => ({ ...term, coefficient: term.coefficient.div(content) }));
  const whole = terms.map(({ coefficient }) => numeratorOf(coefficient));
  const direct = eisensteinPrime(whole.toReversed());
  const prime = direct ?? eisensteinPrime(whole);
  return from && prime ? { terms, content, prime, isReversed: direct === undefined, from } : undefined;
}
