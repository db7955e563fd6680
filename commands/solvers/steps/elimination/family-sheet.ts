import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { areLinear, rowOf } from '../../../../src/algebra/systems/linear-forms.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { note, type Remainder } from '../../../../src/checker/outcome.js';
import { type Arithmetic, isConstant } from '../../../../src/checker/values/arithmetic.js';
import { provably } from '../../../../src/refusal.js';
import { type Assignment, type Columns, rowsOf, type Sheet } from './sheet.js';

export const hasRadicalOfLetter = (value: E.Expr): boolean =>
  E.nodesOf(value).some((node) => node.kind === 'root' && !isConstant(node));

/** For a system with free unknowns. A family may be solved for any of its letters, or written in new ones. */
export class FamilySheet implements Sheet {
  private readonly found = new Set<Assignment>();
  /** The family being written out. No value holds a letter that has one. */
  private draft: Assignment = new Map();

  constructor(
    private readonly unknowns: readonly string[],
    private readonly solutions: readonly Assignment[],
    private readonly arithmetic: Arithmetic,
  ) {}

  name(letter: string, values: readonly E.Expr[]): boolean | undefined {
    const before = this.draft;
    const verdicts = values.map((value) => {
      if (value.kind === 'letter' && value.name === letter) return true;
      if (E.lettersOf(value).includes(letter)) return undefined;
      const alone = new Map([[letter, value]]);
      const joined = extended(before, letter, value);
      this.draft = joined ?? alone;
      if (this.enter(this.draft)) return true;
      // Of several families, it may start the next.
      this.draft = alone;
      return this.solutions.length > 1 && this.enter(alone);
    });
    return verdicts.includes(undefined) ? undefined : verdicts.every(Boolean);
  }

  tuple(columns: Columns): boolean {
    return rowsOf(columns).every((row) => this.record(row));
  }

  remainder(): Remainder | undefined {
    if (this.found.size === this.solutions.length) return undefined;
    return note(this.found.size > 0 ? 'solutions-missing' : 'general-solution');
  }

  /** Whether the draft is true so far. */
  private enter(draft: Assignment): boolean {
    return this.record(draft) || this.solutions.some((solution) => this.mayGrowInto(draft, solution));
  }

  /** Whether it lies in some family. Those that it fills count as found. */
  private record(draft: Assignment): boolean {
    const fits = this.solutions.filter((solution) => this.liesIn(draft, solution));
    for (const solution of fits) if (this.fills(draft, solution)) this.found.add(solution);
    return fits.length > 0;
  }

  private liesIn(draft: Assignment, solution: Assignment): boolean {
    return [...solution].every(([letter, value]) => {
      const difference = E.substitute(E.difference(E.letter(letter), value), draft);
      const isZero = (): boolean => this.arithmetic.isZero(difference);
      // What cannot be worked out for a radical is left unchecked, and is not wrong.
      return hasRadicalOfLetter(difference) ? isZero() : provably(isZero);
    });
  }

  /** An equality among the unknowns must hold all over the family. Any other may be a choice of the free ones. */
  private mayGrowInto(draft: Assignment, solution: Assignment): boolean {
    if (draft.size === this.unknowns.length) return false;
    return [...draft].every(([letter, value]) => {
      const letters = E.lettersOf(value);
      const own = E.substitute(E.letter(letter), solution);
      const isChoice = letters.length === 0 || letters.some((other) => !this.unknowns.includes(other));
      return (
        (isChoice && !isConstant(own)) || provably(() => this.arithmetic.equal(own, E.substitute(value, solution)))
      );
    });
  }

  /** For a draft that lies in the family: whether it gives the free unknowns all their values. */
  private fills(draft: Assignment, solution: Assignment): boolean {
    const free = this.unknowns.filter((letter) => !solution.has(letter));
    const values = this.unknowns.map((letter) => draft.get(letter) ?? E.letter(letter));
    const letters = E.lettersOf(...values);
    if (free.length === 0 || letters.length < free.length) return free.length === 0;
    // Of the unknowns that are linear in the letters used, as many must be independent as are free.
    const { field, fractionOf } = fractionsIn([], values, this.arithmetic.setting.modulus);
    const rows = values
      .map(fractionOf)
      .filter(({ numerator, denominator }) => denominator.isConstant && areLinear([numerator]))
      .map(({ numerator }) => rowOf(numerator, letters));
    return solveLinearSystem(field.base, rows).pivots.length === free.length;
  }
}

/** The draft with one more value. Undefined where that starts anew: its letter has a value, or it would go in a circle. */
function extended(draft: Assignment, letter: string, value: E.Expr): Assignment | undefined {
  const resolved = E.substitute(value, draft);
  if (draft.has(letter) || E.lettersOf(resolved).includes(letter)) return undefined;
  const change = new Map([[letter, resolved]]);
  return new Map([...draft].map(([name, old]) => [name, E.substitute(old, change)])).set(letter, resolved);
}
