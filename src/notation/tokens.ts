import type Fraction from 'fraction.js';
import { rational } from '../algebra/fields/rationals.js';
import { FUNCTIONS, GREEK_LETTERS, IGNORED_COMMANDS, LATIN_TWINS, RADICALS, SYMBOLS } from './vocabulary.js';
import { isWord } from './words.js';

type Meaning =
  | { readonly kind: 'number'; readonly value: Fraction; readonly form?: 'recurring' | 'mixed' | 'grouped' }
  | { readonly kind: 'radical'; readonly index: number }
  /** `word` is anything that is not mathematics; the parser refuses it, unless it separates arguments. */
  | { readonly kind: 'letter' | 'constant' | 'function' | 'frac' | 'symbol' | 'word' };

/** `text` is the normal spelling: `-` for every dash, `x` for `х`, `x1` for `x₁`, a line feed for any line end. */
export type Token = Meaning & {
  readonly text: string;
  readonly at: number;
  readonly end: number;
  /** Whether white space stands before it. */
  readonly spaced: boolean;
};

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);

export const isOpening = (token: Token | undefined): boolean => isSymbol(token, '(', '[', '{');
export const isClosing = (token: Token | undefined): boolean => isSymbol(token, ')', ']', '}');

export const isWholeNumber = (token: Token | undefined): boolean =>
  token?.kind === 'number' && /^\d+$/.test(token.text);

export const hasLetter = (tokens: readonly Token[]): boolean => tokens.some(({ kind }) => kind === 'letter');

/** Makes one letter of each `z1` that is a name, and would otherwise be a power. `k` is the place of its letter. */
export function joinIndices(tokens: readonly Token[], isName: (name: string, k: number) => boolean): Token[] {
  const joined: Token[] = [];
  for (let k = 0; k < tokens.length; k++) {
    const [token, next] = [tokens[k], tokens[k + 1]];
    const hasIndex =
      token.kind === 'letter' && isWholeNumber(next) && !next.spaced && isName(token.text + next.text, k);
    joined.push(hasIndex ? { ...token, text: token.text + next.text, end: next.end } : token);
    if (hasIndex) k++;
  }
  return joined;
}

/** 1 for an opening bracket, −1 for a closing one, else 0. */
export const depthChange = (token: Token): number => Number(isOpening(token)) - Number(isClosing(token));

/** The tokens in their normal spelling, with no spaces. */
export const spelled = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

export function endsOperand(token: Token | undefined): boolean {
  return isClosing(token) || isSymbol(token, '!', '°') || ['number', 'letter', 'constant'].includes(token?.kind ?? '');
}

/** `12.5` exactly. */
export function decimalValue(text: string): Fraction {
  const [whole, fraction = ''] = text.split('.');
  return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

/** `0,41(6)` exactly. Its normal spelling has a comma, since a point marks a decimal that may be rounded. */
function recurringDecimal(typed: string): Meaning & { text: string } {
  const [, whole, fixed, period] = /^(\d+)(?:[.,]|\{,\})(\d*)\D+(\d+)/.exec(typed) as RegExpExecArray;
  const tail = rational(BigInt(period), (10n ** BigInt(period.length) - 1n) * 10n ** BigInt(fixed.length));
  const value = decimalValue(`${whole}.${fixed}`).add(tail);
  return { kind: 'number', form: 'recurring', text: `${whole},${fixed}(${period})`, value };
}

const SYMBOL_PATTERN = [...SYMBOLS.keys()]
  .filter((form) => !/^\\[a-z]/i.test(form))
  .sort((a, b) => b.length - a.length)
  .map((form) => form.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  .join('|');

/** The kinds of text, in the order in which they are tried. */
const PIECES = {
  invisible: /[\u200b-\u200f\u2060-\u2069\ufeff\u00ad]|\ufe0f/,
  lineEnd: /\r\n?|[\n\u2028\u2029]|\\\\/,
  space: /[\s$~&`]|\[\/?(?:tex|latex|math|TEX|MATH)\]/,
  // In 0.5(2)^2 the bracket is a factor.
  recurring: /\d+(?:[.,]|\{,\})(?:\d*\\(?:overline|bar)\s*(?:\{\d+\}|\d)|\(\d+\)|\d+\(\d+\)(?![\^⁰¹²³⁴-⁹]|\*\*))/,
  number: /\d+(?:(?:\.|\{,\})\d+)?(?![¼-¾⅐-⅞])|(?<!\.)\.\d+/,
  vulgar: /\d*[¼-¾⅐-⅞]/,
  superscript: /[⁰¹²³⁴-⁹⁺⁻ⁿˣ]+√?/,
  subscript: /[₀-₉]+|_\d+|_\{\d+\}/,
  symbol: new RegExp(SYMBOL_PATTERN),
  wrapper: /\\(?:operatorname|mathrm|mathit|text)\s*\{\s*[A-Za-zА-Яа-я]*\s*\}/,
  command: /\\(?:[a-zA-Z]+|[^a-zA-Z])/,
  letters: /[A-Za-zА-Яа-яЁёіⅈ𝐀-𝚣]+/u,
  other: /[\s\S]/,
};
type Piece = keyof typeof PIECES;
const PIECE_NAMES = Object.keys(PIECES) as Piece[];
const PIECE_PATTERN = new RegExp(PIECE_NAMES.map((name) => `(${PIECES[name].source})`).join('|'), 'gu');

const NAMES = [...FUNCTIONS.keys(), ...RADICALS.keys(), ...new Set(GREEK_LETTERS.values()), 'pi']
  .filter((name) => /^[a-z]+$/.test(name) && !['eta', 'mu', 'nu', 'xi', 'psi', 'bar', 'overline'].includes(name))
  .sort((a, b) => b.length - a.length);
const NAME_OR_LETTER = new RegExp(`${NAMES.join('|')}|.`, 'giu');

/** Functions whose names are also products (i·m) or words, so that only a capital or a bracket tells. */
const APPLIED_FUNCTION =
  /^(?:(?:Re|Im)(?=[zw]?(?!\p{L}))|(?:re|im|RE|IM|[rR]oot)(?=\s*(?:\(|\\left))|(?:re|im)(?= [zw]))/u;

function meaningOfName(name: string): (Meaning & { text: string }) | undefined {
  const index = RADICALS.get(name);
  if (index !== undefined) return { kind: 'radical', index, text: name };
  if (FUNCTIONS.has(name)) return { kind: 'function', text: FUNCTIONS.get(name) as string };
  if (name === 'pi' || name === 'π') return { kind: 'constant', text: 'pi' };
  const greek =
    GREEK_LETTERS.get(name) ?? [...GREEK_LETTERS.values()].find((full) => full === name || full === `var${name}`);
  return greek === undefined ? undefined : { kind: 'letter', text: greek };
}

/** Splits `text` from `start` on into tokens. It never fails: what it does not know becomes a `word`. */
export function tokenize(text: string, start = 0): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  // Full-width forms are one unit each, like the ASCII they stand for, so places do not move.
  const source = text.slice(start).replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

  for (const match of source.matchAll(PIECE_PATTERN)) {
    const typed = match[0];
    const at = start + match.index;
    const end = at + typed.length;
    const emit = (token: Meaning & { text: string }, from = at, to = end): void => {
      // Each is new, and to copy it would take as long as all the rest.
      tokens.push(Object.assign(token, { at: from, end: to, spaced }));
      spaced = false;
    };
    const emitAs = (spelling: string): void => {
      for (const token of tokenize(spelling)) emit(token);
    };
    const emitLetters = (run: string): void => {
      const after = source.slice(end - start, end - start + 16);
      const whole = run.length > 2 ? meaningOfName(run.toLowerCase()) : undefined;
      const parts = run.match(NAME_OR_LETTER) ?? [];
      const applied = APPLIED_FUNCTION.exec(run + after)?.[0];
      if (applied !== undefined) {
        emit({ kind: 'function', text: applied.toLowerCase() }, at, at + applied.length);
        if (run !== applied) emitAs(run.slice(applied.length));
        return;
      }
      const isFree = (spaced || tokens.length === 0) && !isSymbol(tokens.at(-1), '+', '-', '*', '/', '^', '=', '(');
      const hasCoefficient = !spaced && tokens.at(-1)?.kind === 'number';
      const letters = parts.filter((part) => part.length === 1);
      if (whole || isWord(run, letters, { after, isFree, hasCoefficient })) {
        emit(whole ?? { kind: 'word', text: run });
        return;
      }
      let from = at;
      for (const part of parts) {
        const name = LATIN_TWINS.get(part) ?? part;
        const meaning = meaningOfName(part.toLowerCase()) ?? { kind: name === 'i' ? 'constant' : 'letter', text: name };
        emit(meaning, from, from + part.length);
        from += part.length;
      }
    };

    switch (PIECE_NAMES[match.indexOf(typed, 1) - 1]) {
      case 'invisible':
        break;
      case 'space':
        spaced = true;
        break;
      case 'lineEnd':
        emit({ kind: 'symbol', text: '\n' });
        break;
      case 'recurring':
        emit(recurringDecimal(typed));
        break;
      case 'number': {
        const digits = typed.replace('{,}', '.');
        emit({ kind: 'number', text: digits, value: decimalValue(digits) });
        break;
      }
      case 'vulgar': {
        const [top, bottom] = typed.slice(-1).normalize('NFKC').split('⁄').map(BigInt);
        emit({ kind: 'number', text: typed, value: rational(BigInt(typed.slice(0, -1)) * bottom + top, bottom) });
        break;
      }
      case 'superscript': {
        const exponent = typed.replace('√', '').normalize('NFKC');
        if (!typed.endsWith('√')) emitAs(`^(${exponent})`);
        else emitAs(endsOperand(tokens.at(-1)) && !spaced ? `^(${exponent})√` : `√[${exponent}]`);
        break;
      }
      case 'subscript': {
        const letter = tokens.at(-1);
        if (letter?.kind !== 'letter') emit({ kind: 'word', text: typed });
        else
          tokens[tokens.length - 1] = {
            ...letter,
            text: letter.text + typed.normalize('NFKC').replace(/\D/g, ''),
            end,
          };
        break;
      }
      case 'symbol':
        emit({ kind: 'symbol', text: SYMBOLS.get(typed) as string });
        break;
      case 'wrapper':
        emitAs(typed.slice(typed.indexOf('{') + 1, -1));
        spaced = true;
        break;
      case 'command': {
        const name = typed.slice(1);
        if (IGNORED_COMMANDS.test(name)) spaced = true;
        else if (SYMBOLS.has(typed)) emit({ kind: 'symbol', text: SYMBOLS.get(typed) as string });
        else if (/^[dtc]?frac$/.test(name)) emit({ kind: 'frac', text: typed });
        else if (/^(Re|Im)$/.test(name)) emit({ kind: 'function', text: name.toLowerCase() });
        else emit(meaningOfName(name) ?? { kind: 'word', text: typed });
        break;
      }
      case 'letters':
        emitLetters(typed.normalize('NFKC'));
        break;
      default:
        emit(meaningOfName(typed.normalize('NFKC')) ?? { kind: 'word', text: typed });
    }
  }
  return tokens;
}
