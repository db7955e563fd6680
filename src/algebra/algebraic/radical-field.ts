import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type * as E from '../expressions/expression.js';
import { type Field, productOf, raise, sumOf } from '../fields/field.js';
import { floorOf, numeratorOf, Q, rational } from '../fields/rationals.js';
import { bitLength } from '../integers/integers.js';
import { extractPower, isPrime, trialDivide } from '../primes/primes.js';
import { withinHalfTurn } from './angle.js';
import { denestedRoot } from './as-surd.js';
import { type Conjugation, conjugations } from './conjugation.js';
import { type Constant, Constants } from './constants.js';
import { type ComplexArithmetic, interpret } from './interpret.js';
import { expressRadicals } from './radical-form.js';
import type { Base, RadicalSum } from './radical-sum.js';
import * as R from './radical-sum.js';
import { reduceRootsOfUnity } from './roots-of-unity.js';

/**
 * Numbers in radicals of any index, multiplied out as one does by hand. Nested radicals may depend on each other
 * in ways that it does not see, so one number may have two forms; `isZero` and `equals` are exact all the same.
 */
export class RadicalField implements Field<RadicalSum>, ComplexArithmetic<RadicalSum> {
  readonly characteristic = 0n;
  readonly zero = R.fromRational(Q.zero);
  readonly one = R.fromRational(Q.one);
  readonly add = R.add;
  readonly fromRational = R.fromRational;
  readonly toRational = R.toRational;
  /** The same numbers with zero meaning no terms: quick, and all that an identity in the radicals needs. */
  readonly formal: Field<RadicalSum> = Object.create(this, { isZero: { value: (x: RadicalSum) => x.size === 0 } });
  /** The square roots that came out as simpler numbers: √(3 + 2√2) = 1 + √2. */
  readonly denested: { radicand: RadicalSum; root: RadicalSum }[] = [];
  private readonly bases = new Map<string, Base>();
  private readonly constants = new Constants();
  private readonly spent = { work: 0 };

  value(expr: E.Expr): RadicalSum {
    return interpret(expr, this);
  }

  express(x: RadicalSum): E.Expr {
    return expressRadicals(x);
  }

  neg(x: RadicalSum): RadicalSum {
    return R.scale(x, Q.one.neg());
  }

  sub(x: RadicalSum, y: RadicalSum): RadicalSum {
    return R.add(x, this.neg(y));
  }

  mul(x: RadicalSum, y: RadicalSum): RadicalSum {
    const weight = (sum: RadicalSum): number =>
      R.termsOf(sum).reduce((total, { coefficient: { n, d } }) => total + 1 + bitLength(n * d) / 192, 0);
    this.spent.work += weight(x) * weight(y);
    if (this.spent.work > LIMITS.radicalProducts) throw new Refusal('limit', 'volume');
    return R.mul(x, y);
  }

  div(x: RadicalSum, y: RadicalSum): RadicalSum {
    const chain = this.conjugations(y);
    const product = R.toRational(chain.at(-1)?.product ?? y) as Fraction;
    const inverse = productOf(this, [R.fromRational(product.inverse()), ...chain.map((link) => link.multiplier)]);
    return this.mul(x, inverse);
  }

  /** The multiplications that make this denominator rational. */
  conjugations(denominator: RadicalSum): Conjugation[] {
    if (this.isZero(denominator)) throw new Refusal('domain', 'division-by-zero');
    return conjugations(denominator, this.formal, (x) => this.isZero(x));
  }

  isZero(x: RadicalSum): boolean {
    if (x.size <= 1 || R.hasIndependentRadicals(x)) return x.size === 0;
    const constant = this.constantOf(x);
    if (!this.constants.mayBeZero(constant)) return false;
    return reduceRootsOfUnity(x, this).size === 0 || this.constants.isZero(constant);
  }

  equals(x: RadicalSum, y: RadicalSum): boolean {
    return this.isZero(this.sub(x, y));
  }

  isNegativeReal(x: RadicalSum): boolean {
    if (x.size === 1 && R.isReal(x)) return R.termsOf(x)[0].coefficient.s < 0n;
    return this.constants.isNegativeReal(this.constantOf(x));
  }

  unit(pi: Fraction): RadicalSum {
    if (pi.d > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree });
    return this.power(R.MINUS_ONE, pi);
  }

  conjugate(x: RadicalSum): RadicalSum {
    const mirrored = ({ base, exponent }: R.Power): RadicalSum => {
      if (base === R.MINUS_ONE) return this.unit(exponent.neg());
      return this.power(base.kind === 'complex' ? this.base('complex', this.conjugate(base.value)) : base, exponent);
    };
    const terms = R.termsOf(x).map((term) => R.scale(productOf(this, term.powers.map(mirrored)), term.coefficient));
    return sumOf(this, terms);
  }

  root(x: RadicalSum, index: number): RadicalSum {
    const exponent = rational(1, index);
    const [term, another] = R.termsOf(x);
    if (!another && term.powers.every(({ base }) => base.kind !== 'complex')) return this.powerOfTerm(term, exponent);
    const root = index % 2 === 0 ? denestedRoot(this.express(x)) : undefined;
    if (root) {
      this.denested.push({ radicand: x, root: this.value(root) });
      return index === 2 ? this.value(root) : this.root(this.value(root), index / 2);
    }
    const { n, d } = R.contentIn([x]);
    const outside = rational(extractPower(n * d ** BigInt(index - 1), index).outside, d);
    const base = this.base(R.isReal(x) ? 'positive' : 'complex', R.scale(x, raise(Q, outside, -index)));
    return R.scale(this.power(base, exponent), outside);
  }

  private constantOf(x: RadicalSum): Constant {
    return interpret(this.express(x), this.constants);
  }

  private powerOfTerm(term: R.Term, exponent: Fraction): RadicalSum {
    const { n, d, s } = term.coefficient;
    const angle = withinHalfTurn(R.exponentIn(term, R.MINUS_ONE).add(s < 0n ? 1n : 0n));
    const radicals = term.powers.filter(({ base }) => base !== R.MINUS_ONE);
    return productOf(this, [
      this.unit(angle.mul(exponent)),
      ...this.powersOfPrimes(n, exponent),
      ...this.powersOfPrimes(d, exponent.neg()),
      ...radicals.map((power) => this.power(power.base, power.exponent.mul(exponent))),
    ]);
  }

  private powersOfPrimes(n: bigint, exponent: Fraction): RadicalSum[] {
    const { powers, rest } = trialDivide(n);
    const { outside, inside } = extractPower(rest, Number(exponent.d));
    const power = (base: bigint, count: bigint): RadicalSum => {
      const kind = bitLength(base) < 512 && isPrime(base) ? 'prime' : 'positive';
      return base === 1n ? this.one : this.power(this.base(kind, R.fromRational(rational(base))), exponent.mul(count));
    };
    const small = [...powers].map(([prime, count]) => power(prime, BigInt(count)));
    return [...small, power(inside, 1n), R.fromRational(raise(Q, rational(outside), numeratorOf(exponent)))];
  }

  private power(base: Base, exponent: Fraction): RadicalSum {
    const whole = floorOf(exponent);
    const powers = exponent.d === 1n ? [] : [{ base, exponent: exponent.sub(whole) }];
    return this.mul(R.collect([{ coefficient: Q.one, powers }]), raise(this, base.value, whole));
  }

  private base(kind: Base['kind'], value: RadicalSum): Base {
    const terms = [...value].map(([radicals, { coefficient }]) => `${coefficient.toFraction()}*${radicals}`);
    const key = terms.sort().join('+');
    const base = this.bases.get(key) ?? { rank: this.bases.size + 1, kind, value };
    this.bases.set(key, base);
    return base;
  }
}
