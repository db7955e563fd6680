import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import type { Case } from '../../../../src/algebra/roots/parametric/cases.js';
import { Arithmetic, compare } from '../../../../src/checker/values/arithmetic.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import type { Comparison } from './case-reading.js';

/** Values of all the parameters, with what the equation comes to there. */
export interface Sample {
  readonly values: ReadonlyMap<string, E.Expr>;
  readonly truth: Case;
  readonly roots: readonly { readonly value: E.Expr; readonly multiplicity: number }[];
}

/** In sevenths and the like, of both signs and several sizes, so that no formula is right at them by chance. */
const ORDINARY = [
  [17, 45, -23, 31, 58, -12],
  [-19, 13, 37, -52, 9, 27],
  [703, -30, -11, 24, -41, 66],
  [-698, -61, 29, 15, -8, -33],
  [3, 810, 5, -2, 47, 20],
  [-2, -905, -4, 71, 18, -6],
];
const DENOMINATORS = [7, 11, 13, 17, 19, 23];
const NUDGE = E.rational(rational(1, 97));
const SIGNS: Record<string, readonly number[]> = { '<': [-1], '>': [1], '≤': [-1, 0], '≥': [0, 1] };

/** Compares an answer with the true cases at exact values of the parameters: in each case, and on both sides of each border. */
export class Samples {
  private readonly arithmetic = new Arithmetic();
  private readonly samples = new Map<string, Sample | undefined>();
  private readonly zeros = new Map<string, boolean | undefined>();

  constructor(
    readonly cases: readonly Case[],
    private readonly parameters: readonly string[],
  ) {
    for (const { conditions } of cases) this.addFor(conditions);
  }

  get all(): Sample[] {
    return [...this.samples.values()].filter((sample) => sample !== undefined);
  }

  /** Adds samples at which these conditions hold, and next to where they stop holding. */
  addFor(conditions: readonly Comparison[]): void {
    const solved = conditions.flatMap(({ left, relation, right }) => {
      const index = left.kind === 'power' && E.lettersOf(right).length === 0 ? Number(plain(left.exponent)) : 0;
      const sides =
        left.kind === 'power' && index > 2 && index <= LIMITS.parametricDegree
          ? [left.base, E.root(right, index)]
          : [left, right];
      const [name, value] = sides[0].kind === 'letter' ? sides : sides.toReversed();
      return name.kind === 'letter' && !E.lettersOf(value).includes(name.name)
        ? [{ name: name.name, relation, value }]
        : [];
    });
    const fixed = solved.filter(({ relation }) => relation === '=').map(({ name, value }) => [name, value] as const);
    this.add(new Map(fixed));
    for (const { name, relation, value } of solved.filter(({ relation }) => relation !== '=')) {
      const nearby = relation === '≠' ? [] : [E.sum(value, NUDGE), E.difference(value, NUDGE)];
      for (const one of [value, ...nearby]) this.add(new Map([...fixed, [name, one]]));
    }
  }

  /** Undefined where either has no value. */
  areEqual(a: E.Expr, b: E.Expr, { values }: Pick<Sample, 'values'>): boolean | undefined {
    const difference = E.substitute(E.difference(a, b), values);
    const key = plain(difference);
    if (!this.zeros.has(key)) {
      const isZero = attempt(() => this.arithmetic.isZero(difference));
      if (isZero instanceof Refusal && isZero.reason !== 'division-by-zero') throw isZero;
      this.zeros.set(key, isZero instanceof Refusal ? undefined : isZero);
    }
    return this.zeros.get(key);
  }

  holds(conditions: readonly Comparison[], sample: Pick<Sample, 'values'>): boolean {
    return conditions.every(({ left, relation, right }) => {
      if (!(relation in SIGNS)) return this.areEqual(left, right, sample) === (relation === '=');
      const sign = attempt(() => compare(E.substitute(left, sample.values), E.substitute(right, sample.values)));
      return !(sign instanceof Refusal) && SIGNS[relation].includes(sign);
    });
  }

  private add(fixed: ReadonlyMap<string, E.Expr>): void {
    for (const row of ORDINARY) {
      const free = new Map(this.parameters.map((name, k) => [name, E.rational(rational(row[k], DENOMINATORS[k]))]));
      // A value may be given in letters that have values of their own.
      const valueOfLetter = (name: string): E.Expr =>
        E.substitute(
          [...fixed].reduce((value) => E.substitute(value, fixed), E.letter(name)),
          free,
        );
      const values = new Map(this.parameters.map((name) => [name, valueOfLetter(name)]));
      const key = [...values.values()].map(plain).join();
      if (!this.samples.has(key)) this.samples.set(key, this.sampleAt(values));
    }
  }

  private sampleAt(values: Sample['values']): Sample | undefined {
    const isDefined = [...values.values()].every((value) => this.areEqual(value, value, { values }));
    const truth = isDefined ? this.cases.find(({ conditions }) => this.holds(conditions, { values })) : undefined;
    const factors = truth?.outcome.kind === 'roots' ? truth.outcome.factors : [];
    const roots = factors.flatMap(({ roots, multiplicity }) => roots.map(({ value }) => ({ value, multiplicity })));
    return truth && { values, truth, roots };
  }
}
