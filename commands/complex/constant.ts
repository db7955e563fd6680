import * as E from '../../src/algebra/expression.js';
import { checkSize } from '../../src/algebra/size.js';
import { Refusal } from '../../src/refusal.js';

/** e^(iφ) as the function that it is. */
function withExp(expr: E.Expr): E.Expr {
  const isExp = expr.kind === 'power' && expr.base.kind === 'letter' && expr.base.name === 'e';
  return isExp ? { ...E.call('exp', expr.exponent), at: expr.at } : E.mapChildren(expr, withExp);
}

/** A typed number of any kind: it has no letters, and is not too large to work out. */
export function readConstant(typed: E.Expr): E.Expr {
  const expr = withExp(typed);
  const letter = E.nodesOf(expr).find((node) => node.kind === 'letter');
  if (letter) throw new Refusal('domain', 'not-number', { letter: letter.name }, letter.at);
  checkSize(expr);
  return expr;
}
