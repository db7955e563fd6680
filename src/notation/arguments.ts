import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { joinDecimalCommas, possibleDecimalCommas } from './commas.js';
import { endsOperand, isClosing, isOpening, isSymbol, type Token } from './tokens.js';

export interface ArgumentCount {
  readonly min: number;
  /** By default, `min`. */
  readonly max?: number;
  /** Also take `f на g`, `f by g` and `f : g`. */
  readonly division?: boolean;
}

/** Splits at the tokens outside all brackets that `separates` picks, dropping them and empty pieces. */
export function splitOutsideBrackets(
  tokens: readonly Token[],
  separates: (token: Token, index: number) => boolean,
): Token[][] {
  const pieces: Token[][] = [[]];
  let depth = 0;
  tokens.forEach((token, index) => {
    if (isOpening(token)) depth++;
    if (isClosing(token)) depth = Math.max(0, depth - 1);
    if (depth === 0 && separates(token, index)) pieces.push([]);
    else pieces[pieces.length - 1].push(token);
  });
  return pieces.filter((piece) => piece.length > 0);
}

/** `;`, a new line, `,`, `и` or `and`. */
export const isSeparator = (token: Token): boolean =>
  isSymbol(token, ';', '\n', ',') || (token.kind === 'word' && /^(и|and)$/i.test(token.text));

/** Drops what ends a sentence: a full stop, a question mark, a dangling `=`. */
export function withoutPunctuation(tokens: readonly Token[]): Token[] {
  return tokens.slice(0, tokens.findLastIndex((token) => !isSymbol(token, '.', '?', '=', '\n', ';', ',')) + 1);
}

/** The tokens of each argument. A comma between digits is decimal, unless an argument would then be missing. */
export function splitArguments(typed: readonly Token[], count: ArgumentCount, end: number): Token[][] {
  const { min, max = min } = count;
  const tokens = withoutPunctuation(typed);
  const commas = possibleDecimalCommas(tokens);
  const splitWith = (decimal: number[]): Token[][] => separate(joinDecimalCommas(tokens, decimal), count);
  let pieces = splitWith(commas);

  if (pieces.length < min) {
    // Nobody ends an argument with "+ 0" or starts one with "05".
    const splittable = commas.filter(
      (k) => !/^0\d/.test(tokens[k + 1].text) && !(tokens[k - 1].text === '0' && k > 1 && !isSeparator(tokens[k - 2])),
    );
    const choices = min - pieces.length === 1 ? splittable.map((k) => [k]) : [splittable];
    const readings: Token[][][] = [];
    for (const chosen of choices) {
      const reading = splitWith(commas.filter((k) => !chosen.includes(k)));
      if (reading.length >= min) readings.push(reading);
      if (readings.length < 2) continue;
      const [first, second] = readings.map((args) =>
        args.map((arg) => arg.map(({ text }) => text).join('')).join('; '),
      );
      throw new Refusal('ambiguous', 'two-readings', { first, second }, tokens[chosen[0]].at);
    }
    pieces = readings[0] ?? pieces;
  }

  if (pieces.length > LIMITS.arguments) throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  if (pieces.length > max) throw new Refusal('syntax', 'too-many-arguments', { expected: max }, pieces[max][0].at);
  if (pieces.length === 0 && min > 0) throw new Refusal('syntax', 'no-arguments', {}, end);
  return pieces;
}

function separate(tokens: readonly Token[], { min, max = min, division }: ArgumentCount): Token[][] {
  const inner = withoutOuterBrackets(tokens);
  let pieces = splitOutsideBrackets(inner, isSeparator);
  if (pieces.length === 1 && division) pieces = splitDivision(pieces[0]);
  if (max > 1) pieces = pieces.flatMap(splitWholeNumbers);
  return pieces.map(withoutPunctuation).filter((piece) => piece.length > 0);
}

/** `(f, g)` and `gcd(f, g)` as `f, g`. */
function withoutOuterBrackets(tokens: readonly Token[]): readonly Token[] {
  const group = ['gcd', 'lcm'].includes(tokens[0]?.text) ? tokens.slice(1) : tokens;
  let depth = 0;
  const closesAt = group.findIndex((token) => {
    depth += Number(isOpening(token)) - Number(isClosing(token));
    return depth === 0;
  });
  const inner = group.slice(1, -1);
  const isList = closesAt > 0 && closesAt === group.length - 1 && splitOutsideBrackets(inner, isSeparator).length > 1;
  return isList ? inner : tokens;
}

function splitDivision(tokens: Token[]): Token[][] {
  // "by" is the product b·y unless it stands alone after a whole operand.
  const isBy = (k: number): boolean =>
    `${tokens[k]?.text}${tokens[k + 1]?.text}`.toLowerCase() === 'by' &&
    endsOperand(tokens[k - 1]) &&
    tokens[k].spaced &&
    !tokens[k + 1].spaced &&
    tokens[k + 2]?.spaced === true &&
    !(isSymbol(tokens[k + 2], '+', '-') && tokens[k + 3]?.spaced);
  const byWord = splitOutsideBrackets(
    tokens,
    (token, k) => token.text.toLowerCase() === 'на' || isBy(k) || isBy(k - 1),
  );
  return byWord.length > 1 ? byWord : splitOutsideBrackets(tokens, (token) => isSymbol(token, ':'));
}

/** `12 18` and `12 -18` are two numbers; `12 - 18` is one. */
export function splitWholeNumbers(tokens: Token[]): Token[][] {
  if (!tokens.every((token) => token.kind === 'number' || isSymbol(token, '-', '^', '/'))) return [tokens];
  const pieces: Token[][] = [];
  tokens.forEach((token, k) => {
    const startsNumber = token.kind === 'number' || (token.text === '-' && tokens[k + 1]?.spaced === false);
    if (k === 0 || (token.spaced && startsNumber && tokens[k - 1].kind === 'number')) pieces.push([]);
    pieces[pieces.length - 1].push(token);
  });
  return pieces;
}
