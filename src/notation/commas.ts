import { decimalValue, isClosing, isOpening, isSymbol, isWholeNumber, type Token } from './tokens.js';

/** The indices of the commas that could be decimal ones: between digits, with no space on either side. */
export function possibleDecimalCommas(tokens: readonly Token[]): number[] {
  const isTight = (k: number): boolean =>
    isSymbol(tokens[k], ',') &&
    isWholeNumber(tokens[k - 1]) &&
    isWholeNumber(tokens[k + 1]) &&
    !tokens[k].spaced &&
    !tokens[k + 1].spaced;
  const isExponent = (k: number): boolean =>
    isSymbol(tokens[k - 1], '^') || (tokens[k - 1]?.kind === 'letter' && !tokens[k].spaced);
  const needed = commasOfPairs(tokens);
  // In 12,18,24 no comma is decimal, as no number has two.
  return [...tokens.keys()].filter(
    (k) => isTight(k) && !isTight(k - 2) && !isTight(k + 2) && !isExponent(k - 1) && !needed.has(k),
  );
}

/** The only comma of gcd(12,18), without which it lacks an argument. */
function commasOfPairs(tokens: readonly Token[]): Set<number> {
  const needed = new Set<number>();
  const open: { isPair: boolean; separators: number[] }[] = [];
  tokens.forEach((token, k) => {
    if (isOpening(token)) open.push({ isPair: ['gcd', 'lcm', 'root'].includes(tokens[k - 1]?.text), separators: [] });
    else if (isSymbol(token, ',', ';')) open.at(-1)?.separators.push(k);
    else if (isClosing(token)) {
      const group = open.pop();
      if (group?.isPair && group.separators.length === 1) needed.add(group.separators[0]);
    }
  });
  return needed;
}

/** Makes one number of the digits around each of these commas. */
export function joinDecimalCommas(tokens: readonly Token[], commas = possibleDecimalCommas(tokens)): Token[] {
  const joined: Token[] = [];
  const decimal = new Set(commas);
  for (let k = 0; k < tokens.length; k++) {
    if (!decimal.has(k + 1)) joined.push(tokens[k]);
    else {
      const text = `${tokens[k].text}.${tokens[k + 2].text}`;
      joined.push({ ...tokens[k], kind: 'number', text, value: decimalValue(text), end: tokens[k + 2].end });
      k += 2;
    }
  }
  return joined;
}
