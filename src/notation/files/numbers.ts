import { lettersOf } from '../../algebra/expressions/expression.js';
import { Refusal } from '../../refusal.js';
import { Input } from '../input.js';
import { parseExpression } from '../parser.js';
import { looksLikeDate } from './dates.js';

/** The decimal mark that a file's other numbers show, if they agree. */
export type DecimalMark = '.' | ',' | undefined;

const MAX_FORMULA = 200;

/** `01.фев` and `Jan-25` are what Excel saves for a number that it took for a date. */
const SHORT_DATE = /^(\d\d?[.-]\p{L}{3}|\p{L}{3}[.-]\d\d)$/u;

/** `1,234` is a thousand and more in England and a little over one in Russia. */
const GROUPED_OR_DECIMAL = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;

const tidied = (cell: string): string => cell.trim().replace(/[−–—]/g, '-').replace(/\s+/g, ' ');

function withoutGroups(text: string): string {
  if (/^[-+]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/.test(text)) return text.replace(/[ '’]/g, '');
  const [, mark] = /^[-+]?[1-9]\d{0,2}([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d+)$/.exec(text) ?? [];
  return mark === undefined ? text : text.replaceAll(mark, '');
}

function isConstant(text: string): boolean {
  if (text.length > MAX_FORMULA || /[,;\n]|\d [-+]?\d/.test(text) || !/[\dπ½-¾⅐-⅞]|^[-+]?(i|pi)$/.test(text))
    return false;
  try {
    const { tokens, options } = new Input(text);
    return (
      Object.values(options).every((option) => option === undefined) && lettersOf(parseExpression(tokens)).length === 0
    );
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** A cell's number as it would be typed to the bot, if it holds one: a decimal, or a constant such as `1/3` or `√2`. */
function typedNumber(cell: string): string | undefined {
  const text = withoutGroups(tidied(cell));
  const [, sign, whole, places, exponent] =
    /^([-+]?)(?=[.,]?\d)(\d*)(?:[.,](\d+))?(?:[eе]([-+]?\d+))?$/i.exec(text) ?? [];
  if (sign === undefined) return !looksLikeDate(text) && isConstant(text) ? text : undefined;
  const decimal = `${sign === '-' ? sign : ''}${whole || 0}${places ? `.${places}` : ''}`;
  return exponent === undefined ? decimal : `${decimal}*10^(${exponent})`;
}

export const isNumber = (cell: string | undefined): boolean => cell !== undefined && typedNumber(cell) !== undefined;

export function decimalMarkOf(cells: readonly string[]): DecimalMark {
  const clear = cells.map(tidied).filter((text) => !GROUPED_OR_DECIMAL.test(text));
  const [hasPoint, hasComma] = [/^[-+]?\d*\.\d+$/, /^[-+]?\d*,\d+$/].map((form) =>
    clear.some((text) => form.test(text)),
  );
  if (hasPoint === hasComma) return undefined;
  return hasPoint ? '.' : ',';
}

/** As `typedNumber`, with a `Refusal` that says why a cell is no number, or could be either of two. */
export function readNumber(cell: string, decimalMark: DecimalMark): string {
  const text = tidied(cell);
  const mark = GROUPED_OR_DECIMAL.exec(text)?.[1];
  if (mark !== undefined && mark !== (decimalMark ?? '.')) {
    const [first, second] = [text.replace(mark, ''), `${text.replace(',', '.')}0`];
    throw new Refusal('ambiguous', 'points-two-ways', { cell: text, first, second });
  }
  // Accountants write a negative number in brackets.
  if (/^\([\d., ]+\)$/.test(text)) {
    const size = text.slice(1, -1);
    throw new Refusal('ambiguous', 'points-two-ways', { cell: text, first: `-${size}`, second: size });
  }
  const typed = typedNumber(text);
  if (typed !== undefined) return typed;
  if (looksLikeDate(text) || SHORT_DATE.test(text)) throw new Refusal('syntax', 'points-date', { cell: text });
  throw new Refusal('syntax', text.startsWith('#') ? 'cell-error' : 'points-not-number', { cell: text });
}
