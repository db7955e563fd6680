import * as E from '../../../../src/algebra/expressions/expression.js';
import { constantOf } from '../../../../src/algebra/factoring/multinomials.js';
import type { Analysis, Factored, Fork } from '../../../../src/algebra/roots/parametric/analysis.js';
import { equalitiesOf, expressValue, fieldOf, stated } from '../../../../src/algebra/roots/parametric/assumptions.js';
import { type Case, domainOf, expressRoots, generalCases } from '../../../../src/algebra/roots/parametric/cases.js';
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
import { factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, inLines } from '../../steps/equations.js';
import { allOf, anyOf, outcomeProse, pairTex, rootBlocks } from './case-lines.js';
import type { ParametricProblem } from './parametric.js';

const MAX_CHECKED = 3;

const unknownOf = (form: Form): E.Expr => E.letter(form.letters[0]);

/** A linear equation as ax = b, be a zero or not; any other with zero on the right. */
function equationTex(form: Form): Tex {
  if (degreeOf(form) > 1) return tex`${expressCollected(form)} = 0`;
  const [rest = form] = coefficientsOf(form);
  const left = degreeOf(form) === 1 ? expressCollected(form.sub(rest)) : tex`0 \cdot ${unknownOf(form)}`;
  return tex`${left} = ${expressForm(rest.neg())}`;
}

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
  const square = E.quotient(expressForm(coefficientsOf(quadratic)[0].neg()), a);
  const discriminant = formula(isPure ? tex`${x}^2 = ${square}` : chain('D', worked, ...withFactors(value)));
  const lines = linesOf(quadratic, isReal);
  const { outer, inner } = discriminantOf(quadratic);
  if (!lines && inner.isConstant)
    return [discriminant, text(t(outer.isConstant ? 'roots-negative-discriminant' : 'roots-case-negative'))];
  const root = lines ? factor(E.product(expressForm(outer), E.root(inner.express()))) : '\\sqrt{D}';
  const [, linear, leading] = coefficientsOf(quadratic);
  const byFormula = isPure ? [] : [tex`\frac{${expressForm(linear.neg())} \pm ${root}}{${leading.add(leading)}}`];
  if (!lines) return [discriminant, formula(chain(x, ...byFormula, pairTex(quadratic)))];
  const roots = lines.map((line) => tex`${x} = ${expressRoots(line)[0]}`);
  return [
    discriminant,
    ...[...byFormula.map((both) => chain(x, both)), ...inLines(roots)].map((line) => formula(line)),
  ];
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
    const sides = [...(leading.isConstant ? [] : [divided]), expressRoots(equation)[0]];
    return [step(t('roots-case-divide', { unknown: toTex(x) }), chain(x, ...sides))];
  }
  const solved = (quadratic: Form): Step =>
    step(t('roots-quadratic', { equation: equationTex(quadratic) }), ...quadraticBlocks(quadratic, isReal, t));
  const isTrinomial = degreeOf(equation) === 2 && coefficientsOf(equation).every((c) => !c.isZero);
  if (
    relation === undefined &&
    written[0].multiplicity === 1 &&
    degreeOf(equation) === 2 &&
    (written.length === 1 || (isTrinomial && !isTypedProduct))
  ) {
    const common = equation.divideExactly(primitive(equation));
    const cancelling = common.isConstant ? [] : [step(t('roots-case-cancel', { common: toTex(expressForm(common)) }))];
    return [...cancelling, solved(primitive(equation))];
  }
  const product = relation
    ? E.product(...written.map((power) => E.power(expressCollected(power.factor), power.multiplicity)))
    : productOf(equation, pieces);
  const forms = written.map(({ factor }) => factor);
  const roots = forms.filter((form) => degreeOf(form) === 1).map((line) => tex`${x} = ${expressRoots(line)[0]}`);
  return [
    step(t('roots-case-factor', { unknown: toTex(x) }), tex`${product} = 0`, ...inLines(roots)),
    ...forms.filter((form) => degreeOf(form) === 2).map(solved),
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
  const [root] = expressRoots(at);
  const rest = at === line ? other : line;
  const isPair = kind === 'coincidence' && degreeOf(rest) === 1;
  const equality = isPair ? tex`${root} = ${expressRoots(rest)[0]}` : `${substituted(rest, root)} = 0`;
  if (isPair && when === `$${equality}$`) return step(t('roots-fork-coincidence-plain', { when }));
  return step(
    t(`roots-fork-${kind}`, {
      when,
      root: tex`${unknownOf(form)} = ${root}`,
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
  if (analysis.factors.every(({ factor }) => degreeOf(factor) === 1 || discriminantOf(factor).inner.isConstant))
    return [];
  if (!situation.isReal) return situation.values.size > 0 || situation.relation ? [] : [step(t('roots-case-complex'))];
  const cases = generalCases(analysis);
  const lines = regions.map(({ bounds }, k) => {
    const outcome = outcomeProse(cases[k], t);
    const sign = regions[k].negative.length > 0 ? '<' : '>';
    const isSole = analysis.factors.filter(({ factor }) => degreeOf(factor) === 2).length === 1;
    const conditions = [allOf(bounds), isSole ? `$D ${sign} 0$` : ''].filter(Boolean);
    if (bounds.length === 0)
      return text(t('roots-case-one-sign', { sign: conditions.join(''), outcome, count: conditions.length }));
    return text(
      t('roots-case', { conditions: conditions[1] ? `${conditions[0]} (${conditions[1]})` : conditions[0], outcome }),
    );
  });
  return [step(t('roots-case-signs'), ...lines)];
}

function generalSteps(analysis: Factored, isTypedProduct: boolean, t: Translator): Step[] {
  const { situation, forks, dropped, written } = analysis;
  const { equation, isReal } = situation;
  const leading = forks.filter(({ kind }) => kind === 'leading');
  const coefficient = chain(...withFactors(leadingOf(equation)));
  const when = whenOf(leading, isReal, t);
  const opening = t(written.length > 0 ? 'roots-fork-leading' : 'roots-fork-constant', { coefficient, when });
  return [
    ...(leading.length > 0 ? [step(opening)] : written.length > 0 ? [] : [step(t('roots-case-false'))]),
    ...formulaSteps(analysis, isTypedProduct, t),
    ...(dropped.length > 0
      ? [
          step(
            t('roots-case-dropped'),
            ...rootBlocks(
              dropped.map((factor) => ({ factor, multiplicity: 1 })),
              t,
            ),
          ),
        ]
      : []),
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
  const { written, dropped } = analysis;
  if (forks.length > 0 || relation || written.some(({ factor }) => degreeOf(factor) > 1)) {
    const isSettled = forks.length === 0 && analysis.regions.length === 1;
    const closing = isSettled ? [step(t('roots-case-so', { outcome: outcomeProse(general, t) }))] : [];
    return [step(opening, equationTex(equation)), ...analysisSteps(analysis, true, t), ...closing];
  }
  const shown =
    degreeOf(equation) > 1
      ? `${chain(expressCollected(equation), productOf(equation, pieces))} = 0`
      : equationTex(equation);
  const lost = dropped.map((line) =>
    text(t('roots-case-lost', { root: tex`${unknownOf(line)} = ${expressRoots(line)[0]}` })),
  );
  return [step(opening, shown, ...lost, conclusion)];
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
  const factors = outcome.kind === 'roots' ? outcome.factors.slice(0, MAX_CHECKED).map(({ factor }) => factor) : [];
  const field = fieldOf(equation);
  const lines = factors.filter((form) => degreeOf(form) === 1);
  const pairs = factors
    .filter((form) => degreeOf(form) === 2)
    .flatMap((quadratic) => {
      const [c, b, a] = coefficientsOf(quadratic).map((coefficient) => field.fromPolynomial(coefficient));
      const roots = expressRoots(quadratic);
      return [
        text(t('roots-case-check-vieta', { equation: equationTex(quadratic) })),
        formula(tex`${roots[0]} + ${factor(roots[1])} = ${expressValue(field.neg(field.div(b, a)))}`),
        formula(tex`${factor(roots[0])} \cdot ${factor(roots[1])} = ${expressValue(field.div(c, a))}`),
      ];
    });
  return [
    ...(lines.length > 0 ? [text(t('roots-case-check'))] : []),
    ...lines.map((line) => formula(`${substituted(equation, expressRoots(line)[0])} = 0`)),
    ...pairs,
  ];
}
