import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { multinomialFactors, tidyMultinomial } from '../factoring/multinomials.js';
import { leadingIn, lettersIn, totalDegree, withoutLeading } from '../multinomials/multinomial-values.js';
import { inLetters } from '../multinomials/relettering.js';
import { resultantIn } from '../resultants/resultant.js';
import { degreeOf, isKnownNonZero, least, linearValue, type Pivot } from './choice.js';
import type { Component } from './component.js';
import { solveSystem } from './elimination.js';
import type { Assumption, Move, Path } from './moves.js';
import { checkForm, distinct, type Form, type Restriction, type System, tidied, withValue } from './system.js';

/** The moves that only get rid of a letter: the other equations are reduced by one, or one is put aside. */
export type Removal =
  | { readonly kind: 'reduce'; readonly by: Pivot; readonly left: readonly Form[] }
  | { readonly kind: 'aside'; readonly pivot: Pivot };

/** A case with no hidden letter left. */
interface Projected {
  readonly kind: 'projected';
  readonly system: System;
  readonly path: Path;
}

type Trace = Iterable<Move | Removal | Projected>;

const holds = (forms: Restriction, letter: string): boolean => forms.some((form) => form.degreeIn(letter) > 0);
const isSafe = ({ form, letter }: Pivot, system: System): boolean => isKnownNonZero(leadingIn(form, letter), system);

/** With its equations tidy, and without their factors that are known not to vanish. */
function cancelled(system: System): System {
  const factors = system.restrictions
    .filter((forms) => forms.length === 1 && !forms[0].isConstant)
    .flatMap(([form]) => multinomialFactors(form).map(({ factor }) => factor));
  const without = (form: Form, factor: Form): Form => {
    const rest = form.isZero ? undefined : form.tryDivide(factor);
    return rest ? without(rest, factor) : form;
  };
  return { ...system, equations: distinct(system.equations.map((form) => factors.reduce(without, form))) };
}

/** The remainder, up to a factor that is not zero. It is refused as soon as it swells. */
function remainderOf(dividend: Form, { form, letter }: Pivot): Form {
  let rest = dividend;
  checkForm(rest);
  for (
    let excess = rest.degreeIn(letter) - form.degreeIn(letter);
    excess >= 0;
    excess = rest.degreeIn(letter) - form.degreeIn(letter)
  ) {
    const highest = leadingIn(rest, letter).mul(form.letter(letter, excess));
    rest = tidyMultinomial(rest.mul(leadingIn(form, letter)).sub(form.mul(highest)));
    checkForm(rest);
  }
  return rest;
}

/** Some root of g is no zero of h exactly when g does not divide h to the power deg g. */
function withoutPivot(system: System, { form, letter }: Pivot): System {
  const bound = system.restrictions.filter((forms) => holds(forms, letter));
  const reduced = (h: Form): Form => remainderOf(h, { form, letter });
  const products = bound.reduce<Form[]>(
    (all, forms) => all.flatMap((a) => forms.map((b) => reduced(a.mul(b)))),
    [system.field.one.numerator],
  );
  const remainders = products.flatMap((h) => {
    let power = h;
    for (let k = 1; k < form.degreeIn(letter) && holds([h], letter); k++) {
      power = reduced(power.mul(h));
    }
    return power.coefficientsIn(letter);
  });
  return {
    ...system,
    equations: system.equations.filter((other) => other !== form),
    restrictions: [...system.restrictions.filter((forms) => !bound.includes(forms)), remainders],
  };
}

class Projection {
  constructor(private readonly hidden: readonly string[]) {}

  /** Once Euclid's algorithm has started on a letter it keeps to it, and so comes to an end. */
  *from(given: System, path: Path, current?: string): Trace {
    given.equations.forEach(checkForm);
    if (given.equations.some((form) => form.isConstant && !form.isZero)) return yield { kind: 'contradiction' };
    if (given.restrictions.some((forms) => forms.every((form) => form.isZero))) return yield { kind: 'excluded' };
    const system = tidied(given);
    const pivots = system.equations.flatMap((form) =>
      this.hidden.filter((letter) => form.degreeIn(letter) > 0).map((letter) => ({ form, letter })),
    );
    if (pivots.length === 0) return yield { kind: 'projected', system, path };
    const safe = pivots.filter((pivot) => isSafe(pivot, system));
    const linear = least(
      safe.filter((pivot) => degreeOf(pivot) === 1),
      ({ form, letter }) => {
        const leading = leadingIn(form, letter);
        const hasFraction = !leading.mul(leading).equals(system.field.one.numerator);
        const others = lettersIn(form).filter((name) => this.hidden.includes(name)).length;
        return 100 * totalDegree(form) + 10 * others + 2 * form.terms.length + Number(hasFraction);
      },
    );
    if (linear) return yield* this.express(system, linear, path, current);
    const onCurrent = pivots.filter(({ letter }) => letter === current);
    const { letter } = least(
      onCurrent.length > 0 ? onCurrent : safe.length > 0 ? safe : pivots,
      (pivot) => 100 * degreeOf(pivot) + lettersIn(pivot.form).length,
    ) as Pivot;
    const rank = (pivot: Pivot): number =>
      1000 * degreeOf(pivot) + (safe.includes(pivot) ? 0 : 500) + pivot.form.terms.length;
    const [low, ...higher] = pivots.filter((pivot) => pivot.letter === letter).sort((a, b) => rank(a) - rank(b));
    if (safe.includes(low)) return yield* this.reduce(system, low, path);
    if (higher.length !== 1 || !safe.includes(higher[0]) || holds(system.restrictions.flat(), letter))
      return yield* this.byLeading(system, low, path);
    const result = tidyMultinomial(resultantIn(higher[0].form, low.form, letter));
    yield { kind: 'resultant', letter, result };
    const equations = [...system.equations.filter((form) => !holds([form], letter)), result];
    yield* this.from({ ...system, equations }, path);
  }

  private *express(system: System, pivot: Pivot, path: Path, current?: string): Trace {
    const value = linearValue(system, pivot);
    const next = cancelled(withValue(system, pivot.letter, value));
    yield {
      kind: 'express',
      from: pivot.form,
      found: [pivot.letter, system.field.express(value)],
      left: next.equations,
    };
    yield* this.from(next, path, current);
  }

  private *reduce(system: System, by: Pivot, path: Path): Trace {
    const { form, letter } = by;
    const others = system.equations.filter((other) => other !== form);
    if (!holds(others, letter)) {
      yield { kind: 'aside', pivot: by };
      return yield* this.from(withoutPivot(system, by), path);
    }
    const remainders = others.map((other) => remainderOf(other, by));
    const powers = holds(remainders, letter) && lettersIn(form).length === 1 ? multinomialFactors(form) : [];
    if (powers.length === 0 || powers.some(({ factor }) => totalDegree(factor) > 1)) {
      const next = cancelled({ ...system, equations: [form, ...remainders] });
      yield { kind: 'reduce', by, left: next.equations.slice(1) };
      return yield* this.from(next, path, letter);
    }
    const values = powers.map(({ factor }) => linearValue(system, { form: factor, letter }));
    const roots = values.map((value): Assumption => ({ kind: 'value', found: [letter, system.field.express(value)] }));
    yield { kind: 'roots', powers, roots };
    for (const [k, value] of values.entries()) {
      const next = cancelled(withValue(system, letter, value));
      const inner = values.length > 1 ? [...path, k + 1] : path;
      yield { kind: 'case', path: values.length > 1 ? inner : [], assumption: roots[k], left: next.equations };
      yield* this.from(next, inner);
    }
  }

  private *byLeading(system: System, { form, letter }: Pivot, path: Path): Trace {
    const leading = tidyMultinomial(leadingIn(form, letter));
    yield { kind: 'case', path: [...path, 1], assumption: { kind: 'non-zero', form: leading }, left: [] };
    yield* this.from({ ...system, restrictions: [...system.restrictions, [leading]] }, [...path, 1], letter);
    const equations = [leading, withoutLeading(form, letter), ...system.equations.filter((other) => other !== form)];
    yield { kind: 'case', path: [...path, 2], assumption: { kind: 'zero', form: leading }, left: equations };
    yield* this.from({ ...system, equations }, [...path, 2], letter);
  }
}

/** The equations that one case comes to, and their solutions. */
export interface Part {
  readonly system: System;
  readonly components: readonly Component[];
}

/**
 * Finds the values of the letters of `narrow` for which `wide` has a solution over C in its `hidden` letters as well.
 * These are removed one by one, and what is left of each case is solved. Cases may overlap.
 */
export function solveProjected(
  wide: System,
  hidden: readonly string[],
  narrow: System,
  path: Path = [],
): { moves: (Move | Removal)[]; parts: Part[] } {
  if (hidden.length === 0) {
    const { moves, components } = solveSystem(narrow, path);
    return { moves, parts: [{ system: narrow, components }] };
  }
  const moves: (Move | Removal)[] = [];
  const parts: Part[] = [];
  const narrowed = (form: Form): Form => inLetters(form, narrow.field.letters);
  // A letter that no equation binds can avoid the zeros of any polynomial but 0.
  const freed = (forms: Restriction): Restriction =>
    hidden.reduce((all, letter) => all.flatMap((form) => form.coefficientsIn(letter)), forms).map(narrowed);
  for (const move of new Projection(hidden).from(wide, path)) {
    if (move.kind === 'projected') {
      const { equations, restrictions } = move.system;
      const system = { ...narrow, equations: equations.map(narrowed), restrictions: restrictions.map(freed) };
      const solved = solveSystem(system, move.path);
      moves.push(...solved.moves);
      parts.push({ system, components: solved.components });
    } else moves.push(move);
    if (moves.length > LIMITS.systemMoves) throw new Refusal('limit', 'params-too-hard');
  }
  return { moves, parts };
}
