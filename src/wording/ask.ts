import type { Input } from '../notation/input.js';
import type { NumberField } from '../notation/options.js';
import type { Values } from '../refusal.js';
import type { Working } from '../solution/solution.js';
import type { Solver } from '../solution/solver.js';
import type { Phrase, Slot } from './phrase.js';
import type { Piece, Tag } from './piece.js';

/**
 * The pieces that a role takes: tags, as in `polynomial|integer`, or a function from a piece to its value. After the
 * tags, `+` makes it a list, `*` one that grows by a piece at each match, and `?` a role that only a phrase fills.
 */
export type Role = string | Reader;

interface Reader {
  (piece: Piece, all: readonly Piece[]): string | undefined;
  readonly isOptional?: boolean;
  readonly isList?: boolean;
}

export const optional = (read: Reader): Reader => Object.assign(read.bind(null), { isOptional: true });

export const listOf = (read: Reader): Reader => Object.assign(read.bind(null), { isList: true });

/** The values of the roles. In the first a list is joined by semicolons; an unfilled role is empty in both. */
export type Writer<Result> = (
  values: Readonly<Record<string, string>>,
  lists: Readonly<Record<string, readonly string[]>>,
) => Result;

/** One kind of question that a solver answers. */
export interface Ask {
  /** Each must be found, in any order. */
  readonly needs: readonly Phrase[];
  /** Accounted for where it is found. */
  readonly may?: Phrase;
  /** Some formula must have this tag. */
  readonly has?: Tag;
  /** Rules it out. */
  readonly unless?: Phrase;
  /** Those that no phrase points to take the other formulas, in order. By default, the roles of the solver's wording. */
  readonly roles?: Readonly<Record<string, Role>>;
  /** For a list of arguments with a grammar of its own: its values, and the places that it accounts for. */
  scan?(pieces: readonly Piece[]): { values: readonly string[]; places: readonly number[] } | undefined;
  /** The arguments, as `{f}; {g}` or by a function that may decline. By default, the roles in their order. */
  readonly args?: string | Writer<string | undefined>;
  /** Set where its words mean something else under a modulus. */
  readonly takesNoModulus?: boolean;
  /** The field, where none is named. */
  readonly over?: NumberField;
  /** Set where it asks for less than the command's answer: the marker's key for that part, or true if there is none. */
  readonly partial?: true | string;
  /** Counts as so many more words of its phrases, against others that account for the same statement. Below 0 it is weak. */
  readonly bonus?: number;
  /** The key and values of a sentence that answers the very question: "Yes, it divides". */
  short?(answer: Working['data'], values: Readonly<Record<string, string>>): [key: string, values: Values] | undefined;
}

/** How people ask for a solver in words. */
export interface Wording {
  /** The first that fits wins a tie. One of them holds the command's name, which stands for a command in front. */
  readonly asks: readonly Ask[];
  readonly roles?: Readonly<Record<string, Role>>;
  /** These two are as in an ask, for all of them. */
  readonly may?: Phrase;
  readonly unless?: Phrase;
  readonly methods?: Readonly<Record<string, Phrase>>;
  /** Set where further formulas like the first are further problems. */
  readonly takesEach?: boolean;
  /** Set where the answer is no new object, so that a later "its" still means the given one. */
  readonly onlyDescribes?: boolean;
  /** Set where "with real coefficients" and `f ∈ R[x]` name the field to work in. */
  readonly heedsCoefficients?: boolean;
  /** Subjects outside the course to which it is the nearest thing. */
  readonly beside?: Phrase;
}

export interface WordedSolver<Problem = unknown> extends Solver<Problem> {
  readonly wording: Wording;
  /** What it answers of all that another command is sent and refuses: the inequality of `/solve x^2 > 4`. */
  readonly takesOver?: { readonly from: string; when(input: Input): boolean };
}

/** An expression in names that are defined, such as f·g, for which "the product" is then only a word. */
export const inNames: Reader = ({ tags, value, needs }) =>
  tags.has('expression') && needs?.length ? value : undefined;

export const isOptional = (role: Role): boolean =>
  typeof role === 'string' ? role.endsWith('?') : role.isOptional === true;

const SLOTS = new Map<string, Slot>();

export function slotOf(role: Role, all: readonly Piece[]): Slot {
  if (typeof role !== 'string')
    return { isList: role.isList === true, isPiecemeal: true, read: (piece) => role(piece, all) };
  const known = SLOTS.get(role);
  if (known) return known;
  const tags = role.replace(/[+*?]/g, '').split('|') as Tag[];
  const slot: Slot = {
    isList: /[+*]/.test(role),
    isPiecemeal: role.includes('*'),
    read: (piece) => (piece.tags.size > 0 && tags.some((tag) => piece.tags.has(tag)) ? piece.value : undefined),
  };
  SLOTS.set(role, slot);
  return slot;
}
