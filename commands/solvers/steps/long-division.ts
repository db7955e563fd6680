import type { LongDivision } from '../../../src/algebra/division/long-division.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { factor, toTex } from '../../../src/notation/tex.js';
import type { DivisionRow, DivisionTerm, Language, LongDivisionBlock } from '../../../src/solution/solution.js';

const GAP: DivisionTerm = { sign: '', body: '' };

export const layoutFor = (language: Language): LongDivisionBlock['layout'] =>
  language === 'ru' ? 'corner' : 'bracket';

/** A division with at least one stage, like powers in columns. */
export function divisionBlock<T>(division: LongDivision<T>, language: Language): LongDivisionBlock {
  const { dividend, divisor, stages, rest } = division;
  const { field } = dividend;
  const variable = E.letter(dividend.variable);

  /** A zero coefficient is written out only where something is subtracted from it. */
  const row = (f: Polynomial<T>, subtracted: readonly Polynomial<T>[] = []): DivisionRow => {
    if (f.isZero)
      return {
        column: dividend.degree - (stages.at(-1)?.product.terms().at(-1)?.[0] ?? 0),
        terms: [{ sign: '', body: '0' }],
      };
    const terms = f.coefficients.map((c, power): DivisionTerm => {
      const isFirst = power === f.degree;
      if (field.isZero(c)) {
        const isUsed = subtracted.some((product) => !field.isZero(product.coefficient(power)));
        return isUsed ? { sign: '+', body: power === 0 ? '0' : `0${toTex(E.power(variable, power))}` } : GAP;
      }
      const term = E.product(field.express(c), E.power(variable, power));
      if (term.kind === 'negation') return { sign: '-', body: factor(term.operand) };
      return { sign: isFirst ? '' : '+', body: factor(term) };
    });
    return {
      column: dividend.degree - f.degree,
      terms: terms.slice(terms.findIndex((term) => term !== GAP)).reverse(),
    };
  };

  return {
    kind: 'division',
    layout: layoutFor(language),
    of: 'terms',
    divisor: toTex(divisor),
    stages: stages.map(({ minuend, product, term }, k) => {
      const [{ sign, body }] = row(term).terms;
      return {
        minuend: row(minuend, k === 0 ? stages.map((stage) => stage.product) : [product]),
        product: row(product),
        quotient: { column: dividend.degree - term.degree, terms: [{ sign: sign || (k > 0 ? '+' : ''), body }] },
      };
    }),
    remainder: row(rest),
  };
}
