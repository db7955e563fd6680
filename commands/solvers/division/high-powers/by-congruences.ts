import type { Raising, Remainders } from '../../../../src/algebra/division/remainders.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { raise } from '../../../../src/algebra/fields/field.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { Printable } from '../../../../src/notation/printable.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { inLines } from '../../steps/equations.js';

/** How many powers are tried in search of one that leaves a number, beyond the degree of the divisor. */
const LONGEST_CYCLE = 12;
const MAX_POWERS_SHOWN = 8;
const MAX_LINES = 8;
const MAX_LINE_LENGTH = 200;

const congruent = (...sides: Printable[]): Tex =>
  sides
    .map((side) => brief(side, 10))
    .filter((side, k, all) => side !== all[k - 1])
    .join(' \\equiv ');

const raised = (base: E.Expr, n: bigint): E.Expr => (n > 1n ? E.power(base, E.integer(n)) : E.power(base, Number(n)));

/** The first lines and the last, without the long ones between. */
function abridged(lines: readonly Tex[]): Tex[] {
  const opening = lines.slice(0, -1).filter((line, k) => k < MAX_LINES && line.length <= MAX_LINE_LENGTH);
  return [...inLines(opening, 28), ...(opening.length < lines.length - 1 ? ['\\ldots'] : []), ...lines.slice(-1)];
}

/** With aᵏ ≡ c and n = kq + s: aⁿ = (aᵏ)^q·aˢ ≡ c^q·aˢ. */
function byCycle({ power, base, chain }: Raising, cycle: readonly Polynomial<unknown>[]): Tex {
  const { exponent, value } = chain[chain.length - 1];
  const [k, c] = [BigInt(cycle.length), cycle[cycle.length - 1]];
  const [q, s] = [exponent / k, exponent % k];
  const rest = s === 0n ? base.with([base.field.one]) : cycle[Number(s) - 1];
  verify(rest.scale(raise(base.field, c.coefficient(0), q)).equals(value), 'the cycle gives the same power');
  const times = (first: E.Expr): E.Expr =>
    s === 0n ? first : { kind: 'product', factors: [first, raised(power.base, s)] };
  const split = k === 1n ? '' : tex` = ${times(raised(raised(power.base, k), q))}`;
  return tex`${power}${split} \equiv ${congruent(times(raised(c.express(), q)), value)}`;
}

/** Works modulo g: by the first power that leaves a number, or else by repeated squaring. */
export function byCongruences(f: E.Expr, remainders: Remainders, t: Translator): Step[] {
  const { divisor: g } = remainders;
  const remainder = remainders.of(f);
  const top = g.monomial(g.field.one, g.degree);
  const opening = congruent(top, top.mod(g));
  const byBase = new Map<Tex, Raising[]>();
  for (const raising of remainders.raisings.slice(0, MAX_POWERS_SHOWN)) {
    const others = (byBase.get(toTex(raising.power.base)) ?? []).filter(
      ({ power }) => toTex(power) !== toTex(raising.power),
    );
    byBase.set(toTex(raising.power.base), [...others, raising]);
  }
  const steps = [...byBase].flatMap(([name, raisings]): Step[] => {
    const [{ power, base }] = raisings;
    const found = attempt(() => remainders.cycleOf(base, LONGEST_CYCLE + g.degree));
    const cycle = found instanceof Refusal ? undefined : found;
    // A power that is its own remainder is not worth a line, nor is the opening one again.
    const lines = (powers: Raising['chain']): Tex[] =>
      powers
        .map(({ exponent, value }) => congruent(raised(power.base, exponent), value))
        .filter((line) => line.includes('\\equiv') && line !== opening);
    if (cycle === undefined)
      return raisings.map(({ chain }) => step(t('powers-squares', { base: name }), ...abridged(lines(chain))));
    const first = abridged(lines(cycle.map((value, k) => ({ exponent: BigInt(k + 1), value }))));
    const uses = raisings.flatMap((raising) =>
      raising.chain[raising.chain.length - 1].exponent > cycle.length ? [byCycle(raising, cycle)] : [],
    );
    if (cycle.length === 1) return [step(t('powers-number'), ...first, ...uses)];
    return [
      ...(first.length > 0 ? [step(t('powers-cycle', { base: name }), ...first)] : []),
      ...(uses.length > 0 ? [step(t('powers-period', { period: cycle.length }), ...uses)] : []),
    ];
  });
  return [
    step(t('powers-modulo'), `${opening} \\pmod{g}`),
    ...steps,
    ...(remainders.raisings.length > MAX_POWERS_SHOWN ? [step(t('powers-others'))] : []),
    step(
      t('powers-collect'),
      tex`f(${E.letter(g.variable)}) \equiv ${congruent(remainders.withPowersReduced(f), remainder)} \pmod{g}`,
    ),
  ];
}
