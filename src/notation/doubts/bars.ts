import { hasLetter, isOpening, isSymbol, type Token } from '../tokens.js';
import { afterGroup, degreeOf, isCoefficient, type Sum, shapeOf, sidesOf, type Term } from './terms.js';

/** A term with a slash, and the neighbours that would be above and below a fraction bar drawn by hand. */
export interface Bar {
  readonly before: readonly Term[];
  readonly term: Term;
  readonly after: readonly Term[];
}

export const isTight = ({ sign, tokens }: Term): boolean => !sign?.spaced && !tokens[0].spaced;
const isWide = ({ sign, tokens }: Term): boolean => sign?.spaced === true && tokens[0].spaced;
export const written = (terms: readonly Term[]): Token[] =>
  terms.flatMap(({ sign, tokens }) => (sign ? [sign, ...tokens] : tokens));

/** Whether spaces part the fractions from one another, as in `a/x-3 + b/x+4`. */
export const isGroupedBySpaces = ({ terms: [, ...later] }: Sum): boolean => later.some(isWide) && later.some(isTight);

/** Whether a monomial goes on with a polynomial as people write one: no like terms, and powers in one direction. */
function goesOn(monomials: readonly (readonly Token[])[], next: readonly Token[]): boolean {
  if (monomials.some((monomial) => shapeOf(monomial) === shapeOf(next))) return false;
  const degrees = [...monomials, next].map(degreeOf);
  const isRising = degrees[0] === 0 && degrees.every((degree, k) => k === 0 || degree >= degrees[k - 1]);
  return isRising || degrees.every((degree, k) => k === 0 || degree <= degrees[k - 1]);
}

export const isPolynomial = (monomials: readonly (readonly Token[])[]): boolean =>
  monomials.every((monomial, k) => k === 0 || goesOn(monomials.slice(0, k), monomial));

/** The term without its denominator, unless the rules leave a letter there. */
export function asMonomial(term: Term): readonly Token[] | undefined {
  if (term.slashes.length !== 1) return term.slashes.length === 0 ? term.tokens : undefined;
  const { above, below } = sidesOf(term);
  if (!hasLetter(below)) return above;
  return isCoefficient(term) && !hasLetter(above) ? below : undefined;
}

/** How far right a bar goes: over all that it can reach, as far as its denominator is a polynomial, or no further. */
export type Reach = 'long' | 'orderly' | 'none';

/** Whether the sum has one fraction, also counting those in brackets beside it. */
export const hasOneFraction = ({ terms }: Sum): boolean =>
  terms.filter(({ slashes, tokens }) => slashes.length > 0 || tokens.some((token) => isSymbol(token, '/'))).length ===
  1;

const isGroup = (side: readonly Token[]): boolean => isOpening(side[0]) && afterGroup(side, 0) === side.length;

export function barsOf(sum: Sum, reach: Reach): Bar[] {
  const { terms } = sum;
  const isAlone = hasOneFraction(sum);
  const bySpaces = isGroupedBySpaces(sum) && !(isAlone && reach === 'long');
  const binds = (k: number): boolean => k < terms.length && (!bySpaces || isTight(terms[k]));
  const isFree = (k: number): boolean => terms[k]?.slashes.length === 0;
  const bars: Bar[] = [];
  let taken = 0;
  terms.forEach((term, k) => {
    if (term.slashes.length !== 1) return;
    let [from, to, far] = [k, k + 1, k + 1];
    const { above, below } = sidesOf(term);
    // Brackets that were typed say where a side ends.
    const isSettled = isGroup(above) && isGroup(below);
    while (!isSettled && from > taken && isFree(from - 1) && binds(from)) from--;
    while (reach !== 'none' && !isGroup(below) && binds(far) && isFree(far)) far++;
    const monomials = (): (readonly Token[])[] => [below, ...terms.slice(k + 1, to).map(({ tokens }) => tokens)];
    if (!binds(far) && (reach === 'long' || bySpaces)) to = far;
    else if (!isOpening(below[0])) while (to < far && goesOn(monomials(), terms[to].tokens)) to++;
    bars.push({ before: terms.slice(from, k), term, after: terms.slice(k + 1, to) });
    taken = to;
  });
  return bars;
}

export function numeratorOf({ before, term }: Bar, { terms }: Sum): Token[] {
  const tokens = written([...before, { ...term, tokens: sidesOf(term).above }]);
  const [first = term] = before;
  return first.sign && first !== terms[0] ? tokens.slice(1) : tokens;
}

export const denominatorOf = ({ term, after }: Bar): Token[] => [...sidesOf(term).below, ...written(after)];
