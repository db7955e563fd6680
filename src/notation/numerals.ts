import { checkDigits } from '../algebra/cost/expression-size.js';
import { rational } from '../algebra/fields/rationals.js';
import { isSymbol, isWholeNumber, spelled, type Token } from './tokens.js';

/** Whether the number at `k` belongs to what stands before it: x^2, x2, √2, \frac12. */
function isAttached(tokens: readonly Token[], k: number): boolean {
  const before = tokens[k - 1];
  if (before === undefined) return false;
  return (
    isSymbol(before, '^') ||
    ['radical', 'frac'].includes(before.kind) ||
    (before.kind === 'letter' && !tokens[k].spaced)
  );
}

/** Three digits after a space, perhaps with a fractional part. */
export const isDigitGroup = (token: Token | undefined): boolean =>
  token?.kind === 'number' && token.spaced && /^\d{3}(\.\d+)?$/.test(token.text);

/** Makes one number of `2 345 678`. `joins` picks the groups that may go on a number. */
export function joinDigitGroups(tokens: readonly Token[], joins = isDigitGroup): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    const goesOn =
      last?.kind === 'number' &&
      (last.form === 'grouped' ? isWholeNumber(last) : /^[1-9]\d{0,2}$/.test(last.text)) &&
      !isAttached(joined, joined.length - 1);
    if (goesOn && token.kind === 'number' && joins(token)) {
      const value = last.value.mul(1000n).add(token.value);
      joined[joined.length - 1] = { ...last, form: 'grouped', text: last.text + token.text, value, end: token.end };
    } else joined.push(token);
  }
  return joined;
}

/** The proper fraction `1/3` or `\frac{1}{3}` that starts at `k`, and how many tokens it takes. */
function properFractionAt(
  tokens: readonly Token[],
  k: number,
): { top: bigint; bottom: bigint; size: number } | undefined {
  const isTex = tokens[k]?.kind === 'frac';
  const size = isTex ? (isSymbol(tokens[k + 1], '{') ? 7 : 2) : 3;
  const typed = spelled(tokens.slice(k + Number(isTex), k + size));
  const parts = (isTex ? (size === 7 ? /^\{(\d+)\}\{(\d+)\}$/ : /^(\d)(\d)$/) : /^(\d+)\/(\d+)$/).exec(typed);
  if (parts === null || isSymbol(tokens[k + size], '^', '!')) return undefined;
  const [top, bottom] = [BigInt(parts[1]), BigInt(parts[2])];
  return top > 0n && top < bottom ? { top, bottom, size } : undefined;
}

/** Makes one number of `2 1/3`, `2 ⅓` and `2\frac{1}{3}`. */
export function joinMixedNumbers(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (let k = 0; k < tokens.length; k++) {
    const [token, next] = [tokens[k], tokens[k + 1]];
    const isDenominator = isSymbol(tokens[k - 1], '/') && !token.spaced;
    if (token.kind !== 'number' || !isWholeNumber(token) || isAttached(tokens, k) || isDenominator) {
      joined.push(token);
      continue;
    }
    const isVulgar = next?.kind === 'number' && /^[¼-¾⅐-⅞]$/.test(next.text);
    const part = isVulgar ? { top: next.value.n, bottom: next.value.d, size: 1 } : properFractionAt(tokens, k + 1);
    if (part === undefined) {
      joined.push(token);
      continue;
    }
    k += part.size;
    const value = token.value.add(rational(part.top, part.bottom));
    joined.push({
      ...token,
      form: 'mixed',
      text: `${token.text} ${part.top}/${part.bottom}`,
      value,
      end: tokens[k].end,
    });
  }
  return joined;
}

/** The `e-3` after the number at `k`, and how many tokens it takes. */
export function exponentAfter(tokens: readonly Token[], k: number): { exponent: string; size: number } | undefined {
  if (tokens[k].kind !== 'number' || !/^[eE]$/.test(tokens[k + 1]?.text) || isAttached(tokens, k)) return undefined;
  const typed = tokens.slice(k + 2, k + (isSymbol(tokens[k + 2], '+', '-') ? 4 : 3));
  const isExponent = isWholeNumber(typed.at(-1)) && !typed.some(({ spaced }) => spaced);
  return isExponent ? { exponent: spelled(typed), size: typed.length + 1 } : undefined;
}

/** Makes one number of `2e5`, `1e-3` and `1.25e-2`. In `2e-3` the e may well be a letter, so that is left. */
function joinExponents(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (let k = 0; k < tokens.length; k++) {
    const token = tokens[k];
    const { exponent = '', size = 0 } = exponentAfter(tokens, k) ?? {};
    const mayBeLetter = /^[-+][1-9]/.test(exponent) && isWholeNumber(token) && token.text !== '1';
    if (token.kind !== 'number' || size === 0 || mayBeLetter) {
      joined.push(token);
      continue;
    }
    checkDigits(Math.abs(Number(exponent)), token.at);
    k += size;
    const value = token.value.mul(rational(10n).pow(BigInt(exponent)));
    joined.push({ ...token, text: `${token.text}e${exponent}`, value, end: tokens[k].end });
  }
  return joined;
}

/** Makes one token of each number that is typed in several. */
export const joinNumerals = (tokens: readonly Token[]): Token[] =>
  joinMixedNumbers(joinExponents(joinDigitGroups(tokens)));
