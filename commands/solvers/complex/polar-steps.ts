import { expressAngle } from '../../../src/algebra/algebraic/angle.js';
import type { ComplexNumber, ComplexNumbers, Polar } from '../../../src/algebra/algebraic/complex-number.js';
import { trigonometricForm } from '../../../src/algebra/algebraic/trigonometry.js';
import { signOfConstant } from '../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain, listed } from '../steps/equations.js';

export const polarTex = ({ modulus, argument }: Polar): Tex =>
  toTex(trigonometricForm(modulus, expressAngle(argument)));

const squareOf = (x: E.Expr): E.Expr => E.power(x, 2);

/** r = √(a² + b²) = …, under this name. */
export function modulusLine(name: Tex, z: ComplexNumber): Tex {
  const { modulus } = z.polar();
  if (E.isZero(z.re) || E.isZero(z.im)) return tex`${name} = ${modulus}`;
  return chain(name, toTex(E.root(E.sum(squareOf(z.re), squareOf(z.im)))), toTex(modulus));
}

/** Finds the modulus and the argument of z ≠ 0. */
export function polarSteps(z: ComplexNumber, numbers: ComplexNumbers, t: Translator): Step[] {
  const { modulus, argument } = z.polar();
  const [re, im] = [z.re, z.im].map((part) => signOfConstant(part) as number);
  const angle = tex`\varphi = ${expressAngle(argument)}`;
  if (re === 0 || im === 0) {
    const axis = `${re + im > 0 ? 'positive' : 'negative'}-${im === 0 ? 'real' : 'imaginary'}`;
    return [step(t('complex-on-axis', { axis }), listed([modulusLine('r', z), angle]))];
  }
  const quadrant = im > 0 ? (re > 0 ? 'I' : 'II') : re > 0 ? 'IV' : 'III';
  const ratio = (above: E.Expr, below: E.Expr): E.Expr => numbers.tidy(E.quotient(above, below));
  const ratios =
    argument.arcs.length > 0
      ? [tex`\tan\varphi = \frac{b}{a} = ${ratio(z.im, z.re)}`]
      : E.hasCall(z.value)
        ? []
        : [
            tex`\cos\varphi = \frac{a}{r} = ${ratio(z.re, modulus)}`,
            tex`\sin\varphi = \frac{b}{r} = ${ratio(z.im, modulus)}`,
          ];
  return [
    step(t('complex-modulus'), modulusLine('r', z)),
    step(t('complex-argument', { quadrant }), listed([...ratios, angle])),
  ];
}
