import * as E from '../../algebra/expressions/expression.js';
import type { Clause, Relation } from './clauses.js';
import { isBare, isEquality } from './statement.js';

/** Reads what a sentence says of its values, “119 is divisible by 7”, as the relation that it stands for. */

/** What a sentence may leave unsaid. */
export interface Topic {
  /** Whether the value is one that the task gives. */
  isOperand(value: E.Expr): boolean;
  /** What “it” is. */
  readonly subject: E.Expr;
  /** Whether roots are the answer, which the marker then reads for itself. */
  readonly asksForRoots: boolean;
}

type Parts = Readonly<Record<'a' | 'b' | 'c', E.Expr>> & { readonly isDenied: boolean };

interface Fact {
  /** `A` is the subject, which may be left out where it is optional; `B` and `C` are values; `NOT` denies. */
  readonly sentences: readonly string[];
  /** Whether the task's own operands make it a part of the answer, for the marker to read. */
  readonly namesPart?: boolean;
  readonly isOfRoots?: boolean;
  says(parts: Parts): [E.Expr, Relation, E.Expr];
}

const IS = '(?:равен|равн[аоы]|будет|это|is|equals|=|[—–:])';
const remainder = (a: E.Expr, b: E.Expr): E.Expr => E.call('rem', a, b);
const equals = (isDenied: boolean): Relation => (isDenied ? '≠' : '=');

const FACTS: readonly Fact[] = [
  {
    sentences: [
      'остаток (?:от|при) делени[яи] (?:числа |многочлена )?(?:A )?на B IS C',
      '(?:A )?при делении на B (?:да[её]т|даст|имеет) (?:в )?остат\\p{L}+ C',
      'при делении A на B (?:получ\\p{L}+ )?(?:в )?остат\\p{L}+ (?:IS )?C',
      'remainder (?:of|when|on dividing|on division) (?:A )?(?:is )?(?:divided )?by B IS C',
      'A (?:divided by B (?:leaves|gives|has)) (?:a |the )?remainder (?:of )?C',
      'A (?:leaves|gives|has) (?:a |the )?remainder (?:of )?C (?:when divided by|on division by) B',
    ],
    namesPart: true,
    says: ({ a, b, c }) => [remainder(a, b), '=', c],
  },
  {
    sentences: ['(?:нод|наибольший общий делитель|gcd) (?:чисел |многочленов |of )?A (?:и|and|,) B IS C'],
    namesPart: true,
    says: ({ a, b, c }) => [E.call('gcd', a, b), '=', c],
  },
  {
    sentences: ['(?:нок|наименьшее общее кратное|lcm) (?:чисел |многочленов |of )?A (?:и|and|,) B IS C'],
    namesPart: true,
    says: ({ a, b, c }) => [E.call('lcm', a, b), '=', c],
  },
  {
    sentences: ['A (?:и|and) B (?:are )?NOT(?:взаимно просты\\p{L}*|coprime|relatively prime)'],
    namesPart: true,
    says: ({ a, b, isDenied }) => [E.call('gcd', a, b), equals(isDenied), E.ONE],
  },
  {
    sentences: [
      '(?:A )?NOT(?:делится (?:нацело |без остатка )?(?:ни )?на|кратно) (?:простое )?(?:число )?B',
      '(?:A )?на B NOTделится',
      'B NOT(?:делит|divides?|является делителем|is a (?:factor|divisor) of) A',
      '(?:A )?(?:is )?NOTdivisible by B',
      'B is NOTa (?:factor|divisor)',
      'B [—–] NOTделитель',
    ],
    says: ({ a, b, isDenied }) => [b, isDenied ? '∤' : '|', a],
  },
  {
    sentences: [
      'B (?=[—–-]|is|не|явля)(?:[—–-] )?(?:is )?NOT(?:является )?(?:корень|корнем|a root)(?! (?:кратн|of mult|из))',
    ],
    isOfRoots: true,
    says: ({ a, b, isDenied }) => [E.difference(E.letter('x'), b), isDenied ? '∤' : '|', a],
  },
  {
    sentences: ['B (?:[—–-] |is a |является )?(?:корень|корнем|root) (?:кратности|of multiplicity) C'],
    isOfRoots: true,
    namesPart: true,
    says: ({ a, b, c }) => [E.call('multiplicity', a, b), '=', c],
  },
  {
    sentences: ['B (?:[—–-] |is a )?(?:двойной корень|двукратный корень|double root)'],
    isOfRoots: true,
    says: ({ a, b }) => [E.call('multiplicity', a, b), '=', E.integer(2)],
  },
];

const patternOf = (sentence: string): RegExp =>
  new RegExp(
    `(?<=^| )${sentence}(?![\\p{L}\\d])`
      .replace(/\bIS\b/g, IS)
      .replace('NOT', "(?<not>не |not |does not |doesn't |isn't )?")
      .replace(/(?<!\{)\b[ABC]\b/g, (name) => `#(?<${name.toLowerCase()}>\\d+)`),
    'u',
  );
const PATTERNS = FACTS.flatMap((fact) => fact.sentences.map((sentence) => ({ fact, pattern: patternOf(sentence) })));

const isValue = (clause: Clause): boolean => clause.readings.length === 1 && isBare(clause) && isEquality(clause);

/** The line with `#k` for the value of clause k. */
function skeletonOf(clauses: readonly Clause[], ending: string): string {
  const pieces = clauses.map(
    (clause, k) => `${clause.gap} ${isValue(clause) ? `${clause.opening ? '= ' : ''}#${k}` : '@'} `,
  );
  return `${pieces.join('')}${ending}`
    .toLowerCase()
    .replace(/[:,—–]/g, ' $& ')
    .replace(/\s+/g, ' ');
}

/** “The remainder on division by 9 is 4” as the value 4, with all the words before it. */
function asNamedValue(clauses: readonly Clause[], first: number, last: number): Clause {
  const words = clauses.slice(first, last + 1).map(({ before }) => before);
  return { ...clauses[last], gap: ' = ', before: `${words.join(' ')} =`, leadsOn: false };
}

const RANGE = /(?<!\p{L})(?:между #(\d+) и|от #(\d+) до|between #(\d+) and|from #(\d+) to) #\d+/u;

/** “Between −3 and 5” as “in (−3, 5)”. */
function withRanges(clauses: readonly Clause[], ending: string, topic: Topic): readonly Clause[] {
  const at = Number(RANGE.exec(skeletonOf(clauses, ending))?.slice(1).find(Boolean));
  if (Number.isNaN(at)) return clauses;
  const [from, to] = clauses.slice(at);
  // The task's own range goes without saying.
  if (at > 0 && [from, to].every(({ readings }) => topic.isOperand(readings[0][0])))
    return clauses.toSpliced(at - 1, 3, { ...clauses[at - 1], leadsOn: false });
  const range = E.call(/(от|from)$/.test(from.before) ? '[' : '(', from.readings[0][0], to.readings[0][0]);
  const [gap, before] = [from.gap, from.before].map((words) => words.replace(/\p{L}+(?=\s*$)/u, 'in'));
  return withRanges(clauses.toSpliced(at, 2, { ...to, gap, before, readings: [[range]] }), ending, topic);
}

export function withFacts(clauses: readonly Clause[], ending: string, topic: Topic): readonly Clause[] {
  const skeleton = skeletonOf(clauses, ending);
  for (const { fact, pattern } of PATTERNS) {
    const { not, ...places } = pattern.exec(skeleton)?.groups ?? {};
    const used = Object.values(places).filter(Boolean).map(Number);
    if (used.length === 0 || (fact.isOfRoots && topic.asksForRoots)) continue;
    const [first, last] = [Math.min(...used), Math.max(...used)];
    const [a = topic.subject, b, c] = ['a', 'b', 'c'].map((name) => clauses[Number(places[name])]?.readings[0][0]);
    const isOwn = fact.namesPart && topic.isOperand(a) && topic.isOperand(b);
    if (isOwn && Number(places.c) !== last) continue;
    // At the end of a list, the value may be only one of those that the sentence is about.
    const isImplied = !places.a || (first > 0 && isValue(clauses[first - 1]) && clauses[first].gap.trim() === ',');
    const stated = (value: E.Expr, from: Clause): Clause => {
      const [left, relation, right] = fact.says({ a, b: value, c, isDenied: not !== undefined });
      const words = { before: '', after: '', opening: undefined, isLabelled: false };
      return { ...from, ...words, readings: [[left, right]], relations: [relation], isImplied };
    };
    // “Not divisible by 2, 3 or 5”.
    const isListed = (clause: Clause): boolean =>
      isValue(clause) &&
      /^[\s,]*((и|или|ни|and|or|nor) )?((на|by) )?$/i.test(clause.gap) &&
      !/\p{L}{4}/u.test(clause.after);
    let end = last + 1;
    while (Number(places.b) === last && end < clauses.length && isListed(clauses[end])) end++;
    const read = isOwn
      ? [asNamedValue(clauses, first, last)]
      : [stated(b, clauses[first]), ...clauses.slice(last + 1, end).map((more) => stated(more.readings[0][0], more))];
    return withFacts(clauses.toSpliced(first, end - first, ...read), ending, topic);
  }
  return withRanges(clauses, ending, topic);
}
