import type { Expr } from '../expressions/expression.js';
import type { MultinomialPower } from '../factoring/multinomials.js';
import type { Component, Relation } from './component.js';
import type { Form } from './system.js';

/** The number of a case: 2.1 is [2, 1]. */
export type Path = readonly number[];

export type Found = readonly [letter: string, value: Expr];

/** What sets a case apart from its neighbours. */
export type Assumption =
  | { readonly kind: 'value'; readonly found: Found }
  | { readonly kind: 'zero' | 'non-zero'; readonly form: Form }
  | { readonly kind: 'root'; readonly letter: string; readonly form: Form };

/** One thing done in solving a system. `left` holds the equations after it. */
export type Move =
  | {
      readonly kind: 'express';
      readonly from: Form;
      readonly found: Found;
      /** The equations before it. */
      readonly into?: readonly Form[];
      readonly left: readonly Form[];
    }
  | {
      readonly kind: 'case';
      readonly path: Path;
      readonly assumption: Assumption;
      readonly left: readonly Form[];
    }
  | {
      readonly kind: 'factor';
      readonly powers: readonly MultinomialPower<unknown>[];
      readonly possible: readonly Form[];
    }
  | {
      readonly kind: 'roots';
      readonly powers: readonly MultinomialPower<unknown>[];
      readonly roots: readonly Assumption[];
    }
  | {
      readonly kind: 'gcd' | 'resultant' | 'remainder';
      readonly letter: string;
      /** The equations that it is made of. */
      readonly of?: readonly Form[];
      readonly result: Form;
    }
  | {
      readonly kind: 'relation';
      readonly relation: Relation;
      /** Set where its discriminant is never positive, so that a real solution needs this to vanish. */
      readonly needs?: { readonly discriminant: Form; readonly zero: Form };
    }
  | { readonly kind: 'contradiction' | 'excluded' | 'repeat'; readonly latest?: Found }
  | {
      readonly kind: 'solution';
      readonly component: Component;
      /** In the order found; a value may hold letters that are found later. */
      readonly found: readonly Found[];
    };
