import { verify } from '../../refusal.js';
import { nthRoots } from '../algebraic/nth-roots.js';
import * as E from '../expressions/expression.js';
import { constantOf, multinomialFactors } from '../factoring/multinomials.js';
import { rational } from '../fields/rationals.js';
import type * as S from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { squareFactorOf } from '../fields/surd-form.js';
import type { Component, Relation } from './component.js';
import type { Form, Value } from './system.js';

/** √form as outside · √inside, with squares taken out: √(−12p³) = 2p·√(−3p). */
function squareRoot({ field }: Component, form: Form): { outside: Value; inside: Form } {
  const powers = multinomialFactors(form);
  const product = (exponent: (multiplicity: number) => number): Form =>
    powers.reduce((all, { factor, multiplicity }) => all.mul(factor.pow(exponent(multiplicity))), field.one.numerator);
  const [outside, inside] = [product((m) => m >> 1), product((m) => m & 1)];
  const { base } = field;
  const constant = constantOf(form, powers);
  const number = base.toRational(constant);
  const taken =
    inside.isConstant && base instanceof SurdField
      ? base.sqrt(constant as S.Surd)
      : base.fromRational(number ? squareFactorOf(number) : rational(1));
  return {
    outside: field.fromPolynomial(outside.scale(taken)),
    inside: inside.scale(base.div(constant, base.mul(taken, taken))),
  };
}

/** The values that a relation gives its letter, if it is a quadratic or a binomial. */
export function solveRelation(component: Component, { letter, form }: Relation): E.Expr[] | undefined {
  const { field } = component;
  const coefficients = form.coefficientsIn(letter);
  const degree = coefficients.length - 1;
  const over = (value: Value, times: number): Value =>
    field.div(value, field.fromPolynomial(coefficients[degree].scale(field.base.fromRational(rational(times)))));
  if (degree === 2) {
    const [c, b, a] = coefficients;
    const half = b.scale(field.base.fromRational(rational(1, 2)));
    const { outside, inside } = squareRoot(component, half.mul(half).sub(a.mul(c)));
    const centre = over(field.fromPolynomial(half), -1);
    const square = field.mul(field.mul(over(outside, 1), over(outside, 1)), field.fromPolynomial(inside));
    const product = field.sub(field.mul(centre, centre), square);
    verify(field.equals(product, over(field.fromPolynomial(c), 1)), 'the two values multiply to c/a');
    const radical = E.root(inside.express());
    return [1, -1].map((times) =>
      E.isOne(radical)
        ? field.express(field.add(centre, over(outside, times)))
        : E.sum(field.express(centre), E.product(field.express(over(outside, times)), radical)),
    );
  }
  if (coefficients.slice(1, -1).some((c) => !c.isZero)) return undefined;
  const power = field.express(over(field.fromPolynomial(coefficients[0]), -1));
  const radical =
    power.kind === 'negation' && degree % 2 === 1 ? E.negate(E.root(power.operand, degree)) : E.root(power, degree);
  return nthRoots(rational(1), degree).roots.map(({ value }) => E.product(value, radical));
}
