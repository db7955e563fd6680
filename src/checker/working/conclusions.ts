import * as E from '../../algebra/expressions/expression.js';
import { factorize } from '../../algebra/factoring/factorize.js';
import { isPrime } from '../../algebra/primes/primes.js';
import { attempt, provably } from '../../refusal.js';
import { COPRIME, DIVISIBLE, IRREDUCIBLE, PRIME } from '../answers/properties.js';
import { isAboutAll, rootCountsIn, saysNone } from '../answers/words.js';
import { type Property, votesIn } from '../answers/yes-no.js';
import { type Outcome, RIGHT, unchecked, worstOf } from '../outcome.js';
import type { Clause } from '../reading/clauses.js';
import * as Said from '../reading/statement.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { factorsOf, isNumeral, openedTermsOf } from '../values/forms.js';
import { integersOf } from '../values/functions.js';
import { countRoots } from '../values/root-counts.js';
import type { Context } from './context.js';
import { factorsOfFirstTerm } from './subjects.js';

/** With no task, a conclusion can only be held against the lines above it: it is right, or it is not checked. */

/** What a conclusion is drawn from. */
interface Grounds {
  /** The value that it speaks of. */
  readonly subject: E.Expr;
  /** The equalities above it. */
  readonly chains: readonly Said.Statement[];
  /** What the words above divide by. */
  readonly divisors: readonly E.Expr[];
  readonly arithmetic: Arithmetic;
  value(side: E.Expr): E.Expr;
}

/** The pairs whose gcd or lcm these lines may be finding. */
function pairsOf({ chains: [first, second] }: Grounds): E.Expr[][] {
  if (first === undefined) return [];
  const [head, end] = [first.readings[0][0], Said.endsOf(first)[0]];
  const divisors = openedTermsOf(end).length > 1 ? factorsOfFirstTerm(end).filter((part) => !E.isOne(part)) : [];
  const pairs = [
    second ? [head, second.readings[0][0]] : [head, ...divisors.slice(0, 1)],
    openedTermsOf(head).filter(isConstant).map(E.unsigned),
  ];
  return pairs.filter((pair) => pair.length === 2);
}

const commonOf = (name: string, grounds: Grounds): E.Expr[] => pairsOf(grounds).map((pair) => E.call(name, ...pair));

/** The last division above, as its two factors and its remainder. */
function lastDivision({ chains }: Grounds): { factors: readonly E.Expr[]; rest: E.Expr } | undefined {
  const end = chains.map((chain) => Said.endsOf(chain)[0]).findLast((side) => factorsOfFirstTerm(side).length > 0);
  return end && { factors: factorsOfFirstTerm(end), rest: E.sum(...openedTermsOf(end).slice(1)) };
}

function remaindersOf(grounds: Grounds): E.Expr[] {
  const last = grounds.chains.at(-1);
  if (last && (last.relations.includes('≡') || last.options.modulus)) return Said.endsOf(last);
  const head = last?.readings[0][0];
  if (last && head?.kind === 'call') {
    // f(c) is the remainder only on division by x − c.
    const point = new Map([['x', head.args[0]]]);
    const isRoot = (divisor: E.Expr): boolean =>
      isConstant(divisor) || grounds.arithmetic.isZero(E.substitute(divisor, point));
    return grounds.divisors.slice(-1).every(isRoot) ? Said.endsOf(last) : [];
  }
  const division = lastDivision(grounds);
  return division ? [division.rest] : [];
}

const TRUTHS: readonly (readonly [Property, (grounds: Grounds) => boolean | undefined])[] = [
  [PRIME, ({ subject }) => integersOf([subject])?.every(isPrime)],
  [
    IRREDUCIBLE,
    ({ subject, arithmetic }) => {
      const [f] = (E.lettersOf(subject).length === 1 && arithmetic.polynomials(subject)) || [];
      return f && factorize(f).factors[0]?.factor.degree === f.degree;
    },
  ],
  [
    COPRIME,
    (grounds) =>
      commonOf('gcd', grounds)
        .slice(0, 1)
        .map((gcd) => E.isOne(grounds.value(gcd)))[0],
  ],
  [DIVISIBLE, (grounds) => remaindersOf(grounds).map((rest) => grounds.arithmetic.isZero(grounds.value(rest)))[0]],
];

function groundsOf(
  earlier: readonly Said.Statement[],
  arithmetic: Arithmetic,
  context: Context,
  subject = context.subject,
): Grounds {
  const value = (side: E.Expr): E.Expr => context.unknowns.resolve(context.value(side, arithmetic));
  const chains = earlier.filter(
    (other) =>
      (!Said.isBare(other) || other.opening) && Said.isEquality(other) && !other.isLabelled && !Said.isAnnounced(other),
  );
  const divisors = earlier
    .filter((other) => Said.isBare(other) && /(?<!\p{L})(на|by)$/u.test(other.before))
    .flatMap(Said.valuesOf);
  return { subject: value(subject), chains, divisors, arithmetic, value };
}

/** Undefined if the words name no property. */
function judgeProperties(words: string, grounds: Grounds): Outcome | undefined {
  const outcomes = TRUTHS.flatMap(([property, truthOf]) => {
    const votes = property.affirms.test(words) || property.denies?.test(words) ? votesIn(words, property) : [];
    const truth = votes.length > 0 ? attempt(() => truthOf(grounds)) : undefined;
    return votes.map((vote) => (vote === truth ? RIGHT : unchecked('conclusion')));
  });
  return outcomes.length > 0 ? worstOf(outcomes) : undefined;
}

/** “Three real roots”, “no multiple roots”, said of the equation or the polynomial that the working starts with. */
function judgeRootCounts(line: string, { chains: [first], subject, arithmetic, value }: Grounds): Outcome | undefined {
  const counts = rootCountsIn(line);
  if (counts.length === 0) return undefined;
  const holds = provably(() => {
    const sides = first ? E.difference(value(first.readings[0][0]), value(first.readings[0][1])) : E.ZERO;
    const expr = arithmetic.isZero(sides) ? subject : sides;
    const [f] = (E.lettersOf(expr).length === 1 && arithmetic.polynomials(expr)) || [];
    return (
      f?.degree > 0 &&
      counts.every(({ kind, count }) => countRoots(f, kind ?? 'real') === count || (!kind && count === f.degree))
    );
  });
  return holds ? RIGHT : unchecked('conclusion');
}

/** For what a line concludes in words alone: “no roots”, “so it is prime”. */
export function judgeConclusion(line: string, index: number, context: Context): Outcome | undefined {
  const equation = [...context.equations.values()].at(-1);
  const deniesAll = saysNone(line) && isAboutAll(line.replace(/[\d=<>]|действ|вещест|real/g, ''), 'R');
  if (equation && deniesAll && !context.task) return equation.denyRoots();
  const earlier = context.outlook.statements.filter((statement) => statement.index <= index);
  // Beside a value the words are about that value.
  const isOtherValue = (clause: Clause): boolean =>
    Said.isBare(clause) && Said.nameOf(clause.readings[0][0])?.name !== (Said.nameOf(context.subject)?.name ?? '');
  if (earlier.length === 0 || context.lines[index].clauses.some(isOtherValue)) return undefined;
  const [modulus, other] = context.moduli.named;
  const grounds = groundsOf(
    context.task ? [] : earlier,
    new Arithmetic({ modulus: other || isConstant(context.subject) ? undefined : modulus }),
    context,
  );
  return judgeProperties(line, grounds) ?? judgeRootCounts(line, grounds);
}

/** Whether the values are roots of the subject, and as many as its last form shows. */
function areRoots(values: readonly E.Expr[], { subject, chains, arithmetic, value }: Grounds): boolean {
  const [variable, other] = E.lettersOf(subject);
  if (variable === undefined || other !== undefined) return false;
  const end = chains.map((chain) => Said.endsOf(chain)[0]).findLast((side) => !isConstant(side));
  const linear = end ? factorsOf(end).filter(({ base }) => arithmetic.polynomials(base)?.[0].degree === 1) : [];
  const isRoot = (root: E.Expr): boolean =>
    arithmetic.isZero(E.substitute(subject, new Map([[variable, value(root)]])));
  return values.length >= linear.length && values.every(isRoot);
}

/** The values above that a result with these words may repeat. */
function resultsFor(words: string, statement: Said.Statement, grounds: Grounds, context: Context): readonly E.Expr[] {
  if (/нод|gcd|наибольший общий|ненулевой остаток|non-?zero remainder/.test(words)) return commonOf('gcd', grounds);
  if (/нок|lcm/.test(words)) return commonOf('lcm', grounds);
  if (/частн|quotient| q$/.test(words)) return lastDivision(grounds)?.factors ?? [];
  if (/остат|remainder|последняя цифра|last digit| r$/.test(words)) return remaindersOf(grounds);
  if (!Said.isAnnounced(statement) && !/значение|выражение|value|expression/.test(words)) return [];
  const [first] = context.outlook.statements;
  const posed = first.place < statement.place && Said.isBare(first) ? Said.valuesOf(first) : [];
  return [...posed, ...grounds.chains.slice(-Said.valuesOf(statement).length - 1).flatMap(Said.valuesOf)];
}

/** For a value that words present as a result. Undefined with a task, where the marker knows better. */
export function judgeRecap(statement: Said.Statement, arithmetic: Arithmetic, context: Context): Outcome | undefined {
  if (context.task || Said.isDenial(statement)) return undefined;
  const earlier = context.outlook.before(statement);
  const values = Said.valuesOf(statement);
  // The question typed back is no answer to it.
  const isUndone = (value: E.Expr): boolean =>
    E.nodesOf(value).some((node) => node.kind === 'call' && /^(gcd|lcm|rem|res|disc)$/.test(node.name));
  const isResidue = statement.options.modulus !== undefined && isConstant(values[0]);
  if (values.some(isUndone) || (isResidue && !values.every(isNumeral))) return unchecked('sentence');
  const said = judgeProperties(statement.after, groundsOf(earlier, arithmetic, context, values[0]));
  if (said && values.length === 1) return said;
  const grounds = groundsOf(earlier, arithmetic, context);
  const name = statement.relations.length > 0 ? Said.nameOf(statement.readings[0][0])?.name : undefined;
  const words = `${statement.before} ${name ?? statement.after}`;
  const isOfRoots =
    /кор(ни|ень)|нули|root|zero/.test(words) ||
    E.lettersOf(grounds.subject).includes(name ?? '') ||
    Said.isAnnounced(statement);
  if (isOfRoots && provably(() => areRoots(values, grounds))) return RIGHT;
  const above = resultsFor(words, statement, grounds, context);
  const isAbove = (given: E.Expr): boolean =>
    above.some((result) => provably(() => arithmetic.equal(grounds.value(result), grounds.value(given))));
  return values.every(isAbove) ? RIGHT : unchecked('sentence');
}
