import * as E from '../../expressions/expression.js';
import { rationalRoot } from '../../fields/rationals.js';
import { monomialsOf } from '../../multinomials/multinomial-values.js';
import { choices } from '../../vieta/symmetric.js';
import { type Form, number, type Rewriting, simple, times, withoutCommon } from './rewriting.js';

/** The school identities. Each takes a tidy polynomial, and the first takes any. */

/** A root is looked for up to so many terms, and two powers among so many. */
const MAX_ROOT_TERMS = 6;
const MAX_MIXED_TERMS = 8;

const raised = (base: Form, exponent: number): E.Expr => E.power(base.express(), exponent);

/** 2(3a)b, with nothing worked out, and with brackets where factors would run together. */
function spelled(n: number, ...factors: E.Expr[]): E.Expr {
  const isCrowded = E.lettersOf(...factors).length < factors.flatMap((factor) => E.lettersOf(factor)).length;
  const apart = factors.map((factor): E.Expr => {
    const size = E.unsigned(factor);
    const shown: E.Expr =
      factors.length > 1 && (isCrowded || size.kind === 'product') ? { kind: 'sum', terms: [size] } : size;
    return size === factor ? shown : E.negate(shown);
  });
  return E.product(E.integer(n), ...apart);
}

/** The polynomial whose power of this index is f ≠ 0, found from the highest term down. */
export function rootOf(f: Form, index: number): Form | undefined {
  const [{ exponents, coefficient }] = f.terms;
  const value = f.field.toRational(coefficient);
  const size = value && rationalRoot(value, index);
  if (!size || exponents.some((exponent) => exponent % index !== 0)) return undefined;
  let root = f.with([{ exponents: exponents.map((e) => e / index), coefficient: f.field.fromRational(size) }]);
  const slope = root.pow(index - 1).mul(number(f, index));
  for (let rest = f.sub(root.pow(index)); !rest.isZero; rest = f.sub(root.pow(index))) {
    const next = f.with([rest.terms[0]]).tryDivide(slope);
    if (!next || root.terms.length >= Math.min(f.terms.length - 1, index === 2 ? MAX_ROOT_TERMS : 2)) return undefined;
    root = root.add(next);
  }
  return root;
}

export function commonFactor(f: Form): Rewriting | undefined {
  const rest = withoutCommon(f);
  if (rest.equals(f)) return undefined;
  const common = f.divideExactly(rest);
  const value = f.field.toRational(common.leading);
  const kind = value && value.d > 1n ? 'fraction' : common.equals(number(f, -1)) ? 'sign' : 'common';
  return { kind, forms: [], parts: simple(common, rest) };
}

/** The square of a sum of any terms, or a higher power of a sum of two. */
export function perfectPower(f: Form): Rewriting | undefined {
  const square = rootOf(f, 2);
  if (square) {
    const terms = monomialsOf(square).map((term) => term.express());
    const squares = terms.map((term) => E.power(E.unsigned(term), 2));
    const doubles = choices(terms, 2).map((pair) => spelled(2, ...pair));
    const parts = [{ factor: square, multiplicity: 2 }];
    if (terms.length > 2) return { kind: 'long-square', forms: [E.sum(...squares, ...doubles)], parts };
    const kind = terms[1].kind === 'negation' ? 'square-of-difference' : 'square-of-sum';
    return { kind, forms: [E.sum(squares[0], ...doubles, squares[1])], parts };
  }
  const index = f.terms.length - 1;
  const root = index > 2 ? rootOf(f, index) : undefined;
  if (!root) return undefined;
  const parts = [{ factor: root, multiplicity: index }];
  if (index > 3) return { kind: 'binomial', forms: [], parts };
  const [u, signed] = monomialsOf(root).map((term) => term.express());
  const [v, sign] = [E.unsigned(signed), signed.kind === 'negation' ? -1 : 1];
  const middle = [spelled(3 * sign, E.power(u, 2), v), spelled(3, u, E.power(v, 2))];
  const form = E.sum(E.power(u, 3), ...middle, spelled(sign, E.power(v, 3)));
  return { kind: sign > 0 ? 'cube-of-sum' : 'cube-of-difference', forms: [form], parts };
}

/** f as uⁿ − vⁿ, where `first` is uⁿ. */
function differenceOf(f: Form, first: Form, index: number): Pick<Rewriting, 'forms' | 'parts'> | undefined {
  const u = rootOf(first, index);
  const v = u && rootOf(first.sub(f), index);
  if (!u || !v) return undefined;
  const isSum = f.field.toRational(v.leading)?.s === -1n;
  const second = isSum ? raised(v.neg(), index) : E.negate(raised(v, index));
  const cofactor = Array.from({ length: index }, (_, k) => u.pow(index - 1 - k).mul(v.pow(k)));
  return {
    forms: [E.sum(raised(u, index), second)],
    parts: simple(
      u.sub(v),
      cofactor.reduce((a, b) => a.add(b)),
    ),
  };
}

/** A difference of squares, or a sum or difference of odd powers, each of them one term. */
export function twoPowers(f: Form): Rewriting | undefined {
  if (f.terms.length !== 2) return undefined;
  const sign = f.field.toRational(f.terms[1].coefficient)?.s === 1n ? 'sum' : 'difference';
  for (const index of [2, 3, 5, 7, 11, 13]) {
    const found = differenceOf(f, monomialsOf(f)[0], index);
    if (found) return { ...found, kind: index === 2 ? 'squares' : `${index === 3 ? 'cubes' : 'powers'}-${sign}` };
  }
  return undefined;
}

/** The same once some terms are gathered into a square or a cube: a² + 2ab + b² − c². */
export function gatheredPowers(f: Form): Rewriting | undefined {
  const { terms } = f;
  if (terms.length < 4 || terms.length > MAX_MIXED_TERMS) return undefined;
  for (const index of [2, 3]) {
    for (const chosen of [1, index + 1, 6].flatMap((size) => (size < terms.length ? choices(terms, size) : []))) {
      const first = f.with(chosen);
      const found = first.field.toRational(first.leading)?.s === 1n ? differenceOf(f, first, index) : undefined;
      if (found === undefined) continue;
      const groups: E.Expr = { kind: 'sum', terms: [first.express(), times(number(f, 1), f.sub(first))] };
      return { ...found, kind: index === 2 ? 'gathered-squares' : 'gathered-cubes', forms: [groups, ...found.forms] };
    }
  }
  return undefined;
}

/** u⁴ + u²v² + v⁴ = (u² + v²)² − (uv)². */
export function completedSquare(f: Form): Rewriting | undefined {
  if (f.terms.length > 3) return undefined;
  const [u, v] = [f.terms[0], f.terms[f.terms.length - 1]].map((term) => rootOf(f.with([term]), 2));
  for (const base of u && v ? [u.add(v), u.sub(v)] : []) {
    const square = base.pow(2);
    const excess = square.sub(f);
    const found = excess.terms.length === 1 ? differenceOf(f, square, 2) : undefined;
    if (found === undefined) continue;
    const completed: E.Expr = { kind: 'sum', terms: [square.express(), excess.neg().express()] };
    return { ...found, kind: 'complete-square', forms: [completed, ...found.forms] };
  }
  return undefined;
}

/** u³ + v³ + w³ − 3uvw. */
export function threeCubes(f: Form): Rewriting | undefined {
  for (const cubes of f.terms.length === 4 ? choices(monomialsOf(f), 3) : []) {
    const [u, v, w] = cubes.map((cube) => rootOf(cube, 3));
    if (!u || !v || !w) continue;
    const sum = u.add(v).add(w);
    const cofactor = f.tryDivide(sum);
    if (!cofactor) continue;
    const bases = [u, v, w].map((base) => base.express());
    const product: E.Expr = {
      kind: 'product',
      factors: [
        E.integer(3),
        ...bases.map((base): E.Expr => (base.kind === 'product' ? { kind: 'sum', terms: [base] } : base)),
      ],
    };
    const form = E.sum(...bases.map((base) => E.power(base, 3)), E.negate(product));
    return { kind: 'three-cubes', forms: [form], parts: simple(sum, cofactor) };
  }
  return undefined;
}
