import { checkSize, refuseLetters } from '../../../src/algebra/cost/expression-size.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { radicalParts } from '../../../src/algebra/expressions/surd-value.js';
import { trialDivide } from '../../../src/algebra/primes/primes.js';
import { LIMITS } from '../../../src/limits.js';
import { plain } from '../../../src/notation/plain.js';
import { Refusal } from '../../../src/refusal.js';

/** e^(iφ) as the function that it is. */
function withExp(expr: E.Expr): E.Expr {
  const isExp = expr.kind === 'power' && expr.base.kind === 'letter' && expr.base.name === 'e';
  return isExp ? { ...E.call('exp', expr.exponent), at: expr.at } : E.mapChildren(expr, withExp);
}

/** A typed number of any kind: it has no letters, and is not too large to work out. */
export function readConstant(typed: E.Expr): E.Expr {
  const expr = withExp(typed);
  refuseLetters([expr]);
  checkSize(expr);
  return expr;
}

/** At least the number of independent radicals: √2, √3 and √6 count as two. */
function countRadicals(expr: E.Expr): number {
  const radicands = E.nodesOf(expr).flatMap((node) => radicalParts(node)?.radicand ?? []);
  const primes = radicands.flatMap((radicand) => {
    if (radicand.kind !== 'number') return [plain(radicand)];
    const { powers, rest } = trialDivide(radicand.value.n * radicand.value.d);
    return [...powers.keys(), ...(rest > 1n ? [rest] : [])].map(String);
  });
  return Math.min(new Set(radicands.map(plain)).size, new Set(primes).size);
}

/** A number whose modulus and argument are to be found. Each radical multiplies the digits in them and the terms. */
export function readComplexNumber(typed: E.Expr): E.Expr {
  const expr = readConstant(typed);
  const radicals = countRadicals(expr);
  const limit = LIMITS.polarRadicals;
  if (radicals > limit) throw new Refusal('limit', 'radicals', { limit }, expr.at);
  if (radicals > 1) checkSize(E.power(expr, 4 ** (radicals - 1)));
  return expr;
}
