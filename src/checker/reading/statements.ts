import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import type { Clause } from './clauses.js';
import { type Topic, withFacts } from './facts.js';
import type { Line } from './lines.js';
import { ANNOUNCEMENT, CANDIDATES, EXCLUSION, isSupposed, REASON, VERIFICATION } from './sentences.js';
import {
  hasWords,
  isBare,
  isDenial,
  isEquality,
  isMention,
  isTrial,
  nameOf,
  type Statement,
  valuesOf,
} from './statement.js';

/** Turns the clauses of a line into statements of one plain kind each. */

/** `D = 1 − 4 = −3 < 0` as an equality and a comparison. */
function withoutComparison(clause: Clause): Clause[] {
  const { readings, relations } = clause;
  const at = relations.findIndex((relation) => !'=≡≈'.includes(relation));
  if (at === 0 && relations.length > 1 && relations.slice(1).every((relation) => relation === '=')) {
    // `|x| < 1 + 4 = 5` works out its bound.
    return [
      { ...clause, relations: relations.slice(1), readings: readings.map((sides) => sides.slice(1)) },
      {
        ...clause,
        relations: relations.slice(0, 1),
        readings: readings.map((sides) => sides.toSpliced(1, sides.length - 2)),
      },
    ];
  }
  if (at < 1) return [clause];
  return [
    { ...clause, relations: relations.slice(0, at), readings: readings.map((sides) => sides.slice(0, at + 1)) },
    {
      ...clause,
      opening: undefined,
      relations: relations.slice(at),
      readings: readings.map((sides) => sides.slice(at)),
    },
  ];
}

/** `17 : 5 = 3 (remainder 2)` as 17 = 5·3 + 2, if that is what the two clauses say. */
function withRemainder(division: Clause | undefined, rest: Clause): Clause | undefined {
  const [left, quotient, third] = division?.readings[0] ?? [];
  const isRemainder = isBare(rest) && /^(с )?ост(аток|атком|\.)?$|^(with )?rem(ainder|\.)?$/.test(rest.before);
  if (!division || left.kind !== 'quotient' || !quotient || third || !isRemainder) return undefined;
  const product: E.Expr = { kind: 'product', factors: [left.denominator, quotient] };
  return {
    ...division,
    after: rest.after,
    readings: [[left.numerator, { kind: 'sum', terms: [product, rest.readings[0][0]] }]],
  };
}

/** `x1 = x2 = 1` as a clause for each name, and `x^2 = t` as `t = x^2`. */
function withNameFirst(clause: Clause): Clause[] {
  const { readings, relations, opening } = clause;
  const [[first, second, third]] = readings;
  if (opening || relations[0] !== '=' || second.kind !== 'letter') return [clause];
  if (third && first.kind === 'letter') {
    const without = (k: number): Clause => ({
      ...clause,
      relations: relations.slice(1),
      readings: readings.map((sides) => sides.toSpliced(k, 1)),
    });
    const rest = withNameFirst(without(0));
    return [{ ...rest[0], readings: rest[0].readings.map((sides) => sides.with(0, first)) }, ...rest];
  }
  const letters = E.lettersOf(first).join();
  const isSubstitution = !third && !nameOf(first) && /^[xz]$/.test(letters) && ![letters, 'x'].includes(second.name);
  return [isSubstitution ? { ...clause, readings: [[second, first]] } : clause];
}

/** In “divisors of 6: ±1, ±2” and “p: ±1, ±2”, what stands before the colon names the list. */
function withHeading(clause: Clause, k: number, clauses: readonly Clause[]): Clause {
  if (k === 0 || clause.gap.trim() !== ':') return clause;
  const { before, readings } = clauses[k - 1];
  if (CANDIDATES.test(before)) return { ...clause, before };
  const heading = isBare(clauses[k - 1]) ? E.lettersOf(readings[0][0]).join('') : '';
  return /^[pq]+$/.test(heading) ? { ...clause, before: heading } : clause;
}

/** `x = −1 ⇒ f(−1) = −24` tries a value, just as `x = −1: …` does. */
function withTrial(clause: Clause, k: number, clauses: readonly Clause[]): Clause {
  const [[head, point]] = clause.readings;
  const next = clauses[k + 1];
  const sides = next?.readings[0] ?? [];
  if (head.kind !== 'letter' || !point || sides[0]?.kind !== 'call' || sides[0].args.length !== 1) return clause;
  const isRoot = isEquality(next) && E.isZero(sides[sides.length - 1]);
  return !isRoot && plain(sides[0].args[0]) === plain(point) ? { ...clause, after: ':' } : clause;
}

/** Whether the words after a value are about it alone, and not about the list that it might end. */
const startsSentence = (clause: Clause, before: Clause): boolean =>
  clause.leadsOn || clause.readings[0][0].kind === 'letter' || (isDenial(clause) && !isBare(before));

/** In “t³ + 6t², where t = x − 2” the definition comes first. */
function withDefinitionsFirst(statements: Statement[]): Statement[] {
  const at = statements.findIndex(
    ({ before, relations, readings }) => /(где|where)$/.test(before) && relations[0] === '=' && nameOf(readings[0][0]),
  );
  return at < 1 ? statements : [statements[at], ...statements.toSpliced(at, 1)];
}

const wordsOf = (line?: Line): string =>
  (line?.clauses.length
    ? line.clauses.map(({ gap }) => gap).join(' ') + line.ending
    : (line?.text ?? '')
  ).toLowerCase();

function statementsOfLine(lines: readonly Line[], index: number, topic: Topic): Statement[] {
  const [line, below] = [lines[index], lines[index + 1]];
  const words = `${wordsOf(line)}${/\?./.test(line.text) || (below && line.text.endsWith('?')) ? '?' : ''}`;
  const supposed = isSupposed(words, below?.clauses.length === 0 ? wordsOf(below) : '');
  const isAsked = /\?\s*$/.test(line.text) && hasWords(words) && index === 0;
  const clauses = withFacts(line.clauses, line.ending ?? '', topic);
  const groups: { clause: Clause; more: E.Expr[] }[] = [];
  for (const clause of clauses.map(withHeading).map(withTrial)) {
    const last = groups.at(-1);
    const isListed = last && isBare(clause) && !hasWords(clause.gap.toLowerCase()) && !/[:⇒=]/.test(clause.gap);
    const division = withRemainder(last?.clause, clause);
    if (last && division) last.clause = division;
    else if (!isListed || (isMention(clause) && startsSentence(clause, last.clause))) groups.push({ clause, more: [] });
    else {
      last.more.push(...clause.readings.map(([value]) => value));
      last.clause = {
        ...last.clause,
        after: clause.after,
        leadsOn: clause.leadsOn,
        places: last.clause.places ?? clause.places,
      };
    }
  }
  return withDefinitionsFirst(
    groups.flatMap(({ clause, more }) =>
      withoutComparison(clause)
        .flatMap(withNameFirst)
        .map((named) => ({ ...named, index, place: 0, more, isSupposed: supposed, isAsked, isAfterthought: false })),
    ),
  );
}

/** After x = 5, “5 is extraneous” as “x = 5 is extraneous”. */
function withRejectedName(statement: Statement, k: number, all: readonly Statement[]): Statement {
  if (!isBare(statement) || !EXCLUSION.test(statement.after)) return statement;
  const [[value]] = statement.readings;
  const given = all
    .slice(0, k)
    .findLast((said) => said.relations[0] === '=' && valuesOf(said).some((other) => plain(other) === plain(value)));
  const head = given?.readings[0][0];
  return head?.kind === 'letter'
    ? { ...statement, relations: ['='], readings: statement.readings.map((sides) => [head, ...sides]) }
    : statement;
}

export function statementsOf(lines: readonly Line[], topic: Topic): Statement[] {
  let isInCheck = false;
  const statements = lines.flatMap(({ text }, index) => {
    isInCheck = VERIFICATION.test(text) || (isInCheck && !ANNOUNCEMENT.test(text));
    let isAfterthought = isInCheck;
    return statementsOfLine(lines, index, topic).map((statement) => {
      isAfterthought ||= REASON.test(statement.gap.toLowerCase());
      const marked = { ...statement, isAfterthought };
      isAfterthought ||= isTrial(statement) && !isBare(statement);
      return marked;
    });
  });
  return statements.map(withRejectedName).map((statement, place) => ({ ...statement, place }));
}
