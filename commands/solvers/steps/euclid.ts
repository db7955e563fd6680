import type { EuclidChain, EuclidDivision } from '../../../src/algebra/division/euclid.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { IntegerDivision } from '../../../src/algebra/integers/integer-euclid.js';
import { type Printable, toExpr } from '../../../src/notation/printable.js';
import { brackets, brief, factor, type Tex, tex, toTex, words } from '../../../src/notation/tex.js';
import type { Translator } from '../../../src/solution/solver.js';

/** `НОД(f, g)` or `lcm(4, 6)`, in the user's language. */
export const applied = (name: 'gcd' | 'lcm', args: readonly Tex[], t: Translator): Tex =>
  words(t(`${name}-name`)) + brackets(args.join(',\\, '));

/** In brackets where a factor needs them, and with the middle of a long sum left out. */
export function briefFactor(value: Printable): Tex {
  const expr = toExpr(value);
  return expr.kind === 'sum' ? brackets(brief(expr, 10)) : factor(expr);
}

/** Two polynomials multiplied, both written even if one is 1. */
export function briefProduct(a: Printable, b: Printable): Tex {
  const [left, right] = [briefFactor(a), briefFactor(b)];
  const needsNoDot = /^(\(|\\left\()/.test(right) || (/^[a-z]/.test(right) && left.endsWith(')'));
  return needsNoDot && left !== '1' ? left + right : `${left} \\cdot ${right}`;
}

/** A term as it follows another: ` + 3x`, ` - 5r`. */
export const signed = (term: Tex): Tex => (term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`);

/** One division of a chain with all its polynomials written out: 9(x⁴ + …) = (3x³ + …)(3x − 1) − 5(x² + 5x + 6). */
function divisionLine<T>({ dividend, divisor, multiplier, quotient, factor, remainder }: EuclidDivision<T>): Tex {
  const { field } = quotient;
  const left = E.product(field.express(multiplier), dividend.value.express());
  const rest = brief(E.product(field.express(factor), remainder.value.express()));
  const ending = remainder.value.isZero ? '' : signed(rest);
  return `${brief(left)} = ${briefProduct(divisor.value, quotient)}${ending}`;
}

/** A whole chain in short, a line for each division. */
export const chainLines = <T>({ divisions }: EuclidChain<T>): Tex[] => divisions.map(divisionLine);

export const integerDivisionLine = ({ dividend, divisor, quotient, remainder }: IntegerDivision): Tex =>
  tex`${dividend} = ${divisor} \cdot ${quotient}` + (remainder === 0n ? '' : ` + ${toTex(remainder)}`);
