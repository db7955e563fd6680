import { expressAngle, scaleAngle } from '../../../../src/algebra/algebraic/angle.js';
import type { ComplexNumber, ComplexNumbers } from '../../../../src/algebra/algebraic/complex-number.js';
import type { NthRoot, NthRoots } from '../../../../src/algebra/algebraic/nth-roots.js';
import { trigonometricForm } from '../../../../src/algebra/algebraic/trigonometry.js';
import { signOfConstant } from '../../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { expressSurd } from '../../../../src/algebra/fields/surd-form.js';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import type { ComplexBall } from '../../../../src/algebra/numeric/complex-ball.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Point, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, commaList, indicesBelow, inLines, listed, system } from '../../steps/equations.js';
import { arc, plane } from '../plane.js';
import { polarTex } from '../polar-steps.js';

/** With more roots than this, the general formula is the answer and only the first few are written out. */
const MAX_LISTED = 16;
const OPENING_ROOTS = 3;

/** Characters of TeX up to which two roots share a line of the answer. */
const MAX_PAIRED_LENGTH = 64;

/** The parts of the solution that follow once the roots of z ≠ 0 are known. */
export class RootsPage {
  private readonly n: number;
  private readonly isUnity: boolean;

  constructor(
    private readonly z: ComplexNumber,
    private readonly found: NthRoots,
    private readonly numbers: ComplexNumbers,
    private readonly t: Translator,
  ) {
    this.n = found.roots.length;
    this.isUnity = E.isOne(z.value);
  }

  /** (x + yi)² = a + bi, solved with the help of x² + y² = |z|. */
  squareRootSteps(): Step[] {
    const { z, t } = this;
    const { modulus } = z.polar();
    const [{ re: x, im: y }] = this.found.roots;
    const half = (sum: E.Expr): Tex => {
      const fraction = E.quotient(sum, E.integer(2));
      return chain(toTex(fraction), toTex(this.numbers.tidy(fraction)));
    };
    const squares = E.sum(...[z.re, z.im].filter((part) => !E.isZero(part)).map((part) => E.power(part, 2)));
    const signs = signOfConstant(z.im) === 1 ? 'same' : 'opposite';
    return [
      step(t('nthroot-equate', { z: toTex(z.value) }), ...system([tex`x^2 - y^2 = ${z.re}`, tex`2xy = ${z.im}`])),
      step(t('nthroot-add-squares'), chain('x^2 + y^2', toTex(E.root(squares)), toTex(modulus))),
      step(
        t('nthroot-find-squares'),
        listed([
          `x^2 = ${half(E.sum(modulus, z.re))}`,
          `y^2 = ${half(E.sum(modulus, this.numbers.tidy(E.negate(z.re))))}`,
        ]),
      ),
      step(
        t('nthroot-signs', { signs }),
        ...[
          [x, y],
          [E.negate(x), E.negate(y)],
        ].map(([re, im]) => listed([tex`x = ${re}`, tex`y = ${im}`])),
      ),
    ];
  }

  formulaSteps(): Step[] {
    const { z, n, t } = this;
    const { radius, roots, guessed } = this.found;
    const line = (root: NthRoot, k: number): Tex => {
      const form = toTex(trigonometricForm(radius, expressAngle(root.angle)));
      return chain(this.name(k), form, ...(E.hasCall(root.value) ? [] : [toTex(root.value)]));
    };
    const shown = n > MAX_LISTED ? roots.slice(0, OPENING_ROOTS) : roots;
    return [
      step(
        t('nthroot-formula', { z: chain('z', polarTex(z.polar())), n }),
        this.generalFormula(E.root(z.polar().modulus, n)),
      ),
      ...(guessed
        ? [step(t('nthroot-guessed', { power: tex`${E.power(expressSurd(guessed), n)} = ${z.value}` }))]
        : []),
      step(t(shown.length < n ? 'nthroot-first' : 'nthroot-each'), ...shown.map(line)),
    ];
  }

  planeSteps(balls: readonly ComplexBall[]): Step[] {
    const { n } = this;
    if (n === 1) return [];
    const points = balls.map(({ re, im }): Point => [re.toNumber(), im.toNumber()]);
    const picture = plane(
      points.map((at, k) => ({ at, label: n <= MAX_LISTED || k === 0 ? this.name(k) : undefined })),
      [{ through: arc(Math.hypot(...points[0]), 0, 2 * Math.PI), tone: 'muted' }, { through: [...points, points[0]] }],
    );
    return [
      step(
        this.t(n === 2 ? 'nthroot-opposite' : 'nthroot-polygon', { n, radius: toTex(this.found.radius) }),
        ...picture,
      ),
    ];
  }

  primitiveSteps(): Step[] {
    const { n } = this;
    if (!this.isUnity || n === 1) return [];
    const names = this.found.roots.flatMap((_, k) => (gcd(BigInt(k), BigInt(n)) === 1n ? [this.name(k)] : []));
    return [step(this.t('nthroot-primitive', { n, count: names.length }), commaList(names))];
  }

  answer(): Block[] {
    const { radius, roots } = this.found;
    if (this.n > MAX_LISTED) return [formula(this.generalFormula(radius))];
    const written = ({ value, angle }: NthRoot): E.Expr =>
      E.hasCall(value) ? trigonometricForm(radius, expressAngle(angle)) : value;
    const lines = roots.map((root, k) => tex`${this.name(k)} = ${written(root)}`);
    return inLines(lines, MAX_PAIRED_LENGTH).map((line) => formula(line));
  }

  verification(): Block[] {
    const { z, n } = this;
    const { roots } = this.found;
    const k = Math.max(
      0,
      roots.findIndex(({ im }) => !E.isZero(im)),
    );
    const { value, angle } = roots[k];
    const power = E.hasCall(value)
      ? trigonometricForm(z.polar().modulus, expressAngle(scaleAngle(angle, rational(n))))
      : E.power(value, n);
    return [formula(chain(`${this.name(k)}^{${n}}`, toTex(power), toTex(z.value))), text(this.t('nthroot-check'))];
  }

  private name(k: number | 'k'): Tex {
    return `${this.isUnity ? '\\varepsilon' : 'w'}_{${k}}`;
  }

  private generalFormula(radius: E.Expr): Tex {
    const { n } = this;
    const turns = E.product(E.integer(2), E.PI, E.letter('k'));
    const angle = E.quotient(E.sum(expressAngle(this.z.polar().argument), turns), E.integer(n));
    return listed([tex`${this.name('k')} = ${trigonometricForm(radius, angle)}`, `k = ${indicesBelow(n)}`]);
  }
}
