import * as E from '../../../src/algebra/expressions/expression.js';
import type { Factorization } from '../../../src/algebra/factoring/factorization.js';
import type { Ratio } from '../../../src/algebra/fractions/ratio.js';
import { generalForm, type Slot } from '../../../src/algebra/fractions/undetermined-numerators.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { type Tex, tex } from '../../../src/notation/tex.js';
import { equality, sumOfParts } from '../steps/equations.js';

const LETTERS = [...'ABCDEFGHKLMN'];

/** A proper fraction with its denominator factored and letters for the unknown numerators. */
export class GeneralForm<T> {
  readonly slots: readonly Slot<T>[];
  readonly unknowns: readonly E.Expr[];

  constructor(
    readonly fraction: Ratio<T>,
    readonly factorization: Factorization<T>,
    /** Long factors are written as P₁, P₂, … */
    private readonly hasNamedFactors = false,
  ) {
    const { degree, variable } = fraction.denominator;
    const taken = [variable, ...E.lettersOf(fraction.numerator.express(), fraction.denominator.express())];
    const letters = LETTERS.filter((letter) => !taken.includes(letter));
    this.slots = generalForm(factorization.factors);
    this.unknowns = Array.from({ length: degree }, (_, k) =>
      E.letter(degree <= letters.length ? letters[k] : `A${k + 1}`),
    );
  }

  /** What each P stands for. */
  get names(): Tex[] {
    return this.factorization.factors.map(({ factor }) => equality(this.written(factor), factor.express()));
  }

  /** The fraction over its factored denominator. */
  get factored(): E.Expr {
    const { numerator } = this.fraction;
    const { constant, factors } = this.factorization;
    const powers = factors.map(({ factor, multiplicity }) => E.power(this.written(factor), multiplicity));
    return E.quotient(numerator.express(), E.product(numerator.field.express(constant), ...powers));
  }

  /** A/(x − 1) + (Bx + C)/(x² + 1). */
  get general(): E.Expr {
    return E.sum(
      ...this.slots.map((slot) => E.quotient(this.numeratorOf(slot), E.power(this.written(slot.factor), slot.power))),
    );
  }

  /** The equality of numerators over the common denominator. */
  get identity(): Tex {
    const { constant, factors } = this.factorization;
    const { numerator } = this.fraction;
    const summands = this.slots.map((slot) => {
      const rest = factors.map(({ factor, multiplicity }) =>
        E.power(this.written(factor), multiplicity - (factor === slot.factor ? slot.power : 0)),
      );
      return E.product(numerator.field.express(constant), this.numeratorOf(slot), ...rest);
    });
    return tex`${numerator} = ${sumOfParts(summands)}`;
  }

  private written(factor: Polynomial<T>): E.Expr {
    if (!this.hasNamedFactors) return factor.express();
    return E.letter(`P${this.factorization.factors.findIndex((power) => power.factor === factor) + 1}`);
  }

  private numeratorOf({ factor: { degree, variable }, first }: Slot<T>): E.Expr {
    const own = this.unknowns.slice(first, first + degree);
    return E.sum(...own.map((unknown, k) => E.product(unknown, E.power(E.letter(variable), degree - 1 - k))));
  }
}
