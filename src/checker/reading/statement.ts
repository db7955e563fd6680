import * as E from '../../algebra/expressions/expression.js';
import { GREEK_LETTERS } from '../../notation/vocabulary.js';
import { isNumeral } from '../values/forms.js';
import { type Clause, itemsOf } from './clauses.js';
import { QUALIFICATION, RESULT_WORDS } from './sentences.js';

/** A clause with the bare values that follow it, as in `x = 1, 2, 3`. */
export interface Statement extends Clause {
  /** Of its line. */
  readonly index: number;
  /** Among all statements of the working. */
  readonly place: number;
  readonly more: readonly E.Expr[];
  /** Whether its line only supposes it, or goes on to reject it. */
  readonly isSupposed: boolean;
  /** Whether it belongs to a check, a reason or a trial: after a whole answer it is then no second one. */
  readonly isAfterthought: boolean;
  /** Whether its line has more words than a label takes, which may say what else it is. */
  readonly isWordy: boolean;
  /** Whether “or” joins its values. */
  readonly isEither: boolean;
  /** Whether its line is a question in words. */
  readonly isAsked: boolean;
}

const CONNECTIVES =
  /(?<!\p{L})(и|или|а|ещ[её]|также|also|то|это|итак|значит|тогда|отсюда|следовательно|имеем|and|or|so|thus|hence|then|therefore|it['’]s|it|is|the)(?!\p{L})/gu;
const TRIAL =
  /(?<!\p{L})(при|если|at|if|for|try|put|let|take)(?!\p{L})|подстав|провер|пусть|возьм|попроб|substitut|check|test/u;
/** Words that add to a value before them and leave it an answer. */
const QUALIFIER =
  /^[\s—–-]*(без остатка|с остатком|ост|rem|with rem|no rem|кр|mult|of mult|двойн|тройн|двукр|тр[её]хкр|прост(ой)|double|triple|twice)/;
const REJECTION = /(?<!\p{L})(не|not|isn't)(?!\p{L})|посторон|лишн|extraneous|reject|знаменател|denominator/u;

export const hasWords = (words: string): boolean => /\p{L}/u.test(words.replace(CONNECTIVES, ''));

export const countWords = (words: string): number => words.replace(CONNECTIVES, '').match(/\p{L}{2,}/gu)?.length ?? 0;

export const isBare = ({ relations, opening, isLabelled }: Clause): boolean =>
  relations.length === 0 && (opening === undefined || isLabelled);

export const isAnnounced = ({ before }: Clause): boolean => RESULT_WORDS.test(before);

/** A formula that is only mentioned: “divide by x − 1”, or the `x^2:` before an equation for a coefficient. */
export function isMention(clause: Clause): boolean {
  const after = QUALIFIER.test(clause.after) ? '' : clause.after;
  return isBare(clause) && !isAnnounced(clause) && (hasWords(`${clause.before} ${after}`) || after.startsWith(':'));
}

/** “At x = 1: …” tries a value and does not call it a root. */
export const isTrial = ({ before, after }: Clause): boolean => TRIAL.test(before) || /^:\s*$/.test(after);

/** “x = 1 is not a root.” */
export const isRejection = ({ before, after }: Clause): boolean => REJECTION.test(`${before} ${after}`);

/** “The remainder is not 0”, “4 is not a root”: the very value is denied. */
export const isDenial = ({ opening, before, after }: Clause): boolean =>
  opening === '≠' ||
  /(?<!\p{L})(не|not|isn't)( рав(ен|н[аоы])| equal to)?$/u.test(before) ||
  /^[\s—–-]*(не (явля[ею]тся )?кор|(is |are )?not (a )?root|(это |is )?(не ?верн|неправильн|wrong|incorrect))/.test(
    after,
  );

/** “More than 18” does not give the value 18. «Больше корней нет» is about something else. */
export const isQualified = ({ before, after }: Clause): boolean =>
  QUALIFICATION.test(before.replace(/^but(?=\s)/, '')) || (/^(или|и|or) /.test(after) && QUALIFICATION.test(after));

/** A check that fails, and says so: “−24 = 0 — false”. */
export const isRefuted = ({ readings, after }: Clause): boolean =>
  E.lettersOf(...readings[0]).length === 0 && /^[\s—–-]*(не ?верно|ложно|false|not true)[\s.!]*$/.test(after);

export const isEquality = ({ opening, relations }: Clause): boolean =>
  [opening ?? '=', ...relations].every((relation) => '=≡≈'.includes(relation));

/** “The upper bound is 1 + 3 = 4”: words, then arithmetic that comes to one number. */
export function isNamedSum(clause: Clause): boolean {
  const [sides] = clause.readings;
  const [first, last] = [sides[0], sides[sides.length - 1]];
  const isWorkedOut =
    sides.length > 1 &&
    E.lettersOf(...sides).length === 0 &&
    !sides.some(E.hasCall) &&
    !isNumeral(first) &&
    isNumeral(last);
  return (
    isWorkedOut &&
    !clause.opening &&
    isEquality(clause) &&
    !isTrial(clause) &&
    !E.isZero(last) &&
    !clause.relations.includes('≡')
  );
}

export interface Name {
  readonly name: string;
  /** The x of `f(x)`. */
  readonly variable?: string;
}

/** Whether it is a name that a working may give to a polynomial, unlike `cos` or `gcd`. */
export const isOwnName = (name: string): boolean =>
  /^\p{L}\d*$/u.test(name) || [...GREEK_LETTERS.values()].includes(withoutIndex(name));

export function nameOf(side: E.Expr): Name | undefined {
  if (side.kind === 'letter') return { name: side.name };
  const isCall = side.kind === 'call' && isOwnName(side.name) && side.args.length === 1;
  return isCall && side.args[0].kind === 'letter' ? { name: side.name, variable: side.args[0].name } : undefined;
}

export const withoutIndex = (name: string): string => name.replace(/\d+$/, '');

/** What it ends in: the last exact side of each reading, then the values listed after it. */
export function endsOf({ readings, relations, more }: Statement): E.Expr[] {
  const approximation = relations.indexOf('≈');
  const isExactBefore = approximation > 0 || (approximation === 0 && E.lettersOf(readings[0][0]).length === 0);
  return [...readings.map((sides) => sides[isExactBefore ? approximation : sides.length - 1]), ...more];
}

export const valuesOf = (statement: Statement): E.Expr[] => endsOf(statement).flatMap(itemsOf);

/** `r = 2` as `= 2`. */
export const asContinuation = (statement: Statement): Statement => ({
  ...statement,
  opening: statement.relations[0],
  relations: statement.relations.slice(1),
  readings: statement.readings.map((sides) => sides.slice(1)),
});
