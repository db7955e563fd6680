import type { Expr } from '../algebra/expressions/expression.js';
import { isAtom, isFraction, isLoose, type Printable, toExpr, writeSum } from './printable.js';

/** The exact string that the bot reads back and other algebra systems read too: `-17/8*x + 13/8`, `2^(1/3)`. */
export function plain(value: Printable): string {
  return write(toExpr(value));
}

const wrapIf = (needed: boolean, expr: Expr): string => (needed ? `(${write(expr)})` : write(expr));

const isTight = (expr: Expr): boolean =>
  isAtom(expr) || (expr.kind === 'root' && expr.index === 2) || (expr.kind === 'call' && expr.name !== 'factorial');

function write(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return expr.value.d === 1n ? `${expr.value.n}` : `${expr.value.n}/${expr.value.d}`;
    case 'decimal':
      return expr.digits;
    case 'letter':
    case 'constant':
      return expr.name;
    case 'negation':
      return `-${wrapIf(isLoose(expr.operand), expr.operand)}`;
    case 'sum':
      return writeSum(expr.terms, wrapIf);
    case 'product':
      return expr.factors.map((factor) => wrapIf(isLoose(factor), factor)).join('*');
    case 'quotient': {
      const { numerator, denominator } = expr;
      const isCompound = isLoose(denominator) || isFraction(denominator) || denominator.kind === 'product';
      return `${wrapIf(isLoose(numerator) || isFraction(numerator), numerator)}/${wrapIf(isCompound, denominator)}`;
    }
    case 'power':
      return `${wrapIf(!isTight(expr.base), expr.base)}^${wrapIf(!isAtom(expr.exponent), expr.exponent)}`;
    case 'root':
      if (expr.index === 2) return `sqrt(${write(expr.radicand)})`;
      return `${wrapIf(!isTight(expr.radicand), expr.radicand)}^(1/${expr.index})`;
    case 'call':
      if (expr.name === 'factorial') return `${wrapIf(!isAtom(expr.args[0]), expr.args[0])}!`;
      return expr.args.length === 0 ? expr.name : `${expr.name}(${expr.args.map(write).join(', ')})`;
  }
}
