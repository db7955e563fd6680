import * as E from '../../algebra/expressions/expression.js';
import { abs } from '../../algebra/integers/integers.js';
import { dividesAlways } from '../../algebra/modular/every-natural.js';
import { LIMITS } from '../../limits.js';
import { toTex } from '../../notation/tex.js';
import { doubted, fault, GIVEN, type Outcome, outcomeOf, RIGHT, unchecked } from '../outcome.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { integerOf } from '../values/functions.js';
import type { Context } from './context.js';
import type { Link } from './links.js';

const NATURAL = /^[nkm]$/;

/** Whether `dividend` is a multiple of m whatever whole numbers its letters are, or, for n, k and m, why not. */
function judgeMultiple(m: bigint, dividend: E.Expr, { statement }: Link, context: Context): Outcome {
  const decision = dividesAlways(m, dividend, LIMITS.checkedResidues);
  if (decision.kind === 'always') return { ...RIGHT, multiple: { modulus: m, dividend } };
  if (decision.kind === 'undecided') return unchecked('every-n');
  if (dividend.kind === 'letter' && statement.isSupposed) return GIVEN;
  const point = [...decision.values].map(([name, value]) => `${name} = ${toTex(value)}`).join(',\\ ');
  const found = outcomeOf(fault('not-for-every-n', { point, remainder: `${decision.remainder}`, modulus: `${m}` }));
  const isOfAll = E.lettersOf(dividend).every((letter) => NATURAL.test(letter)) && !context.isConfined(statement);
  return isOfAll ? found : doubted(found, 'every-n');
}

/** gcd(f(n), g(n)) divides the resultant of f and g, and so repeats with it. Undefined unless it is of whole numbers. */
function judgeCommonDivisor({ left }: Link, claimed: E.Expr, context: Context): Outcome | undefined {
  if (left.kind !== 'call' || left.name !== 'gcd' || !isConstant(claimed)) return undefined;
  const arithmetic = new Arithmetic();
  const args = left.args.map((arg) => context.value(arg, arithmetic));
  const letter = E.lettersOf(...args).join();
  if (!NATURAL.test(letter) || context.task) return undefined;
  const period = args.length === 2 ? integerOf(context.value(E.call('res', ...args), arithmetic)) : undefined;
  if (!period || abs(period) > LIMITS.checkedResidues) return unchecked('every-n');
  const holdsAt = (n: number): boolean =>
    arithmetic.equal(
      context.value(E.substitute(E.call('gcd', ...args), new Map([[letter, E.integer(n + 1)]])), arithmetic),
      claimed,
    );
  const holds = Array.from({ length: Number(abs(period)) }, (_, n) => n).every(holdsAt);
  return holds ? RIGHT : unchecked('every-n');
}

/** `9 | 10ⁿ − 1` and `10ⁿ ≡ 1 (mod 9)` speak of every natural n. Undefined for a link of any other kind. */
export function judgeForEveryN(link: Link, left: E.Expr, right: E.Expr, context: Context): Outcome | undefined {
  const { modulus } = link.arithmetic.setting;
  if (link.relation === '|' || link.relation === '∤') {
    const m = modulus === undefined && isConstant(left) && !isConstant(right) ? integerOf(left) : undefined;
    if (!m) return undefined;
    return link.relation === '|' ? judgeMultiple(abs(m), right, link, context) : unchecked('every-n');
  }
  const common = modulus === undefined && link.relation === '=' ? judgeCommonDivisor(link, right, context) : undefined;
  if (common) return common;
  const difference = E.difference(left, right);
  const letters = E.lettersOf(difference);
  const isOfNaturals = letters.length > 0 && letters.every((letter) => NATURAL.test(letter));
  if (modulus === undefined || !isOfNaturals || !'=≡'.includes(link.relation)) return undefined;
  // Where it fails, it may be a congruence to solve, which only a polynomial one can be here.
  const outcome = judgeMultiple(modulus, difference, link, context);
  return outcome.status === 'right' || !new Arithmetic().polynomials(difference) ? outcome : undefined;
}
