import { isSeparator, splitOutsideBrackets, withoutPunctuation } from './arguments.js';
import { type Cell, closingOf } from './cells.js';
import { joinDecimalCommas } from './commas.js';
import { isWording } from './point-table.js';
import { isSymbol, isWholeNumber, type Token } from './tokens.js';

/** The index after the name that starts at `start`, such as the f of f(1) or the M1 of M1(2; 3). */
export function afterName(tokens: readonly Token[], start: number): number {
  if (tokens[start]?.kind !== 'letter' && !(tokens[start]?.kind === 'word' && tokens[start].text.length === 1))
    return start;
  return isWholeNumber(tokens[start + 1]) && !tokens[start + 1].spaced ? start + 2 : start + 1;
}

/** The value of a function, or of its derivative of this order, at a node. */
export interface Argument {
  readonly node: Cell;
  readonly order: number;
}

/** `f(1)`, `f''(1)` or `f^(4)(1)`, from the token `start` up to `end`. */
export interface Call extends Argument {
  readonly start: number;
  readonly end: number;
}

const PRIMES: Record<string, number> = { '″': 2, '"': 2, '”': 2, '‴': 3 };
const DERIVATIVE =
  /^\s*(?:\^?\{?((?:\s*(?:['′’‘`´″"”‴]|\\prime))+)\}?|(?:\^\{?\(|⁽)([\d⁰¹²³⁴-⁹]+)(?:\)\}?|⁾)(?=\s*(?:\\left)?\())?\s*(?:\\left)?(?=[(（])/;

export function callAt(tokens: readonly Token[], start: number, message: string): Call | undefined {
  const named = afterName(tokens, start);
  if (named === start) return undefined;
  const from = tokens[named - 1].end;
  const [typed = '', primes = '', index] = DERIVATIVE.exec(message.slice(from)) ?? [];
  const opening = typed === '' ? named : tokens.findIndex(({ at }) => at >= from + typed.length);
  if (!isSymbol(tokens[opening], '(')) return undefined;
  const closing = closingOf(tokens, opening);
  const node = tokens.slice(opening + 1, closing);
  const marks = primes.match(/\\prime|\S/g) ?? [];
  const order = index ? Number(index.normalize('NFKC')) : marks.reduce((sum, mark) => sum + (PRIMES[mark] ?? 1), 0);
  return node.length > 0 && !node.some(isWording) ? { start, end: closing + 1, node, order } : undefined;
}

/** The tokens that give points, and the values that the others ask for. */
export interface Parted {
  readonly given: readonly Token[];
  readonly asked: readonly Argument[];
}

const AT = /(?<![\p{L}\\])(?:at(?:\s+the\s+points?)?|в\s+точк(?:е|ах)|при)(?!\p{L})/giu;

const isMark = (token: Token): boolean => isSeparator(token) || isSymbol(token, '.');

const isUnknown = ([x, sign]: readonly Token[]): boolean => x?.text === 'x' && isSymbol(sign, '=');

/** `at 4`, `в точках 4 и 5`, `при x = 4`, or a closing `x = 4` where no other x or y is written. */
function atPoints(tokens: readonly Token[], message: string): Parted | undefined {
  const [phrase, another] = [...message.matchAll(AT)].filter(({ index }) => index > tokens[0].at);
  const last = tokens.findLastIndex((_, k) => isUnknown(tokens.slice(k, k + 2)));
  const isLone = last > 0 && !tokens.slice(0, last).some(({ text }) => text === 'x' || text === 'y');
  if (another || (phrase === undefined && !isLone)) return undefined;
  const from = phrase?.index ?? tokens[last].at;
  const tail = joinDecimalCommas(tokens.filter(({ at }) => at >= from + (phrase?.[0].length ?? 0)));
  // With a semicolon, the 0,5 of one point could be doubted as the two points 0; 5.
  const nodes = splitOutsideBrackets(withoutPunctuation(tail), (token) => isSeparator(token) && token.text !== ';').map(
    (cell) => (isUnknown(cell) ? cell.slice(2) : cell),
  );
  if (nodes.length === 0 || nodes.some((node) => node.length === 0 || (node.length > 1 && node.some(isWording))))
    return undefined;
  return { given: tokens.filter(({ at }) => at < from), asked: nodes.map((node) => ({ node, order: 0 })) };
}

/** `f(4) = ?`, `f(4) - ?`, or `f(4)` by itself. The point P(1,2) is no such, unless P has been given values. */
function askedCalls(tokens: readonly Token[], message: string): Parted {
  const [given, asked]: [Token[], Argument[]] = [[], []];
  const calls = tokens.map((_, k) => callAt(tokens, k, message));
  const names = calls.flatMap((call, k) =>
    call && isSymbol(tokens[call.end], '=') && !isSymbol(tokens[call.end + 1], '?') ? [tokens[k].text] : [],
  );
  for (let k = 0; k < tokens.length; k++) {
    const call = isSymbol(tokens[k - 1], '=', '+', '-', '*', '/') ? undefined : calls[k];
    const [next, after] = call ? tokens.slice(call.end, call.end + 2) : [];
    const marks = isSymbol(next, '?') ? 1 : isSymbol(next, '=', '-') && isSymbol(after, '?') ? 2 : 0;
    const isAlone = next === undefined || isMark(next);
    const isKnown = names.includes(tokens[k].text);
    const isAsked =
      call &&
      (isKnown || names.length === 0) &&
      (marks > 0 || isAlone) &&
      !(isKnown || marks > 0 ? joinDecimalCommas(call.node) : call.node).some(isSeparator);
    if (isAsked) {
      asked.push(call);
      k = call.end + marks - 1;
    } else given.push(tokens[k]);
  }
  return { given, asked };
}

/** Takes the points at which a value is asked for out of a list of conditions. */
export function takeAsked(tokens: readonly Token[], message: string): Parted {
  const { given, asked } = (tokens.length > 0 && atPoints(tokens, message)) || askedCalls(tokens, message);
  if (asked.length === 0) return { given, asked };
  const isKept = (token: Token): boolean => !isMark(token);
  return { given: given.slice(given.findIndex(isKept), given.findLastIndex(isKept) + 1), asked };
}
