import { polynomialGcd } from '../../algebra/division/gcd.js';
import * as E from '../../algebra/expressions/expression.js';
import { abs, gcd, inverseMod, lcm, mod } from '../../algebra/integers/integers.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { Arithmetic, isConstant } from './arithmetic.js';
import { integersOf } from './functions.js';
import { residueOf } from './residue.js';

/** The values of one unknown that an equation or a congruence allows. */
export type SolutionSet =
  | { readonly kind: 'zeros'; readonly variable: string /** With no repeated root. */; readonly polynomial: E.Expr }
  | { readonly kind: 'value'; readonly value: E.Expr }
  | { readonly kind: 'residues'; readonly residues: readonly bigint[]; readonly modulus: bigint };

const EXACT = new Arithmetic();

/** f without the roots that it shares with g. */
function without(f: Polynomial<unknown>, g: Polynomial<unknown>): Polynomial<unknown> {
  for (let common = polynomialGcd(f, g); common.degree > 0; common = polynomialGcd(f, common))
    f = f.divideExactly(common);
  return f;
}

function upTo(count: bigint): bigint[] {
  if (count > LIMITS.checkedResidues) throw new Refusal('limit', 'check-modulus', { limit: LIMITS.checkedResidues });
  return Array.from({ length: Number(count) }, (_, k) => BigInt(k));
}

function congruenceSolutions(difference: E.Expr, variable: string, modulus: bigint): SolutionSet {
  const f = EXACT.with({ variable }).domain(difference).polynomial(difference);
  const coefficients = f.coefficients.map((c) => residueOf(f.field.express(c), modulus));
  if (f.degree > 1) {
    const isRoot = (x: bigint): boolean => coefficients.reduceRight((value, c) => (value * x + c) % modulus, 0n) === 0n;
    return { kind: 'residues', residues: upTo(modulus).filter(isRoot), modulus };
  }
  const [b = 0n, a = 0n] = coefficients;
  const divisor = gcd(a, modulus);
  const period = modulus / divisor;
  const residue = mod((-b / divisor) * (inverseMod(a / divisor, period) ?? 0n), period);
  return { kind: 'residues', residues: b % divisor === 0n ? [residue] : [], modulus: period };
}

/** The solutions of `difference = 0`, which is no identity. Roots of denominators are not among them. */
export function solutionsOf(difference: E.Expr, variable: string, modulus?: bigint): SolutionSet {
  if (modulus !== undefined) return congruenceSolutions(difference, variable, modulus);
  const divisors: Polynomial<unknown>[] = [];
  const { numerator } = EXACT.with({ variable }).domain(difference).ratio(difference, divisors);
  const simple = numerator.divideExactly(polynomialGcd(numerator, numerator.derivative()));
  return { kind: 'zeros', variable, polynomial: divisors.reduce(without, simple).express() };
}

/** `x = value`. Under a modulus, or with a letter for any whole number as in 4 + 5k, it is a class of residues. */
export function solutionOfValue(value: E.Expr, modulus?: bigint): SolutionSet {
  const isFamily = modulus === undefined ? /^[knmt]$/.test(E.lettersOf(value).join()) : !isConstant(value);
  const [f] = (isFamily && EXACT.polynomials(value)) || [];
  const [start, step] = (f?.degree === 1 && integersOf(f.coefficients.map((c) => f.field.express(c)))) || [];
  if (step !== undefined) return { kind: 'residues', residues: [mod(start, step)], modulus: abs(step) };
  return modulus === undefined
    ? { kind: 'value', value }
    : { kind: 'residues', residues: [residueOf(value, modulus)], modulus };
}

function contains(set: SolutionSet, value: E.Expr): boolean {
  if (set.kind === 'residues') return set.residues.includes(residueOf(value, set.modulus));
  if (set.kind === 'value') return EXACT.equal(set.value, value);
  return EXACT.isZero(E.substitute(set.polynomial, new Map([[set.variable, value]])));
}

/** What a set holds beyond some others. */
export interface Excess {
  /** How many values; for residues, in one common period. */
  readonly count: number;
  /** One of them, if one is easy to name. */
  readonly example?: E.Expr;
  /** A polynomial whose roots are these values and the `named` ones. */
  readonly rest?: { readonly polynomial: Polynomial<unknown>; readonly named: readonly E.Expr[] };
}

const SMALL_ROOTS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5].map(E.integer);

function excessOfZeros(set: SolutionSet & { kind: 'zeros' }, others: readonly SolutionSet[]): Excess {
  const { variable } = set;
  const exprs = [set, ...others].flatMap((other) => (other.kind === 'zeros' ? [other.polynomial] : []));
  const domain = EXACT.with({ variable }).domain(...exprs);
  const polynomial = exprs.map((expr) => domain.polynomial(expr)).reduce(without);
  const left: SolutionSet = { ...set, polynomial: polynomial.express() };
  const named: E.Expr[] = [];
  const isNew = (value: E.Expr): boolean => contains(left, value) && !named.some((known) => EXACT.equal(known, value));
  for (const other of others) if (other.kind === 'value' && isNew(other.value)) named.push(other.value);
  const count = polynomial.degree - named.length;
  if (count === 0) return { count };
  // The last root is what the others lack of their known sum.
  const sum = polynomial.field.express(
    polynomial
      .monic()
      .neg()
      .coefficient(polynomial.degree - 1),
  );
  const example = count === 1 ? EXACT.simplified(E.difference(sum, E.sum(...named))) : SMALL_ROOTS.find(isNew);
  return { count, example, rest: { polynomial, named } };
}

export function excessOf(set: SolutionSet, others: readonly SolutionSet[]): Excess {
  if (set.kind === 'zeros') return excessOfZeros(set, others);
  let values = set.kind === 'value' ? [set.value] : [];
  if (set.kind === 'residues') {
    const period = others.reduce((m, other) => (other.kind === 'residues' ? lcm(m, other.modulus) : m), set.modulus);
    const shifts = upTo((period / set.modulus) * BigInt(set.residues.length));
    const size = BigInt(set.residues.length);
    values = shifts.map((k) => E.integer(set.residues[Number(k % size)] + (k / size) * set.modulus));
  }
  const beyond = values.filter((value) => !others.some((other) => contains(other, value)));
  return { count: beyond.length, example: beyond[0] };
}

export const isWithin = (set: SolutionSet, others: readonly SolutionSet[]): boolean =>
  excessOf(set, others).count === 0;

export function meet(a: SolutionSet, b: SolutionSet): boolean {
  if (b.kind === 'value') return contains(a, b.value);
  if (a.kind !== 'residues' || b.kind !== 'residues') return excessOf(a, [b]).count < excessOf(a, []).count;
  const common = gcd(a.modulus, b.modulus);
  const classes = new Set(a.residues.map((residue) => residue % common));
  return b.residues.some((residue) => classes.has(residue % common));
}
