import { estimateSize } from '../../algebra/cost/expression-size.js';
import { fractionsIn } from '../../algebra/expressions/domain.js';
import * as E from '../../algebra/expressions/expression.js';
import { type Edit, provably } from '../../refusal.js';
import { bracketing } from '../edits.js';
import { parseExpression } from '../parser.js';
import { readLabel } from '../statement.js';
import { hasLetter, isOpening, isSymbol, spelled } from '../tokens.js';
import {
  asMonomial,
  type Bar,
  barsOf,
  denominatorOf,
  hasOneFraction,
  isGroupedBySpaces,
  isPolynomial,
  isTight,
  numeratorOf,
  type Reach,
  written,
} from './bars.js';
import type { Doubt, Typing } from './doubt.js';
import {
  afterFactor,
  dividesByLetter,
  isCoefficient,
  isIrrational,
  isLoose,
  isUnreduced,
  mayBeCoefficient,
  type Sum,
  shapeOf,
  sidesOf,
  sumsIn,
  type Term,
} from './terms.js';

const MAX_CANCELLED_DEGREE = 24;

/** Whether the fraction under the bar would cancel, as those in exercises do. */
function cancels(bar: Bar, sum: Sum): boolean {
  const sides = [numeratorOf(bar, sum), denominatorOf(bar)];
  if (!sides.every(hasLetter) || spelled(sides[1]).replace(/^\((.*)\)$/, '$1') === spelled(sides[0])) return false;
  return provably(() => {
    const [above, below] = sides.map((side) => parseExpression(side));
    const whole = E.quotient(above, below);
    if (estimateSize(whole).degree > MAX_CANCELLED_DEGREE) return false;
    const letters = E.lettersOf(whole);
    const { fractionOf } = fractionsIn(letters, [whole]);
    const [given, left] = [fractionOf(below).numerator, fractionOf(whole).denominator];
    return letters.some((letter) => left.degreeIn(letter) < given.degreeIn(letter));
  });
}

/** Whether the bar would only put 2 + 1 above the line, as nobody does who sets a problem. */
const onlyAddsNumbers = ({ before, term, after }: Bar): boolean =>
  after.length === 0 &&
  !isLoose(term.tokens, term.slashes[0]) &&
  [sidesOf(term).above, before.at(-1)?.tokens].every((side) => side?.length === 1 && side[0].kind === 'number');

interface Setting extends Typing {
  readonly sum: Sum;
  /** Whether it is the only fraction of its sum. */
  readonly isAlone: boolean;
  readonly hasLetterBelow: boolean;
}

/** Each is enough to ask whether brackets were lost around the sides of a fraction. */
const SIGNS: Record<string, (bar: Bar, setting: Setting) => boolean> = {
  'the rules cannot read it': (_, { refusal }) => refusal !== undefined,

  'the command needs one fraction': (_, { expects, sum, isAlone }) =>
    expects === 'fraction' && sum.place === 'first' && isAlone,

  'spaces group it so': ({ before, term, after }, { sum, takesIntegers }) => {
    const inside = [...before, term, ...after].slice(1);
    // To a command that divides with a remainder, a colon only parts the arguments.
    const isApart =
      (sum.isSetApart && !takesIntegers) || isGroupedBySpaces(sum) || isLoose(term.tokens, term.slashes[0]);
    return isApart && inside.every(isTight);
  },

  'a letter below the line starts a polynomial': (
    { before, term, after },
    { expects, sum, isAlone, hasLetterBelow },
  ) => {
    const { below } = sidesOf(term);
    const mayDivide = !mayBeCoefficient(term) || hasLetterBelow || (expects === 'calculation' && sum.place !== 'inner');
    const isProduct = below[0].kind === 'number' && isSymbol(below[1], '*') && !hasLetterBelow;
    const isClose = after.length > 0 && (isTight(after[0]) || (isAlone && before.length > 0));
    return hasLetter(below) && mayDivide && !isProduct && isClose;
  },

  'the rules leave like terms around a lone letter below the line': ({ term, after }, { sum, tokens }) => {
    const { below } = sidesOf(term);
    if (sum.place !== 'first' || below.length > 1 || !hasLetter(below) || after.length === 0) return false;
    const kindOf = (one: Term): string =>
      one.slashes.length > 0 ? `/${spelled(sidesOf(one).below)}` : shapeOf(one.tokens);
    const kinds = sumsIn(tokens)
      .flatMap(({ place, terms }) => (place === 'first' ? terms : []))
      .filter((one) => spelled(one.tokens) !== '0')
      .map(kindOf);
    return [term, after[0]].map(kindOf).some((kind) => kinds.indexOf(kind) < kinds.lastIndexOf(kind));
  },

  'a number below the line starts one': ({ before, term, after }, { expects, sum, hasLetterBelow, isAlone }) => {
    const { above, below } = sidesOf(term);
    const isOpen =
      hasLetterBelow ||
      (isAlone &&
        expects === 'calculation' &&
        after[0] === sum.terms.at(-1) &&
        hasLetter([...written(before), ...above]));
    const isMonic = after.length === 1 && isTight(after[0]) && hasLetter(after[0].tokens);
    return (
      below.length === 1 &&
      below[0].kind === 'number' &&
      isMonic &&
      isOpen &&
      !(before.length === 0 && shapeOf(above) === shapeOf(after[0].tokens))
    );
  },

  'it would cancel as it stands': ({ term }, { sum }) => {
    const { above, below } = sidesOf(term);
    const isBare = ![...above, ...below].some(isOpening);
    const sharesLetter = above.some(
      ({ kind, text }) => kind === 'letter' && below.some((other) => other.text === text),
    );
    const all = written(sum.terms);
    const isFormula = hasLetter(all) || all.some(isIrrational);
    return isFormula && (isUnreduced(term) || (isBare && sharesLetter));
  },

  'the rules leave its sum out of order': ({ before, term, after }, { sum }) => {
    const monomials = sum.terms.map(asMonomial);
    const isClose = [...before, term, ...after].slice(1).some(isTight);
    const isOverNumber = asMonomial(term) !== undefined;
    const inOneLetter =
      new Set(
        written(sum.terms)
          .filter(({ kind }) => kind === 'letter')
          .map(({ text }) => text),
      ).size === 1;
    const above = [...before.map(({ tokens }) => tokens), sidesOf(term).above];
    const isPlausible = after.length > 0 || isPolynomial(above);
    if (isOverNumber)
      return inOneLetter && isClose && isPlausible && !isPolynomial(monomials.filter((one) => one !== undefined));
    const shapes = sum.terms.filter(({ slashes }) => slashes.length === 0).map(({ tokens }) => shapeOf(tokens));
    return after.length > 0 && new Set(shapes).size < shapes.length;
  },

  'it ends a side of an equation, and the other is not zero': ({ before, term, after }, { sum, tokens }) => {
    const isEquation = /=(?!0$)/.test(spelled(tokens)) && readLabel(tokens) === undefined && sum.place === 'first';
    const terms = [...before, term, ...after];
    const isWhole = terms.length === sum.terms.length && terms.slice(1).every(isTight) && hasLetter(written(terms));
    return (
      isEquation &&
      isWhole &&
      !hasLetter(term.tokens) &&
      isCoefficient(term) &&
      (before.length === 0 || after.length === 0)
    );
  },

  'its slash stands apart, as a long bar does': ({ term, after }) =>
    isLoose(term.tokens, term.slashes[0]) && hasLetter([...sidesOf(term).below, ...written(after)]),

  'it is a number in radicals or i': ({ before, term, after }, { expects, sum, isAlone }) => {
    const terms = [...before, term, ...after];
    const isSurd = term.tokens.some(isIrrational) || (expects === 'calculation' && written(after).some(isIrrational));
    return isAlone && isSurd && !hasLetter(written(sum.terms)) && terms.slice(1).every(isTight);
  },

  'the other reading cancels': (bar, { sum }) => cancels(bar, sum),
};

/** `x^2-4/x+2` for (x² − 4)/(x + 2). */
export function lostBrackets(typing: Typing): Doubt | undefined {
  const sums = sumsIn(typing.tokens);
  const hasLetterBelow = dividesByLetter(sums);
  const isDoubtful = (sum: Sum): boolean => {
    const isAlone = hasOneFraction(sum);
    const setting = { ...typing, sum, isAlone, hasLetterBelow };
    const bars = barsOf(sum, 'orderly');
    // Where the command has its fraction or the typing is unreadable, how far the bar reaches does not matter.
    const shows = (bar: Bar): boolean =>
      bar.before.length + bar.after.length > 0 &&
      (typing.refusal !== undefined || !onlyAddsNumbers(bar)) &&
      Object.values(SIGNS).some((sign) => sign(bar, setting));
    return (
      bars.some(shows) ||
      (isAlone && (typing.expects === 'fraction' || typing.refusal !== undefined) && barsOf(sum, 'long').some(shows))
    );
  };
  const found = sums.filter(isDoubtful);
  if (found.length === 0) return undefined;
  // Who drops brackets on one side of an equation drops them on the other.
  const isOuter = found.some(({ place }) => place !== 'inner');
  const doubtful = sums.filter((sum) => found.includes(sum) || (isOuter && sum.place === 'first'));

  const drawn = (reach: Reach, sides: 'both' | 'below' = 'both'): Edit[] =>
    doubtful.flatMap((sum) =>
      barsOf(sum, reach).flatMap((bar) => {
        const { below } = sidesOf(bar.term);
        const isProduct = isCoefficient(bar.term) && afterFactor(below, 0) < below.length && !isSymbol(below[1], '*');
        return [
          ...(sides === 'both' && bar.before.length > 0 ? bracketing(numeratorOf(bar, sum)) : []),
          ...(bar.after.length > 0 || isProduct ? bracketing(denominatorOf(bar)) : []),
        ];
      }),
    );
  const fractions = doubtful.flatMap(({ terms }) =>
    terms.length > 1 ? terms.filter(({ slashes }) => slashes.length === 1) : [],
  );
  const long = [drawn('orderly'), drawn('long'), drawn('orderly', 'below')];
  // Only a number is often a whole denominator, and several numbers nearly always are.
  const overNumbers = fractions.filter((term) => /^[2-9]$|^\d\d+$|^√/.test(spelled(sidesOf(term).below))).length;
  const areAllOverNumbers = overNumbers > 1 && overNumbers === fractions.length && !doubtful.some(isGroupedBySpaces);
  const short = overNumbers > 0 ? [drawn('none')] : [];
  return {
    others: areAllOverNumbers ? [...short, ...long] : [...long, ...short],
    asRead: fractions.flatMap(({ tokens }) => bracketing(tokens)),
  };
}
