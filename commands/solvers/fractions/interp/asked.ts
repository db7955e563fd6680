import { horner } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { raise, sumOf } from '../../../../src/algebra/fields/field.js';
import type { Family } from '../../../../src/algebra/polynomials/derivative-conditions.js';
import { derivativeOfOrder, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { derivativeName, substitution } from '../../division/point.js';
import { chain, listed } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { callOf, inFreeLetters } from './derivatives.js';

/** A value of the polynomial, or of its derivative of this order, that is asked for. */
export interface Asked<T> {
  readonly point: T;
  readonly order?: number;
}

const MAX_DEGREE_IN_TABLE = 8;

/** What the asked values add to each part of the working. */
export function askedValues<T>(family: Family<T>, asked: readonly Asked<T>[], t: Translator): Working {
  if (asked.length === 0) return { problem: [], steps: [], answer: [], verification: [], data: {} };
  const { polynomial, free } = family;
  const { field } = polynomial;
  const found = asked.map(({ point, order = 0 }) => {
    const termByTerm = (f: Polynomial<T>): T =>
      sumOf(
        field,
        derivativeOfOrder(f, order)
          .terms()
          .map(([k, c]) => field.mul(c, raise(field, point, k))),
      );
    const f = derivativeOfOrder(polynomial, order);
    const row = horner(f, point);
    verify(field.equals(row.value, termByTerm(polynomial)), 'Horner’s scheme gives the same value');
    const call = callOf(order, field.express(point));
    const value = inFreeLetters(family, (member) => field.express(termByTerm(member)));
    const derivative = inFreeLetters(family, (member) => derivativeOfOrder(member, order).express());
    const put = E.substitute(derivative, new Map([['x', field.express(point)]]));
    const lines = [
      ...(order > 0 ? [`${derivativeName(order)}(x) = ${brief(derivative)}`] : []),
      free.length > 0 ? chain(call, brief(put), value) : substitution(derivativeName(order), f, point, row.value),
    ];
    const isTabled = free.length === 0 && f.degree > 0 && f.degree <= MAX_DEGREE_IN_TABLE;
    const check = isTabled ? [text(t('interp-horner', { call })), hornerTable(f, [row])] : [];
    return { call, value, lines, check };
  });
  const values = found.map(({ value }) => plain(value));
  return {
    problem: [text(t('interp-asked', { calls: listed(found.map(({ call }) => call)) }))],
    steps: [step(t('interp-substitute'), ...found.flatMap(({ lines }) => lines))],
    answer: found.map(({ call, value }) => formula(tex`${call} = ${value}`)),
    verification: found.flatMap(({ check }) => check),
    data: values.length === 1 ? { value: values[0] } : { values },
  };
}
