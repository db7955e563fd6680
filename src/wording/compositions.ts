import { withFormulasRead } from './formulas.js';
import { type Match, type Phrase, placesOf } from './phrase.js';
import { isOperand, type Piece, piece } from './piece.js';
import { DERIVATIVE, PRODUCT, RATIONAL, SUM } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

/** Words that make one formula of others, and that formula. `f` stands for the first. */
export type Composition = readonly [phrase: Phrase, formula: string];

const TOP = 'числитель/сверху/вверху/наверху/numerator/top';
const BOTTOM = 'знаменатель/снизу/внизу/denominator/bottom';

export const SPOKEN_FRACTION: Composition = [
  `${TOP} [${RATIONAL} дроби] {a} ${BOTTOM} {b} | ${BOTTOM} {b} ${TOP} {a} | {a} ~over ~{b} | {a} ${TOP} {b} ${BOTTOM}`,
  '({a})/({b})',
];

const ONE_DERIVATIVE = '=производная/=производной/=производную/=derivative';
const BOTH = '[of] {a} ~и/and {b}';

/** Each is a question by itself too, so these are tried only inside another: "the roots of the derivative of …". */
export const INNER_QUESTIONS: readonly Composition[] = [
  [`${SUM} ${BOTH}`, '({a}) + ({b})'],
  [`разность/difference ${BOTH}`, '({a}) - ({b})'],
  [`${PRODUCT} ${BOTH}`, '({a})({b})'],
  ['=квадрат/=квадрата/=квадрату/=square [of] {a}', '({a})^2'],
  ['=куб/=куба/=кубу/=cube [of] {a}', '({a})^3'],
  ['{a} =делить/деленн*/=divided ~на/by {b}', '({a})/({b})'],
  ['{a} возвести/возведи {b} ~степень | возвести/возведи/raise {a} {b} ~степень/power', '({a})^{b}'],
  [`вторая/second ${DERIVATIVE} [of/от] {a}`, "f''"],
  [`[первая/first] ${ONE_DERIVATIVE} [of/от] {a} | его/ее/свою/своей/its ${DERIVATIVE}`, "f'"],
];

/** The pieces with the formula in place of the match. Without a formula of its own, a match means the first one. */
export function composed(pieces: readonly Piece[], match: Match, formula: string, vocabulary: Vocabulary): Piece[] {
  const own = (role: string): Piece | undefined => pieces[match.catches.find((one) => one.role === role)?.index ?? -1];
  const parts = [own('a') ?? pieces.find(isOperand), own('b')];
  const isDerivative = formula.startsWith('f');
  // A number after «производная» is its order.
  if (parts[0] === undefined || (isDerivative && parts[0].tags.has('number'))) return [...pieces];
  const text = formula.replace(/\{([ab])\}/g, (_, role) => parts[Number(role === 'b')]?.value ?? '');
  const [{ tags }] = isDerivative ? [parts[0]] : withFormulasRead([piece('formula', text)], vocabulary);
  const needs = [
    ...parts.flatMap((part) => part?.needs ?? []),
    ...(isDerivative ? [{ name: 'f', whole: `f = ${parts[0].value}` }] : []),
  ];
  const start = Math.min(...placesOf(match));
  return pieces.toSpliced(start, match.end - start, piece('formula', text, { tags, needs }));
}
