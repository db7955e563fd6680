import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { provably } from '../../refusal.js';
import {
  hasWords,
  isBare,
  isEquality,
  isRejection,
  isTrial,
  nameOf,
  type Statement,
  valuesOf,
  withoutIndex,
} from '../reading/statement.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { isCollected } from '../values/forms.js';
import type { SolutionSet } from '../values/solution-sets.js';
import type { Stage } from './equations.js';

const TRANSFORMATION =
  /перен[ео]с|раскро|раскрыв|привед|привод|умнож|дели[мт]|сократ|разлож|упрост|получ|вынес|вынос|группир|move|expand|multiply|divid|factor|simplif|rearrang|get|giv/;

/** What the rest of a working shows about one of its lines: whether it is an equation, or has unknowns to find. */
export class Outlook {
  constructor(readonly statements: readonly Statement[]) {}

  /** Whether the working is one statement. */
  get isAlone(): boolean {
    return this.statements.length === 1;
  }

  uses(letter: string): boolean {
    return this.statements.some(({ readings: [sides] }) => E.lettersOf(...sides).includes(letter));
  }

  /** Whether it is one value or list, and nothing else. */
  get isOneValue(): boolean {
    return this.isAlone && isBare(this.statements[0]);
  }

  /** The value that the very next statement gives the letter. */
  nextValue(letter: string, statement: Statement): E.Expr | undefined {
    const [next] = this.after(statement);
    return next && isEquality(next) && !isTrial(next) && valuedLetter(next) === letter ? valuesOf(next)[0] : undefined;
  }

  /** Whether a statement after this one gives the letter a value. */
  isFoundLater(letter: string, statement: Statement): boolean {
    return this.after(statement).some(
      (later) => isEquality(later) && !isTrial(later) && valuedLetter(later) === letter,
    );
  }

  /** Whether this statement or a later one can only be an equation in the letter. */
  isSolving(letter: string, statement: Statement): boolean {
    const speaksOfEquation = /уравнен|реши|сравнен|equation|solv|congruence/.test(statement.before);
    return (
      speaksOfEquation ||
      this.isFoundLater(letter, statement) ||
      this.after(statement).some((later) => isPlainEquation(later, letter))
    );
  }

  /** The first value that each name gets after this statement. */
  valuesAfter(statement: Statement): Map<string, E.Expr> {
    const assignments = this.after(statement).flatMap(({ readings: [[head, value]], relations }) => {
      const name = relations[0] === '=' ? nameOf(head)?.name : undefined;
      return name === undefined || name === 'x' ? [] : [[name, value] as const];
    });
    return new Map(assignments.toReversed());
  }

  /** The values ruled out by `x ≠ 1` or “x = 1 is extraneous”. */
  excluded(letter: string): SolutionSet[] {
    return this.statements
      .filter((statement) => valuedLetter(statement) === letter)
      .filter((statement) => statement.relations[0] === '≠' || isRejection(statement))
      .flatMap((statement) => valuesOf(statement).filter(isConstant))
      .map((value) => ({ kind: 'value', value }));
  }

  /** Whether all that the statement gives its letter is ruled out further on. */
  isRejectedLater(statement: Statement): boolean {
    const letter = valuedLetter(statement);
    const rejected = this.after(statement).filter((later) => valuedLetter(later) === letter && isRejection(later));
    const values = rejected.flatMap(valuesOf).map((value) => plain(value));
    return letter !== undefined && valuesOf(statement).every((value) => values.includes(plain(value)));
  }

  /** Whether a later statement gives the letter a value in these parameters. */
  isExpressedLater(letter: string, parameters: readonly string[], statement: Statement): boolean {
    return this.after(statement).some((later) => {
      const isValue = later.relations[0] === '=' && withoutIndex(nameOf(later.readings[0][0])?.name ?? '') === letter;
      const letters = E.lettersOf(...valuesOf(later));
      return isValue && letters.length > 0 && letters.every((other) => parameters.includes(other));
    });
  }

  mentionsLater(letters: readonly string[], statement: Statement): boolean {
    return this.after(statement).some(({ readings }) =>
      E.lettersOf(...readings[0]).some((letter) => letters.includes(letter)),
    );
  }

  /** Where an equation stands with regard to the one before it. */
  placeOf(statement: Statement, isTaskEquation: boolean): Stage['place'] {
    const earlier = this.before(statement);
    const last = earlier.at(-1);
    if (last?.index === statement.index && /(?<!\p{L})(или|либо|or)$/u.test(statement.before)) return 'or';
    const isEquation = last ? last.relations[0] && isEquality(last) && !nameOf(last.readings[0][0]) : isTaskEquation;
    const isNear = statement.index - (last?.index ?? -1) <= 1;
    const isMade = (!hasWords(statement.before) && !statement.options.method) || TRANSFORMATION.test(statement.before);
    return isEquation && isNear && isMade ? 'next' : 'apart';
  }

  before({ place }: Statement): readonly Statement[] {
    return this.statements.slice(0, place);
  }

  after({ place }: Statement): readonly Statement[] {
    return this.statements.slice(place + 1);
  }
}

function valuedLetter(statement: Statement): string | undefined {
  const [sides] = statement.readings;
  const name = sides.length > 1 && statement.opening === undefined ? nameOf(sides[0]) : undefined;
  return name && !name.variable && valuesOf(statement).every(isConstant) ? withoutIndex(name.name) : undefined;
}

/** `… = 0`, or `2x + 3 = 7` with nothing to simplify: nobody means these as identities. */
export function isPlainEquation(statement: Statement, letter: string): boolean {
  const [[left, right, third]] = statement.readings;
  if (!right || third || statement.opening || !isEquality(statement) || isTrial(statement)) return false;
  if (E.lettersOf(left, right).join() !== letter) return false;
  const isPlain = (): boolean => E.isZero(right) || [left, right].every((side) => isCollected(side, letter));
  return provably(() => isPlain() && !new Arithmetic().equal(left, right));
}
