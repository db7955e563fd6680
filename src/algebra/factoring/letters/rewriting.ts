import * as E from '../../expressions/expression.js';
import { rational } from '../../fields/rationals.js';
import type { Multinomial } from '../../multinomials/multinomial.js';
import { commonMonomial, tidyMultinomial } from '../../multinomials/multinomial-values.js';
import type { HandFactoring } from '../by-hand.js';
import type { MultinomialPower } from './irreducibles.js';

export type Form = Multinomial<unknown>;
export type FormPower = MultinomialPower<unknown>;

/** Why a polynomial is a product, with what a reader needs to see it. */
export type Reason =
  | {
      readonly kind:
        | 'open'
        | 'common'
        | 'bracket'
        | 'hidden-bracket'
        | 'fraction'
        | 'sign'
        | 'squares'
        | `${'cubes' | 'powers' | 'square-of' | 'cube-of'}-${'sum' | 'difference'}`
        | 'long-square'
        | 'binomial'
        | `gathered-${'squares' | 'cubes'}`
        | 'complete-square'
        | 'three-cubes'
        | 'grouping'
        | 'general'
        | `wider-${'field' | 'squares'}`;
    }
  | { readonly kind: 'middle-term'; readonly halves: readonly E.Expr[] }
  | { readonly kind: 'by-powers'; readonly letter: string }
  | { readonly kind: 'vanishes'; readonly letter: string; readonly root: Form }
  | {
      readonly kind: 'trinomial';
      readonly unknown: Form;
      readonly discriminant: readonly E.Expr[];
      readonly roots: readonly Form[];
    }
  | { readonly kind: 'one-letter'; readonly factoring: HandFactoring<unknown>; readonly irreducibles: readonly Form[] }
  | { readonly kind: 'substitution'; readonly u: Form; readonly v: Form; readonly factoring: HandFactoring<unknown> };

/** A polynomial goes through `forms` and comes to the product of `parts`. */
export type Rewriting = Reason & { readonly forms: readonly E.Expr[]; readonly parts: readonly FormPower[] };

export const number = (like: Form, n: number): Form => like.constant(like.field.fromRational(rational(n)));

export const isIrreducible = (factors: readonly FormPower[]): boolean =>
  factors.length === 1 && factors[0].multiplicity === 1;

export const simple = (...factors: Form[]): FormPower[] => factors.map((factor) => ({ factor, multiplicity: 1 }));

/** What stays in the brackets once the common factor of the terms is taken out. */
export const withoutCommon = (f: Form): Form => tidyMultinomial(f.divideExactly(commonMonomial(f)));

/** A multiple of a bracket as a summand, with a minus taken out of the bracket: −2a(b − c). */
export function times(multiplier: Form, bracket: Form): E.Expr {
  const [first] = E.termsOf(bracket.express());
  const sign = first.kind === 'negation' ? -1 : 1;
  return E.product(E.integer(sign), multiplier.express(), (sign < 0 ? bracket.neg() : bracket).express());
}

/** A sum whose summands keep their brackets. */
export const groupsOf = (terms: readonly E.Expr[]): E.Expr => (terms.length > 1 ? { kind: 'sum', terms } : terms[0]);
