import { Q, rational } from '../../algebra/fields/rationals.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { LIMITS } from '../../limits.js';
import type { Edit } from '../../refusal.js';
import { isSeparator } from '../arguments.js';
import { inserting } from '../edits.js';
import { ITEM_LABEL } from '../lead-in.js';
import { plain } from '../plain.js';
import { endsOperand, hasLetter, isOpening, isSymbol } from '../tokens.js';
import type { Doubt, Typing } from './doubt.js';
import { isIrrational, outerIndices } from './terms.js';

/** Arguments with only a space between them: `x^3-1 x-1`, or the roots `1 -i`. */
export function spacedArguments({ tokens, refusal }: Typing): Doubt | undefined {
  const gaps = outerIndices(tokens).filter((k) => {
    const token = tokens[k];
    const isNegative = isSymbol(token, '-') && tokens[k + 1]?.spaced === false;
    const startsOperand = isNegative || isOpening(token) || !['symbol', 'word'].includes(token.kind);
    return token.spaced && endsOperand(tokens[k - 1]) && startsOperand;
  });
  const filled = (k: number, text: string): Edit => ({ at: tokens[k - 1].end, end: tokens[k].at, text });
  const parted = gaps.map((k) => filled(k, '; '));
  if (gaps.length === 0) return undefined;
  if (refusal) return { others: [parted, ...(gaps.length <= LIMITS.readings ? parted.map((edit) => [edit]) : [])] };
  if (hasLetter(tokens) || tokens.some(isSeparator) || !tokens.some(isIrrational)) return undefined;
  return { others: [parted], asRead: gaps.map((k) => filled(k, isSymbol(tokens[k], '-') ? '' : '*')) };
}

const ROW = /(?<=^|[;\n])\s*[([]?[-−]?\d+(?:(?:, *| +)[-−]?(?!0\d)\d+)+[)\]]?(?=\s*(?:$|[;\n]|\p{L}{3}))/gu;

/** `1 -3 0 2`, the first row of Horner's table, for the polynomial. */
export function coefficientRows({
  message,
  start,
  tokens,
  expects,
  takesIntegers,
  refusal,
}: Typing): Doubt | undefined {
  const rows = [...message.slice(start).matchAll(ROW)];
  const numbersIn = (row: string): string[] => row.replaceAll('−', '-').match(/-?\d+/g) ?? [];
  const isList = takesIntegers && rows.length < 2 && !refusal;
  const isOneNumber = tokens.some((token) => token.kind === 'number' && token.form === 'grouped');
  if (rows[0]?.index !== 0 || numbersIn(rows[0][0]).length < 3 || expects === 'calculation' || isList || isOneNumber)
    return undefined;
  const edits = rows.map(({ 0: row, index }): Edit => {
    const coefficients = numbersIn(row).map((number) => rational(BigInt(number)));
    const text = plain(new Polynomial(Q, coefficients.reverse(), 'x')).replaceAll('*', '');
    return { at: start + index, end: start + index + row.length, text: ` ${text}` };
  });
  return { others: [edits] };
}

const NEXT_ITEM = new RegExp(
  String.raw`[\s;,.]*(?<=\s)(?:[2-9]|[b-hб-з])\)\s*|\n[^\S\n]*(?:${ITEM_LABEL.source})`,
  'iu',
);

/** `а) … б) …` is several problems, and a command takes one. */
export function severalItems({ message, start, refusal }: Typing): Doubt | undefined {
  const items = refusal ? message.slice(start).split(NEXT_ITEM) : [];
  const [command] = /^\s*\S+/.exec(message) ?? [];
  return items.length > 1 ? { others: items.map((item) => `${command} ${item.trim()}`) } : undefined;
}

/** `f(a) = …` names the variable. */
export function unnamedVariable({ tokens, refusal }: Typing): Doubt | undefined {
  if (refusal?.reason !== 'main-variable') return undefined;
  const letters = String(refusal.values.letters).split(', ');
  return {
    others: letters.map((letter) => [inserting(`${letters.includes('f') ? 'P' : 'f'}(${letter}) = `, tokens[0].at)]),
  };
}
