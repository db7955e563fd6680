import type * as E from '../../algebra/expressions/expression.js';
import type { Note } from '../outcome.js';
import { itemsOf } from '../reading/clauses.js';
import {
  endsOf,
  isAnnounced,
  isDenial,
  isEquality,
  isMention,
  isNamedSum,
  isQualified,
  nameOf,
  type Statement,
} from '../reading/statement.js';
import { leftToDo } from './literal.js';

/** A statement as a possible part of the final answer. */
export interface Claim {
  readonly statement: Statement;
  /** The `q` of `q(x) = …`. */
  readonly name?: string;
  /** Whether it is put forward as the answer with nothing to say which part of it. */
  readonly isBare: boolean;
  /** Whether it says what the value is not. */
  readonly isDenied: boolean;
  /** What it ends in, with names replaced by their values; lists are kept whole. */
  readonly ends: readonly E.Expr[];
  /** The same with lists opened. */
  readonly values: readonly E.Expr[];
  /** What keeps the values, as they were typed, from being literals. */
  readonly leftToDo: Note | undefined;
  /** Whether they were typed with no call and no name but the task's. */
  readonly isWritten: boolean;
  /** Whether the words beside a bare value or a name say what it is. */
  isCalled(words: RegExp): boolean;
}

/** What the sides of a statement stand for at its place in the working. */
export interface Meanings {
  readonly modulus?: bigint;
  expand(side: E.Expr): E.Expr;
  isWritten(side: E.Expr): boolean;
}

/** “Find the remainder on dividing by x − 1” does not call x − 1 the remainder. */
const LEADS_ELSEWHERE =
  /(?<!\p{L})(на|от|для|при|в|из|у|by|of|for|at|on|in|into|from|многочлен(а|ов)|чис(ла|ел)|polynomials)$|возможн|кандидат|possible|candidate|найд[её]м|ищем|вычислим|find|compute/u;

/** A value under one of these names is no bare answer: it is that part or none. */
export const QUANTITY =
  /(?<!\p{L})(нод|нок|gcd|lcm|остаток|remainder|дискриминант|discriminant|результант|resultant)[\s:—–=]*(равен|равно|is)?$/u;

/** `start` began the chain that `statement` ends. `isAnswer`: it is taken for a bare answer, whatever it looks like. */
export function claimOf(statement: Statement, start: Statement, meanings: Meanings, isAnswer = false): Claim {
  const [[head]] = start.readings;
  const { relations, before, after, leadsOn } = start;
  const name = relations.length > 0 && (isEquality(start) || relations[0] === '∈') ? nameOf(head)?.name : undefined;
  const isDenied = isDenial(start);
  const isValue =
    name === undefined &&
    !isQualified(start) &&
    (start.isLabelled
      ? isEquality(start) || (relations.length === 0 && (isDenied || start.opening === '∈'))
      : relations.every((relation) => relation === '≈'));
  const words = /\p{L}/u.test(before.replace(/ответ|answer/, '')) || leadsOn ? before : after;
  const typed = endsOf(statement);
  // Most statements are no answers, and those need not be expanded, which may fail.
  let expanded: E.Expr[] | undefined;
  const ends = (): E.Expr[] => {
    expanded ??= typed.map(meanings.expand);
    return expanded;
  };
  const isSubject = typed.every((value) => value.kind === 'letter' && /^[fgz]$/.test(value.name));
  const isAlone = !isMention(start) && !isDenied && !QUANTITY.test(before);
  const isBare = isValue
    ? isAlone && (!start.isLabelled || relations.length === 0 || isAnnounced(start))
    : name !== undefined && isAnnounced(start);
  return {
    statement,
    name,
    isDenied,
    isBare: isAnswer || isBare,
    get ends() {
      return ends();
    },
    get values() {
      return ends().flatMap(itemsOf);
    },
    get leftToDo() {
      return typed.map((end, k) => leftToDo(end, ends()[k], meanings.modulus)).find(Boolean);
    },
    isWritten: typed.every(meanings.isWritten),
    isCalled: (pattern) =>
      (isValue || name !== undefined || isNamedSum(start)) &&
      !isSubject &&
      !LEADS_ELSEWHERE.test(before) &&
      pattern.test(words),
  };
}
