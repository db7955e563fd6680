import { expressAngle } from '../../../../src/algebra/algebraic/angle.js';
import type { ComplexNumber, ComplexNumbers } from '../../../../src/algebra/algebraic/complex-number.js';
import { ratioOf } from '../../../../src/algebra/algebraic/trigonometry.js';
import { agreeClosely } from '../../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, listed } from '../../steps/equations.js';
import { conjugateOf } from '../algebraic-steps.js';
import { Calculation } from '../calculation.js';
import { readComplexNumber } from '../constant.js';
import { arc, plane, pointOf } from '../plane.js';
import { polarSteps, polarTex } from '../polar-steps.js';
import { hasTrigonometry, isAlgebraicForm } from '../shapes.js';
import { complexMarker } from './marker.js';
import { complexExercise } from './practice.js';
import { wording } from './wording.js';

function planeStep(z: ComplexNumber, t: Translator): Step[] {
  if (E.isZero(z.im)) return [];
  const [x, y] = pointOf(z.value);
  const picture = plane(
    [
      { at: [x, y], label: 'z' },
      { at: [x, -y], label: '\\overline{z}' },
    ],
    [
      {
        through: [
          [0, 0],
          [x, y],
        ],
      },
      {
        through: [
          [0, 0],
          [x, -y],
        ],
        tone: 'muted',
      },
      { through: arc(Math.hypot(x, y) / 4, 0, Math.atan2(y, x)) },
    ],
  );
  return [step(t('complex-plane', { conjugate: tex`\overline{z} = ${conjugateOf(z)}` }), ...picture)];
}

function check(expr: E.Expr, z: ComplexNumber, numbers: ComplexNumbers): Block[] {
  verify(agreeClosely(expr, z.value), 'the algebraic form equals the expression');
  const { modulus, argument } = z.polar();
  const lines = (['cos', 'sin'] as const).map((name) => {
    const part = name === 'cos' ? z.re : z.im;
    verify(agreeClosely(E.product(modulus, ratioOf(name, argument)), part), `r ${name} φ is a part of z`);
    const ratio = argument.arcs.length === 0 ? ratioOf(name, argument) : numbers.tidy(E.quotient(part, modulus));
    return chain(`r\\${name}\\varphi`, toTex({ kind: 'product', factors: [modulus, ratio] }), toTex(part));
  });
  if (expr.kind === 'quotient' && !hasTrigonometry(expr) && !isAlgebraicForm(expr)) {
    const [above, below] = [numbers.of(expr.numerator).value, numbers.of(expr.denominator).value];
    const product: E.Expr = { kind: 'product', factors: [z.value, below] };
    verify(agreeClosely(product, above), 'z times the divisor');
    lines.unshift(tex`${product} = ${above}`);
  }
  return lines.map((line) => formula(line));
}

export const complex: TaskSolver<E.Expr> = {
  name: 'complex',
  aliases: ['polar', 'moivre', 'комплекс', 'комплексное', 'муавр'],
  subject: 'complex',
  methods: { moivre: ['муавр', 'trig', 'polar', 'тригонометр'], algebraic: ['алгебр'] },
  modular: false,
  fields: ['C'],
  expects: 'calculation',
  wording,
  examples: [
    '/complex (3+2i)/(7-2i)',
    '/complex (1+i*sqrt(3))^6/(1-i)^4',
    '/complex -3(cos(pi/5) - i*sin(pi/5))',
    '/complex (2+3i)*conj(1-i)',
  ],
  suits: { constant: 2 },

  read: (input) => readComplexNumber(input.expressions({ min: 1, evaluates: true })[0]),

  solve(expr, { t, method }) {
    const calculation = new Calculation(t, method === 'algebraic');
    const { numbers, steps } = calculation;
    const z = calculation.toAlgebraic(expr);
    const problem = [formula(tex`z = ${expr}`)];
    const hasChoice = calculation.suitsMoivre && !hasTrigonometry(expr);
    const methods = !hasChoice ? undefined : method === 'algebraic' ? ['algebraic', 'moivre'] : ['moivre', 'algebraic'];
    if (E.isZero(z.value)) {
      verify(agreeClosely(expr, E.ZERO), 'the expression is zero');
      return {
        problem,
        steps: [...steps, step(t('complex-zero'))],
        answer: [formula('z = 0'), formula('|z| = 0')],
        verification: [text(t('complex-zero-check'))],
        data: { value: '0', modulus: '0', argument: null },
        methods,
      };
    }
    const polar = z.polar();
    const argument = expressAngle(polar.argument);
    return {
      problem,
      steps: [...steps, ...(calculation.inPolarForm.has(expr) ? [] : polarSteps(z, numbers, t)), ...planeStep(z, t)],
      answer: [
        formula(tex`z = ${z.value}`),
        formula(tex`z = ${polarTex(polar)}`),
        formula(listed([tex`|z| = ${polar.modulus}`, tex`\operatorname{arg} z = ${argument}`])),
      ],
      verification: check(expr, z, numbers),
      data: { value: plain(z.value), modulus: plain(polar.modulus), argument: plain(argument) },
      methods,
    };
  },

  practice: complexExercise,

  marker: complexMarker,
};
