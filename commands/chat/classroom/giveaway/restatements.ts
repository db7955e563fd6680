import * as E from '../../../../src/algebra/expressions/expression.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import { lettersIn, tidyMultinomial } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { Arithmetic } from '../../../../src/checker/values/arithmetic.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { degreesOf, type Form, inSeveralLetters } from './letters.js';

/** The arguments of another problem that comes to the same. */
export interface Restatement {
  readonly args: readonly E.Expr[];
  readonly modulus?: bigint;
}

/** ax + by = c is Bézout's identity for a and b, and a congruence modulo either. */
function inWholeNumbers(f: Form): Restatement[] {
  const isLinear = lettersIn(f).length === 2 && degreesOf(f).every((degree) => degree <= 1);
  const numbers = f.terms.map(({ coefficient }) => f.field.toRational(coefficient));
  if (!isLinear || numbers.some((number) => number?.d !== 1n)) return [];
  const [a, b, c = 0n] = numbers.map((number) => (number ? number.s * number.n : 0n));
  const congruence = (factor: bigint, modulus: bigint): Restatement[] =>
    abs(modulus) > 1n
      ? [{ args: [E.sum(E.product(E.integer(factor), E.letter('x')), E.integer(c))], modulus: abs(modulus) }]
      : [];
  const pair = abs(a) > 1n && abs(b) > 1n ? [{ args: [E.integer(abs(a)), E.integer(abs(b))] }] : [];
  return [...pair, ...congruence(a, b), ...congruence(b, a)];
}

/** What is left of one equation when a letter from the other is put into it. A linear one would be the answer itself. */
function substituted(source: Form, target: E.Expr): Restatement[] {
  return lettersIn(source).flatMap((name) => {
    const [rest, factor, ...higher] = source.coefficientsIn(name);
    if (higher.length > 0 || !factor.isConstant) return [];
    const left = E.substitute(target, new Map([[name, E.quotient(rest.neg().express(), factor.express())]]));
    const found = E.lettersOf(left).length === 1 && attempt(() => new Arithmetic().polynomials(left));
    const f = found instanceof Refusal || !found ? undefined : found[0];
    return f && f.degree > 1 ? [{ args: [f.express()] }] : [];
  });
}

/** Each of the `equations` is an expression that must be zero. */
export function restatementsOf(equations: readonly E.Expr[]): Restatement[] {
  const forms = equations.length > 2 ? [] : equations.map(inSeveralLetters);
  if (forms.length === 2) return forms.flatMap((form, k) => (form ? substituted(form, equations[1 - k]) : []));
  const [f] = forms;
  return f ? [f, tidyMultinomial(f)].flatMap(inWholeNumbers) : [];
}
