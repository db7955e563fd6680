import { isSeparator } from '../arguments.js';
import { depthChange, endsOperand, hasLetter, isClosing, isOpening, isSymbol, spelled, type Token } from '../tokens.js';

/** A summand as it was typed. */
export interface Term {
  /** The + or − before it. */
  readonly sign?: Token;
  readonly tokens: readonly Token[];
  /** The indices of its division signs outside brackets. */
  readonly slashes: readonly number[];
}

/** The terms between two brackets, relations or separators. */
export interface Sum {
  readonly terms: readonly Term[];
  /** Whether it stands outside all brackets, in the first argument or in a later one. */
  readonly place: 'first' | 'later' | 'inner';
  /** Whether a `*` or `:` with spaces around it sets it apart from another. */
  readonly isSetApart: boolean;
}

/** Whether the token at `k` has a space on both sides. */
export const isLoose = (tokens: readonly Token[], k: number): boolean => tokens[k].spaced && tokens[k + 1]?.spaced;

export const isIrrational = ({ kind, text }: Token): boolean => kind === 'radical' || text === 'i';

/** The index after the token or the bracketed group that starts at `start`. */
export function afterGroup(tokens: readonly Token[], start: number): number {
  let [k, depth] = [start, 0];
  do depth += depthChange(tokens[k++]);
  while (depth > 0 && k < tokens.length);
  return k;
}

/** The index after the factor, with its power, that starts at `start`. */
export function afterFactor(tokens: readonly Token[], start: number): number {
  let k = start;
  while (k < tokens.length) {
    const token = tokens[k];
    k = afterGroup(tokens, k);
    if (isSymbol(token, '-', '^') || ['radical', 'function'].includes(token.kind)) continue;
    const isPasted = token.kind === 'letter' && tokens[k]?.kind === 'number' && !tokens[k].spaced;
    if (!isPasted && !isSymbol(tokens[k], '^', '!', '°')) break;
  }
  return k;
}

/** The indices of the tokens outside all brackets. */
export function outerIndices(tokens: readonly Token[]): number[] {
  const indices: number[] = [];
  for (let k = 0; k < tokens.length; k = afterGroup(tokens, k)) indices.push(k);
  return indices;
}

/** A monomial without its coefficient: like terms have the same. */
export const shapeOf = (tokens: readonly Token[]): string =>
  spelled(tokens.slice(Number(tokens[0]?.kind === 'number'))).replace(/[*^(){}]/g, '');

export function degreeOf(tokens: readonly Token[]): number {
  const exponentAt = (k: number): number => Number(/^\^?[({]?(\d+)/.exec(spelled(tokens.slice(k, k + 3)))?.[1] ?? 1);
  return tokens.reduce((degree, { kind }, k) => degree + (kind === 'letter' ? exponentAt(k + 1) : 0), 0);
}

function cutAt(tokens: readonly Token[], cuts: readonly number[]): (readonly Token[])[] {
  return [-1, ...cuts].map((cut, k) => tokens.slice(cut + 1, cuts[k]));
}

function termsOf(tokens: readonly Token[], slash: string): Term[] {
  const signs = outerIndices(tokens).filter(
    (k) => isSymbol(tokens[k], '+', '-') && (k === 0 || endsOperand(tokens[k - 1])),
  );
  const terms = cutAt(tokens, signs).map((term, k): Term => {
    const outer = outerIndices(term);
    // In cos π/3 the slash belongs to the angle.
    const isAngle = outer.some((j) => term[j].kind === 'function' && !isOpening(term[j + 1]));
    const isSlash = (j: number): boolean => isSymbol(term[j], slash) && j > 0 && j < term.length - 1;
    return { sign: tokens[signs[k - 1]], tokens: term, slashes: isAngle ? [] : outer.filter(isSlash) };
  });
  return terms.filter((term) => term.tokens.length > 0);
}

/** Every sum of a message. Where an expression has no slash, a colon counts as one. */
export function sumsIn(tokens: readonly Token[], isOuter = true): Sum[] {
  const outer = outerIndices(tokens);
  const endsExpression = (k: number): boolean => {
    const isPunctuation = isSymbol(tokens[k], ':') && !tokens[k].spaced && tokens[k + 1]?.spaced;
    const isSign = isSymbol(tokens[k], '+', '-', '*', '/', ':', '^', '!', '°') || isOpening(tokens[k]);
    return isPunctuation || (['symbol', 'word'].includes(tokens[k].kind) && !isSign);
  };
  const firstEnd = tokens[outer.find((k) => k > 0 && isSeparator(tokens[k])) ?? -1]?.at ?? Infinity;
  const own = cutAt(tokens, outer.filter(endsExpression)).flatMap((expression) => {
    const indices = outerIndices(expression);
    const slash = indices.some((k) => isSymbol(expression[k], '/')) ? '/' : ':';
    const joints = indices.filter(
      (k) =>
        (slash === '/' && isSymbol(expression[k], ':')) || (isSymbol(expression[k], '*') && isLoose(expression, k)),
    );
    const isSetApart = joints.some((k) => isLoose(expression, k));
    const place = !isOuter ? 'inner' : expression[0]?.at < firstEnd ? 'first' : 'later';
    return cutAt(expression, joints).map((part): Sum => ({ terms: termsOf(part, slash), place, isSetApart }));
  });
  const groups = outer.filter((k) => isOpening(tokens[k])).map((k) => tokens.slice(k + 1, afterGroup(tokens, k)));
  return [...own, ...groups.flatMap((group) => sumsIn(isClosing(group.at(-1)) ? group.slice(0, -1) : group, false))];
}

/** What stands above and below the one slash of a term. */
export const sidesOf = ({ tokens, slashes: [slash] }: Term): Record<'above' | 'below', readonly Token[]> => ({
  above: tokens.slice(0, slash),
  below: tokens.slice(slash + 1),
});

/** Whether the rules read it as a number over a number, perhaps times more: 1/2x. */
export function isCoefficient(term: Term): boolean {
  const { above, below } = sidesOf(term);
  const isBare = above.length === 1 || isSymbol(above.at(-2), '*');
  return isBare && above.at(-1)?.kind === 'number' && below[0].kind === 'number' && afterFactor(below, 0) === 1;
}

/** The same, or a constant such as √3 over a number, which the rules read otherwise: √3/2x. */
export const mayBeCoefficient = (term: Term): boolean =>
  isCoefficient(term) || (sidesOf(term).below[0].kind === 'number' && !hasLetter(sidesOf(term).above));

/** Whether the numbers that start its two sides cancel, or it divides by 1. Nobody sets a problem so. */
export function isUnreduced(term: Term): boolean {
  const { above, below } = sidesOf(term);
  const [top, bottom] = [above, below].map((side) => (afterFactor(side, 0) === 1 ? side[0] : undefined));
  if (bottom?.kind !== 'number') return false;
  return bottom.text === '1' || (top?.kind === 'number' && top.value.gcd(bottom.value).gt(1));
}

/** Whether some fraction has a letter below its line beyond doubt, so that the problem is not about polynomials. */
export const dividesByLetter = (sums: readonly Sum[]): boolean =>
  sums.some(({ terms }) =>
    terms.some((term) => term.slashes.length === 1 && !mayBeCoefficient(term) && hasLetter(sidesOf(term).below)),
  );
