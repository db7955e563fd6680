import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorByHand } from '../../../../src/algebra/factoring/by-hand.js';
import { expressFactorization } from '../../../../src/algebra/factoring/factorization.js';
import { splits } from '../../../../src/algebra/factoring/moves.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import type { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import type { CriticalPoint } from '../../../../src/algebra/location/critical-points.js';
import {
  bracketsOf,
  holdsFor,
  powerIn,
  reversed,
  type SignChart,
  type SolvedInequalities,
} from '../../../../src/algebra/location/inequalities.js';
import type { RealPolynomial } from '../../../../src/algebra/location/real-numbers.js';
import { type Cells, spansOf } from '../../../../src/algebra/location/real-sets.js';
import type { Derivation } from '../../../../src/algebra/roots/derivation.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Block, NumberLineRow, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed, signTex, sumOfParts } from '../../steps/equations.js';
import { factoringSteps } from '../../steps/factoring/index.js';
import { compared, endOf, inequalityTex, PointNames, setTex } from './writing.js';

/** With more factors to solve than this, the steps for each would bury the answer. */
const MAX_FACTORS_WORKED = 6;
/** Terms of a numerator, up to which its multipliers are written out. */
const MAX_TERMS_SHOWN = 6;

const hasFactor = ({ numerator, poles }: SignChart, factor: RealPolynomial): boolean =>
  poles.has(factor) || powerIn(numerator, factor) > 0;

const isLinear = ({ ratio, poles }: SignChart): boolean => ratio.numerator.degree === 1 && poles.size === 0;

/** Tells how inequalities were solved. */
export class Narration {
  readonly names: PointNames;
  private readonly x: Tex;

  constructor(
    private readonly solved: SolvedInequalities,
    private readonly t: Translator,
  ) {
    this.names = new PointNames(solved.points, solved.domain.variable);
    this.x = toTex(E.letter(solved.domain.variable));
  }

  /** x ∈ … */
  membership(cells: Cells): Tex {
    const spans = spansOf(this.solved.points.map(this.names.label), cells);
    return `${this.x} \\in ${setTex(spans, this.t.language)}`;
  }

  steps(isUnion: boolean): Step[] {
    const { t } = this;
    const { charts, cells, points } = this.solved;
    const [first] = charts;
    if (charts.length === 1 && isLinear(first)) {
      const shown = this.pointsOf(first);
      return [...this.linearSteps(first), step(t('inequality-mark'), this.line(shown, [this.row(cells, shown)]))];
    }
    if (charts.length === 1) return this.intervalSteps(first);
    const each = charts.flatMap((chart, k) => {
      const steps = [
        step(t('inequality-next', { number: k + 1 }), inequalityTex(chart.given)),
        ...(isLinear(chart) ? this.linearSteps(chart) : this.intervalSteps(chart)),
      ];
      const [last] = steps.splice(-1);
      return [...steps, step(last.text, ...last.blocks, this.membership(chart.cells))];
    });
    const isEnd = (own: Cells, k: number): boolean => new Set(own.slice(2 * k, 2 * k + 3)).size > 1;
    const shown = points.filter((_, k) => charts.some((chart) => isEnd(chart.cells, k)));
    const row = (name: Tex, own: Cells): NumberLineRow => ({
      name,
      ...this.row(own, shown, (point) => isEnd(own, points.indexOf(point))),
    });
    const rows = [...charts.map((chart, k) => row(`(${k + 1})`, chart.cells)), row(isUnion ? '∪' : '∩', cells)];
    return [...each, step(t(isUnion ? 'inequality-union' : 'inequality-intersection'), this.line(shown, rows))];
  }

  private pointsOf(chart: SignChart): CriticalPoint[] {
    return this.solved.points.filter(({ factor }) => hasFactor(chart, factor));
  }

  private intervalSteps(chart: SignChart): Step[] {
    const { t } = this;
    const points = this.pointsOf(chart);
    const opening = this.fractionSteps(chart);
    if (chart.factorings.length === 0)
      return [...opening, step(t(chart.cells[0] ? 'inequality-always' : 'inequality-never'))];
    const splitting = chart.factorings.flatMap((byHand) =>
      factoringSteps({ ...byHand, moves: byHand.moves.filter(splits) }, t),
    );
    return [
      ...opening,
      ...splitting,
      ...(splitting.length > 0 ? [step(t('inequality-factored'), this.factored(chart))] : []),
      ...this.rootSteps(chart),
      ...this.pointSteps(chart, points),
      this.signStep(chart, points),
    ];
  }

  private linearSteps(chart: SignChart): Step[] {
    const { t } = this;
    const { numerator: f } = chart.ratio;
    const { given } = chart;
    const a = f.leading;
    const gathered = compared(f.monomial(a, 1), given.relation, S.neg(f.coefficient(0)));
    const isTurned = S.sign(a) < 0 && reversed(given.relation) !== given.relation;
    const result = compared(
      this.x,
      isTurned ? reversed(given.relation) : given.relation,
      endOf(this.pointsOf(chart)[0]),
    );
    const dividing = step(t(isTurned ? 'inequality-divide-negative' : 'inequality-divide', { by: toTex(a) }), result);
    return [
      ...(gathered === inequalityTex(given) ? [] : [step(t('inequality-gather', { x: this.x }), gathered)]),
      ...(S.equals(a, f.field.one) ? [] : [dividing]),
    ];
  }

  /** To one side, and over one denominator. Brackets that are already a product or a quotient are left as they are. */
  private fractionSteps({ given, ratio, denominator }: SignChart): Step[] {
    const { t } = this;
    const { left, relation, right } = given;
    const ratioOf = (expr: E.Expr): Ratio<S.Surd> => this.solved.domain.ratio(expr) as Ratio<S.Surd>;
    const whole = E.difference(left, right);
    const moved = E.isZero(right) ? [] : [step(t('inequality-move'), compared(whole, relation))];
    const isPlain = (bracket: E.Expr): boolean => {
      const { numerator, denominator } = ratioOf(bracket);
      const count = E.termsOf(bracket).length;
      const hasBrackets = E.nodesOf(bracket).some(
        (node) => node !== bracket && node.kind === 'sum' && E.lettersOf(node).length > 0,
      );
      return denominator.degree === 0 && !hasBrackets && count === Math.max(1, numerator.terms().length);
    };
    if (bracketsOf(whole).every(isPlain)) return moved;
    if (ratio.denominator.degree === 0)
      return [...moved, step(t('inequality-collect'), compared(brief(ratio.numerator), relation))];

    const below = toTex(expressFactorization(denominator, ratio.denominator));
    const over = (above: Tex): Tex => compared(`\\frac{${above}}{${below}}`, relation);
    const multiplied = (term: E.Expr): E.Expr => {
      const own = ratioOf(E.unsigned(term));
      const product = E.product(own.numerator.express(), ratio.denominator.divideExactly(own.denominator).express());
      return term.kind === 'negation' ? E.negate(product) : product;
    };
    const terms = [...E.termsOf(left), ...E.termsOf(right).map(E.negate)].filter((term) => !E.isZero(term));
    const isShown =
      terms.length > 1 &&
      terms.length <= MAX_TERMS_SHOWN &&
      ratio.denominator.degree <= MAX_TERMS_SHOWN &&
      terms.every((term) => ratio.denominator.tryDivide(ratioOf(term).denominator));
    const lines = [...(isShown ? [toTex(sumOfParts(terms.map(multiplied)))] : []), brief(ratio.numerator)];
    return [...moved, step(t('inequality-common-denominator'), ...new Set(lines.map(over)))];
  }

  private factored({ given, ratio, numerator, denominator }: SignChart): Tex {
    const above = expressFactorization(numerator, ratio.numerator);
    const below = expressFactorization(denominator, ratio.denominator);
    return compared(E.quotient(above, below), given.relation);
  }

  /** For the factors that are not linear. */
  private rootSteps(chart: SignChart): Step[] {
    const { t, x } = this;
    const own = [...this.solved.derivations].filter(([factor]) => factor.degree > 1 && hasFactor(chart, factor));
    if (own.length > MAX_FACTORS_WORKED) return [step(t('inequality-many-factors'))];
    return own.flatMap(([factor, derivation]) => {
      const roots = this.solved.points.filter((point) => point.factor === factor);
      const positive = step(t('inequality-positive-factor', { factor: brief(factor), x }));
      return [...this.findingSteps(derivation, roots), ...(roots.length > 0 ? [] : [positive])];
    });
  }

  /** By school methods where square roots suffice. The formulas for cubics and quartics are left to /roots. */
  private findingSteps({ f }: Derivation, roots: readonly CriticalPoint[]): Step[] {
    const { t } = this;
    const found = roots.length > 0 ? [this.list(roots)] : [];
    if (f.terms().length === 2) {
      const power = tex`${f.monomial(f.field.one, f.degree)} = ${S.neg(S.div(f.coefficient(0), f.leading))}`;
      return roots.length > 0 ? [step(t('inequality-binomial', { factor: brief(f) }), power, ...found)] : [];
    }
    const byHand = f.degree === 2 || f.degree === 4 ? factorByHand(f, 'R') : undefined;
    if (byHand?.factors.every(({ factor }) => factor.degree <= 2)) return factoringSteps(byHand, t);
    const way = roots.length === 0 ? 'none' : roots.every(({ exact }) => exact) ? 'formulas' : 'decimals';
    return [step(t('inequality-by-roots', { factor: brief(f), way }), ...found)];
  }

  private pointSteps({ given, numerator, poles }: SignChart, points: readonly CriticalPoint[]): Step[] {
    const { t } = this;
    const zeros = points.filter(({ factor }) => !poles.has(factor));
    const excluded = points.filter(({ factor }) => poles.has(factor));
    const cancelling = excluded.filter(({ factor }) => powerIn(numerator, factor) > 0);
    const values = { of: poles.size > 0 ? 'numerator' : 'side', count: zeros.length };
    const meaning = holdsFor(given.relation, 0) ? 'inequality-zeros-included' : 'inequality-zeros-excluded';
    const note = cancelling.length > 0 ? [text(t('inequality-cancelling', { where: this.list(cancelling) }))] : [];
    return [
      ...(zeros.length > 0 ? [step(t(meaning, values), this.list(zeros))] : []),
      ...(excluded.length > 0 ? [step(t('inequality-poles'), this.list(excluded, '≠'), ...note)] : []),
    ];
  }

  private signStep(chart: SignChart, points: readonly CriticalPoint[]): Step {
    const { t } = this;
    const { given, numerator, denominator, signs, cells } = chart;
    const sign = signs.at(-1) ?? 0;
    const even = points.filter(({ factor }) => (powerIn(numerator, factor) + powerIn(denominator, factor)) % 2 === 0);
    const changes =
      even.length > 0
        ? t('inequality-even', { where: this.list(even), count: even.length })
        : t('inequality-alternate');
    const reason =
      sign === 0
        ? t('inequality-zero')
        : points.length === 0
          ? t('inequality-one-sign', { sign: signTex(sign) })
          : `${t('inequality-rightmost', { sign: signTex(sign) })} ${changes}`;
    const wanted = [1, -1].filter((one) => holdsFor(given.relation, one)).map(signTex);
    const choice = wanted.length === 1 && sign !== 0 ? ` ${t('inequality-choose', { sign: wanted[0] })}` : '';
    return step(reason + choice, this.line(points, [this.row(cells, points, () => true, signs)]));
  }

  private list(points: readonly CriticalPoint[], relation: '=' | '≠' = '='): Tex {
    return listed(points.map((point) => `{${this.names.equality(point, relation)}}`));
  }

  private row(
    cells: Cells,
    shown: readonly CriticalPoint[],
    isDrawn: (point: CriticalPoint) => boolean = () => true,
    signs?: SignChart['signs'],
  ): NumberLineRow {
    const places = shown.map((point) => 2 * this.solved.points.indexOf(point) + 1);
    return {
      points: shown.map((point, k) => (!isDrawn(point) ? undefined : cells[places[k]] ? 'filled' : 'hollow')),
      intervals: [-1, ...places].map((place) => ({
        sign: signs && signTex(signs[place + 1] ?? 0),
        isMarked: cells[place + 1],
      })),
    };
  }

  private line(points: readonly CriticalPoint[], rows: readonly NumberLineRow[]): Block {
    return { kind: 'number-line', axis: this.x, labels: points.map(this.names.label), rows };
  }
}
