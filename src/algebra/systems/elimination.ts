import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { isOverSurds } from '../coefficients.js';
import { type MultinomialPower, multinomialFactors, tidyMultinomial } from '../factoring/multinomials.js';
import { quadraticDiscriminant, quadraticRoots } from '../factoring/quadratic.js';
import * as S from '../fields/surd.js';
import { polynomialGcd } from '../gcd.js';
import { multinomialGcd, pseudoRemainder } from '../multinomial-gcd.js';
import {
  fromPolynomial,
  leadingIn,
  lettersIn,
  toPolynomial,
  totalDegree,
  withoutLeading,
} from '../multinomial-values.js';
import { resultantIn } from '../resultant.js';
import { degreeOf, easiestLinear, isKnownNonZero, least, type Pivot, pivotsOf, reduciblePair } from './choice.js';
import { type Component, componentOf, type Relation } from './component.js';
import type { Assumption, Move } from './moves.js';
import { checkForm, distinct, type Form, type System, type Value, withRoot, withValue } from './system.js';

type Path = readonly number[];

interface Branch {
  readonly assumption: Assumption;
  readonly system: System;
}

const replacing = (system: System, old: readonly Form[], ...added: Form[]): System => ({
  ...system,
  equations: [...added, ...system.equations.filter((form) => !old.includes(form))],
});

function linearValue({ field }: System, { form, letter }: Pivot): Value {
  const [rest, leading] = form.coefficientsIn(letter);
  return field.div(field.fromPolynomial(rest.neg()), field.fromPolynomial(leading));
}

/** A branch for each root of an irreducible polynomial in one letter; past degree 2, one for all of them. */
function rootBranches(system: System, form: Form, letter: string): Branch[] {
  const { field } = system;
  const valued = (value: Value, radicals = system.radicals): Branch => ({
    assumption: { kind: 'value', found: [letter, field.express(value)] },
    system: { ...withValue(system, letter, value), radicals },
  });
  const f = toPolynomial(form, letter);
  if (f.degree === 1 || !isOverSurds(f)) return [valued(linearValue(system, { form, letter }))];
  if (f.degree > 2) return [{ assumption: { kind: 'root', letter, form }, system: withRoot(system, f) }];
  const roots = quadraticRoots(f, f.field.sqrt(quadraticDiscriminant<S.Surd>(f)));
  const radicals = [...new Set([...system.radicals, ...S.radicalsOf(roots)])].sort((a, b) => a.level - b.level);
  return roots.map((root) => valued(field.constant(root), radicals));
}

/**
 * Solves polynomial systems over C as one does by hand: express and substitute, factor, eliminate, and look apart at
 * the case where a coefficient to divide by is zero. Every move keeps the set of solutions as it is.
 */
export class Elimination {
  readonly moves: Move[] = [];
  readonly components: Component[] = [];

  solve(given: System, path: Path = []): void {
    const system = this.tidied(given);
    if (system === undefined) return;
    const { equations } = system;
    if (equations.length === 0) return this.accept(system);
    const linear = easiestLinear(system);
    const single = least(
      equations.filter((form) => !system.root && lettersIn(form).length === 1),
      totalDegree,
    );
    if (single && totalDegree(single) > 1 && (!linear || totalDegree(linear.form) > 1))
      return this.solveForOneLetter(system, lettersIn(single)[0], path);
    if (linear) return this.express(system, linear, path);

    for (const form of equations.toSorted((a, b) => a.terms.length - b.terms.length)) {
      const powers = multinomialFactors(form);
      if (powers.length > 1 || powers[0].multiplicity > 1) return this.split(system, form, powers, path);
    }
    const pivots = pivotsOf(equations);
    const firstPower = least(
      pivots.filter((pivot) => degreeOf(pivot) === 1),
      ({ form, letter }) => totalDegree(leadingIn(form, letter)) + leadingIn(form, letter).terms.length,
    );
    if (firstPower) return this.dividingBy(system, firstPower, path, (next, at) => this.express(next, firstPower, at));
    if (equations.length > 1) return this.eliminate(system, path);
    const last = least(pivots, (pivot) => {
      const isBinomial = pivot.form.coefficientsIn(pivot.letter).filter((c) => !c.isZero).length === 2;
      const hardness = degreeOf(pivot) + (degreeOf(pivot) > 2 && !isBinomial ? LIMITS.systemDegree : 0);
      return 2 * hardness + Number(!leadingIn(pivot.form, pivot.letter).isConstant);
    }) as Pivot;
    this.dividingBy(system, last, path, (next, at) => this.relate(next, last, at));
  }

  private record(move: Move): void {
    if (this.moves.push(move) > LIMITS.systemMoves) throw new Refusal('limit', 'params-too-hard');
  }

  /** The system without what is trivially true; nothing if it plainly has no new solutions. */
  private tidied(system: System): System | undefined {
    system.equations.forEach(checkForm);
    const equations = distinct(system.equations);
    const broken = system.restrictions.some((forms) => forms.every((form) => form.isZero));
    const isRepeat = system.covered.some((forms) => forms.every((form) => form.isZero));
    const end = equations.some((form) => form.isConstant)
      ? 'contradiction'
      : broken
        ? 'excluded'
        : isRepeat && 'repeat';
    if (end) {
      const latest = system.found.at(-1);
      this.record({ kind: end, latest: latest && [latest[0], system.field.express(latest[1])] });
      return undefined;
    }
    const restrictions = system.restrictions.map(distinct).filter((forms) => !forms.some((form) => form.isConstant));
    return { ...system, equations, restrictions };
  }

  private accept(system: System, relation?: Relation): void {
    const component = componentOf(system, relation);
    this.components.push(component);
    this.record({ kind: 'solution', component });
  }

  private open({ assumption, system }: Branch, path: Path): void {
    this.record({ kind: 'case', path, assumption, left: system.equations });
  }

  private express(system: System, pivot: Pivot, path: Path): void {
    const value = linearValue(system, pivot);
    const next = withValue(system, pivot.letter, value);
    this.record({
      kind: 'express',
      from: pivot.form,
      found: [pivot.letter, system.field.express(value)],
      left: next.equations,
    });
    this.solve(next, path);
  }

  private solveForOneLetter(system: System, letter: string, path: Path): void {
    const alone = system.equations.filter((form) => lettersIn(form).join() === letter);
    if (alone.length > 1) {
      const common = alone.map((form) => toPolynomial(form, letter)).reduce((f, g) => polynomialGcd(f, g));
      const result = tidyMultinomial(fromPolynomial(common, alone[0]));
      this.record({ kind: 'gcd', letter, result });
      return this.solve(replacing(system, alone, result), path);
    }
    const rest = replacing(system, alone);
    const powers = multinomialFactors(alone[0], system.radicals);
    const branches = powers.flatMap(({ factor }) => rootBranches(rest, factor, letter));
    this.record({ kind: 'roots', powers, roots: branches.map(({ assumption }) => assumption) });
    branches.forEach((branch, k) => {
      const inner = branches.length > 1 ? [...path, k + 1] : path;
      if (rest.equations.length > 0) this.open(branch, inner);
      this.solve(branch.system, inner);
    });
  }

  private split(system: System, form: Form, powers: readonly MultinomialPower<unknown>[], path: Path): void {
    const factors = powers.map(({ factor }) => factor);
    const possible = factors.filter((factor) => !isKnownNonZero(factor, system));
    this.record({ kind: 'factor', powers, possible });
    possible.forEach((factor, k) => {
      const covered = [...system.covered, ...possible.slice(0, k).map((earlier) => [earlier])];
      const next = { ...replacing(system, [form], factor), covered };
      if (possible.length === 1) return this.solve(next, path);
      this.open({ assumption: { kind: 'zero', form: factor }, system: next }, [...path, k + 1]);
      this.solve(next, [...path, k + 1]);
    });
  }

  /** Goes on where the pivot's leading coefficient is not zero, then solves what is left where it is. */
  private dividingBy(
    system: System,
    { form, letter }: Pivot,
    path: Path,
    goOn: (system: System, path: Path) => void,
  ): void {
    const leading = tidyMultinomial(leadingIn(form, letter));
    if (isKnownNonZero(leading, system)) return goOn(system, path);
    const general = { ...system, restrictions: [...system.restrictions, [leading]] };
    this.record({ kind: 'case', path: [...path, 1], assumption: { kind: 'non-zero', form: leading }, left: [] });
    goOn(general, [...path, 1]);
    const special = replacing(system, [form], leading, withoutLeading(form, letter));
    this.open({ assumption: { kind: 'zero', form: leading }, system: special }, [...path, 2]);
    this.solve(special, [...path, 2]);
  }

  /** With two letters a resultant leaves one. With more, remainders lower the degrees as in Euclid's algorithm. */
  private eliminate(system: System, path: Path): void {
    const pair = reduciblePair(system);
    if (pair === undefined) throw new Refusal('limit', 'params-too-hard');
    const { letter, low, high } = pair;
    const result = !system.root && lettersIn(low, high).length === 2 ? resultantIn(low, high, letter) : undefined;
    if (result && !result.isZero) {
      this.record({ kind: 'resultant', letter, result });
      return this.solve(replacing(system, [], result), path);
    }
    this.dividingBy(system, { form: low, letter }, path, (next, at) => {
      const remainder = pseudoRemainder(high, low, letter);
      this.record({ kind: 'remainder', letter, result: remainder });
      this.solve(replacing(next, [high], remainder), at);
    });
  }

  /** The last equation stays as it is, less any factor that a restriction forbids or an earlier case has had. */
  private relate(system: System, relation: Relation, path: Path): void {
    const { form } = relation;
    const unwanted = [...system.restrictions, ...system.covered]
      .map((forms) => forms.reduce((common, other) => multinomialGcd(common, other), form))
      .find((common) => !common.isConstant);
    if (unwanted) return this.solve(replacing(system, [form], form.divideExactly(unwanted)), path);
    this.record({ kind: 'relation', relation });
    this.accept(system, relation);
  }
}
