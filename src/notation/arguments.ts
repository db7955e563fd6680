import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { joinDecimalCommas, possibleDecimalCommas } from './commas.js';
import { replacing } from './edits.js';
import { isDigitGroup, joinDigitGroups, joinMixedNumbers } from './numerals.js';
import { readLabel } from './statement.js';
import { depthChange, endsOperand, isClosing, isOpening, isSymbol, spelled, type Token } from './tokens.js';

export interface ArgumentCount {
  readonly min: number;
  /** By default, `min`. */
  readonly max?: number;
  /** Also take `f на g`, `f by g` and `f : g`. */
  readonly division?: boolean;
  /** Also take `f при x = 2`, `f at 2` and `f по степеням x − 2`. */
  readonly point?: boolean;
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
  // The dots of 1 + 1/2 + 1/4... stand for more terms.
  if (/^(?:[\d/^*()]+[-+]){2,}[\d/^*()]+\.\.+$/.test(spelled(tokens))) return [...tokens];
  return tokens.slice(0, tokens.findLastIndex((token) => !isSymbol(token, '.', '?', '=', '\n', ';', ',')) + 1);
}

/** The tokens of each argument. A comma between digits is decimal, unless an argument would then be missing. */
export function splitArguments(typed: readonly Token[], count: ArgumentCount, end: number): Token[][] {
  const { min } = count;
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
    const readings: { args: Token[][]; chosen: number[] }[] = [];
    for (const chosen of choices) {
      const args = splitWith(commas.filter((k) => !chosen.includes(k)));
      if (args.length >= min) readings.push({ args, chosen });
      if (readings.length === LIMITS.readings) break;
    }
    if (readings.length > 1) {
      const [first, second] = readings.map(({ args }) => args.map(spelled).join('; '));
      const edits = readings.map(({ chosen }) => chosen.map((k) => replacing([tokens[k]], '; ')));
      throw new Refusal('ambiguous', 'two-readings', { first, second }, tokens[readings[1].chosen[0]].at, edits);
    }
    pieces = readings[0]?.args ?? pieces;
  }

  if (pieces.length > LIMITS.arguments) throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  if (pieces.length === 0 && min > 0) throw new Refusal('syntax', 'no-arguments', {}, end);
  return pieces;
}

const isOneNumber = (tokens: readonly Token[]): boolean => tokens.filter(({ kind }) => kind === 'number').length === 1;

function separate(tokens: readonly Token[], { min, max = min, division, point }: ArgumentCount): Token[][] {
  const inner = withoutOuterBrackets(tokens);
  let pieces = splitOutsideBrackets(inner, isSeparator);
  if (point) pieces = pieces.flatMap((piece) => splitAtPhrases(piece, POINT_PHRASES));
  if (pieces.length === 1 && division) pieces = splitDivision(pieces[0]);
  // Who parts arguments with a sign has another use for spaces: 1 500; 450.
  if (pieces.length > 1)
    pieces = pieces.map((piece) => (isOneNumber(joinDigitGroups(piece)) ? joinDigitGroups(piece) : piece));
  pieces = pieces.flatMap(splitDefinitions);
  if (max > 1) pieces = pieces.flatMap(splitWholeNumbers);
  return pieces.map(withoutPunctuation).filter((piece) => piece.length > 0);
}

/** `(f, g)` and `gcd(f, g)` as `f, g`, and `(f = g)` as `f = g`. */
function withoutOuterBrackets(tokens: readonly Token[]): readonly Token[] {
  const group = ['gcd', 'lcm'].includes(tokens[0]?.text) ? tokens.slice(1) : tokens;
  let depth = 0;
  const closesAt = group.findIndex((token) => {
    depth += depthChange(token);
    return depth === 0;
  });
  const inner = group.slice(1, -1);
  const parts = splitOutsideBrackets(inner, (token) => isSeparator(token) || isSymbol(token, '=', '≡'));
  return closesAt > 0 && closesAt === group.length - 1 && parts.length > 1 ? inner : tokens;
}

const POINT_PHRASES = ['при', 'вточке', 'постепеням', 'at', 'inpowersof'];

/** The index after the phrase (written here without spaces) that starts at `start`, if one does. */
function endOfPhrase(tokens: readonly Token[], start: number, phrases: readonly string[]): number | undefined {
  let typed = '';
  for (let end = start + 1; end < tokens.length; end++) {
    typed += tokens[end - 1].text.toLowerCase();
    if (!phrases.some((phrase) => phrase.startsWith(typed))) return undefined;
    if (!phrases.includes(typed)) continue;
    if (tokens[end - 1].kind === 'word') return end;
    // "by" is the product b·y unless it stands alone between two operands.
    const next = tokens[end];
    const isOperator = isSymbol(next, '*', '/', '^', '=') || (isSymbol(next, '+', '-') && tokens[end + 1]?.spaced);
    const isAlone = tokens[start].spaced && !tokens[end - 1].spaced && (next.spaced || isOpening(next));
    return endsOperand(tokens[start - 1]) && isAlone && !isOperator ? end : undefined;
  }
  return undefined;
}

function splitAtPhrases(tokens: Token[], phrases: readonly string[]): Token[][] {
  const ends = tokens.map((_, k) => endOfPhrase(tokens, k, phrases));
  const start = ends.findIndex((end) => end !== undefined);
  return start < 0 ? [tokens] : splitOutsideBrackets(tokens, (_, k) => k >= start && k < (ends[start] as number));
}

function splitDivision(tokens: Token[]): Token[][] {
  const byWord = splitAtPhrases(tokens, ['на', 'by']);
  return byWord.length > 1 ? byWord : splitOutsideBrackets(tokens, (token) => isSymbol(token, ':'));
}

/** `f(x) = x^2 g(x) = x + 1` is two arguments, with only a space between them. */
function splitDefinitions(tokens: Token[]): Token[][] {
  const startsDefinition = (k: number): boolean =>
    tokens[k].kind === 'letter' &&
    tokens[k].spaced &&
    endsOperand(tokens[k - 1]) &&
    readLabel(tokens.slice(k))?.variable !== undefined;
  const next = readLabel(tokens)?.variable === undefined ? -1 : tokens.findIndex((_, k) => startsDefinition(k));
  return next < 0 ? [tokens] : [tokens.slice(0, next), ...splitDefinitions(tokens.slice(next))];
}

/** `12 18` and `12 -18` are two numbers; `12 - 18`, `12 000` and, standing alone, `3 1/2` are one. */
export function splitWholeNumbers(typed: Token[]): Token[][] {
  if (isOneNumber(joinMixedNumbers(typed))) return [typed];
  const tokens = joinDigitGroups(typed, (group) => isDigitGroup(group) && group?.text[0] === '0');
  // Superscript digits come with brackets that nobody typed.
  const isImplied = (k: number): boolean => isSymbol(tokens[k], '(', ')') && tokens[k].at === tokens[k - 1]?.at;
  if (!tokens.every((token, k) => token.kind === 'number' || isSymbol(token, '-', '^', '/') || isImplied(k)))
    return [typed];
  const pieces: Token[][] = [];
  tokens.forEach((token, k) => {
    const startsNumber = token.kind === 'number' || (token.text === '-' && tokens[k + 1]?.spaced === false);
    if (k === 0 || (token.spaced && startsNumber && endsOperand(tokens[k - 1]))) pieces.push([]);
    pieces[pieces.length - 1].push(token);
  });
  return pieces;
}
