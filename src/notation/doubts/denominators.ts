import type { Edit } from '../../refusal.js';
import { isSeparator, splitOutsideBrackets } from '../arguments.js';
import { bracketing, replacing } from '../edits.js';
import { hasLetter, isOpening, isSymbol, spelled, type Token } from '../tokens.js';
import { written } from './bars.js';
import type { Doubt, Typing } from './doubt.js';
import {
  afterFactor,
  afterGroup,
  dividesByLetter,
  isCoefficient,
  isIrrational,
  isLoose,
  isUnreduced,
  outerIndices,
  type Sum,
  sidesOf,
  sumsIn,
  type Term,
} from './terms.js';

/** A fraction with a product after its slash, and where the rules put the factors after the first. */
interface Split {
  readonly term: Term;
  readonly sum: Sum;
  readonly kind: 'coefficient' | 'times' | 'below';
  /** The index in the term of the first of those factors, or of its `*`. */
  readonly rest: number;
}

function splitOf(term: Term, sum: Sum): Split[] {
  const { tokens, slashes } = term;
  const rest =
    slashes.length === 1 && isSymbol(tokens[slashes[0]], '/') ? afterFactor(tokens, slashes[0] + 1) : Infinity;
  if (rest >= tokens.length) return [];
  const kind = isSymbol(tokens[rest], '*') ? 'times' : isCoefficient(term) ? 'coefficient' : 'below';
  return [{ term, sum, kind, rest }];
}

/** An unwritten product ends at a written sign; a written one runs to the end of its term. */
function longDenominator({ term, kind }: Split): readonly Token[] {
  const { below } = sidesOf(term);
  return kind === 'times'
    ? below
    : below.slice(
        0,
        outerIndices(below).find((k) => isSymbol(below[k], '*')),
      );
}

function isDoubtful(
  { term, sum, kind, rest }: Split,
  all: readonly Split[],
  typing: Typing,
  hasLetterBelow: boolean,
): boolean {
  const { above } = sidesOf(term);
  const [first, others] = [term.tokens.slice(term.slashes[0] + 1, rest), term.tokens.slice(rest)];
  const isWanted = typing.refusal !== undefined || (typing.expects === 'fraction' && sum.place === 'first');
  switch (kind) {
    case 'times':
      return (
        !others.some((token) => isSymbol(token, '/')) &&
        (isWanted || hasLetter(first) || (hasLetter(above) && others[1]?.kind === 'letter'))
      );
    case 'below': {
      const isReal = ![...above, ...first].some(({ kind, text }) => kind === 'letter' || text === 'i');
      const startsUnknown = others[0].kind === 'letter' || others[0].text === 'i';
      return (isReal && startsUnknown) || (others[0].spaced && !hasLetter(first) && !isOpening(first[0]));
    }
    case 'coefficient': {
      if (others[0].spaced) return isWanted;
      if (isWanted || isUnreduced(term) || others[0].kind === 'radical' || hasLetterBelow) return true;
      if (typing.expects !== 'calculation' || sum.place === 'inner') return false;
      if (others.some(isIrrational)) return sum.terms.length === 1;
      // 1/2x is the usual way to write a half of x; beside 1/3x it may as well be a fraction to be added.
      const belows = new Set(all.map((split) => spelled(sidesOf(split.term).below).replace(/[()]/g, '')));
      return hasLetter(others) && (above[0].text !== '1' || belows.size > 1);
    }
  }
}

/** How far a denominator reaches in a product: `10/3√5`, `√3/2i`, `1/k*(k+1)`. */
export function denominatorReach(typing: Typing): Doubt | undefined {
  const sums = sumsIn(typing.tokens);
  const hasLetterBelow = dividesByLetter(sums);
  const all = sums.flatMap((sum) => sum.terms.flatMap((term) => splitOf(term, sum)));
  const found = all.filter((split) => isDoubtful(split, all, typing, hasLetterBelow));
  if (found.length === 0) return undefined;
  // One writer has one habit.
  const alike = all.filter(({ kind, sum }) =>
    found.some((split) => split.kind === kind && split.sum.place === sum.place),
  );
  const drawn = (isLong: (split: Split) => boolean) =>
    alike.flatMap((split) =>
      bracketing(isLong(split) ? longDenominator(split) : split.term.tokens.slice(0, split.rest)),
    );
  return {
    others: [drawn(({ kind }) => kind !== 'below'), drawn(() => false), drawn(() => true)],
    asRead: drawn(({ kind }) => kind === 'below'),
  };
}

/** `1/2/3/4` and `2 / 3/4`: a fraction over a fraction. */
export function stackedFractions({ tokens: typed }: Typing): Doubt | undefined {
  const stacks = sumsIn(typed).flatMap(({ terms }) =>
    terms.flatMap(({ tokens, slashes }) => {
      const loose = slashes.filter((k) => isLoose(tokens, k));
      const main = loose.length === 1 ? loose[0] : slashes.length === 3 ? slashes[1] : undefined;
      const last = slashes[slashes.length - 1];
      const isStack = main !== undefined && main !== last && isSymbol(tokens[main], '/');
      if (!isStack) return [];
      const end = outerIndices(tokens).find((k) => k > main && (k === last || isSymbol(tokens[k], '*')));
      return [{ bar: tokens[main], start: tokens.slice(0, end) }];
    }),
  );
  if (stacks.length === 0) return undefined;
  return {
    others: [stacks.map(({ bar }) => replacing([bar], ':'))],
    asRead: stacks.flatMap(({ start }) => bracketing(start)),
  };
}

/** `1+1/x/1-1/x` and `1/1+1/x`: a long bar with sums of fractions above and below it. */
export function compoundFractions({ tokens: typed }: Typing): Doubt | undefined {
  for (const { terms } of sumsIn(typed)) {
    const all = written(terms);
    const isOverOne = (term: Term): boolean => spelled(sidesOf(term).below) === '1' && hasLetter(all);
    const term = terms.find((one) => one.slashes.length > 1 || (one.slashes.length === 1 && isOverOne(one)));
    if (term === undefined || terms.length === 1 || !isSymbol(term.tokens[term.slashes[0]], '/')) continue;
    const { tokens, slashes } = term;
    const loose = slashes.filter((k) => isLoose(tokens, k));
    const mains = loose.length === 1 ? loose : slashes.length === 3 ? [slashes[1]] : slashes.toReversed();
    const around = (k: number): Edit[] => {
      const bar = all.indexOf(tokens[k]);
      return [all.slice(0, bar), all.slice(bar + 1)].flatMap((side) => (side.length > 1 ? bracketing(side) : []));
    };
    return { others: mains.map(around), asRead: bracketing(tokens) };
  }
  return undefined;
}

/** `Re(2+i)^2` and `Im 1/(1+i)`: the function may cover all that follows it. */
export function partReach({ tokens }: Typing): Doubt | undefined {
  const [part, second] = tokens.filter(({ kind, text }) => kind === 'function' && ['re', 'im'].includes(text));
  const start = tokens.indexOf(part);
  if (second !== undefined || !outerIndices(tokens).includes(start)) return undefined;
  const [rest = []] = splitOutsideBrackets(
    tokens.slice(start + 1),
    (token) => isSeparator(token) || isSymbol(token, '='),
  );
  const own = isOpening(rest[0]) ? afterGroup(rest, 0) : afterFactor(rest, 0);
  const after = rest.slice(own);
  const isClosed = isOpening(rest[0]) && isSymbol(after[0], '+', '-');
  if (after.length === 0 || isClosed) return undefined;
  return { others: [bracketing(rest)], asRead: bracketing([part, rest[own - 1]]) };
}
