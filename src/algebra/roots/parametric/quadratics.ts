import * as E from '../../expressions/expression.js';
import { constantOf, tidyMultinomial } from '../../factoring/multinomials.js';
import { contentOf, rational } from '../../fields/rationals.js';
import * as S from '../../fields/surd.js';
import { squareFactorOf } from '../../fields/surd-form.js';
import { contentIn, multinomialGcd } from '../../multinomials/multinomial-gcd.js';
import { fieldOf } from './assumptions.js';
import {
  coefficientsOf,
  expressForm,
  type Form,
  leadingOf,
  powersOf,
  surdsOf,
  unknownIn,
  type Value,
} from './forms.js';

/** The discriminant of a quadratic, which is outer² · inner with no square left in `inner`. */
export interface Discriminant {
  readonly value: Form;
  readonly outer: Form;
  readonly inner: Form;
}

/** The roots (centre ± offset · √radicand) / denominator. */
export type Pair = Readonly<Record<'centre' | 'offset' | 'radicand' | 'denominator', Form>>;

/** A binomial axⁿ + c gets that of ax² + c, which has the sign of xⁿ and is zero with it. */
export function discriminantValue(quadratic: Form): Form {
  const [[c, b], a] = [coefficientsOf(quadratic), leadingOf(quadratic)];
  return b.mul(b).sub(a.mul(c).scale(rational(4)));
}

/** For a quadratic that is no square. */
export function discriminantOf(quadratic: Form): Discriminant {
  const value = discriminantValue(quadratic);
  const powers = powersOf(value);
  const outer = powers.reduce(
    (product, { factor, multiplicity }) => product.mul(factor.pow(multiplicity >> 1)),
    value.constant(squareFactorOf(constantOf(value, powers))),
  );
  return { value, outer, inner: value.divideExactly(outer.mul(outer)) };
}

/** Without its factor in the parameters alone. */
export const primitive = (form: Form): Form => tidyMultinomial(form.divideExactly(contentIn(form, form.letters[0])));

/** 2ax + b. */
export function derivativeOf(quadratic: Form): Form {
  const [, b, a] = coefficientsOf(quadratic);
  return a.add(a).mul(unknownIn(quadratic)).add(b);
}

/** The two linear factors of a quadratic whose discriminant is a number times a square, if they may be used. */
export function linesOf(quadratic: Form, isReal: boolean): Form[] | undefined {
  const { outer, inner } = discriminantOf(quadratic);
  if (!inner.isConstant || (isReal && S.sign(inner.leading) < 0)) return undefined;
  const root = outer.scale(surdsOf(quadratic).sqrt(inner.leading));
  return [root.neg(), root].map((signed) => primitive(derivativeOf(quadratic).add(signed)));
}

export function rootOfLine(line: Form): Value {
  const field = fieldOf(line);
  const [rest, leading] = [coefficientsOf(line)[0], leadingOf(line)].map((c) => field.fromPolynomial(c));
  return field.neg(field.div(rest, leading));
}

/** The formula for the roots, cancelled: (−1 ± √(1 − a))/a for ax² + 2x + 1. */
export function pairOf(quadratic: Form): Pair {
  const { outer, inner } = discriminantOf(quadratic);
  const [, b, a] = coefficientsOf(quadratic);
  const common = [b, outer].reduce((all, part) => multinomialGcd(all, part), a);
  const parts = [b.neg(), outer, a.add(a)].map((part) => part.divideExactly(common));
  const numbers = parts.flatMap(({ terms }) => terms.flatMap(({ coefficient }) => S.termsOf(coefficient)));
  const scale = contentOf(numbers.map(({ coefficient }) => coefficient)).inverse();
  const [centre, offset, denominator] = parts.map((part) => part.scale(scale));
  return { centre, offset, radicand: inner, denominator };
}

export const expressRadical = ({ offset, radicand }: Pair): E.Expr =>
  E.product(expressForm(offset), E.root(expressForm(radicand)));

/** The root with the plus, then that with the minus. */
export const expressPair = (pair: Pair): E.Expr[] =>
  [expressRadical(pair), E.negate(expressRadical(pair))].map((radical) =>
    E.quotient(E.sum(expressForm(pair.centre), radical), pair.denominator.express()),
  );
