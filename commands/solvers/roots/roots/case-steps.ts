import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorInLetters } from '../../../../src/algebra/factoring/letters/by-school.js';
import { constantOf } from '../../../../src/algebra/factoring/multinomials.js';
import type { Analysis, Factored, Fork } from '../../../../src/algebra/roots/parametric/analysis.js';
import { equalitiesOf, expressValue, fieldOf, stated } from '../../../../src/algebra/roots/parametric/assumptions.js';
import { type Case, domainOf, generalCases } from '../../../../src/algebra/roots/parametric/cases.js';
import {
  coefficientsOf,
  degreeOf,
  expressCollected,
  expressForm,
  type Form,
  leadingOf,
  type Power,
  powersOf,
} from '../../../../src/algebra/roots/parametric/forms.js';
import {
  discriminantOf,
  discriminantValue,
  linesOf,
  primitive,
} from '../../../../src/algebra/roots/parametric/quadratics.js';
import { hasRadical, loneValue, rootsOf } from '../../../../src/algebra/roots/parametric/roots.js';
import { factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, inLines } from '../../steps/equations.js';
import { workbench } from '../../steps/letters/problem.js';
import { letterSteps } from '../../steps/letters/steps.js';
import { allOf, anyOf, outcomeProse, pairTex } from './case-lines.js';
import type { ParametricProblem } from './parametric.js';

const MAX_CHECKED = 3;

const unknownOf = (form: Form): E.Expr => E.letter(form.letters[0]);

const rootTex = (line: Form): Tex => tex`${unknownOf(line)} = ${loneValue(line)}`;

/** A linear equation as ax = b, be a zero or not; any other with zero on the right. */
function equationTex(form: Form): Tex {
  if (degreeOf(form) > 1) return tex`${expressCollected(form)} = 0`;
  const [rest = form] = coefficientsOf(form);
  const left = degreeOf(form) === 1 ? expressCollected(form.sub(rest)) : tex`0 \cdot ${unknownOf(form)}`;
  return tex`${left} = ${expressForm(rest.neg())}`;
}

const expressFactors = (powers: readonly Power[]): E.Expr =>
  E.product(...powers.map(({ factor, multiplicity }) => E.power(expressCollected(factor), multiplicity)));

/** A form as the product of these powers, which it is up to a number. Factors with the unknown come last. */
function productOf(form: Form, powers: readonly Power[]): E.Expr {
  const order = ({ factor }: Power): number => 2 * Math.sign(degreeOf(factor)) + Number(factor.terms.length > 1);
  const factors = powers
    .toSorted((a, b) => order(a) - order(b))
    .map(({ factor, multiplicity }) =>
      E.power(degreeOf(factor) > 0 ? expressCollected(factor) : factor.express(), multiplicity),
    );
  return E.product(form.field.express(constantOf(form, powers)), ...factors);
}

/** Expanded, and then factored if that says more. */
function withFactors(form: Form): Tex[] {
  const powers = form.terms.length > 1 ? powersOf(form) : [];
  const isProduct = powers.length > 1 || powers.some(({ multiplicity }) => multiplicity > 1);
  return [toTex(expressForm(form)), ...(isProduct ? [toTex(productOf(form, powers))] : [])];
}

function quadraticBlocks(quadratic: Form, isReal: boolean, t: Translator): Block[] {
  const x = unknownOf(quadratic);
  const [c, b, a] = coefficientsOf(quadratic).map(expressForm);
  const value = discriminantValue(quadratic);
  const worked = tex`${E.power(b, 2)} - 4 \cdot ${factor(a)} \cdot ${factor(c)}`;
  const isPure = E.isZero(b);
  const discriminant = formula(
    isPure ? tex`${x}^2 = ${loneValue(quadratic)}` : chain('D', worked, ...withFactors(value)),
  );
  const lines = linesOf(quadratic, isReal);
  const { outer, inner } = discriminantOf(quadratic);
  if (!lines && inner.isConstant)
    return [discriminant, text(t(outer.isConstant ? 'roots-negative-discriminant' : 'roots-case-negative'))];
  const root = lines ? factor(E.product(expressForm(outer), E.root(inner.express()))) : '\\sqrt{D}';
  const [, linear, leading] = coefficientsOf(quadratic);
  const byFormula = isPure ? [] : [tex`\frac{${expressForm(linear.neg())} \pm ${root}}{${leading.add(leading)}}`];
  if (!lines) return [discriminant, formula(chain(x, ...byFormula, pairTex(quadratic)))];
  const results = [...byFormula.map((both) => chain(x, both)), ...inLines(lines.map(rootTex))];
  return [discriminant, ...results.map((line) => formula(line))];
}

/** For a factor that is not linear. The real roots of a binomial wait for its sign. */
function solvingStep(form: Form, isReal: boolean, t: Translator): Step {
  const [x, degree] = [unknownOf(form), degreeOf(form)];
  const values = { equation: equationTex(form), degree, over: isReal ? 'R' : 'C' };
  if (degree === 2) return step(t('roots-quadratic', values), ...quadraticBlocks(form, isReal, t));
  const roots = inLines(rootsOf(form, isReal).map(({ value }) => tex`${x} = ${value}`));
  if (!hasRadical(form)) return step(t('roots-case-numeric', { ...values, count: roots.length }), ...roots);
  return step(
    t('roots-case-binomial', values),
    tex`${E.power(x, degree)} = ${loneValue(form)}`,
    ...(isReal ? [] : roots),
  );
}

/** The school’s way to the factors, where it can be found in time. */
function groupingSteps(equation: Form, t: Translator): Step[] {
  const written = expressCollected(equation);
  const factoring = attempt(() => {
    const { expand, factorer } = workbench({ written: [written] });
    return factorInLetters(written, expand, factorer);
  });
  return factoring instanceof Refusal ? [] : letterSteps(factoring.moves, t);
}

/** The roots where nothing that is divided by is zero. */
function formulaSteps({ situation, written }: Factored, isTypedProduct: boolean, t: Translator): Step[] {
  const { equation, pieces, isReal, relation } = situation;
  const x = unknownOf(equation);
  if (written.length === 0) return [];
  if (degreeOf(equation) === 1) {
    const [rest, leading] = coefficientsOf(equation);
    if (E.isOne(leading.express())) return [];
    const divided = E.quotient(expressForm(rest.neg()), expressForm(leading));
    const sides = [...(leading.isConstant ? [] : [divided]), loneValue(equation)];
    return [step(t('roots-case-divide', { unknown: toTex(x) }), chain(x, ...sides))];
  }
  const isTrinomial = degreeOf(equation) === 2 && coefficientsOf(equation).every((c) => !c.isZero);
  const isWhole = written[0].multiplicity === 1 && (written.length === 1 || (isTrinomial && !isTypedProduct));
  if (relation === undefined && isWhole) {
    const common = equation.divideExactly(primitive(equation));
    const cancelling = common.isConstant ? [] : [step(t('roots-case-cancel', { common: toTex(expressForm(common)) }))];
    return [...cancelling, solvingStep(primitive(equation), isReal, t)];
  }
  const product = relation ? expressFactors(written) : productOf(equation, pieces);
  const forms = written.map(({ factor }) => factor);
  const roots = forms.filter((form) => degreeOf(form) === 1).map(rootTex);
  return [
    ...(isTypedProduct ? [] : groupingSteps(equation, t)),
    step(t('roots-case-factor', { unknown: toTex(x) }), tex`${product} = 0`, ...inLines(roots)),
    ...forms.filter((form) => degreeOf(form) > 1).map((form) => solvingStep(form, isReal, t)),
  ];
}

/** Where these forks branch off. */
const whenOf = (forks: readonly Fork[], isReal: boolean, t: Translator): Prose =>
  anyOf(
    forks.flatMap(({ open }) => open.flatMap((form) => stated(form, '=', isReal))),
    t,
  );

function forkStep(fork: Fork, isReal: boolean, t: Translator): Step {
  const { kind, about, form } = fork;
  const when = whenOf([fork], isReal, t);
  if (kind === 'double' && degreeOf(about[0]) > 2) return step(t('roots-fork-binomial', { when }));
  if (kind === 'double') return step(t('roots-fork-double', { when, discriminant: chain('D', ...withFactors(form)) }));
  const [line, other] = degreeOf(about[0]) === 1 || kind === 'extraneous' ? about : about.toReversed();
  const at = [line, other].find((one) => degreeOf(one) === 1 && (one === line || leadingOf(one).isConstant));
  if (at === undefined)
    return step(
      t(`roots-fork-${kind}-resultant`, {
        when,
        first: toTex(expressCollected(line)),
        second: toTex(expressCollected(other)),
      }),
      `${chain(...withFactors(form))} = 0`,
    );
  const root = loneValue(at);
  const rest = at === line ? other : line;
  const isPair = kind === 'coincidence' && degreeOf(rest) === 1;
  const equality = isPair ? tex`${root} = ${loneValue(rest)}` : `${substituted(rest, root)} = 0`;
  if (isPair && [equality, tex`${loneValue(rest)} = ${root}`].some((same) => when === `$${same}$`))
    return step(t('roots-fork-coincidence-plain', { when }));
  return step(
    t(`roots-fork-${kind}`, {
      when,
      root: rootTex(at),
      equality,
      of: at === line ? 'root' : 'pole',
    }),
  );
}

/** A form with a value in place of the unknown, and nothing worked out. */
const substituted = (form: Form, value: E.Expr): Tex =>
  toTex(E.substitute(expressCollected(form), new Map([[form.letters[0], value]])));

function signSteps(analysis: Factored, t: Translator): Step[] {
  const { regions, situation } = analysis;
  const radicals = analysis.factors.map(({ factor }) => factor).filter(hasRadical);
  const areQuadratic = radicals.every((form) => degreeOf(form) === 2);
  if (areQuadratic && radicals.every((form) => discriminantOf(form).inner.isConstant)) return [];
  if (!situation.isReal) return situation.values.size > 0 || situation.relation ? [] : [step(t('roots-case-complex'))];
  const cases = generalCases(analysis);
  const lines = regions.map(({ bounds }, k) => {
    const outcome = outcomeProse(cases[k], t);
    const sign = regions[k].negative.length > 0 ? '<' : '>';
    const isSole = areQuadratic && radicals.length === 1;
    const conditions = [allOf(bounds), isSole ? `$D ${sign} 0$` : ''].filter(Boolean);
    if (bounds.length === 0)
      return text(t('roots-case-one-sign', { sign: conditions.join(''), outcome, count: conditions.length }));
    return text(
      t('roots-case', { conditions: conditions[1] ? `${conditions[0]} (${conditions[1]})` : conditions[0], outcome }),
    );
  });
  return [step(t(areQuadratic ? 'roots-case-signs' : 'roots-case-binomial-signs'), ...lines)];
}

const lostRoots = ({ dropped }: Factored, t: Translator): Prose[] =>
  dropped.map((form) => t('roots-case-lost', { root: degreeOf(form) === 1 ? rootTex(form) : equationTex(form) }));

function generalSteps(analysis: Factored, isTypedProduct: boolean, t: Translator): Step[] {
  const { situation, forks, written } = analysis;
  const { equation, isReal } = situation;
  const leading = forks.filter(({ kind }) => kind === 'leading');
  const coefficient = chain(...withFactors(leadingOf(equation)));
  const when = whenOf(leading, isReal, t);
  const opening = t(written.length > 0 ? 'roots-fork-leading' : 'roots-fork-constant', { coefficient, when });
  return [
    ...(leading.length > 0 ? [step(opening)] : written.length > 0 ? [] : [step(t('roots-case-false'))]),
    ...formulaSteps(analysis, isTypedProduct, t),
    ...lostRoots(analysis, t).map((prose) => step(prose)),
    ...forks.filter(({ kind }) => kind !== 'leading' && kind !== 'undefined').map((fork) => forkStep(fork, isReal, t)),
    ...signSteps(analysis, t),
  ];
}

function analysisSteps(analysis: Analysis, isTypedProduct: boolean, t: Translator): Step[] {
  if (analysis.kind === 'undefined') return [];
  const { forks, situation } = analysis;
  const undefinedAt = forks.filter(({ kind }) => kind === 'undefined');
  return [
    ...(undefinedAt.length > 0
      ? [step(t('roots-fork-undefined', { when: whenOf(undefinedAt, situation.isReal, t) }))]
      : []),
    ...(analysis.kind === 'factored' ? generalSteps(analysis, isTypedProduct, t) : []),
    ...forks.flatMap(({ branches }) => branches.flatMap((branch) => specialSteps(branch, t))),
  ];
}

/** A special case: one step if it has no cases of its own and no quadratic to solve. */
function specialSteps(analysis: Analysis, t: Translator): Step[] {
  if (analysis.kind === 'undefined') return [];
  const { situation, forks } = analysis;
  const { equation, relation, pieces } = situation;
  const opening = t('roots-case-let', { conditions: allOf(equalitiesOf(situation)) });
  const [general] = generalCases(analysis);
  const conclusion = text(t('roots-case-so', { outcome: outcomeProse(general, t) }));
  if (analysis.kind === 'identity')
    return [step(opening, equationTex(equation.with([])), conclusion), ...analysisSteps(analysis, false, t)];
  const { written } = analysis;
  if (forks.length > 0 || relation || written.some(({ factor }) => degreeOf(factor) > 1)) {
    const isSettled = forks.length === 0 && analysis.regions.length === 1;
    const closing = isSettled ? [step(t('roots-case-so', { outcome: outcomeProse(general, t) }))] : [];
    const shown = relation && pieces.length > 1 ? tex`${expressFactors(pieces)} = 0` : equationTex(equation);
    return [step(opening, shown), ...analysisSteps(analysis, true, t), ...closing];
  }
  const shown =
    degreeOf(equation) > 1
      ? `${chain(expressCollected(equation), productOf(equation, pieces))} = 0`
      : equationTex(equation);
  return [step(opening, shown, ...lostRoots(analysis, t).map((prose) => text(prose)), conclusion)];
}

export function caseSteps(problem: ParametricProblem, analysis: Analysis, t: Translator): Step[] {
  const { left, right, equation, divisors, pieces } = problem;
  const domain = domainOf(divisors);
  const isTypedProduct =
    pieces.filter(({ factor }) => degreeOf(factor) > 0).length > 1 ||
    pieces.some(({ factor, multiplicity }) => multiplicity > 1 && degreeOf(factor) > 0);
  const standard = equationTex(equation);
  const values = { unknown: toTex(unknownOf(equation)) };
  const isStandard = divisors.length === 0 && (isTypedProduct || standard === tex`${left} = ${right}`);
  const steps = analysisSteps(analysis, isTypedProduct, t);
  return [
    ...(domain.length > 0 ? [step(t('roots-denominators'), text(allOf(domain)))] : []),
    ...(isStandard && steps.length > 0
      ? []
      : [step(t(divisors.length > 0 ? 'roots-case-numerator' : 'roots-case-collect', values), standard)]),
    ...steps,
  ];
}

/** The general roots put into the equation; for a pair with a radical, Vieta's formulas. */
export function caseCheck(equation: Form, { outcome }: Case, t: Translator): Block[] {
  const factors = outcome.kind === 'roots' ? outcome.factors.slice(0, MAX_CHECKED) : [];
  const field = fieldOf(equation);
  const lines = factors.filter(({ factor }) => degreeOf(factor) !== 2);
  const pairs = factors
    .filter(({ factor }) => degreeOf(factor) === 2)
    .flatMap(({ factor: quadratic, roots: both }) => {
      const [c, b, a] = coefficientsOf(quadratic).map((coefficient) => field.fromPolynomial(coefficient));
      const roots = both.map(({ value }) => value);
      return [
        text(t('roots-case-check-vieta', { equation: equationTex(quadratic) })),
        formula(tex`${roots[0]} + ${factor(roots[1])} = ${expressValue(field.neg(field.div(b, a)))}`),
        formula(tex`${factor(roots[0])} \cdot ${factor(roots[1])} = ${expressValue(field.div(c, a))}`),
      ];
    });
  return [
    ...(lines.length > 0 ? [text(t('roots-case-check'))] : []),
    ...lines.map(({ roots }) => formula(`${substituted(equation, roots[0].value)} = 0`)),
    ...pairs,
  ];
}
