import * as E from '../../../../src/algebra/expressions/expression.js';
import { raise } from '../../../../src/algebra/fields/field.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { discriminantFrom, resultant } from '../../../../src/algebra/resultants/resultant.js';
import { checkResultantSize } from '../../../../src/algebra/resultants/size.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { factor, tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, definition } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { smallPolynomial } from '../../steps/practice.js';
import { resultantCheck } from '../resultant-verification.js';
import { sylvesterSteps } from '../sylvester-steps.js';
import { meaningOf, spelledProduct } from '../written.js';
import { discMarker } from './marker.js';
import { wording } from './wording.js';

function quadraticStep<T>(f: Polynomial<T>, value: T, t: Translator): Step {
  const { field } = f;
  const [c, b, a] = f.coefficients;
  const fourAC = field.mul(field.fromRational(rational(4)), field.mul(a, c));
  verify(field.equals(field.sub(raise(field, b, 2), fourAC), value), 'D = b² − 4ac');
  const spelled = tex`${E.power(field.express(b), 2)} - ${spelledProduct(4, field.express(a), field.express(c))}`;
  return step(t('disc-quadratic'), chain('D(f)', spelled, field.express(value)));
}

/** For any quadratic, (f′)² − 4a₀f is the constant D. */
function quadraticCheck<T>(f: Polynomial<T>, value: T, t: Translator): Block[] {
  const { field, leading } = f;
  const derivative = f.derivative();
  const scaled = f.scale(field.mul(field.fromRational(rational(4)), leading));
  verify(
    derivative
      .mul(derivative)
      .sub(scaled)
      .equals(f.with([value])),
    '(f′)² − 4a₀f = D',
  );
  const spelled = tex`${E.power(derivative.express(), 2)} - ${spelledProduct(4, field.express(leading), f)}`;
  return [text(t('disc-check-quadratic')), formula(chain(spelled, field.express(value)))];
}

function discriminantCheck<T>(f: Polynomial<T>, withDerivative: T, value: T, t: Translator): Block[] {
  const derivative = f.derivative();
  if (derivative.isZero) return [text(t('disc-check-power'))];
  if (f.degree === 2) return quadraticCheck(f, value, t);
  const relation = f.degree === 1 ? relationStep(f, withDerivative, value, t).blocks : [];
  return [...resultantCheck(f, derivative, withDerivative, "f'", t), ...relation];
}

/** From R(f, f′) to D(f). Modulo p the derivative may lose its top terms, and each leaves a factor a₀ behind. */
function relationStep<T>(f: Polynomial<T>, withDerivative: T, value: T, t: Translator): Step {
  const { field, degree } = f;
  const lost = degree - 1 - f.derivative().degree;
  const [sign, leading] = [`(-1)^{${(degree * (degree - 1)) / 2}}`, field.express(f.leading)];
  const scale =
    lost === 0 ? tex`\frac{${sign}}{${leading}}` : tex`${sign} \cdot ${E.power(leading, E.integer(lost - 1))}`;
  const general = lost === 0 ? String.raw`\frac{(-1)^{n(n-1)/2}}{a_0}` : String.raw`(-1)^{n(n-1)/2}\,a_0^{n-m-2}`;
  const spelled = tex`${scale} \cdot ${factor(field.express(withDerivative))}`;
  return step(
    t(lost === 0 ? 'disc-relation' : 'disc-relation-lower', { n: degree, m: degree - 1 - lost }),
    chain('D(f)', `${general}\\,R(f, f')`, spelled, field.express(value)),
  );
}

function discriminantSteps<T>(f: Polynomial<T>, withDerivative: T, value: T, t: Translator): Step[] {
  if (f.degree === 1) return [step(t('disc-linear'))];
  if (f.degree === 2) return [quadraticStep(f, value, t)];
  const derivative = f.derivative();
  const first = step(t('disc-derivative'), definition("f'", derivative));
  if (derivative.isZero) return [first, step(t('disc-derivative-zero'))];
  return [first, ...sylvesterSteps(f, derivative, withDerivative, "f'", t), relationStep(f, withDerivative, value, t)];
}

export const disc: TaskSolver<Polynomial<unknown>> = {
  name: 'disc',
  aliases: ['discriminant', 'дискриминант', 'дискр'],
  subject: 'coefficients',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/disc x^3-2x+5', '/disc x^3+px+q', '/disc x^4+x+2 mod 7'],
  suits: { polynomial: 8 },

  read(input) {
    const [{ left, right }] = input.equations({ min: 1 });
    const domain = input.domain([left, right], { parameters: true, oddRoots: true });
    const f = domain.polynomial(E.difference(left, right));
    if (f.degree < 1) throw new Refusal('domain', f.isZero ? 'zero-polynomial' : 'constant-polynomial');
    checkResultantSize(f, f.derivative());
    return f;
  },

  solve(f, { t }) {
    const { field } = f;
    const derivative = f.derivative();
    const withDerivative = resultant(f, derivative);
    const value = discriminantFrom(f, withDerivative);
    const written = field.express(value);
    const meaning = meaningOf(written, [f]);
    return {
      problem: [formula(definition('f', f)), ...moduloNote(field, t)],
      steps: [...discriminantSteps(f, withDerivative, value, t), step(t(`disc-is-${meaning}`))],
      answer: [formula(tex`D(f) = ${written}`)],
      verification: discriminantCheck(f, withDerivative, value, t),
      data: { value: plain(written) },
    };
  },

  practice(random, level) {
    if (level === 1) return plain(smallPolynomial(random, 2, 7, random.integer(2, 5)));
    const f = smallPolynomial(random, 3, level === 2 ? 5 : 3, level === 2 ? 1 : 2);
    return plain(level === 2 ? f.sub(f.monomial(f.coefficient(2), 2)) : f);
  },

  marker: discMarker,
};
