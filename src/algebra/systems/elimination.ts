import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { polynomialGcd } from '../division/gcd.js';
import { type MultinomialPower, multinomialFactors, tidyMultinomial } from '../factoring/multinomials.js';
import { quadraticDiscriminant, quadraticRoots } from '../factoring/quadratic.js';
import * as S from '../fields/surd.js';
import { multinomialGcd, pseudoRemainder } from '../multinomials/multinomial-gcd.js';
import {
  fromPolynomial,
  leadingIn,
  lettersIn,
  toPolynomial,
  totalDegree,
  withoutLeading,
} from '../multinomials/multinomial-values.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import { resultantIn } from '../resultants/resultant.js';
import {
  easiestFirstPower,
  easiestLinear,
  easiestRelation,
  isKnownNonZero,
  least,
  linearValue,
  type Pivot,
  reduciblePair,
} from './choice.js';
import { type Component, componentOf, type Relation } from './component.js';
import type { Assumption, Move, Path } from './moves.js';
import { realRootCondition } from './real.js';
import {
  checkElimination,
  checkForm,
  type Form,
  type Restriction,
  type System,
  tidied,
  type Value,
  withRoot,
  withValue,
} from './system.js';

interface Branch {
  readonly assumption: Assumption;
  readonly system: System;
}

const replacing = (system: System, old: readonly Form[], ...added: Form[]): System => ({
  ...system,
  equations: [...added, ...system.equations.filter((form) => !old.includes(form))],
});

/** A branch for each root of an irreducible polynomial in one letter; past degree 2, one for all of them. */
function rootBranches(system: System, form: Form, letter: string): Branch[] {
  const { field } = system;
  const valued = (value: Value, radicals = system.radicals): Branch => ({
    assumption: { kind: 'value', found: [letter, field.express(value)] },
    system: { ...withValue(system, letter, value), radicals },
  });
  const f = toPolynomial(form, letter);
  if (f.degree === 1 || !isOverSurds(f)) return [valued(linearValue(system, { form, letter }))];
  if (f.degree > LIMITS.systemRootDegree && system.equations.length > 1) throw new Refusal('limit', 'params-too-hard');
  if (f.degree > 2) return [{ assumption: { kind: 'root', letter, form }, system: withRoot(system, f) }];
  const discriminant = quadraticDiscriminant<S.Surd>(f);
  if (system.isReal && S.sign(discriminant) < 0) return [];
  const roots = quadraticRoots(f, f.field.sqrt(discriminant));
  const radicals = [...new Set([...system.radicals, ...S.radicalsOf(roots)])].sort((a, b) => a.level - b.level);
  return roots.map((root) => valued(field.constant(root), radicals));
}

const opening = ({ assumption, system }: Branch, path: Path): Move => ({
  kind: 'case',
  path,
  assumption,
  left: system.equations,
});

const solution = (system: System, relation?: Relation): Move => ({
  kind: 'solution',
  component: componentOf(system, relation),
  found: system.found.map(([letter, value]) => [letter, system.field.express(value)]),
});

function* express(system: System, pivot: Pivot, path: Path): Iterable<Move> {
  const value = linearValue(system, pivot);
  const next = withValue(system, pivot.letter, value);
  yield {
    kind: 'express',
    from: pivot.form,
    found: [pivot.letter, system.field.express(value)],
    into: system.equations,
    left: next.equations,
  };
  yield* solve(next, path);
}

function* solveForOneLetter(system: System, letter: string, path: Path): Iterable<Move> {
  const alone = system.equations.filter((form) => lettersIn(form).join() === letter);
  if (alone.length > 1) {
    const common = alone.map((form) => toPolynomial(form, letter)).reduce((f, g) => polynomialGcd(f, g));
    const result = tidyMultinomial(fromPolynomial(common, alone[0]));
    yield { kind: 'gcd', letter, of: alone, result };
    return yield* solve(replacing(system, alone, result), path);
  }
  const rest = replacing(system, alone);
  const powers = multinomialFactors(alone[0], system.radicals);
  const branches = powers.flatMap(({ factor }) => rootBranches(rest, factor, letter));
  yield { kind: 'roots', powers, roots: branches.map(({ assumption }) => assumption) };
  for (const [k, branch] of branches.entries()) {
    const inner = branches.length > 1 ? [...path, k + 1] : path;
    if (rest.equations.length > 0) yield opening(branch, branches.length > 1 ? inner : []);
    yield* solve(branch.system, inner);
  }
}

function* split(system: System, form: Form, powers: readonly MultinomialPower<unknown>[], path: Path): Iterable<Move> {
  const isOfParameters = (factor: Form): boolean =>
    lettersIn(factor).every((letter) => system.parameters?.includes(letter));
  const possible = powers
    .map(({ factor }) => factor)
    .filter((factor) => !isKnownNonZero(factor, system))
    .sort((a, b) => Number(isOfParameters(b)) - Number(isOfParameters(a)));
  yield { kind: 'factor', powers, possible };
  for (const [k, factor] of possible.entries()) {
    const covered = [...system.covered, ...possible.slice(0, k).map((earlier) => [earlier])];
    // Each value of a parameter belongs to one case alone.
    const apart = possible
      .slice(0, k)
      .filter(isOfParameters)
      .map((earlier) => [earlier]);
    const next = { ...replacing(system, [form], factor), covered, restrictions: [...system.restrictions, ...apart] };
    const inner = possible.length > 1 ? [...path, k + 1] : path;
    if (possible.length > 1) yield { kind: 'case', path: inner, assumption: { kind: 'zero', form: factor }, left: [] };
    yield* solve(next, inner);
  }
}

/** Goes on where the pivot's leading coefficient is not zero, then solves what is left where it is. */
function* dividingBy(
  system: System,
  { form, letter }: Pivot,
  path: Path,
  goOn: (system: System, path: Path) => Iterable<Move>,
): Iterable<Move> {
  const leading = tidyMultinomial(leadingIn(form, letter));
  if (isKnownNonZero(leading, system)) return yield* goOn(system, path);
  yield { kind: 'case', path: [...path, 1], assumption: { kind: 'non-zero', form: leading }, left: [] };
  yield* goOn({ ...system, restrictions: [...system.restrictions, [leading]] }, [...path, 1]);
  const special = replacing(system, [form], leading, withoutLeading(form, letter));
  yield opening({ assumption: { kind: 'zero', form: leading }, system: special }, [...path, 2]);
  yield* solve(special, [...path, 2]);
}

/** With two letters a resultant leaves one. With more, remainders lower the degrees as in Euclid's algorithm. */
function* eliminate(system: System, path: Path): Iterable<Move> {
  const pair = reduciblePair(system);
  if (pair === undefined) throw new Refusal('limit', 'params-too-hard');
  const { letter, low, high } = pair;
  const result = !system.root && lettersIn(low, high).length === 2 ? resultantIn(low, high, letter) : undefined;
  if (result && !result.isZero) {
    yield { kind: 'resultant', letter, of: [low, high], result };
    return yield* solve(replacing(system, [], result), path);
  }
  yield* dividingBy(system, { form: low, letter }, path, function* (next, inner) {
    const remainder = pseudoRemainder(high, low, letter);
    yield { kind: 'remainder', letter, of: [high, low], result: remainder };
    yield* solve(replacing(next, [high], remainder), inner);
  });
}

/** The last equation stays as it is, less any factor that a restriction forbids or an earlier case has had. */
function relate(system: System, relation: Relation, path: Path): Iterable<Move> {
  const { form } = relation;
  const unwanted = [...system.restrictions, ...system.covered]
    .map((forms) => forms.reduce((common, other) => multinomialGcd(common, other), form))
    .find((common) => !common.isConstant);
  if (unwanted) return solve(replacing(system, [form], form.divideExactly(unwanted)), path);
  const needs = system.isReal && !system.root ? realRootCondition(relation) : undefined;
  if (needs) return [{ kind: 'relation', relation, needs }, ...solve(replacing(system, [], needs.zero), path)];
  return [{ kind: 'relation', relation }, solution(system, relation)];
}

/** Why a system plainly has no new solutions, if that is so. */
function deadEnd({ equations, restrictions, covered, found, field }: System): Move | undefined {
  const vanishes = (forms: Restriction): boolean => forms.every((form) => form.isZero);
  if (equations.some((form) => form.isConstant && !form.isZero)) return { kind: 'contradiction' };
  if (!restrictions.some(vanishes)) return covered.some(vanishes) ? { kind: 'repeat' } : undefined;
  const latest = found.at(-1);
  return { kind: 'excluded', latest: latest && [latest[0], field.express(latest[1])] };
}

/** Takes the simplest move that applies. Each removes a letter or lowers a degree, so they come to an end. */
function solve(given: System, path: Path): Iterable<Move> {
  given.equations.forEach(checkForm);
  const end = deadEnd(given);
  if (end) return [end];
  const system = tidied(given);
  const { equations } = system;
  if (equations.length === 0) return [solution(system)];

  checkElimination(system);
  const linear = easiestLinear(system);
  const single = least(
    equations.filter((form) => !system.root && lettersIn(form).length === 1),
    totalDegree,
  );
  if (single && totalDegree(single) > 1 && (!linear || totalDegree(linear.form) > 1))
    return solveForOneLetter(system, lettersIn(single)[0], path);
  if (linear) return express(system, linear, path);
  // Over the field of a root, factoring is slow and finds only repeated factors, so it waits for the last equation.
  const candidates = system.root && equations.length > 1 ? [] : equations;
  for (const form of candidates.toSorted((a, b) => a.terms.length - b.terms.length)) {
    const powers = multinomialFactors(form);
    if (powers.length > 1 || powers[0].multiplicity > 1) return split(system, form, powers, path);
  }
  const pivot = easiestFirstPower(system);
  if (pivot) return dividingBy(system, pivot, path, (next, inner) => express(next, pivot, inner));
  if (equations.length > 1) return eliminate(system, path);
  const last = easiestRelation(equations[0], system);
  return dividingBy(system, last, path, (next, inner) => relate(next, last, inner));
}

interface Solved {
  readonly moves: Move[];
  readonly components: Component[];
}

function collected(work: Iterable<Move>): Solved {
  const moves: Move[] = [];
  for (const move of work) if (moves.push(move) > LIMITS.systemMoves) throw new Refusal('limit', 'params-too-hard');
  return { moves, components: moves.flatMap((move) => (move.kind === 'solution' ? [move.component] : [])) };
}

/**
 * Solves a polynomial system over C as one does by hand: express and substitute, factor, eliminate, and look apart at
 * the case where a coefficient to divide by is zero. Every move keeps the set of solutions as it is.
 * Cases are numbered under `path`.
 */
export function solveSystem(system: System, path: Path = []): Solved {
  return collected(solve(system, path));
}

/** The same for two equations in two letters, starting from their resultant even where a substitution would do. */
export function solveByResultant(system: System): Solved {
  const [f, g] = system.equations;
  const letter = f.letters.findLast((name) => f.degreeIn(name) > 0 && g.degreeIn(name) > 0);
  const result = letter === undefined ? undefined : resultantIn(f, g, letter);
  if (letter === undefined || !result || result.isZero) return solveSystem(system);
  checkForm(result);
  const next = replacing(system, [], result);
  const rest = result.isConstant ? solve(next, []) : solveForOneLetter(next, lettersIn(result)[0], []);
  return collected([{ kind: 'resultant', letter, of: [f, g], result }, ...rest]);
}
