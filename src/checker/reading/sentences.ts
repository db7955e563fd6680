import * as E from '../../algebra/expressions/expression.js';
import type { Clause } from './clauses.js';

/** What the words of a line make of its formulas. Words come in lower case. */

const word = (words: string): string => String.raw`(?<!\p{L})(?:${words})(?!\p{L})`;

/** Words before a value that is put forward as a result. */
export const RESULT_WORDS =
  /ответ|(?<!\p{L})(отв|ans)(?!\p{L})|итог|результат|получ|answer|result\b|we (get|obtain)$/iu;

/** The final answer starts on a line with these words. */
export const ANNOUNCEMENT = new RegExp(
  String.raw`(?<!(?:в|для|the|our|my|check|провер\p{L}+) )${word('ответ|отв|answer|ans')}|${word('answer is|в ответе|окончательно|итого')}|^\P{L}*итог(?!\p{L})`,
  'iu',
);

/** A number spelled out at the end of a clause, unless it counts roots or changes of sign. */
export const NUMBER_IN_WORDS = new RegExp(
  String.raw`(?<!(кор\p{L}+|решени\p{L}+|перемен\p{L}*|roots?|на|по|by|the|this|that|last)( \p{L}+)? )${word(
    'один|единиц[аеу]|два|двум|три|тр[её]м|четыре|четыр[её]м|(пят|шест|девят|десят)[ьи]|сем[ьи]|восем[ьи]|восьми|\\p{L}+(дцат|десят)[ьи]?|сорока?|девяносто|сто|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\\p{L}{3,5}teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|hundred',
  )}\s*(?:$|[.,;!?])`,
  'u',
);

export const RETRACTION = new RegExp(
  word('хотя нет|а нет|или нет|or not|may not|actually,? no|no,? wait|wait,? no|scratch that'),
  'u',
);

export const HEDGE = new RegExp(`${word('может( быть)?|либо|или|наверное|maybe|perhaps|either|or|probably')}$`, 'u');

/** Words that make another value of the one beside them. */
export const QUALIFICATION = new RegExp(
  word(
    'больше|меньше|более|менее|кроме|половин\\p{L}+|удвоенн\\p{L}+|около|примерно|than|except|but|half|at least|at most|about|or (more|less|so)',
  ),
  'u',
);

/** Words that rule a root out. */
export const EXCLUSION =
  /не (подход|годит|удовл|входит)|посторон|лишн|отбрас|extraneous|reject|discard|exclud|not (allowed|valid|in the domain)/i;

/** Words that set a root aside as one of another field. */
export const OTHER_KIND =
  /иррацион|комплексн|мним|не ?цел|irrational|complex|imaginary|not (real|rational|an integer)/i;

export const CANDIDATES = /делител(и|ей|ям|ях)|кандидат|возможн|перебира|divisors|factors of|candidate|possible/;

/** A check of an answer that is already found. */
export const VERIFICATION = /^\P{L}*(провер(ка|им|яем|ю)|check|verif)/iu;

/** What follows these words gives a reason, and no second answer. */
export const REASON = new RegExp(
  `${word(String.raw`так как|т\.? ?к|потому|поскольку|ведь|because|since|as`)}|провер|check`,
  'u',
);

const SUPPOSITION = new RegExp(
  `${word('если|ли|бы|пусть|должн\\p{L}+|должен|нужно|надо|if|whether|suppose|assume|would|should|must|need|want')}|предполож|допуст|\\?`,
  'u',
);
const REFUTATION = new RegExp(
  `противореч|невозможн|не (подход|выполн|может|бывает|годит|совпад|сход)|неверн|ложн|contradict|impossible|absurd|no good|(not|n.t) (hold|work|fit|true|possible)|${word('false|fails?')}|(?<=^|[\\s—–-])(?<!(?<!решений|корней)(?<=\\p{L}{4}) )(нет|no)[\\s.!)]*$`,
  'u',
);

/** Whether a line only supposes its formulas, or it or the words under it reject them. */
export const isSupposed = (words: string, wordsBelow: string): boolean =>
  SUPPOSITION.test(words) ||
  REFUTATION.test(words) ||
  REFUTATION.test(wordsBelow.replace(/^\P{L}*(ответ\P{L}*)?(нет|no)\P{L}*$/u, ''));

/** Words that confine the letter n to some natural numbers. */
export const CONFINEMENT = /ч[её]тн|прост|взаимн|при |не делит|odd|even|prime|for (?!all|every|any|each)|>|≥/;

const ASSERTION = new RegExp(
  `${word('равен|равн[аоы]|это|будет|is|are|equals?|gives?|leaves|has|get|yields')}|получ|да[её]т|явля|делится|делят|делит |имеет|divides|divisible`,
  'u',
);
const INSTRUCTION = new RegExp(
  String.raw`\p{L}{2}(им|ем|ём|[иаяе]ть|йти|яю|аю)(ся)?(?!\p{L})|${word(
    'divide|dividing|multiply|add|subtract|factor|expand|find|use|using|try|apply|substitute|solve|take|put|consider|compute|check|group|bring|write|simplify|reduce|cancel|square|clear|split|move|prove|show',
  )}`,
  'u',
);
const PREPOSITION = new RegExp(
  `${word('на|при|для|по|из|с|со|к|в|до|от|за|у|через|by|of|for|at|to|with|from|in|on|into|over|about')}$`,
  'u',
);
const HEADING =
  /(задач|задани|пример|номер|вариант|случа|способ|шаг|формул|теорем|схем|степен|problem|exercise|case|step|method|formula|theorem|degree)\p{L}*$/u;

const PROPERTY =
  /кор(ень|н)|решени|прост|составн|приводим|делится|кратн|квадрат|положит|отрицат|ч[её]тн|рациональн|обратим|поле|invertible|field|root|solution|prime|composite|reducible|divisible|multiple|square|positive|negative|rational|\b(odd|even)\b/;

/** Whether words alone say that something has a property, and neither ask nor tell of a method. */
export const isAssertion = (words: string): boolean =>
  PROPERTY.test(words) &&
  !SUPPOSITION.test(words) &&
  !INSTRUCTION.test(words.replace(/приводим/g, '')) &&
  !/наш[её]?л|подобрал|found/.test(words);

/** Whether a formula among words is only pointed at: “divide by x − 1”. Any other may be what the sentence claims. */
export function isPointedAt({ before, after, readings: [[value]] }: Clause, opensWorking: boolean): boolean {
  // Letters alone are a name, or a short word.
  const isName = E.nodesOf(value).every(({ kind }) => ['letter', 'product', 'constant'].includes(kind));
  if (isName || after.startsWith(':') || CANDIDATES.test(`${before} ${after}`)) return true;
  if (/^[pq]+$/.test(before)) return true;
  // A first line states the problem.
  if (opensWorking && !ASSERTION.test(`${before} ${after}`)) return true;
  // “Add them: 2 − 12i” gives the result.
  return (
    !ASSERTION.test(before) &&
    !before.endsWith(':') &&
    [INSTRUCTION, PREPOSITION, HEADING].some((words) => words.test(before))
  );
}
