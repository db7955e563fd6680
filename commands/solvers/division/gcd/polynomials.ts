import { boundedBezout, type Multipliers } from '../../../../src/algebra/division/bezout.js';
import { type EuclidChain, monicCombination } from '../../../../src/algebra/division/euclid.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition } from '../../steps/equations.js';
import { applied, briefProduct } from '../../steps/euclid.js';
import { polynomialsByFactors } from '../by-factors.js';
import { combinationCheck } from '../combination-check.js';
import { givenPolynomials, namesFor } from '../operands.js';
import { combinationOf, gcdOfPair, type PolynomialGcd, rowNames, shortGcd } from '../polynomial-chain.js';

function byEuclid<T>(polynomials: readonly Polynomial<T>[], t: Translator): PolynomialGcd<T> {
  const names = namesFor(polynomials);
  const [first, ...others] = polynomials.map((f, k) => ({ f, name: names[k] })).filter(({ f }) => !f.isZero);
  if (polynomials.length === 2 && others.length === 1) return gcdOfPair(first.f, others[0].f, t);
  if (others.length === 0)
    return {
      value: first.f.monic(),
      steps: [step(t('gcd-only', { name: first.name }), `d = ${brief(first.f.monic())}`)],
    };
  const steps = [
    step([t('gcd-pairs'), ...(polynomials.some((f) => f.isZero) ? [t('gcd-zero-polynomial')] : [])].join(' ')),
  ];
  let common = first;
  for (const [k, { f, name }] of others.entries()) {
    if (k > 0 && common.f.degree === 0) return { value: common.f, steps: [...steps, step(t('gcd-already-one'))] };
    const result = k === others.length - 1 ? 'd' : `d_{${k + 1}}`;
    const pair = shortGcd(common.f, f, `${result} = ${applied('gcd', [common.name, name], t)}`, t);
    steps.push(...pair.steps);
    common = { f: pair.value, name: result };
  }
  return { value: common.f, steps };
}

/** Each remainder in turn through f and g, and last the monic gcd. */
function substitutionStep<T>(chain: EuclidChain<T>, t: Translator): Step {
  const nameOf = rowNames(chain);
  const lines = chain.divisions
    .filter(({ remainder }) => !remainder.value.isZero)
    .map(({ dividend, divisor, multiplier, quotient, factor, remainder }) => {
      const { field } = quotient;
      const rest = E.difference(
        E.product(field.express(multiplier), nameOf(dividend)),
        E.product(quotient.express(), nameOf(divisor)),
      );
      const forms = [E.product(field.express(field.div(field.one, factor)), rest), combinationOf(remainder)];
      return [...new Set([nameOf(remainder), ...forms].map((form) => brief(form)))].join(' = ');
    });
  const { field, leading } = chain.last.value;
  const scaled = E.product(field.express(field.div(field.one, leading)), nameOf(chain.last));
  if (scaled.kind === 'letter' && lines.length > 0)
    return step(t('gcd-substitute'), ...lines.with(-1, `d = ${lines.at(-1)}`));
  const last = ['d', ...new Set([scaled, combinationOf(monicCombination(chain))].map((form) => brief(form)))].join(
    ' = ',
  );
  return step(t(lines.length > 0 ? 'gcd-substitute' : 'gcd-bezout-plain'), ...lines, last);
}

function multipliersOf<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  chain: EuclidChain<T> | undefined,
  t: Translator,
): { multipliers?: Multipliers<T>; step: Step } {
  if (chain) return { multipliers: monicCombination(chain), step: substitutionStep(chain, t) };
  const multipliers = boundedBezout(f, g);
  if (multipliers === undefined) return { step: step(t('gcd-bezout-omitted')) };
  if (!f.isZero && !g.isZero)
    return { multipliers, step: step(t('gcd-bezout-extended'), `${applied('gcd', ['f', 'g'], t)} = uf + vg`) };
  return {
    multipliers,
    step: step(t('gcd-bezout-plain'), tex`d = ${combinationOf({ ...multipliers, value: multipliers.gcd })}`),
  };
}

/** For polynomials that are not all zero. */
export function gcdOfPolynomials<T>(polynomials: readonly Polynomial<T>[], method: string, t: Translator): Working {
  const {
    value: gcd,
    steps,
    chain,
  }: PolynomialGcd<T> = method === 'factors' ? polynomialsByFactors('gcd', polynomials, t) : byEuclid(polynomials, t);
  const names = namesFor(polynomials);
  const cofactors = polynomials.map((f) => f.divideExactly(gcd));
  const divisibility: Block[] =
    gcd.degree === 0 ? [] : cofactors.map((cofactor, k) => formula(`${names[k]} = ${briefProduct(gcd, cofactor)}`));
  const [f, g] = polynomials;
  const bezout = polynomials.length === 2 ? multipliersOf(f, g, chain, t) : undefined;
  const working = {
    problem: givenPolynomials(polynomials, t),
    steps: bezout ? [...steps, bezout.step] : steps,
    answer: [formula(tex`${applied('gcd', names, t)} = ${gcd}`)],
    data: { gcd: plain(gcd) },
  };
  if (bezout?.multipliers === undefined) {
    verify(
      cofactors.reduceRight((common, cofactor) => polynomialGcd(common, cofactor)).degree === 0,
      'the cofactors are coprime',
    );
    return {
      ...working,
      verification: [...divisibility, text(t(gcd.degree === 0 ? 'gcd-reversed' : 'gcd-cofactors'))],
    };
  }
  const { u, v } = bezout.multipliers;
  return {
    ...working,
    answer: [...working.answer, formula(definition('u', u)), formula(definition('v', v))],
    verification: [...divisibility, ...combinationCheck(f, g, { u, v }, gcd)],
    data: { ...working.data, u: plain(u), v: plain(v) },
  };
}
