import { divideOutRoot } from '../division/horner.js';
import { tidy } from '../factoring/factorization.js';
import * as S from '../fields/surd.js';
import { isOverSurds, type SurdPolynomial } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { KnownRoot, Product } from './derivation.js';
import { overSurds, solveLinear } from './elementary.js';
import { deriveRoots, productOf, type Wishes } from './plan.js';

type Candidate<T> = Pick<KnownRoot<T>, 'value' | 'source'>;

/** The numbers that must be roots of f along with this one: 1 − i with 1 + i, and 1 − √2 with 1 + √2. */
function conjugatesOf(value: S.Surd, f: SurdPolynomial): Candidate<S.Surd>[] {
  const { coefficients } = f.monic();
  const areRational = coefficients.every(S.isRational) && S.isFlat(value);
  const radicals = areRational ? S.radicalsOf([value]).filter((radical) => radical !== S.IMAGINARY) : [];
  const changed = [value];
  for (const radical of radicals) changed.push(...changed.map((x) => S.conjugate(x, radical)));
  const found = changed.flatMap((x): Candidate<S.Surd>[] => [
    { value: x, source: 'radical' },
    ...(coefficients.every(S.isReal)
      ? [{ value: S.conjugate(x), source: x === value ? 'complex' : 'radical' } as const]
      : []),
  ]);
  return found.slice(1);
}

/** Divides the given roots of f, and their conjugates, out of it one after another. */
export function divideOutKnown<T>(f: Polynomial<T>, given: readonly T[]): KnownRoot<T>[] {
  const conjugates = isOverSurds(f) ? given.flatMap((value) => conjugatesOf(value as S.Surd, f)) : [];
  const known: KnownRoot<T>[] = [];
  for (const candidate of [...given.map((value) => ({ value, source: 'given' })), ...conjugates] as Candidate<T>[]) {
    if (known.some(({ value }) => f.field.equals(value, candidate.value))) continue;
    known.push({ ...candidate, ...divideOutRoot(known.at(-1)?.rest ?? f, candidate.value) });
  }
  return known;
}

/** Solves f = 0, of which these are roots: x⁴ + 3x³ + 2x² − x + 5 with −2 + i leaves x² − x + 1. */
export function deriveFromKnown(f: SurdPolynomial, given: readonly S.Surd[], wishes: Wishes): Product {
  const known = divideOutKnown<S.Surd>(f, given);
  const rest = overSurds(tidy(known[known.length - 1].rest));
  const factors = [
    ...known.map(({ value, multiplicity }) => ({ solution: solveLinear(overSurds(f.linear(value))), multiplicity })),
    ...(rest.degree > 0 ? [{ solution: deriveRoots(rest, wishes), multiplicity: 1 }] : []),
  ];
  return { ...productOf(f, 'known', factors), known };
}
