import { divideOutRoot } from '../../../../src/algebra/division/horner.js';
import { multiplicityIn, Remainders } from '../../../../src/algebra/division/remainders.js';
import type { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { type Division, linearRoot, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, factor, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { type Binomial, differenceWith } from '../point.js';
import { byCongruences } from './by-congruences.js';
import { byRoots, type Found } from './by-roots.js';
import { checkRemainder } from './check.js';
import { domainOf, isWrittenOut, type Unexpanded } from './problem.js';
import { bothForms, derivativeLines, derivativesOf, valueAt } from './values.js';

/** A higher multiplicity is not shown by derivatives. */
const MAX_DERIVATIVES = 3;

/** What the answer and the JSON say of the quotient. */
function quotientOf(
  division: Division<unknown> | undefined,
  remainder: Polynomial<unknown>,
  domain: Domain,
  t: Translator,
): { answer: Block; data: { quotient?: string } } {
  const omitted = text(t('powers-no-quotient'), 'muted');
  if (division === undefined) return { answer: omitted, data: {} };
  const isSame =
    plain(division.remainder) === plain(remainder) || domain.polynomial(division.remainder.express()).equals(remainder);
  verify(isSame, 'the long division leaves the same');
  const quotient = plain(division.quotient);
  const answer = isWrittenOut(quotient)
    ? text(t('div-quotient', { value: definition('q', division.quotient) }))
    : omitted;
  return { answer, data: { quotient } };
}

/** Tells where a quotient that is written out has come from. */
export const quotientSteps = ({ quotient }: Division<unknown>, t: Translator): Step[] =>
  isWrittenOut(plain(quotient)) ? [step(t('powers-quotient', { count: quotient.terms().length }))] : [];

function bySubstitution(f: E.Expr, g: Polynomial<unknown>, domain: Domain, t: Translator): Found {
  const point = linearRoot(g);
  const { line, short } = valueAt(f, 0, point, domain);
  const values = { divisor: toTex(g), point: toTex(domain.field.express(point)) };
  return { steps: [step(t('powers-theorem', values)), step(t('powers-substitute'), line)], short };
}

export function remainderOfHighPower(
  problem: Unexpanded<unknown>,
  division: Division<unknown> | undefined,
  t: Translator,
): Working {
  const [f, domain] = [problem.dividend, domainOf(problem)];
  const g = domain.polynomial(problem.by.express());
  const remainders = new Remainders(domain, g);
  const remainder = remainders.of(f);
  // The values at the roots may be far longer than the remainder.
  const found = g.degree === 1 ? bySubstitution(f, g, domain, t) : attempt(() => byRoots(f, g, remainder, domain, t));
  const { steps, short } =
    found === undefined || found instanceof Refusal
      ? { steps: byCongruences(f, remainders, t), short: remainder.express() }
      : found;
  const quotient = quotientOf(division, remainder, domain, t);
  const [x, leading] = [E.letter(g.variable), g.field.express(g.leading)];
  return {
    problem: [
      formula(tex`f(${x}) = ${f}`),
      formula(definition('g', g)),
      ...moduloNote(g.field, t),
      ...(E.lettersOf(leading).length > 0 ? [text(t('powers-assume', { leading: toTex(leading) }))] : []),
    ],
    steps,
    answer: [
      text(t('div-remainder', { value: tex`r(${x}) = ${bothForms(short, remainder.express())}` })),
      quotient.answer,
    ],
    verification: checkRemainder(f, g, remainder, domain, t),
    data: { ...quotient.data, remainder: plain(remainder) },
  };
}

function multiplicityStep(f: E.Expr, g: Polynomial<unknown>, count: number, domain: Domain, t: Translator): Step {
  const point = linearRoot(g);
  const byDerivatives = attempt(() => {
    if (count > MAX_DERIVATIVES || domain.field.characteristic > 0n) return undefined;
    const derivatives = derivativesOf(f, count, domain);
    const values = derivatives.slice(1).map((expr, k) => valueAt(expr, k + 1, point, domain));
    verify(
      values.findIndex(({ value }) => !domain.field.isZero(value)) === count - 1,
      'the derivatives give the multiplicity',
    );
    const lines = derivativeLines(derivatives, g.variable).flatMap((line, k) => [line, values[k].line]);
    return step(t('powers-derivatives', { count }), ...lines);
  });
  if (byDerivatives && !(byDerivatives instanceof Refusal)) return byDerivatives;
  const binomial = differenceWith(g, point);
  return step(t('powers-factors', { binomial: toTex(binomial), power: factor(E.power(binomial, count)) }));
}

export function valueOfHighPower(problem: Unexpanded<Binomial<unknown>>, t: Translator): Working {
  const [f, domain] = [problem.dividend, domainOf(problem)];
  const g = domain.polynomial(problem.by.express());
  const point = linearRoot(g);
  const { value, line, short } = valueAt(f, 0, point, domain);
  const [remainder, c] = [g.with([value]), toTex(domain.field.express(point))];
  const { expanded } = problem;
  const division = expanded?.f.divide(expanded.divisor);
  const quotient = quotientOf(division, remainder, domain, t);
  const counted = !remainder.isZero
    ? 0
    : expanded
      ? divideOutRoot(expanded.f, linearRoot(expanded.divisor)).multiplicity
      : multiplicityIn(f, g.monic(), domain);
  const multiplicity = Number.isSafeInteger(Number(counted)) ? Number(counted) : undefined;
  const verdict = E.lettersOf(remainder.express()).length > 0 ? 'generic' : remainder.isZero ? 'root' : 'no-root';
  return {
    problem: [
      formula(tex`f(${E.letter(g.variable)}) = ${f}`),
      ...moduloNote(g.field, t),
      text(t('powers-problem', { divisor: toTex(g), point: c })),
    ],
    steps: [
      step(t('powers-theorem', { divisor: toTex(g), point: c })),
      step(t('powers-substitute'), line, text(t(`horner-${verdict}`))),
      ...(multiplicity === undefined ? [step(t('powers-no-multiplicity'))] : []),
      ...(multiplicity ? [multiplicityStep(f, g, multiplicity, domain, t)] : []),
      ...(division ? quotientSteps(division, t) : []),
    ],
    answer: [
      text(t('div-remainder', { value: `f${brackets(c)} = ${bothForms(short, remainder.express())}` })),
      ...(multiplicity ? [text(t('powers-multiplicity', { count: `${multiplicity}` }))] : []),
      quotient.answer,
    ],
    verification: checkRemainder(f, g, remainder, domain, t),
    data: { ...quotient.data, value: plain(remainder), ...(multiplicity === undefined ? {} : { multiplicity }) },
  };
}
