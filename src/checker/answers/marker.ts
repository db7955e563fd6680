import * as E from '../../algebra/expression.js';
import type { Outcome, Remainder } from '../outcome.js';
import { itemsOf } from '../reading/clauses.js';
import { endsOf, isAnnounced, isBare, isEquality, isMention, nameOf, type Statement } from '../statement.js';

/** A statement as a possible part of the final answer. */
export interface Claim {
  readonly statement: Statement;
  /** The `q` of `q(x) = …`. */
  readonly name?: string;
  /** Whether it is a value put forward as the answer with no name and no words to say which part. */
  readonly isBare: boolean;
  /** What it ends in, with names replaced by their values; lists are kept whole. */
  readonly ends: readonly E.Expr[];
  /** The same with lists opened. */
  readonly values: readonly E.Expr[];
  /** Whether the values leave nothing to a function such as gcd(…) or f′. */
  readonly isWorkedOut: boolean;
  /** Whether the words beside a bare value or a name say what it is. */
  isCalled(words: RegExp): boolean;
}

/** A true chain of equalities, which may happen to reach the answer. */
export interface TrueChain {
  readonly sides: readonly E.Expr[];
  /** The sides with names replaced by their values. */
  readonly values: readonly E.Expr[];
  readonly index: number;
}

/** Judges the final answer to one task, piece by piece as the working states it. */
export interface Marker {
  /** The sentence `check-format-<format>` tells how to type the answer. */
  readonly format: string;
  /** Names that a working may use without defining them. */
  readonly names?: Readonly<Record<string, E.Expr>>;
  /** The equation that the working solves, as an expression equal to zero. */
  readonly equation?: E.Expr;
  /** The solutions, for a task that asks for several letters: each line of working must hold in one of them. */
  readonly cases?: readonly ReadonlyMap<string, E.Expr>[];
  /** Works out what only the task gives a value to, such as x₁ + x₂. */
  readonly evaluate?: (expr: E.Expr) => E.Expr;
  /** Undefined if the statement is not about the answer. */
  claim(claim: Claim): Outcome | undefined;
  notice?(chain: TrueChain): void;
  /** For answers in words: the whole line, in lower case. */
  hear?(line: string): Outcome | undefined;
  /** Undefined once the answer is whole. */
  remainder(): Remainder | undefined;
}

/** The marker with claims passing through `claim` first. */
export const adapted = (marker: Marker, claim: Marker['claim']): Marker => ({
  format: marker.format,
  names: marker.names,
  claim,
  notice: (chain) => marker.notice?.(chain),
  remainder: () => marker.remainder(),
});

const ELEMENTARY = /^(a?(sin|cos|tan)|exp|[([{])$/;
/** “Find the remainder on dividing by x − 1” does not call x − 1 the remainder. */
const LEADS_ELSEWHERE =
  /(?<!\p{L})(на|от|для|при|в|из|у|by|of|for|at|on|in|into|from|многочлен\p{L}*|чис(ла|ел)|polynomials?)$|найд|ищем|вычисл|find|comput/u;

export const isWorkedOut = (expr: E.Expr): boolean =>
  E.nodesOf(expr).every((node) =>
    node.kind === 'call' ? ELEMENTARY.test(node.name) : node.kind !== 'letter' || !/^[xes]\d/.test(node.name),
  );

/** `start` began the chain that `statement` ends. `isOnly`: the working says nothing else, so any name will do. */
export function claimOf(
  statement: Statement,
  start: Statement,
  expand: (side: E.Expr) => E.Expr,
  isOnly: boolean,
): Claim {
  const [[head]] = start.readings;
  const hasNoSubject = start.relations.length === 0;
  const isChain = isEquality(start) || start.relations[0] === '∈';
  const name = !hasNoSubject && isChain ? nameOf(head)?.name : undefined;
  const typed = endsOf(statement);
  let expanded: E.Expr[] | undefined;
  const ends = (): E.Expr[] => {
    expanded ??= typed.map(expand);
    return expanded;
  };
  return {
    statement,
    name,
    isBare: hasNoSubject ? !isBare(start) || !isMention(start) : name !== undefined && (isOnly || isAnnounced(start)),
    get ends() {
      return ends();
    },
    get values() {
      return ends().flatMap(itemsOf);
    },
    isWorkedOut: typed.every(isWorkedOut),
    isCalled: (words) =>
      (hasNoSubject || name !== undefined) &&
      !LEADS_ELSEWHERE.test(start.before) &&
      typed.some((value) => value.kind !== 'letter' || !/^[fgz]$/.test(value.name)) &&
      words.test(/\p{L}/u.test(start.before.replace(/ответ|answer/, '')) ? start.before : start.after),
  };
}
