import * as E from '../../../../src/algebra/expressions/expression.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { ClosedForm } from '../../../../src/algebra/roots/closed-form.js';
import {
  type Derivation,
  type ExactRoot,
  isExact,
  type Root,
  surdOf,
} from '../../../../src/algebra/roots/derivation.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed, variableTex } from '../../steps/equations.js';

/** More roots than this are written out only in the answer. */
const MAX_LISTED = 8;
/** Symbols that surely fit in a line. */
const LINE_LENGTH = 34;

/** Roughly how many symbols wide a formula is. */
const widthOf = (formula: Tex): number => formula.replace(/\\[a-z]+|[{}_^\s]|\\,/g, '').length;

export const unknownOf = ({ f }: Derivation): Tex => variableTex(f);

export const indexed = (variable: string, index: number): Tex => toTex(E.letter(`${variable}${index}`));

/** Short equalities share a line; long ones get a line each. */
export function sideBySide(equalities: readonly Tex[]): Block[] {
  const line = listed(equalities);
  return (widthOf(line) <= LINE_LENGTH && line ? [line] : equalities).map((part) => formula(part));
}

/** Numbers the roots of one unknown, so that the steps call each by the name that it has in the answer. */
export class Listing {
  constructor(
    readonly t: Translator,
    /** The roots that are kept, in order. */
    private readonly wanted: readonly Root[],
    readonly over: 'Z' | 'Q' | 'R' | 'C',
    private readonly narrate: (derivation: Derivation, listing: Listing) => Step[],
    /** The left side of the given equation; none for an auxiliary one. */
    readonly given?: Polynomial<S.Surd>,
    /** Whether long values are written out further on, so that the steps need not hold them too. */
    readonly isBrief = true,
  ) {}

  /** The steps for a part of this equation. */
  steps(derivation: Derivation): Step[] {
    return this.narrate(derivation, this);
  }

  /** The steps for an equation in another unknown, all of whose roots count. */
  auxiliarySteps(derivation: Derivation, isBrief = false): Step[] {
    return new Listing(this.t, derivation.roots, 'C', this.narrate, undefined, isBrief).steps(derivation);
  }

  /** x₂ for the second root; a bare x for one that is dropped or is the only one. */
  nameOf(value: ClosedForm, derivation: Derivation): Tex {
    const index = this.indexOf(value, derivation);
    return index === 0 || this.wanted.length === 1 ? unknownOf(derivation) : indexed(derivation.f.variable, index);
  }

  /** x₁,₂ for two roots that are both kept. */
  nameOfPair([first, second]: readonly ExactRoot[], derivation: Derivation): Tex | undefined {
    const indices = [first, second].map(({ value }) => this.indexOf(value, derivation));
    return indices.includes(0) ? undefined : `${unknownOf(derivation)}_{${indices.join(',')}}`;
  }

  keeps(value: ClosedForm, derivation: Derivation): boolean {
    return this.indexOf(value, derivation) > 0;
  }

  /** x₁ = …, x₂ = … for those of the roots that are kept. */
  list(derivation: Derivation, roots: readonly Root[] = derivation.roots): Block[] {
    const kept = roots.filter(isExact).filter(({ value }) => this.keeps(value, derivation));
    if (kept.length === 0) return [text(this.t('roots-none-here', { over: this.over }))];
    const lines = kept.map(({ value }) => tex`${this.nameOf(value, derivation)} = ${value}`);
    const isLong =
      lines.length > MAX_LISTED || (lines.length > 2 && lines.some((line) => widthOf(line) > LINE_LENGTH / 2));
    return this.isBrief && isLong ? [text(this.t('roots-listed-later'))] : sideBySide(lines);
  }

  /** From 1; 0 for a root that is dropped. A method may meet a multiple root more than once, so surds go by value. */
  private indexOf(value: ClosedForm, { roots }: Derivation): number {
    const isSame = (root: Root): boolean => {
      const surd = surdOf(root);
      return surd && value.surd ? S.equals(surd, value.surd) : false;
    };
    const own = roots.find((root) => root.value === value) ?? roots.find(isSame);
    return this.wanted.findIndex((root) => root.value === own?.value) + 1;
  }
}
