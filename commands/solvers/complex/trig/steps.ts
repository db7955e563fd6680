import {
  type BinomialTerm,
  inOneFunction,
  moivreTerms,
  type Trigonometric,
} from '../../../../src/algebra/algebraic/multiple-angles.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';

/** cos nx, sin nx or tan nx. */
export interface MultipleAngle {
  readonly name: Trigonometric;
  readonly n: number;
  readonly letter: string;
}

interface Worked {
  readonly steps: Step[];
  readonly value: E.Expr;
}

/** De Moivre's formula, the binomial, and its real and imaginary parts. */
export class TrigPage {
  readonly given: E.Expr;
  private readonly n: number;
  private readonly terms: readonly BinomialTerm[];

  constructor(
    readonly angle: MultipleAngle,
    private readonly t: Translator,
  ) {
    this.n = Math.abs(angle.n);
    this.terms = moivreTerms(this.n);
    this.given = this.of(angle.name, angle.n);
  }

  work(): Worked {
    const { name, n } = this.angle;
    const { steps, value } = this.n === 1 ? { steps: [], value: this.of(name) } : this.ofPositive();
    if (n > 0) return { steps: steps.length > 0 ? steps : [step(this.t('trig-itself'))], value };
    const signed = (expr: E.Expr): E.Expr => (name === 'cos' ? expr : E.sum(...E.termsOf(expr).map(E.negate)));
    const parity = step(this.t(`trig-parity-${name}`), this.chain(this.given, signed(this.of(name, this.n))));
    return { steps: [parity, ...steps], value: signed(value) };
  }

  chain(...sides: E.Expr[]): Tex {
    return this.named(chain(...sides.map((side) => brief(side))));
  }

  equality(left: E.Expr, right: E.Expr): Tex {
    return this.named(`${toTex(left)} = ${toTex(right)}`);
  }

  /** The tangent has another name in Russian. */
  private named(formula: Tex): Tex {
    return formula.replaceAll('{tan}', `{${this.t('trig-tangent')}}`);
  }

  private of(name: Trigonometric, times = 1): E.Expr {
    return E.call(name, E.product(E.integer(times), E.letter(this.angle.letter)));
  }

  private monomial(k: number, ...front: E.Expr[]): E.Expr {
    return E.product(...front, E.power(this.of('cos'), this.n - k), E.power(this.of('sin'), k));
  }

  private termsOf(name: 'cos' | 'sin'): BinomialTerm[] {
    return this.terms.filter(({ k }) => k % 2 === Number(name === 'sin'));
  }

  private part(name: 'cos' | 'sin'): E.Expr {
    return E.sum(...this.termsOf(name).map(({ k, coefficient }) => this.monomial(k, E.integer(coefficient))));
  }

  private ofPositive(): Worked {
    const { n, t, terms } = this;
    const { name } = this.angle;
    const unit = (times: number): E.Expr => E.sum(this.of('cos', times), E.product(E.I, this.of('sin', times)));
    const binomial = E.sum(...terms.map(({ k, binomial }) => this.monomial(k, E.integer(binomial), E.power(E.I, k))));
    const sought = name === 'tan' ? (['cos', 'sin'] as const) : [name];
    const steps = [
      step(t('trig-moivre', { n }), this.chain(unit(n), E.power(unit(1), n))),
      step(t('trig-binomial'), this.chain(E.power(unit(1), n), binomial)),
      step(t(`trig-part-${name}`), ...sought.map((one) => this.chain(this.of(one, n), this.part(one)))),
    ];
    // Every term of sin nx with an even n has odd powers of both functions, so neither can be removed.
    if (name === 'sin' && n % 2 === 0) return { steps, value: this.part(name) };
    const last = name === 'tan' ? this.inTangent() : this.inOwnFunction(name);
    return { steps: [...steps, ...last.steps], value: last.value };
  }

  private inOwnFunction(name: 'cos' | 'sin'): Worked {
    const own = this.of(name);
    const square = E.difference(E.ONE, E.power(own, 2));
    const terms = this.termsOf(name).map(({ k, coefficient }) => {
      const power = name === 'cos' ? this.n - k : k;
      return { coefficient, own: power, pairs: (this.n - power) / 2 };
    });
    const replaced = terms.map((term) =>
      E.product(E.integer(term.coefficient), E.power(own, term.own), E.power(square, term.pairs)),
    );
    const opened = E.sum(...terms.map((term) => inOneFunction([term]).express(own)));
    const value = inOneFunction(terms).express(own);
    const identity = this.chain(E.power(this.of(name === 'cos' ? 'sin' : 'cos'), 2), square);
    const lines = this.chain(this.of(name, this.n), E.sum(...replaced), opened, value);
    return { steps: [step(this.t('trig-replace', { identity }), lines)], value };
  }

  private inTangent(): Worked {
    const [above, below] = (['sin', 'cos'] as const).map((name) =>
      E.sum(
        ...this.termsOf(name).map(({ k, coefficient }) =>
          E.product(E.integer(coefficient), E.power(this.of('tan'), k)),
        ),
      ),
    );
    const value = E.quotient(above, below);
    const ratio = E.quotient(this.of('sin', this.n), this.of('cos', this.n));
    const sentence = this.t('trig-divide', { power: toTex(E.power(this.of('cos'), this.n)) });
    return { steps: [step(sentence, this.chain(this.of('tan', this.n), ratio, value))], value };
  }
}
