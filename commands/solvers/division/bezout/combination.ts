import { splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import { isSymbol, tokenize } from '../../../../src/notation/tokens.js';
import type { Piece } from '../../../../src/wording/piece.js';

const TIMES = String.raw`\s*(?:[*·⋅×]|\\cdot)?\s*`;
const NAME = String.raw`(\p{L}(?:_\d)?)(?:\([xх]\))?`;
const UNKNOWN_FIRST = new RegExp(`^${NAME}${TIMES}(.+)$`, 'u');
const UNKNOWN_LAST = new RegExp(`^(.+?)${TIMES}${NAME}$`, 'u');
const ONLY_NAME = new RegExp(`^${NAME}$`, 'u');

/** The arguments `f; g; h` of an equation such as `u·f + v·g = 1` or `527x + 341y = 1`. */
export function combinationIn({ kind, text }: Piece, all: readonly Piece[]): string | undefined {
  const sides = kind === 'formula' ? text.split('=').map((side) => side.trim()) : [];
  const termsOf = (side: string): string[] =>
    splitOutsideBrackets(tokenize(side), (token) => isSymbol(token, '+')).map((term) =>
      side.slice(term[0].at, term.at(-1)?.end),
    );
  const [sum, right] = sides.length === 2 && termsOf(sides[0]).length !== 2 ? sides.toReversed() : sides;
  if (sum === undefined || sides.length > 2 || termsOf(sum).length !== 2) return undefined;
  const definitionOf = (name: string): string | undefined =>
    all.find((one) => one.name === name.replace('_', '') && one.tags.has('expression') && !one.tags.has('name'))?.value;
  const resolved = (typed: string): string | undefined => {
    const name = ONLY_NAME.exec(typed)?.[1];
    return name === undefined || name === 'x' ? typed.replace(/^\(([^()]*)\)$/, '$1') : definitionOf(name);
  };
  const parts = termsOf(sum).map((term) => {
    const [first, last] = [UNKNOWN_FIRST.exec(term), UNKNOWN_LAST.exec(term)];
    const splits = [first && { unknown: first[1], known: first[2] }, last && { unknown: last[2], known: last[1] }];
    const isFactor = ({ unknown, known }: { unknown: string; known: string }): boolean =>
      definitionOf(unknown) === undefined &&
      !/^[-+^²³]|[-+^]$/.test(known) &&
      !known.includes(unknown) &&
      (!/[xх]/.test(unknown) || /^\d+$/.test(known));
    const split = splits.find((one) => one && isFactor(one) && resolved(one.known) !== undefined);
    return split && { unknown: split.unknown, known: resolved(split.known) };
  });
  if (!parts[0] || !parts[1] || parts[0].unknown === parts[1].unknown) return undefined;
  // In a(x − 1) + b(x + 3) = 5x + 7 the letters are numbers, unless the words speak of polynomials.
  const areNumbers =
    /^[a-cа-с]$/i.test(parts[0].unknown) && !/[a-cа-с]\([xх]\)/i.test(sum) && /[xх]/.test(`${parts[0].known}`);
  if (areNumbers && !all.some(({ text }) => /многочл|полином|poly|bezout|безу/i.test(text))) return undefined;
  // Without a value, the right side is the name of the gcd.
  return [parts[0].known, parts[1].known, right && !/^(?:gcd|нод)$/i.test(right) && resolved(right)]
    .filter(Boolean)
    .join('; ');
}
