import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { exactRoot } from '../integers/integers.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { extractPower, trialDivide } from '../primes/primes.js';
import { ExtensionField } from './extension.js';
import { productOf, raise } from './field.js';
import { Q, rational } from './rationals.js';
import type { Surd, SurdTerm } from './surd.js';
import * as S from './surd.js';
import type { SurdField } from './surd-field.js';

/** a + bρ + cρ², where ρ is the cube root. */
export type CubeRootNumber = Polynomial<Surd>;

/** outside · the root of a whole number. */
interface Root {
  readonly outside: Fraction;
  readonly inside: bigint;
  readonly index: number;
}

const MAX_INDEX = 24;

/** The root of a positive surd, if squaring the surd a few times makes it rational. */
function asRoot(radicand: Surd, index: number): Root | undefined {
  if (index > MAX_INDEX) return undefined;
  if (!S.isRational(radicand)) return asRoot(S.mul(radicand, radicand), 2 * index);
  if (index === 1) return { outside: radicand, inside: 1n, index };
  const below = extractPower(radicand.d, index);
  const { outside, inside } = extractPower(radicand.n * below.inside ** BigInt(index - 1), index);
  return { outside: rational(outside, below.outside * below.inside), inside, index };
}

const digitsUnder = (roots: readonly Root[]): number =>
  roots.map(({ inside }) => (inside > 1n ? inside : '')).join('').length;

/** With the least index, and with the square root that it holds set apart: √3·∛2 for ⁶√108. */
function expressRoot(radicand: bigint, index: number): E.Expr {
  const halves = [...trialDivide(radicand).powers].filter(([, exponent]) => 2 * exponent === index);
  const square = halves.reduce((product, [prime]) => product * prime, 1n);
  if (square > 1n)
    return E.product(E.root(E.integer(square)), expressRoot(radicand / square ** BigInt(index / 2), index));
  const lower = index % 2 === 0 ? exactRoot(radicand) : undefined;
  return lower === undefined ? E.root(E.integer(radicand), index) : expressRoot(lower, index / 2);
}

/** A tower of square roots with the real cube root of one positive number, which is no cube in it. */
export class CubeRootField extends ExtensionField<Surd> {
  constructor(
    private readonly surds: SurdField,
    private readonly radicand: Surd,
  ) {
    super(new Polynomial(surds, [S.neg(radicand), Q.zero, Q.zero, Q.one]));
  }

  /** A square root of a number with one term, aρᵏ. The tower grows if it must. */
  sqrt(value: CubeRootNumber): CubeRootNumber {
    const { degree, leading } = value;
    // aρ is (a/ρ³)ρ⁴.
    if (degree === 1) return value.monomial(this.surds.sqrt(S.div(leading, this.radicand)), 2);
    return value.monomial(this.surds.sqrt(leading), degree / 2);
  }

  override express(value: CubeRootNumber): E.Expr {
    const [re, im] = [S.realPart, S.imaginaryPart].map((part) =>
      E.sum(...value.coefficients.map((c, k) => this.expressMultiple(part(c), k))),
    );
    return E.sum(re, E.product(im, E.I));
  }

  /** aρᵏ for a real a. */
  private expressMultiple(a: Surd, k: number): E.Expr {
    if (k === 0) return this.surds.express(a);
    const cube = raise(this.surds, this.radicand, k);
    const terms = S.termsOf(a).map((term) => this.expressTerm(term, cube));
    return terms.every((term) => term !== undefined)
      ? E.sum(...terms)
      : E.product(this.surds.express(a), E.root(this.surds.express(cube), 3));
  }

  /** term · ∛cube with whole radicands, if it has such a form, and the shortest: ⁶√2 for √2·∛4/2, but √3·∛12. */
  private expressTerm({ coefficient, radicals }: SurdTerm, cube: Surd): E.Expr | undefined {
    const square = productOf(
      this.surds,
      radicals.map((radical) => S.join(Q.zero, Q.one, radical)),
    );
    const forms = [[asRoot(S.mul(raise(this.surds, square, 3), cube), 3)], [asRoot(square, 1), asRoot(cube, 3)]].filter(
      (roots) => roots.every((root) => root !== undefined),
    );
    const [roots] = forms.sort((a, b) => digitsUnder(a) - digitsUnder(b));
    if (roots === undefined) return undefined;
    const { s, n, d } = roots.reduce((product, { outside }) => product.mul(outside), coefficient);
    const radical = E.product(...roots.map(({ inside, index }) => expressRoot(inside, index)));
    return E.quotient(E.product(E.integer(s * n), radical), E.integer(d));
  }
}
