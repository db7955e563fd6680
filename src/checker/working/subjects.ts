import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { isAnnounced, isBare, isDenial, isEquality, type Statement } from '../reading/statement.js';
import { openedTermsOf } from '../values/forms.js';
import type { Context } from './context.js';
import type { Scope } from './scope.js';

/** What a statement is about, where the working leaves that unsaid. */

const GCD_WORDS = /(?<!\p{L})(нод|gcd|наибольший общий делитель)( равен| is)?[\s:—–]*$/u;

export const factorsOfFirstTerm = (side: E.Expr | undefined): readonly E.Expr[] => {
  const first = side && openedTermsOf(side)[0];
  return first?.kind === 'product' ? first.factors : [];
};

/** The a and b of a working that is Euclid's algorithm and nothing else: a = bq + r, b = …, and so on. */
function euclidPair(statements: readonly Statement[]): E.Expr[] | undefined {
  const heads = statements.map(({ readings }) => readings[0][0]);
  const dividesNext = ({ readings }: Statement, k: number): boolean =>
    factorsOfFirstTerm(readings[0][1]).some((factor) => plain(factor) === plain(heads[k + 1]));
  return heads.length > 1 && statements.slice(0, -1).every(dividesNext) ? heads.slice(0, 2) : undefined;
}

/** With no task, “gcd = 55” speaks of the pair that the working started from, or else of its f and g. */
function withGcdSubject(statement: Statement, earlier: readonly Statement[], scope: Scope): Statement {
  const isCalled = GCD_WORDS.test(statement.before);
  const isValue = (isBare(statement) || statement.isLabelled) && isEquality(statement) && !isDenial(statement);
  if (!isValue || !(isCalled || isAnnounced(statement))) return statement;
  const named = isCalled && scope.has('f') && scope.has('g') && !scope.has('h') ? ['f', 'g'].map(E.letter) : undefined;
  const pair = euclidPair(earlier.filter((other) => !isBare(other))) ?? named;
  if (pair === undefined) return statement;
  return {
    ...statement,
    opening: undefined,
    isLabelled: false,
    relations: ['=', ...statement.relations],
    readings: statement.readings.map((sides) => [E.call('gcd', ...pair), ...sides]),
  };
}

/** Supplies a left side that goes without saying. A bare `A/x + B/(x + 1)` is the form of the task's f. */
export function withSubject(statement: Statement, { marker, task, outlook, truth }: Context): Statement {
  if (!task) return withGcdSubject(statement, outlook.before(statement), truth);
  const [[form, second]] = statement.readings;
  const hasUnknowns = E.lettersOf(form).some((letter) => /^[A-E]/.test(letter)) && task.hasForeignLetters(form);
  if (second || !hasUnknowns || !marker?.names?.f || form.kind !== 'sum') return statement;
  return { ...statement, opening: undefined, relations: ['='], readings: [[marker.names.f, form]] };
}
