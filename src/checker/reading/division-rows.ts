import type { Expr } from '../../algebra/expressions/expression.js';
import { joinDecimalCommas } from '../../notation/commas.js';
import { parseExpression } from '../../notation/parser.js';
import { tokenize } from '../../notation/tokens.js';
import { attempt, Refusal } from '../../refusal.js';

const RULE = /[-_—─¯‾=]{2,}|[_─¯‾└⌊∟]/g;
/** A bar, a wide gap, or the bracket of `x + 2 ) x² + 5`. */
const BORDER = /[|│]|(?<=[^\s+−-])\s{3,}(?=[^\s+−-]|[−-]\S)|(?<=^[^(]*)\)/;

/** The one or two expressions of a line that could be a row of a long division. */
export function readDivisionRow(line: string): Expr[] | undefined {
  const texts = line
    .replace(RULE, ' ')
    .split(BORDER)
    .filter((cell) => /[\p{L}\d]/u.test(cell));
  if (texts.length === 0 || texts.length > 2) return undefined;
  const cells = attempt(() => texts.map((cell) => parseExpression(joinDecimalCommas(tokenize(cell)))));
  return cells instanceof Refusal ? undefined : cells;
}
