import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { splitArguments, splitOutsideBrackets } from './arguments.js';
import type { Input } from './input.js';
import { isMultiplicity, progressionOf } from './root-conditions.js';
import { isSymbol, type Token } from './tokens.js';

/** One condition or definition, not yet parsed. */
export interface Piece {
  readonly keyword?: 'common' | 'multiple';
  readonly parts: readonly (readonly Token[])[];
}

const FILLER = /^(roots?|кор(ень|ни)|имеет|имеют|у|progression|прогресси.)$/i;

function keywordOf(token: Token | undefined): Piece['keyword'] {
  if (token?.kind !== 'word' || isMultiplicity(token)) return undefined;
  if (/^(common|shared|общ\p{L}+)$/iu.test(token.text)) return 'common';
  return /^(multiple|repeated|кратн\p{L}+)$/iu.test(token.text) ? 'multiple' : undefined;
}

function afterKeyword(tokens: readonly Token[]): Token[] {
  const rest = tokens.slice(FILLER.test(tokens[1]?.text ?? '') ? 2 : 1);
  return rest.slice(Number(['of', 'у'].includes(rest[0]?.text) || isSymbol(rest[0], ':')));
}

/** Conditions are separated like arguments, except that `common` takes two of them. */
export function piecesOf({ tokens, message }: Input): Piece[] {
  const lines = splitOutsideBrackets(tokens, (token) => isSymbol(token, ';', '\n'));
  const queue = lines.flatMap((line, k) => {
    const keyword = keywordOf(line[0]);
    const min = keyword === 'common' && k === lines.length - 1 ? 2 : 1;
    const parts = splitArguments(keyword ? afterKeyword(line) : line, { min, max: LIMITS.arguments }, message.length);
    return parts.flatMap((part, index): { keyword?: Piece['keyword']; part: Token[] }[] => {
      const inner = keywordOf(part[0]);
      if (inner) return [{ keyword: inner, part: afterKeyword(part) }];
      if (!progressionOf(part[0])) return [{ keyword: index === 0 ? keyword : undefined, part }];
      return [part.slice(0, 1), afterKeyword(part)].flatMap((one) => (one.length > 0 ? [{ part: one }] : []));
    });
  });
  if (queue.length === 0) throw new Refusal('syntax', 'no-arguments', {}, message.length);
  if (queue.length > LIMITS.arguments) throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  const pieces: Piece[] = [];
  for (let next = queue.shift(); next; next = queue.shift()) {
    const ending = isMultiplicity(queue[0]?.part[0]) ? (queue.shift()?.part ?? []) : [];
    const first = [...next.part, ...ending];
    const parts = next.keyword === 'common' ? [first, queue.shift()?.part ?? []] : [first];
    if (parts.some((part) => part.length === 0)) throw new Refusal('syntax', 'params-condition', {}, message.length);
    pieces.push({ keyword: next.keyword, parts });
  }
  return pieces;
}
