import { LRUCache } from 'lru-cache';
import { isClosing, isOpening, isSymbol, type Token, tokenize } from '../notation/tokens.js';
import type { Tag } from './piece.js';

/** Tells what a formula is by its shape alone. Whether it can be read is for a solver to say. */

const recent = new LRUCache<string, readonly Token[]>({ max: 16, memoMethod: (text) => tokenize(text) });

/** Each formula is looked at several times over. */
export const tokensOf = (text: string): readonly Token[] => recent.memo(text);

export const lettersIn = (tokens: readonly Token[]): string[] => [
  ...new Set(tokens.filter(({ kind }) => kind === 'letter').map(({ text }) => text)),
];

/** The tokens outside all brackets, and those just inside the outermost. */
export function levelsOf(tokens: readonly Token[]): [Token[], Token[]] {
  const levels: Token[][] = [[], []];
  let depth = 0;
  for (const token of tokens) {
    if (isClosing(token)) depth--;
    levels[depth]?.push(token);
    if (isOpening(token)) depth++;
  }
  return [levels[0], levels[1]];
}

/** `a(1)=1` for f(2) = 5. */
export const spelling = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === 'letter' ? 'a' : kind === 'number' ? '1' : text)).join('');

/** `inner` are the tokens of the definitions that it uses, whose `names` are then no letters. */
export function tagsOf(
  text: string,
  own: readonly Token[],
  inner: readonly Token[] = [],
  names: readonly string[] = [],
): Tag[] {
  const [outer, inside] = levelsOf(own);
  const tokens = [...own, ...inner];
  const letters = lettersIn(tokens).filter((letter) => !names.includes(letter));
  const has = (...symbols: string[]): boolean => outer.some((token) => isSymbol(token, ...symbols));
  if (/^[-+−]?\s*(?:∞|\\infty|oo)$/.test(text)) return ['infinity'];
  if (/^[QRZℚℝℤ]\s?[([]/.test(text) && names.length === 0 && letters.length <= 1) return [];
  if (/\\sum|[∑Σ]|\+\s*(?:\.\.|[…⋯]|\\[lc]?dots)/.test(text)) return ['series'];
  if (/[<>≤≥≠]|\\[lgn]eq?(?![a-z])/.test(text) || isSymbol(own[0], '=', '*', '/', '^')) return [];
  if (
    /^(?:\P{N}?1?=?)[([{][)\]}]$/u.test(spelling(outer)) &&
    inside.some((token) => isSymbol(token, ',', ';')) &&
    own[0].kind !== 'function'
  )
    return ['pair'];
  if (
    /^a'*\(\)=/.test(spelling(outer)) &&
    !inside.some(({ text }) => letters.includes(text)) &&
    !/^[xyz]$/.test(own[0].text)
  )
    return ['value'];
  const tags: Tag[] = letters.length > 1 ? ['parametric'] : [];
  const isZero = /^[^=]*=\s*0$/.test(text);
  if (outer.filter((token) => isSymbol(token, '|', '⋮')).length === 1) return [...tags, 'divisibility'];
  if (has('≡')) return [...tags, 'congruence'];
  if (has('=')) tags.push('equation');
  if (has('=') && !isZero) return tags;
  tags.push('expression', letters.length > 0 ? 'polynomial' : 'number');
  const isQuotient = (token: Token, k: number): boolean =>
    token.kind === 'frac' ||
    (isSymbol(token, '/', ':') && (letters.length === 0 || tokens[k + 1]?.kind !== 'number' || names.length > 0));
  if (tokens.some(isQuotient)) tags.push('fraction');
  if (tokens.some(({ text }) => text === 'i' || text === 'cis')) tags.push('complex');
  if (tokens.some(({ kind }) => kind === 'radical') || /\^\s*[({]\s*\d+\s*\//.test(text)) tags.push('radical');
  if (
    letters.length === 0 &&
    tags.length === 2 &&
    !tokens.some(({ kind, text }) => kind === 'function' || /pi|\d[.,]\d/.test(text))
  )
    tags.push('integer');
  if (text === '1') tags.push('unit');
  return /^\d+$/.test(text) ? [...tags, 'whole'] : tags;
}

/** The formula with other letters. A space keeps a letter apart from a neighbour that it would stick to. */
export const renamed = (formula: string, nameFor: (letter: string) => string): string =>
  tokensOf(formula).reduceRight((whole, { kind, text, at, end }) => {
    if (kind !== 'letter') return whole;
    const [before, after] = [whole.slice(0, at), whole.slice(end)];
    return `${before}${/\p{L}$/u.test(before) ? ' ' : ''}${nameFor(text)}${/^[\p{L}\d]/u.test(after) ? ' ' : ''}${after}`;
  }, formula);
