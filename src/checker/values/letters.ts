import * as E from '../../algebra/expressions/expression.js';
import type { Multinomial } from '../../algebra/multinomials/multinomial.js';
import { multinomialGcd } from '../../algebra/multinomials/multinomial-gcd.js';
import { tidyMultinomial } from '../../algebra/multinomials/multinomial-values.js';
import { multipliedOut } from '../../algebra/multinomials/multiplying-out.js';
import { TermWork } from '../../algebra/multinomials/term-work.js';
import { wholeContents, wholeFactor } from '../../algebra/multinomials/whole-factor.js';
import { attempt, Refusal } from '../../refusal.js';
import type { Arithmetic } from './arithmetic.js';

/** Divisibility where all letters are alike, and none is a parameter that may be divided by. */

type Form = Multinomial<unknown>;

/** Lone letters, as in gcd(f, g), are names. */
export const isInLetters = (args: readonly E.Expr[]): boolean =>
  E.lettersOf(...args).length > 1 && !args.every(({ kind }) => kind === 'letter');

/** The expressions over one field; none unless all are polynomials. */
export function multinomialsOf(exprs: readonly E.Expr[], { setting }: Arithmetic): Form[] {
  const values = attempt(() => multipliedOut([...exprs, E.letter('x')], setting.modulus).values.slice(0, -1));
  if (values instanceof Refusal && values.code === 'limit') throw values;
  return values instanceof Refusal ? [] : values;
}

export const keepsWholeFactor = (args: readonly E.Expr[], arithmetic: Arithmetic): boolean =>
  wholeContents(multinomialsOf(args, arithmetic)) !== undefined;

/** Between polynomials with whole coefficients, the quotient must have such too. */
export function dividesInLetters(divisor: E.Expr, dividend: E.Expr, arithmetic: Arithmetic): boolean {
  const [g, f] = multinomialsOf([divisor, dividend], arithmetic);
  if (g === undefined || g.isZero) return f?.isZero === true;
  const quotient = new TermWork().tryDivide(f, g);
  return quotient !== undefined && (!wholeContents([f, g]) || wholeContents([quotient]) !== undefined);
}

/** Whether both are the gcd, or both the lcm. The sign is free, and the whole factor is either right or left out. */
export function isSameInLetters(a: E.Expr, b: E.Expr, args: readonly E.Expr[], arithmetic: Arithmetic): boolean {
  const [f, g] = multinomialsOf([a, b], arithmetic);
  if (f === undefined || !f.monic().equals(g.monic())) return false;
  const [first, second] = (keepsWholeFactor(args, arithmetic) && wholeContents([f, g])) || [];
  return first === second || [first, second].includes(1n);
}

/** The gcd or lcm with its whole factor; undefined unless the arguments are polynomials in several letters. */
export function commonInLetters(
  goal: 'gcd' | 'lcm',
  args: readonly E.Expr[],
  arithmetic: Arithmetic,
): E.Expr | undefined {
  const polynomials = args.length > 1 && isInLetters(args) ? multinomialsOf(args, arithmetic) : [];
  if (polynomials.length === 0) return undefined;
  if (goal === 'lcm' && polynomials.some((f) => f.isZero)) return E.ZERO;
  const work = new TermWork();
  const common = polynomials.reduce((f, g) =>
    goal === 'gcd' ? multinomialGcd(f, g) : work.mul(f, g.divideExactly(multinomialGcd(f, g))),
  );
  return common.isZero ? E.ZERO : tidyMultinomial(common).mul(wholeFactor(goal, polynomials)).express();
}
