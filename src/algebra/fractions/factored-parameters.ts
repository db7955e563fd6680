import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { constantOf, expressPowers, type MultinomialPower, multinomialFactors } from '../factoring/multinomials.js';
import { ParameterField, type Parametric } from '../fields/parameters.js';
import { rational } from '../fields/rationals.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { commonDenominator } from '../polynomials/denominators.js';

type Letters = Multinomial<Surd>;

/**
 * Rational functions in parameters whose denominators are made of a few factors, as in partial fractions. They are
 * cancelled by trying those factors, which is far quicker than a gcd, and written with them: 1/((a − b)(a − c)).
 */
export class FactoredParameters extends ParameterField<Surd> {
  private readonly known: Letters[] = [];
  private readonly factored = new WeakMap<Letters, MultinomialPower<Surd>[]>();

  constructor(
    readonly surds: SurdField,
    letters: readonly string[],
  ) {
    super(surds, letters);
  }

  /** The factors of a denominator, without its constant. */
  factorsOf(denominator: Letters): MultinomialPower<Surd>[] {
    const cached = this.factored.get(denominator);
    if (cached) return cached;
    const powers: MultinomialPower<Surd>[] = [];
    let left = denominator;
    for (const factor of this.known) {
      const { rest, multiplicity } = left.divideOut(factor);
      if (multiplicity > 0) powers.push({ factor, multiplicity });
      left = rest;
    }
    const found = multinomialFactors(left);
    this.known.push(...found.map(({ factor }) => factor));
    this.factored.set(denominator, [...powers, ...found]);
    return [...powers, ...found];
  }

  /** The least common denominator, factored. */
  commonDenominator(values: readonly Parametric<Surd>[]): MultinomialPower<Surd>[] {
    const powers = values.flatMap(({ denominator }) => this.factorsOf(denominator));
    return this.known.flatMap((factor) => {
      const multiplicity = Math.max(...powers.map((power) => (power.factor === factor ? power.multiplicity : 0)));
      return multiplicity > 0 ? [{ factor, multiplicity }] : [];
    });
  }

  protected override commonFactor(value: Letters, denominator: Letters): Letters {
    if (Math.max(value.terms.length, denominator.terms.length) > LIMITS.parametricFractionTerms)
      throw new Refusal('limit', 'volume');
    let [common, left] = [this.one.denominator, value];
    for (const { factor, multiplicity: most } of this.factorsOf(denominator)) {
      const { rest, multiplicity } = left.divideOut(factor, most);
      [common, left] = [common.mul(factor.pow(multiplicity)), rest];
    }
    return common.monic();
  }

  /** A large factor may have been left whole, and then equal values need not be written alike. */
  override equals(a: Parametric<Surd>, b: Parametric<Surd>): boolean {
    return super.equals(a, b) || this.isZero(this.sub(a, b));
  }

  override express(value: Parametric<Surd>): E.Expr {
    if (value.denominator.isConstant) return value.numerator.express();
    const powers = this.factorsOf(value.denominator);
    const numerator = value.numerator.scale(S.div(this.base.one, constantOf(value.denominator, powers)));
    const whole = commonDenominator(
      this.base,
      numerator.terms.map(({ coefficient }) => coefficient),
    );
    return E.quotient(numerator.scale(rational(whole)).express(), E.product(E.integer(whole), expressPowers(powers)));
  }
}
