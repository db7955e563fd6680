import { digitsIn } from '../../../src/algebra/cost/expression-size.js';
import { boundedBezout } from '../../../src/algebra/division/bezout.js';
import { type Combination, type EuclidChain, euclidChain } from '../../../src/algebra/division/euclid.js';
import { polynomialGcd } from '../../../src/algebra/division/gcd.js';
import { longDivision } from '../../../src/algebra/division/long-division.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { overRationals } from '../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { brief, type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { Refusal } from '../../../src/refusal.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { applied, briefFactor, chainLines, signed } from '../steps/euclid.js';
import { divisionBlock } from '../steps/long-division.js';

/** Past these the divisions are given by their results, not set out in columns. */
const MAX_STAGES_IN_COLUMNS = 7;
const MAX_DIGITS_IN_COLUMNS = 24;

/** What each row of a chain is called: f and g (f₁ and g₁ once scaled), then r₁, r₂, … */
export function rowNames<T>({ start, divisions }: EuclidChain<T>): (row: Combination<T>) => E.Expr {
  const isGiven = (multiple: Polynomial<T>): boolean => E.isOne(multiple.express());
  const names = new Map([
    [start[0], isGiven(start[0].u) ? 'f' : 'f1'],
    [start[1], isGiven(start[1].v) ? 'g' : 'g1'],
    ...divisions.map(({ remainder }, k) => [remainder, `r${k + 1}`] as const),
  ]);
  return (row) => E.letter(names.get(row) as string);
}

/** uf + vg with the letters f and g. */
export const combinationOf = <T>({ u, v }: Combination<T>): E.Expr =>
  E.sum(E.product(u.express(), E.letter('f')), E.product(v.express(), E.letter('g')));

/** The step that frees f and g of fractions and common factors, if they have any. */
function scalingSteps<T>(chain: EuclidChain<T>, t: Translator): Step[] {
  const nameOf = rowNames(chain);
  const lines = chain.start.flatMap((row) =>
    combinationOf(row).kind === 'letter' ? [] : [tex`${nameOf(row)} = ${combinationOf(row)} = ${brief(row.value)}`],
  );
  return lines.length === 0 || chain.divisions.length === 0 ? [] : [step(t('euclid-scale'), ...lines)];
}

/** A step for each division of a scaled chain. */
function divisionSteps<T>(chain: EuclidChain<T>, t: Translator): Step[] {
  const nameOf = rowNames(chain);
  const inColumns =
    chain.divisions.reduce((stages, { quotient }) => stages + quotient.terms().length, 0) <= MAX_STAGES_IN_COLUMNS &&
    chain.divisions.every(
      ({ dividend: { value } }) => value.degree <= 8 && digitsIn(value.express()) <= MAX_DIGITS_IN_COLUMNS,
    );
  const firstScaled = chain.divisions.findIndex(
    ({ factor, remainder: { value } }) => !value.isZero && !value.field.equals(factor, value.field.one),
  );
  const steps = chain.divisions.map(({ dividend, divisor, multiplier, quotient, factor, remainder }, k) => {
    const { field } = quotient;
    const scaled = E.product(field.express(multiplier), nameOf(dividend));
    const names = { dividend: toTex(scaled), divisor: toTex(nameOf(divisor)) };
    const rest = remainder.value.isZero ? '' : toTex(E.product(field.express(factor), nameOf(remainder)));
    const identity = tex`${scaled} = ${nameOf(divisor)} \cdot ${briefFactor(quotient)}`;
    return step(
      t(scaled.kind === 'letter' ? 'euclid-divide' : 'euclid-divide-scaled', names) +
        (k === firstScaled ? ` ${t('euclid-remainder-scaled')}` : ''),
      ...(inColumns ? [divisionBlock(longDivision(dividend.value.scale(multiplier), divisor.value), t.language)] : []),
      rest === '' ? identity : tex`${identity}${signed(rest)}, \quad ${nameOf(remainder)} = ${brief(remainder.value)}`,
    );
  });
  return [...scalingSteps(chain, t), ...steps];
}

/** Reads the gcd off the end of a chain. */
export function conclusionStep<T>(chain: EuclidChain<T>, t: Translator): Step {
  const { last, divisions } = chain;
  const name = rowNames(chain)(last);
  const { field, leading, degree } = last.value;
  const gcd = applied('gcd', ['f', 'g'], t);
  const values = { last: toTex(name) };
  if (degree === 0) return step(t('euclid-constant', values), `d = ${gcd} = 1`);
  const reason = t(divisions.length === 1 ? 'euclid-divides' : 'euclid-last', values);
  if (field.equals(leading, field.one)) return step(reason, `d = ${gcd} = ${brief(last.value)}`);
  const monic = E.product(field.express(field.div(field.one, leading)), name);
  return step(`${reason} ${t('euclid-monic')}`, tex`d = ${gcd} = ${monic} = ${brief(last.value.monic())}`);
}

/** The monic gcd where a chain would run to pages, and the sentence that says how it was found. */
function fastGcd<T>(f: Polynomial<T>, g: Polynomial<T>, t: Translator): { gcd: Polynomial<T>; how: string } {
  if (overRationals(f) && overRationals(g)) return { gcd: polynomialGcd(f, g), how: t('euclid-modular') };
  const gcd = f.field.characteristic > 0n ? polynomialGcd(f, g) : boundedBezout(f, g)?.gcd;
  if (gcd === undefined) throw new Refusal('limit', 'euclid-volume');
  return { gcd, how: t('euclid-long') };
}

/** The monic gcd of f, g ≠ 0, called `result`, in one step with a line for each division. */
export function shortGcd<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  result: Tex,
  t: Translator,
): { value: Polynomial<T>; steps: Step[] } {
  const chain = euclidChain(f, g);
  const { gcd, how } = chain ? { gcd: chain.last.value.monic(), how: undefined } : fastGcd(f, g, t);
  const lines = chain ? chainLines(chain) : [];
  const sentence = how ?? t(lines.length > 0 ? 'euclid-short' : 'euclid-short-constant', { pair: result });
  return { value: gcd, steps: [step(sentence, ...lines, `${result} = ${brief(gcd)}`)] };
}

export interface PolynomialGcd<T> {
  readonly value: Polynomial<T>;
  readonly steps: readonly Step[];
  /** The chain that the steps show, for two polynomials. */
  readonly chain?: EuclidChain<T>;
}

/** The gcd of f, g ≠ 0 with each division in a step of its own. */
export function gcdOfPair<T>(f: Polynomial<T>, g: Polynomial<T>, t: Translator): PolynomialGcd<T> {
  const chain = euclidChain(f, g);
  if (chain)
    return { value: chain.last.value.monic(), chain, steps: [...divisionSteps(chain, t), conclusionStep(chain, t)] };
  const { gcd, how } = fastGcd(f, g, t);
  return { value: gcd, steps: [step(how, `d = ${applied('gcd', ['f', 'g'], t)} = ${brief(gcd)}`)] };
}
