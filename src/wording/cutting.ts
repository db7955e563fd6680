import { possibleDecimalCommas } from '../notation/commas.js';
import { readLabel } from '../notation/statement.js';
import { depthChange, endsOperand, isClosing, isOpening, isSymbol, type Token, tokenize } from '../notation/tokens.js';
import { mark, type Piece, piece } from './piece.js';

/** Cuts the text between words into formulas and punctuation. */

const LISTS_IN_BRACKETS = /^(?:нод|нок|gcd|gcf|hcf|lcm|res|resultant|результант)$/i;

/** Brackets around words, or around the arguments of gcd(f, g), are punctuation. So is what is left of a smiley. */
function withoutProseBrackets(lexemes: readonly (Piece | string)[]): (Piece | string)[] {
  const texts = lexemes.map((lexeme) => (typeof lexeme === 'string' ? [...lexeme] : []));
  const open: { lexeme: number; at: number; hasList: boolean }[] = [];
  texts.forEach((characters, lexeme) => {
    const isBare = (at: number): boolean => at < 6 && /^[\s$.,!?:)]*$/.test(characters.slice(0, at).join(''));
    characters.forEach((character, at) => {
      if ('([{'.includes(character)) open.push({ lexeme, at, hasList: false });
      else if (/[,;]/.test(character) && open.length > 0) open[open.length - 1].hasList = true;
      if (!')]}'.includes(character)) return;
      const opening = open.pop();
      const name = (lexemes[lexeme - 1] as Piece | undefined)?.text ?? '';
      const isCall = opening?.hasList && isBare(opening.at) && LISTS_IN_BRACKETS.test(name);
      if (opening === undefined ? !isBare(at) : opening.lexeme === lexeme && !isCall) return;
      if (opening) texts[opening.lexeme][opening.at] = isCall ? ' ' : ',';
      characters[at] = ',';
    });
  });
  for (const { lexeme, at } of open)
    if (texts[lexeme].slice(at).every((rest) => /[\s(]/.test(rest))) texts[lexeme][at] = ' ';
  return lexemes.map((lexeme, k) => (typeof lexeme === 'string' ? texts[k].join('') : lexeme));
}

const isOperator = (token: Token | undefined): boolean => isSymbol(token, '+', '-', '*', '/', '^', '=', '≡', '|');
const isDigits = (token: Token | undefined): boolean => token?.kind === 'number';
const startsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind !== 'symbol' || isOpening(token));

function isMark(tokens: readonly Token[], k: number, text: string, decimal: ReadonlySet<number>): boolean {
  const [before, token, after] = [tokens[k - 1], tokens[k], tokens[k + 1]];
  if (token.kind !== 'symbol') return false;
  switch (token.text) {
    case ',':
      return !decimal.has(k);
    case '.':
      return (
        !/^\.{0,2}\s*\+|\+\s*\.{0,2}$|^\.{1,2}\w|\w\.\w$/.test(text.slice(token.end, token.end + 5)) &&
        !/\+\s*\.{0,2}$/.test(text.slice(Math.max(0, token.at - 5), token.at))
      );
    case '\n':
      return !isOperator(before) && !isSymbol(after, '+', '=');
    case ':':
      return (
        !endsOperand(before) ||
        after === undefined ||
        (after.spaced && (!token.spaced || text[token.at - 1] === '$')) ||
        isSymbol(after, '\n')
      );
    case '!':
      return token.spaced || isSymbol(after, '!') || !(isDigits(before) || isClosing(before));
    case '-':
      return (
        after === undefined ||
        (after.spaced && /[—―]/.test(text[token.at]) && !isOperator(before)) ||
        (before === undefined && after.spaced && text[token.at] === '–')
      );
    default:
      return isSymbol(token, ';', '?', '⇒');
  }
}

/** Whether a space, with no sign at it, parts two formulas. */
function startsAnother(own: readonly Token[], rest: readonly Token[], text: string): boolean {
  const [last, [token, next, third]] = [own[own.length - 1], rest];
  if (!token.spaced || !(endsOperand(last) || isSymbol(last, "'"))) return false;
  const hasSign = startsOperand(token) || (isSymbol(token, '-', '±') && next?.spaced === false);
  if (text.slice(last.end, token.at).includes('$')) return hasSign;
  if (isDigits(token)) {
    const isMixed = isDigits(last) && isSymbol(next, '/') && isDigits(third) && !isSymbol(own.at(-2), '^', '/');
    return !isMixed;
  }
  const isPair = isClosing(last) && own.some((one) => isSymbol(one, ',', ';'));
  const isInList =
    isSymbol(token, '-') &&
    own.length <= 2 &&
    isDigits(last) &&
    isDigits(next) &&
    (third === undefined || third.spaced || isSymbol(third, ',', '.'));
  const isLabel =
    (readLabel(rest)?.variable !== undefined && own.some((one) => isSymbol(one, '='))) ||
    (token.kind === 'letter' &&
      own.some((one) => isSymbol(one, '=')) &&
      rest.slice(1, 6).some((one) => isSymbol(one, '=')));
  // Nobody ends a product with a lone letter after a bracket.
  const isLoneLetter = token.kind === 'letter' && next === undefined && isClosing(last);
  const isName = own.length === 1 || (own.length === 2 && isDigits(last));
  const isRepeated =
    isName &&
    own[0].kind === 'letter' &&
    (own[0].text === token.text || (own.length === 1 && next === undefined && token.kind === 'letter'));
  return hasSign && (isLoneLetter || isRepeated || isPair || isInList || isLabel);
}

const LOOKAHEAD = 8;

function cut(text: string): Piece[] {
  const tokens = tokenize(text);
  const decimal = new Set(possibleDecimalCommas(tokens));
  const pieces: Piece[] = [];
  let own: Token[] = [];
  let depth = 0;
  const close = (): void => {
    const typed = own.length === 0 ? '' : text.slice(own[0].at, own[own.length - 1].end);
    const formula = typed
      .replace(/[$\s]+/g, ' ')
      .replace(/\+ \+/g, '+')
      .replace(/ ?=$/, '');
    if (formula !== '') pieces.push(piece('formula', formula));
    own = [];
  };
  tokens.forEach((token, k) => {
    if (depth <= 0 && isMark(tokens, k, text, decimal)) {
      close();
      pieces.push(mark(token.text));
      return;
    }
    if (depth <= 0 && own.length > 0 && startsAnother(own, tokens.slice(k, k + LOOKAHEAD), text)) close();
    depth = Math.max(0, depth + depthChange(token));
    own.push(token);
  });
  close();
  return pieces;
}

export const piecesOf = (lexemes: readonly (Piece | string)[]): Piece[] =>
  withoutProseBrackets(lexemes).flatMap((lexeme) => (typeof lexeme === 'string' ? cut(lexeme) : lexeme));
