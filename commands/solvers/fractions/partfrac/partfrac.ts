import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorByHand, type Ground, type HandFactoring } from '../../../../src/algebra/factoring/by-hand.js';
import { cubeSplits } from '../../../../src/algebra/factoring/cube-roots.js';
import { needsDecimals } from '../../../../src/algebra/factoring/decimal-factors.js';
import { expressFactorization } from '../../../../src/algebra/factoring/factorization.js';
import { quadraticDiscriminant } from '../../../../src/algebra/factoring/quadratic.js';
import type { Subfield } from '../../../../src/algebra/fields/subfield.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { FactoredParameters } from '../../../../src/algebra/fractions/factored-parameters.js';
import { overMonic } from '../../../../src/algebra/fractions/partial-fractions.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { isOverSurds } from '../../../../src/algebra/polynomials/coefficients.js';
import { digitsOf } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, namedField, requireWithin } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Context, Translator } from '../../../../src/solution/solver.js';
import { chain, commaList } from '../../steps/equations.js';
import { factoringSteps } from '../../steps/factoring/index.js';
import { groundTex } from '../../steps/factoring/notation.js';
import { moduloNote } from '../../steps/modulo.js';
import { expressFraction } from '../fraction-forms.js';
import { asTyped, typedProduct } from './as-typed.js';
import { conditionBlocks, conditionData, conditionsOf } from './conditions.js';
import { splitWithCubeRoots } from './cube-roots.js';
import { partfracMarker } from './marker.js';
import { wholeAndProper } from './opening.js';
import {
  expressParametricFraction,
  gcdBy,
  letterOptions,
  numbersIn,
  type Parameters,
  readParameters,
  splitParametric,
} from './parameters.js';
import { practiceFraction } from './practice.js';
import { type Split, splitProper } from './split.js';
import { wording } from './wording.js';

interface Problem {
  readonly fraction: Ratio<unknown>;
  /** The denominator, where it was typed as a product or a power. */
  readonly factored?: Tex;
  /** None under a modulus. */
  readonly over?: NumberField | Subfield;
  readonly parameters?: Parameters;
}

/** Characters of TeX in the whole part times the denominator, up to which the check writes it out. */
const MAX_PRODUCT_LENGTH = 400;
/** A higher power of a factor gets decimals, as exact numerators would run to pages. */
const MAX_DEGREE_IN_CUBE_ROOTS = 24;

const surdsOf = ({ numerator, denominator }: Ratio<unknown>): S.Surd[] =>
  [numerator, denominator].flatMap((f) =>
    isOverSurds(f) ? f.coefficients : f.field instanceof FactoredParameters ? numbersIn(f) : [],
  );

/** R unless another field is named or the coefficients are complex. */
function fieldFor(fraction: Ratio<unknown>, named: NumberField | undefined): NumberField {
  const coefficients = surdsOf(fraction);
  const isReal = coefficients.every(S.isReal);
  if ((named === 'R' && !isReal) || (named === 'Q' && !coefficients.every(S.isRational)))
    throw new Refusal('domain', 'partfrac-field', { field: named });
  return named ?? (isReal ? 'R' : 'C');
}

function checkFractionSize({ numerator, denominator }: Ratio<unknown>): void {
  const { field, degree } = denominator;
  if (degree > LIMITS.fractionDegree) throw new Refusal('limit', 'partfrac-degree', { limit: LIMITS.fractionDegree });
  const digits = digitsOf(field, [...numerator.coefficients, ...denominator.coefficients]);
  if (degree * degree * digits > LIMITS.fractionVolume) throw new Refusal('limit', 'volume');
}

function denominatorSteps(
  factoring: HandFactoring<unknown>,
  typed: Tex | undefined,
  partly: string,
  t: Translator,
): Step[] {
  const { polynomial, ground, factors, moves } = factoring;
  const isWhole = factors.length === 1 && factors[0].multiplicity === 1;
  if (isWhole && (polynomial.degree === 1 || needsDecimals(polynomial, ground))) return [];
  const discriminants = factors.flatMap(({ factor }) => {
    if (ground !== 'R' || factor.degree !== 2 || needsDecimals(factor, ground)) return [];
    return [tex`${factor}:\quad D = ${factor.field.express(quadraticDiscriminant(factor))} < 0`];
  });
  const product = chain(typed ?? brief(polynomial), toTex(expressFactorization(factoring, polynomial)));
  const proofs = discriminants.length > 0 && discriminants.length <= 3 ? discriminants : [];
  if (isWhole) return [step(t('partfrac-irreducible'), ...proofs)];
  const isComplete = !factors.some(({ factor }) => needsDecimals(factor, ground));
  const note = proofs.length > 0 ? [text(t('partfrac-quadratics', { count: proofs.length })), ...proofs] : [];
  // Roots can be seen in the product, but a completed square has to be shown.
  const squares = moves.filter(({ kind }) => kind === 'complete-square');
  const tricks = squares.length === 1 ? factoringSteps({ ...factoring, moves: squares }, t) : [];
  if (squares[0]?.polynomial.equals(polynomial) && factors.length === 2 && proofs.length === 2)
    return [...tricks, step(t('partfrac-quadratics', { count: 2 }), ...proofs)];
  return [...tricks, step(t(isComplete ? 'partfrac-factor' : partly), product, ...note)];
}

/** Factors the denominator of a proper fraction, and splits it: exactly if square and cube roots suffice. */
function splitNumeric(proper: Ratio<unknown>, ground: Ground, typed: Tex | undefined, { t, method }: Context): Split {
  const factoring = factorByHand(proper.denominator, ground);
  const unsplit = factoring.factors.filter(({ factor }) => needsDecimals(factor, ground));
  const isShort = unsplit.every(({ factor, multiplicity }) => factor.degree * multiplicity <= MAX_DEGREE_IN_CUBE_ROOTS);
  const cubes = isShort ? cubeSplits(unsplit, ground) : [];
  const hasCubeRoots = cubes.length > 0 && cubes.length === unsplit.length;
  const split = hasCubeRoots
    ? splitWithCubeRoots(proper, factoring, cubes, method, t)
    : splitProper(proper, factoring, method, t);
  const partly = hasCubeRoots ? 'partfrac-factor-first' : 'partfrac-factor-partly';
  return { ...split, steps: [...denominatorSteps(factoring, typed, partly, t), ...split.steps] };
}

/** With one partial fraction there are no numerators to add, so the check is of the whole part. */
function wholeAddedBack<T>(whole: Polynomial<T>, { numerator, denominator }: Ratio<T>, given: Ratio<T>): Block {
  const total = new Ratio(whole.mul(denominator).add(numerator), denominator);
  verify(total.equals(given), 'the whole part and the proper fraction add up');
  const spelled = E.sum(E.product(whole.express(), denominator.express()), numerator.express());
  return formula(chain(E.quotient(spelled, denominator.express()), asTyped(total), asTyped(given)));
}

export const partfrac: TaskSolver<Problem> = {
  name: 'partfrac',
  aliases: ['apart', 'partial', 'fractions', 'простейшие', 'дробь', 'дроби'],
  subject: 'fractions',
  methods: {
    coefficients: ['коэф', 'неопредел', 'приравн', 'систем', 'coeff', 'undetermined', 'equat', 'system'],
    values: [
      'частн',
      'значени',
      'подстанов',
      'вычеркив',
      'хевисайд',
      'value',
      'particular',
      'substitut',
      'cover',
      'heaviside',
    ],
  },
  modular: true,
  fields: ANY_FIELD,
  expects: 'fraction',
  wording,
  examples: [
    '/partfrac (x+7)/(x^2-x-2)',
    '/partfrac (x^4+1)/((x-1)(x^2+1))',
    '/partfrac 1/(x^4+1)',
    '/partfrac 2/(x^3+x) over C',
    '/partfrac 1/((x-a)(x-b))',
  ],
  suits: { fraction: 1, several: 8 },
  featured: { start: 4, course: 6 },

  read(input) {
    const exprs = input.expressions({ min: 1, max: 2, division: true });
    const domain = input.domain(exprs, letterOptions(input, exprs));
    const named = namedField(input, domain);
    const typed = exprs.map((expr) => domain.ratio(expr)).reduce((f, g) => f.div(g));
    const { fraction, parameters } =
      domain.parameters.length > 0 ? readParameters(exprs, typed, domain) : { fraction: typed, parameters: undefined };
    checkFractionSize(fraction);
    if (named) requireWithin(named, fraction.numerator, fraction.denominator);
    const over = domain.field.characteristic > 0n ? undefined : (named ?? fieldFor(fraction, input.options.over));
    return { fraction, factored: typedProduct(exprs, fraction, domain), over, parameters };
  },

  solve({ fraction, factored, over, parameters }, context) {
    const { t } = context;
    const { whole, proper, steps } = wholeAndProper(fraction, t, parameters && gcdBy(parameters));
    const ground: Ground = over === undefined || over === 'Q' ? [] : over;
    const known = proper.denominator.equals(fraction.denominator) ? factored : undefined;
    const splitOf = (): Split =>
      parameters
        ? splitParametric(proper, parameters, over as NumberField, known, context)
        : splitNumeric(proper, ground, known, context);
    const split = proper.numerator.isZero ? undefined : splitOf();
    const fractions = split?.fractions.filter(({ numerator }) => !numerator.isZero) ?? [];
    const name = E.call('f', E.letter(whole.variable));
    const result = E.sum(
      whole.express(),
      ...fractions.map((one) => (parameters ? expressParametricFraction(one) : expressFraction(one))),
    );
    const conditions =
      parameters && conditionsOf([fraction.numerator, fraction.denominator, whole], fractions, over as NumberField);
    const letters = parameters && {
      letters: commaList(parameters.letters.map((letter) => toTex(E.letter(letter)))),
      count: parameters.letters.length,
    };
    const product = tex`${E.product(whole.express(), fraction.denominator.express())}`;
    const given = factored ? tex`\frac{${fraction.numerator}}{${factored}}` : toTex(asTyped(fraction));
    const multipliedBack =
      product.length < MAX_PRODUCT_LENGTH ? [formula(chain(product, brief(fraction.numerator)))] : [];
    const isLone =
      fractions.length === 1 && !whole.isZero && !split?.isApproximate && product.length < MAX_PRODUCT_LENGTH;
    return {
      problem: [
        formula(split?.isApproximate ? tex`${name} = ${given}` : given),
        ...(over ? [text(t('partfrac-over', { field: groundTex(whole, ground) }))] : moduloNote(whole.field, t)),
        ...(letters ? [text(t('partfrac-parameters', letters))] : []),
      ],
      steps: [...steps, ...(split?.steps ?? [])],
      answer: [
        formula(split?.isApproximate ? tex`${name} \approx ${result}` : toTex(result)),
        ...(conditions ? conditionBlocks(conditions, t) : []),
      ],
      verification: isLone ? [wholeAddedBack(whole, proper, fraction)] : (split?.verification ?? multipliedBack),
      data: {
        polynomial: plain(whole),
        terms: fractions.map(overMonic).map(({ numerator, factor, power }) => ({
          numerator: plain(numerator),
          denominator: plain(factor),
          power,
        })),
        approximate: split?.isApproximate,
        ...(conditions && conditionData(conditions)),
      },
      methods: split?.methods,
    };
  },

  practice: practiceFraction,

  marker: partfracMarker,

  terms: (args, answer) => ('nonzero' in answer ? { parameters: E.lettersOf(...args) } : {}),
};
