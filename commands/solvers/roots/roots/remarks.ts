import { type Expr, letter } from '../../../../src/algebra/expressions/expression.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import type { Input } from '../../../../src/notation/input.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { hasLetter, isSymbol, spelled, type Token, tokenize } from '../../../../src/notation/tokens.js';

/** What may follow an equation: roots that are given, `x1 = 1 + i`, or the letter to solve for. */
export interface Remarks {
  /** The message without them. */
  readonly input: Input;
  /** A multiple root as often as it is given. */
  readonly given: readonly Expr[];
  readonly unknown?: string;
  /** The b of `b = ax`, which the input takes for a mere name of the formula. */
  readonly label?: Expr;
}

const lettersOf = (tokens: readonly Token[]): string[] => [
  ...new Set(tokens.filter(({ kind }) => kind === 'letter').map(({ text }) => text)),
];

/** Both values of `1 ± i`. */
function valuesOf(tokens: readonly Token[]): Expr[] {
  const isDouble = ({ text }: Token): boolean => text === '±';
  if (tokens.filter(isDouble).length !== 1) return [parseExpression(tokens)];
  const signed = (sign: string): Token[] =>
    tokens.map((token) => (isDouble(token) ? { ...tokenize(sign)[0], at: token.at, end: token.end } : token));
  return [parseExpression(signed('+')), parseExpression(signed('-'))];
}

/** The roots that `x = 2`, `x1 = x2 = 2` or a bare number gives. */
function rootsIn(piece: readonly Token[], names: readonly string[], mayBeBare: boolean): Expr[] | undefined {
  const start = piece.findLastIndex((token) => isSymbol(token, '=')) + 1;
  const [heads, value] = [spelled(piece.slice(0, start)).split('=').slice(0, -1), piece.slice(start)];
  const areNames = heads.every((head) => names.includes(head.replace(/\d$/, '')));
  if (hasLetter(value) || !areNames || (start === 0 && !mayBeBare)) return undefined;
  const values = valuesOf(value);
  return values.length > 1 || start === 0 ? values : heads.map(() => values[0]);
}

export function takeRemarks(input: Input): Remarks {
  // The “,2” of `x1,2 = 1 ± i` would part two arguments.
  const taken = input.tokens.flatMap((_, k, all) =>
    k > 2 && isSymbol(all[k], ',') && /^\p{L}\d,\d=$/u.test(spelled(all.slice(k - 2, k + 3)))
      ? all.slice(k, k + 2)
      : [],
  );
  const tokens = input.tokens.filter((token) => !taken.includes(token));
  const [first, ...rest] = splitArguments(tokens, { min: 1 }, tokens.at(-1)?.end ?? input.message.length);
  const head = readLabel(first);
  const letters = lettersOf(head?.rest ?? first);
  const isName = head === undefined || head.variable !== undefined || /^[fghPQx]/.test(head.name);
  const given: Expr[] = [];
  let unknown: string | undefined;
  for (const piece of rest) {
    const isUnknown = piece.length === 1 && (isName ? letters : lettersOf(first)).includes(piece[0].text);
    // A number on a line of its own, or after a comma, may be a part of the equation.
    const isApart =
      isSymbol(
        tokens.findLast(({ at }) => at < piece[0].at),
        ';',
      ) || given.length > 0;
    // Beside `y = 2x + 1` or `x + y = 5`, `x = 3` is a second equation, and only `x1 = 3` a root.
    const takesRoots = piece[1]?.kind === 'number' || (letters.length === 1 && head?.name !== 'y');
    const roots = takesRoots
      ? rootsIn(piece, letters.length === 1 ? ['x', ...letters] : ['x', 'z'], isApart && letters.length === 1)
      : undefined;
    if (isUnknown && unknown === undefined) unknown = piece[0].text;
    else if (roots) given.push(...roots);
    else continue;
    taken.push(...piece);
  }
  const blanked = taken.reduce(
    (message, { at, end }) => message.slice(0, at) + ' '.repeat(end - at) + message.slice(end),
    input.message,
  );
  const isSide =
    !isName &&
    letters.length > 0 &&
    (unknown !== undefined || (letters.length > 1 && head.name !== 'y' && rest.length === 0));
  return {
    input: taken.length > 0 ? input.respelled(blanked) : input,
    given,
    unknown,
    label: isSide ? letter(head.name) : undefined,
  };
}
