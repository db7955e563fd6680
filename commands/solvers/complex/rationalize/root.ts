import * as E from '../../../../src/algebra/expressions/expression.js';
import { withoutFractions } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Context, Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { briefProduct } from '../../steps/euclid.js';
import { inverseByCoefficients, MAX_UNKNOWNS, type Multiplier, multiplierByEuclid } from './multiplier-steps.js';

/** A fraction in a root of an equation; the denominator and the equation are coprime. */
export interface FractionInRoot<T> {
  readonly written: E.Expr;
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
  readonly equation: Polynomial<T>;
}

function multiplierByCoefficients<T>(
  f: Polynomial<T>,
  equation: Polynomial<T>,
  t: Translator,
): Multiplier<Polynomial<T>, T> {
  const basis = Array.from({ length: equation.degree }, (_, k) => f.monomial(f.field.one, k));
  const columns = basis.map((power) => f.mul(power).mod(equation)).map((g) => basis.map((_, k) => g.coefficient(k)));
  const { steps, coefficients } = inverseByCoefficients(
    f.field,
    f.express(),
    basis.map((power) => power.express()),
    columns,
    t,
  );
  const { whole, denominator } = withoutFractions(f.with(coefficients));
  return { steps, multiplier: whole, constant: denominator };
}

/** f = φ·q + r = r. */
function reduction<T>(f: Polynomial<T>, equation: Polynomial<T>): Tex {
  const { quotient, remainder } = f.divide(equation);
  if (quotient.isZero) return brief(f);
  const rest = remainder.isZero ? '' : ` + ${brief(remainder)}`.replace('+ -', '- ');
  return chain(brief(f), briefProduct(equation, quotient) + rest, brief(remainder));
}

export function rationalizeInRoot<T>(problem: FractionInRoot<T>, { t, method }: Context): Working {
  const { written, equation } = problem;
  const { field } = equation;
  const given = [problem.numerator, problem.denominator];
  const [numerator, denominator] = given.map((f) => f.mod(equation));
  const high = given.filter((f) => f.degree >= equation.degree);
  const lower = (fs: Polynomial<T>[]): Step[] =>
    fs.length === 0 ? [] : [step(t('rationalize-lower'), ...fs.map((f) => reduction(f, equation)))];
  const fraction = tex`\frac{${brief(problem.numerator)}}{${brief(problem.denominator)}}`;
  const isRewritten = problem.denominator.degree > 0 && fraction !== toTex(written);
  const steps = [...(isRewritten ? [step(t('rationalize-one-fraction'), fraction)] : []), ...lower(high)];

  const hasChoice = denominator.degree > 0 && equation.degree <= MAX_UNKNOWNS;
  const isByCoefficients = hasChoice && method === 'coefficients';
  let [top, bottom] = [numerator, denominator.leading];
  if (denominator.degree > 0) {
    const found = (isByCoefficients ? multiplierByCoefficients : multiplierByEuclid)(denominator, equation, t);
    [top, bottom] = [numerator.mul(found.multiplier), found.constant];
    const over = (above: Tex): Tex => tex`\frac{${above}}{${field.express(bottom)}}`;
    const isOne = numerator.equals(numerator.with([field.one]));
    const line = chain(
      tex`\frac{${brief(numerator)}}{${brief(denominator)}}`,
      ...(isOne ? [] : [over(briefProduct(numerator, found.multiplier))]),
      over(brief(top)),
    );
    steps.push(...found.steps, step(t('rationalize-multiply', { multiplier: brief(found.multiplier) }), line));
    steps.push(...lower(top.degree >= equation.degree ? [top] : []));
  }
  const value = top.mod(equation).scale(field.div(field.one, bottom));
  const { whole, denominator: divisor } = withoutFractions(value);
  const answer = E.quotient(whole.express(), field.express(divisor));
  const product = whole.mul(problem.denominator);
  verify(product.mod(equation).equals(numerator.scale(divisor)), 'the answer times the denominator is the numerator');
  const multiple = E.product(field.express(divisor), numerator.express());
  return {
    problem: [formula(toTex(written)), text(t('rationalize-where', { equation: tex`${equation} = 0` }))],
    steps: steps.length > 0 ? steps : [step(t('rationalize-nothing'), chain(toTex(written), toTex(answer)))],
    answer: [formula(toTex(answer))],
    verification: [
      text(t('rationalize-check')),
      formula(chain(briefProduct(whole, problem.denominator), reduction(product, equation), brief(multiple))),
    ],
    data: { value: plain(value) },
    methods: !hasChoice ? undefined : isByCoefficients ? ['coefficients', 'euclid'] : ['euclid', 'coefficients'],
  };
}
