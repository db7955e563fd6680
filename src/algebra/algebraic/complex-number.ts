import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import type * as S from '../fields/surd.js';
import { refine } from '../numeric/ball.js';
import { enclose } from '../numeric/enclose.js';
import { type Angle, piTimes } from './angle.js';
import { argumentInQuadrant, argumentOf, argumentOnAxis, guessArgument, modulusOf } from './argument.js';
import { asSurd, lowTower } from './as-surd.js';
import { simpleFractionIn } from './guess.js';
import { RadicalField } from './radical-field.js';
import * as R from './radical-sum.js';
import { expressRectangular, partOf, partsOfSurd, type Rectangular, rectangularOf } from './rectangular.js';
import { areEqualConstants, signOfConstant } from './zero-test.js';

export interface Polar {
  readonly modulus: E.Expr;
  /** In (−π, π]; 0 for zero. */
  readonly argument: Angle;
}

export interface ComplexNumber extends Rectangular {
  /** re + im·i. */
  readonly value: E.Expr;
  /** Where it is made of square roots, with none under another unless it was typed so. */
  readonly surd?: S.Surd;
  /** Worked out when first asked for. */
  polar(): Polar;
}

const MAX_GUESSED_DENOMINATOR = 10n ** 9n;

/** A sum of cosines may be rational without showing it: cos(π/7) − cos(2π/7) + cos(3π/7) = 1/2. */
function rationalIfSo(real: E.Expr): E.Expr {
  if (!E.hasCall(real) && E.nodesOf(real).length < 12) return real;
  const guess = simpleFractionIn(
    refine((bits) => enclose(real, bits).re, 128),
    MAX_GUESSED_DENOMINATOR,
  );
  return guess && areEqualConstants(real, E.rational(guess)) ? E.rational(guess) : real;
}

function numberOf(parts: Rectangular, findPolar: () => Polar, surd?: S.Surd): ComplexNumber {
  let polar: Polar | undefined;
  return {
    ...parts,
    value: expressRectangular(parts),
    surd,
    polar() {
      polar ??= findPolar();
      return polar;
    },
  };
}

/** Evaluates the parts of one problem: by square roots where they suffice, else with roots of unity and any radicals. */
export class ComplexNumbers {
  private readonly surds = lowTower();
  private readonly radicals = new RadicalField();
  private readonly known = new Map<E.Expr, ComplexNumber>();

  /** Call `checkSize` first. */
  of(expr: E.Expr): ComplexNumber {
    const number = this.known.get(expr) ?? this.evaluate(expr);
    this.known.set(expr, number);
    return number;
  }

  /** A real expression, multiplied out unless it holds cosines. */
  tidy(real: E.Expr): E.Expr {
    return E.hasCall(real) ? rationalIfSo(real) : this.of(real).re;
  }

  private evaluate(expr: E.Expr): ComplexNumber {
    const surd = asSurd(expr, this.surds);
    if (surd) return this.fromSurd(surd);
    const x = this.radicals.value(expr);
    if (R.hasComplexRoots(x)) throw new Refusal('domain', 'complex-root', {}, expr.at);
    const expanded = this.partsOf(x);
    const value = expressRectangular(expanded);
    const flat = hasNestedRoot(value) ? undefined : asSurd(value, this.surds);
    if (flat) return this.fromSurd(flat);
    const polar = this.polarOf(x, expanded);
    if (E.hasCall(polar.modulus))
      return numberOf(expanded, () => ({ ...polar, modulus: this.modulusByFactors(expr) ?? polar.modulus }));
    if (polar.argument.arcs.length > 0) return numberOf(expanded, () => polar);
    const oneTerm = this.radicals.mul(this.radicals.value(polar.modulus), this.radicals.unit(polar.argument.pi));
    return numberOf(rectangularOf(oneTerm, this.radicals), () => polar);
  }

  /** (2cos(π/14))¹⁰ says more than the sum of cosines that it equals. */
  private modulusByFactors(expr: E.Expr): E.Expr | undefined {
    const size = (part: E.Expr): E.Expr => this.of(part).polar().modulus;
    if (expr.kind === 'product') return E.product(...expr.factors.map(size));
    if (expr.kind === 'quotient') return E.quotient(size(expr.numerator), size(expr.denominator));
    return expr.kind === 'power' ? E.power(size(expr.base), expr.exponent) : undefined;
  }

  private partsOf(x: R.RadicalSum): Rectangular {
    const { re, im } = rectangularOf(x, this.radicals);
    return R.hasIndependentRadicals(x) ? { re, im } : { re: rationalIfSo(re), im: rationalIfSo(im) };
  }

  private fromSurd(z: S.Surd): ComplexNumber {
    return numberOf(partsOfSurd(z), () => ({ modulus: modulusOf(z), argument: argumentOf(z) }), z);
  }

  private polarOf(x: R.RadicalSum, { re, im }: Rectangular): Polar {
    const { radicals } = this;
    const [a, b] = [re, im].map((part) => signOfConstant(part) as number);
    const guess =
      a !== 0 && b !== 0 ? guessArgument((bits) => enclose(expressRectangular({ re, im }), bits)) : undefined;
    const turnedBack = guess && radicals.mul(x, radicals.unit(guess.neg()));
    const norm = rationalIfSo(partOf('cos', radicals.mul(x, radicals.conjugate(x)), radicals));
    const root = E.hasCall(norm) ? undefined : partOf('cos', radicals.value(E.root(norm)), radicals);
    if (a === 0 || b === 0) {
      const size = partOf('cos', radicals.mul(x, radicals.unit(argumentOnAxis(a, b).pi.neg())), radicals);
      return { modulus: norm.kind === 'number' ? (root as E.Expr) : size, argument: argumentOnAxis(a, b) };
    }
    if (turnedBack && radicals.equals(turnedBack, radicals.conjugate(turnedBack)))
      return { modulus: root ?? partOf('cos', turnedBack, radicals), argument: piTimes(guess) };
    const slope = this.tidy(E.quotient(a * b < 0 ? E.negate(im) : im, re));
    return { modulus: root ?? E.root(norm), argument: argumentInQuadrant(a, b, slope) };
  }
}

const hasNestedRoot = (expr: E.Expr): boolean =>
  E.nodesOf(expr).some((node) => node.kind === 'root' && node.radicand.kind !== 'number');
