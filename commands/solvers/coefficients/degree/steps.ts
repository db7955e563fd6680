import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../../src/algebra/fields/field.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import {
  type Outline,
  outlineOf,
  outlineOfProduct,
  wholeCoefficients,
} from '../../../../src/algebra/polynomials/outline.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, commaList } from '../../steps/equations.js';

export interface Power {
  readonly base: Polynomial<unknown>;
  readonly exponent: number;
}

interface Sum {
  readonly expr: E.Expr;
  readonly f: Polynomial<unknown>;
}

export type Problem = Sum | { readonly factors: readonly Power[] };

interface Worked {
  readonly given: E.Expr;
  readonly outline: Outline<unknown>;
  readonly field: Field<unknown>;
  readonly variable: string;
  readonly steps: Step[];
  readonly verification: Block[];
}

/** A product of a higher degree is not multiplied out for its check. */
const MOST_MULTIPLIED = 60;
const MOST_LISTED = 12;

const nameOf = (variable: string): Tex => tex`f(${E.letter(variable)})`;

const primitiveStep = (content: bigint, t: Translator): Step =>
  step(t(content === 1n ? 'degree-primitive' : 'degree-not-primitive'));

/** f(0), worked out from the polynomial as it was typed. */
function constantCheck(given: E.Expr, f: Polynomial<unknown>, constant: unknown, t: Translator): Block[] {
  const { field, variable } = f;
  const [atZero, value] = [E.substitute(given, new Map([[variable, E.ZERO]])), field.express(constant)];
  const difference = E.difference(atZero, value);
  const modulus = field.characteristic || undefined;
  // A quotient that is a polynomial may have no value at 0 as it stands.
  const rest = attempt(() =>
    new Domain([difference], { modulus, oddRoots: true, anyModulus: true }).polynomial(difference),
  );
  if (rest instanceof Refusal) return [];
  verify(rest.isZero, 'the constant term is f(0)');
  return [text(t('degree-check-constant')), formula(chain('f(0)', brief(atZero), value))];
}

function contentCheck(f: Polynomial<unknown>, content: bigint | undefined, t: Translator): Block[] {
  if (content === undefined || content === 1n || f.degree === 0) return [];
  const primitive = f.scale(f.field.fromRational(rational(1n, content)));
  verify(outlineOf(primitive).content === 1n, 'f over its content is primitive');
  const product = E.product(E.integer(content), primitive.express());
  return [text(t('degree-check-content')), formula(chain(nameOf(f.variable), brief(product)))];
}

export function byExpanding({ expr, f }: Sum, t: Translator): Worked {
  const { field, variable, degree } = f;
  const outline = outlineOf(f);
  const { content } = outline;
  const isStandard = toTex(expr) === toTex(f);
  const ends = {
    term: toTex(f.monomial(f.leading, degree)),
    degree,
    leading: toTex(field.express(f.leading)),
    constant: toTex(field.express(outline.constant)),
  };
  const coefficients = commaList(wholeCoefficients(f) ?? [], MOST_LISTED);
  const gcd = `\\operatorname{${t('check-operator-gcd')}}(${coefficients}) = ${content}`;
  return {
    given: expr,
    outline,
    field,
    variable,
    steps: [
      ...(isStandard ? [] : [step(t('degree-standard'), chain(nameOf(variable), brief(f)))]),
      step(t(degree === 0 ? 'degree-of-number' : 'degree-ends', ends)),
      ...(content === undefined ? [] : [step(t('degree-content'), gcd), primitiveStep(content, t)]),
    ],
    verification: [...constantCheck(expr, f, outline.constant, t), ...contentCheck(f, content, t)],
  };
}

export function byFactors(factors: readonly Power[], t: Translator): Worked {
  const [{ base: first }] = factors;
  const { field, variable } = first;
  const parts = factors.map(({ base, exponent }) => ({ outline: outlineOf(base), exponent }));
  const outline = outlineOfProduct(field, parts);
  const content = outline.content as bigint;
  const given = E.product(...factors.map(({ base, exponent }) => E.power(base.express(), exponent)));
  const multiplied = (pick: (one: Outline<unknown>) => E.Expr): Tex => {
    const powers = parts.map((part) => E.power(pick(part.outline), part.exponent));
    return chain(powers.map(factor).join(' \\cdot '), pick(outline));
  };
  const degrees = parts
    .filter((part) => part.outline.degree > 0)
    .map(({ outline: { degree }, exponent }) => (exponent > 1 ? `${degree} \\cdot ${exponent}` : `${degree}`));

  const verification = constantCheck(given, first, outline.constant, t);
  if (outline.degree <= MOST_MULTIPLIED) {
    const f = factors.map(({ base, exponent }) => base.pow(exponent)).reduce((a, b) => a.mul(b));
    const read = outlineOf(f);
    const agrees = read.degree === outline.degree && field.equals(read.leading, outline.leading);
    verify(agrees && read.content === content, 'the product, multiplied out');
    verification.push(text(t('degree-check-product')), formula(chain(nameOf(variable), brief(f, 8))));
  }
  return {
    given,
    outline,
    field,
    variable,
    steps: [
      step(t('degree-add'), chain('\\deg f', degrees.join(' + ') || '0', outline.degree)),
      step(
        t('degree-multiply-leading'),
        multiplied(({ leading }) => field.express(leading)),
      ),
      step(
        t('degree-multiply-constant'),
        multiplied(({ constant }) => field.express(constant)),
      ),
      step(
        t('degree-multiply-content'),
        multiplied((one) => E.integer(one.content as bigint)),
      ),
      primitiveStep(content, t),
    ],
    verification,
  };
}
