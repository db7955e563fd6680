import { Remainders } from '../../../../src/algebra/division/remainders.js';
import type { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { mapOperands, naturalExponent } from '../../../../src/algebra/expressions/high-powers.js';
import { divisorsIn, rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { abs, gcd } from '../../../../src/algebra/integers/integers.js';
import { isArithmetic } from '../../../../src/algebra/modular/reduction.js';
import { overRationals, primitiveForm } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { residueOf } from '../../../../src/checker/values/residue.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';

const POINTS = [2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n, 11n, 12n, 13n, -2n, -3n, -4n];
/** Modulo less, a wrong remainder would too often pass. */
const LEAST_MODULUS = 7n;
const MAX_LENGTH_SHOWN = 60;

/** If g divides f − r, then g(n) divides f(n) − r(n). This needs rational coefficients. */
function inWholeNumbers(f: E.Expr, g: Polynomial<unknown>, r: Polynomial<unknown>, t: Translator): Block[] | undefined {
  const divisor = overRationals(g);
  if (divisor === undefined) return undefined;
  const { primitive } = primitiveForm(divisor);
  const fractions = E.nodesOf(f).flatMap((node) => (node.kind === 'number' ? [node.value.d] : []));
  const denominators = [...fractions, ...divisorsIn(f).map((below) => rationalValue(below)?.n ?? 0n)];
  for (const n of POINTS) {
    const m = abs(primitive.reduceRight((sum, c) => sum * n + c, 0n));
    if (m < LEAST_MODULUS || [primitive[g.degree], ...denominators].some((d) => gcd(d, m) > 1n)) continue;
    const sides = [f, r.express()].map((side) => E.substitute(side, new Map([[g.variable, E.integer(n)]])));
    if (!sides.every((side) => E.nodesOf(side).every(isArithmetic))) return undefined;
    const residues = attempt(() => sides.map((side) => residueOf(side, m)));
    if (residues instanceof Refusal) return undefined;
    verify(residues[0] === residues[1], 'f(n) ≡ r(n) modulo g(n)');
    const lines = ['f', 'r'].map((name, k) => {
      const shown = brief(sides[k]);
      const middle = shown === `${residues[k]}` || (k > 0 && shown.length > MAX_LENGTH_SHOWN) ? '' : ` = ${shown}`;
      return formula(tex`${name}(${n})${middle} \equiv ${residues[k]} \pmod{${m}}`);
    });
    const point = tex`${E.letter(g.variable)} = ${n}`;
    return [text(t('powers-check', { point, modulus: `${m}` })), ...lines];
  }
  return undefined;
}

/** Each aⁿ as aⁿ⁻ᵏ·aᵏ with k about a third of n, which is then reached by other squarings. */
function withPowersSplit(node: E.Expr): E.Expr {
  const n = naturalExponent(node) ?? 0n;
  if (node.kind !== 'power' || n < 3n) return mapOperands(node, withPowersSplit);
  const base = withPowersSplit(node.base);
  return { kind: 'product', factors: [n - n / 3n, n / 3n].map((k) => E.power(base, E.integer(k))) };
}

export function checkRemainder(
  f: E.Expr,
  g: Polynomial<unknown>,
  r: Polynomial<unknown>,
  domain: Domain,
  t: Translator,
): Block[] {
  const shown = inWholeNumbers(f, g, r, t);
  if (shown) return shown;
  verify(new Remainders(domain, g).of(withPowersSplit(f)).equals(r), 'the powers, split in two, leave the same');
  return [text(t('powers-check-split'))];
}
