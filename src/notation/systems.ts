import { type Expr, lettersOf } from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { attempt, Refusal } from '../refusal.js';
import { isSeparator, splitOutsideBrackets, withoutPunctuation } from './arguments.js';
import { joinDecimalCommas, possibleDecimalCommas } from './commas.js';
import { refuseUnknownFunctions } from './definitions.js';
import type { Equation, Input } from './input.js';
import { parseExpression } from './parser.js';
import { parseSides } from './statement.js';
import { depthChange, endsOperand, isOpening, isSymbol, joinIndices, spelled, type Token } from './tokens.js';

export interface TypedSystem {
  readonly equations: readonly Equation[];
  /** The sides of each ≠. */
  readonly different: readonly Equation[];
}

/** What only sets a system out: environments, the pieces of a tall brace, and numbers before its lines. */
const LAYOUT =
  /\\begin\{array\}\{\w*\}|\\(?:begin|end)\{(?:[dr]?cases|align(?:ed)?|array|gather(?:ed)?|equation|split)\*?\}|\\right\s*\.|(?<=\\\\)\[[\d.]+\w\w\]|[⎧⎨⎩⎪]|(?<=^|[\n;])[ \t]*(?:\d\d?\)|\(\d\d?\)(?= +[-\d\p{L}])|\d\.(?= ))/gu;

const isSign = (token: Token): boolean => isSymbol(token, '=', '≡');

/** Without the braces that stand for a system's own: around it all, around each line, or only opened. */
function withoutBraces(tokens: readonly Token[]): Token[] {
  const dropped = new Set<Token>();
  const open: Token[] = [];
  tokens.forEach((token) => {
    if (isSymbol(token, '{')) open.push(token);
    const opening = open.at(-1);
    if (opening && isSign(token)) dropped.add(opening);
    if (isSymbol(token, '}') && dropped.has(open.pop() as Token)) dropped.add(token);
  });
  return tokens.filter((token) => !dropped.has(token) && !(open.includes(token) && dropped.size > 0));
}

/** Beside an x1 the x2 is another unknown, as it is where x never stands alone. In `x2 + y2 = 25` it is a pasted square. */
function withIndices(tokens: readonly Token[]): Token[] {
  const names = joinIndices(tokens, () => true).flatMap(({ kind, text }) => (kind === 'letter' ? [text] : []));
  const hasFirst =
    names.some((name) => /\D[01]$/.test(name)) ||
    tokens.some(({ kind, text }) => kind === 'letter' && /\d$/.test(text));
  const isOneLetter = names.every((name) => /\d$/.test(name) && name[0] === names[0][0]);
  return joinIndices(tokens, () => hasFirst || isOneLetter);
}

/** Where a second equation may start between two signs =: after a space with no sign at it, or after a tight comma. */
function seamsIn(tokens: readonly Token[], from: number, to: number, takesCommas: boolean): number[] {
  const outer: number[] = [];
  for (let k = from + 1, depth = 0; k < to; depth += depthChange(tokens[k++])) if (depth === 0) outer.push(k);
  const spaces = outer.filter((k) => {
    const token = tokens[k];
    const isNegative = isSymbol(token, '-') && !tokens[k + 1].spaced;
    return token.spaced && endsOperand(tokens[k - 1]) && (token.kind !== 'symbol' || isOpening(token) || isNegative);
  });
  return spaces.length > 0 || !takesCommas ? spaces : outer.filter((k) => isSymbol(tokens[k], ','));
}

/** `x + y = 5,2x − y = 1` and `x + y = 5 x − y = 1` are two equations each, and no chains. */
function splitChain(tokens: readonly Token[], isAlone: boolean): (readonly Token[])[] {
  const signs = [...tokens.keys()].filter((k) => isSign(tokens[k]));
  for (const [k, to] of signs.slice(1).entries()) {
    const seams = seamsIn(tokens, signs[k], to, isAlone);
    const parts = seams.map((at) => [tokens.slice(0, at), tokens.slice(isSymbol(tokens[at], ',') ? at + 1 : at)]);
    if (seams.length > 1) {
      const [first, second] = parts.map((both) => both.map(spelled).join('; '));
      const edits = parts.map(([before, after]) => [
        { at: before[before.length - 1].end, end: after[0].at, text: '; ' },
      ]);
      throw new Refusal(
        'ambiguous',
        'two-readings',
        { first, second },
        tokens[seams[1]].at,
        edits.slice(0, LIMITS.readings),
      );
    }
    if (seams.length === 1) return [parts[0][0], ...splitChain(parts[0][1], isAlone)];
  }
  return [tokens];
}

/** The (1), (2), … after the equations, if they all have theirs. */
function withoutNumbers(pieces: readonly (readonly Token[])[]): readonly (readonly Token[])[] {
  const isNumbered = (piece: readonly Token[], k: number): boolean =>
    spelled(piece.slice(-3)) === `(${k + 1})` && piece[piece.length - 3].spaced && endsOperand(piece.at(-4));
  return pieces.length > 1 && pieces.every(isNumbered) ? pieces.map((piece) => piece.slice(0, -3)) : pieces;
}

function piecesOf({ tokens: typed, options }: Input): readonly (readonly Token[])[] {
  const tokens = withIndices(withoutBraces(typed));
  const decimal = new Set(possibleDecimalCommas(tokens));
  const lines = splitOutsideBrackets(tokens, (token, k) => isSeparator(token) && !decimal.has(k));
  const isAlone = !tokens.slice(0, -1).some((token, k) => k > 0 && isSymbol(token, ';', '\n'));
  const pieces = lines
    .map((line) => (isSign(line[line.length - 1]) ? line : withoutPunctuation(line)))
    // The x that is left of “x, y ∈ R”.
    .filter((line) => line.length > (options.over && line[0]?.kind === 'letter' ? 1 : 0));
  return withoutNumbers(pieces).flatMap((piece) => splitChain(piece, isAlone));
}

/** Reads equations, chains such as `x + y = xy = 4`, and conditions such as `x ≠ 0`. */
export function readSystem(input: Input): TypedSystem {
  const { message, start } = input;
  const bare = input.respelled(
    message.slice(0, start) + message.slice(start).replace(LAYOUT, (typed) => ' '.repeat(typed.length)),
  );
  const pieces = piecesOf(bare).map((piece) => joinDecimalCommas(piece));
  if (pieces.length === 0) throw new Refusal('syntax', 'no-arguments', {}, message.length);
  const [equations, different]: Equation[][] = [[], []];
  for (const piece of pieces) {
    refuseUnknownFunctions(piece, new Set(), /^[^fgFGP]/);
    const at = piece.findIndex((token) => isSymbol(token, '≠'));
    if (at > 0 && at < piece.length - 1) {
      different.push({ left: parseExpression(piece.slice(0, at)), right: parseExpression(piece.slice(at + 1)) });
      continue;
    }
    const sides: Expr[] = parseSides(piece);
    if (sides.length < 2) throw new Refusal('syntax', 'system-equation', {}, piece[0].at);
    equations.push(...sides.slice(0, -1).map((left) => ({ left, right: sides[sides.length - 1] })));
  }
  if (equations.length + different.length > LIMITS.arguments)
    throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  return { equations, different };
}

/** Whether equations tie several letters together. In `x^2 = a; a = 4` and `x^2 = 4; x1 = 2` one only gives a value. */
export function isSystem(input: Input): boolean {
  const typed = input.tokens.filter(isSign).length > 1 ? attempt(() => readSystem(input)) : undefined;
  if (typed === undefined || typed instanceof Refusal) return false;
  const tying = typed.equations.filter(({ left, right }) => {
    const name = left.kind === 'letter' ? left.name : '';
    const isValue = name !== '' && lettersOf(right).length === 0;
    return !/^[fgpqPQ]$/.test(name) && (!isValue || /^[xyz]$/.test(name));
  });
  const letters = lettersOf(...tying.flatMap(({ left, right }) => [left, right]));
  const isRootGiven =
    tying.some(({ left }) => left.kind === 'letter') && letters.filter((name) => /^[xyz]$/.test(name)).length === 1;
  return tying.length > 1 && letters.length > 1 && !isRootGiven;
}
