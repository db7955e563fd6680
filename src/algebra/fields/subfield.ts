import type Fraction from 'fraction.js';
import type { Expr } from '../expressions/expression.js';
import { Q } from './rationals.js';
import type { Radical, Surd, SurdTerm } from './surd.js';
import * as S from './surd.js';

const shapeOf = ({ radicals }: SurdTerm): string => radicals.map(({ level }) => level).join();

const coefficientAt = (value: Surd, shape: string): Fraction =>
  S.termsOf(value).find((term) => shapeOf(term) === shape)?.coefficient ?? Q.zero;

/** The least field with some surds in it. It may lack their radicals: Q(√−3) holds neither √3 nor i. */
export class Subfield {
  /** Those of the least tower that holds the field, lowest first. */
  readonly radicals: readonly Radical[];
  /** Over Q. No number has a term like the first term of one before it. */
  private readonly basis: Surd[] = [Q.one];

  /** `written` are the generators as they were named. */
  constructor(
    generators: readonly Surd[],
    readonly written: readonly Expr[],
  ) {
    this.radicals = S.radicalsOf(generators);
    for (let k = 0; k < this.basis.length; k++) {
      for (const generator of generators) {
        const rest = this.outsidePart(S.mul(this.basis[k], generator));
        if (!S.isZero(rest)) this.basis.push(rest);
      }
    }
  }

  /** Over Q. */
  get degree(): number {
    return this.basis.length;
  }

  has(value: Surd): boolean {
    return S.isZero(this.outsidePart(value));
  }

  private outsidePart(value: Surd): Surd {
    return this.basis.reduce((rest, base) => {
      const [first] = S.termsOf(base);
      return S.sub(rest, S.mul(base, coefficientAt(rest, shapeOf(first)).div(first.coefficient)));
    }, value);
  }
}
