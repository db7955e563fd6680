import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { provably } from '../attempt.js';
import { type Outcome, RIGHT, unchecked } from '../outcome.js';
import {
  endsOf,
  isAnnounced,
  isBare,
  isDenial,
  isEquality,
  nameOf,
  type Statement,
  valuesOf,
} from '../reading/statement.js';
import type { Arithmetic } from '../values/arithmetic.js';
import { openedTermsOf } from '../values/forms.js';
import type { Context } from './context.js';
import type { Scope } from './scope.js';

/** What a statement is about, where the working leaves that unsaid. */

const GCD_WORDS = /(?<!\p{L})(нод|gcd)( равен| is)?[\s:—–]*$/u;

const factorsOfFirstTerm = (side: E.Expr | undefined): readonly E.Expr[] => {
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

/** The values above that a result with these words may repeat. */
function resultsAbove(statement: Statement, { outlook }: Context): readonly E.Expr[] {
  const earlier = outlook.before(statement).filter((other) => other.index < statement.index || !isBare(other));
  const chains = earlier.filter(
    (other) => (!isBare(other) || other.opening) && isEquality(other) && !isAnnounced(other),
  );
  const words = `${statement.before} ${statement.relations.length > 0 ? nameOf(statement.readings[0][0])?.name : ''}`;
  const last = chains.map((chain) => endsOf(chain)[0]).findLast((end) => factorsOfFirstTerm(end).length > 0);
  const [first, second] = chains.map(({ readings }) => readings[0][0]);
  const common = /нод|gcd|hcf/.test(words) ? 'gcd' : /нок|lcm/.test(words) ? 'lcm' : undefined;
  if (common && first) {
    const pairs = [
      [first, second ?? first],
      openedTermsOf(first).map(E.unsigned),
      chains[0].readings[0].flatMap((side, k) => (k ? factorsOfFirstTerm(side).slice(0, 1) : [side])),
    ];
    return pairs.filter((pair) => pair.length === 2).map((pair) => E.call(common, ...pair));
  }
  const final = chains.at(-1);
  if (final && /остат|remainder/.test(words) && final.relations.includes('≡')) return endsOf(final);
  if (last && /частн|quotient| q$/.test(words)) return factorsOfFirstTerm(last);
  if (last && /остат|remainder| r$/.test(words)) return [E.sum(...openedTermsOf(last).slice(1))];
  if (!isAnnounced(statement) && !/значение|выражение|value|expression/.test(words)) return [];
  const posed = earlier.slice(0, 1).filter(isBare).flatMap(valuesOf);
  return [...posed, ...chains.slice(-valuesOf(statement).length - 1).flatMap(valuesOf)];
}

/** With no task, a result can only be held against the lines above it. Undefined with a task. */
export function judgeRecap(statement: Statement, arithmetic: Arithmetic, context: Context): Outcome | undefined {
  if (context.task || isDenial(statement)) return undefined;
  const above = resultsAbove(statement, context);
  const value = (side: E.Expr): E.Expr => context.value(side, arithmetic);
  const isAbove = (given: E.Expr): boolean =>
    above.some((result) => provably(() => arithmetic.equal(value(result), value(given))));
  return valuesOf(statement).every(isAbove) ? RIGHT : unchecked('sentence');
}
