import type { Expr } from '../../../../src/algebra/expressions/expression.js';
import { note, type Remainder } from '../../../../src/checker/outcome.js';
import { type Arithmetic, isConstant } from '../../../../src/checker/values/arithmetic.js';
import { type Assignment, type Columns, rowsOf, type Sheet } from './sheet.js';

/** Values that are stated together: `x = 2, y = 3`, or `y1 = 2, y2 = 3` and then `x1 = 3, x2 = 2`. */
interface Group {
  readonly columns: Map<string, readonly Expr[]>;
  readonly lines: Set<number>;
}

/** For a system with finitely many solutions. */
export class PointSheet implements Sheet {
  private readonly groups: Group[] = [];

  constructor(
    private readonly unknowns: readonly string[],
    private readonly solutions: readonly Assignment[],
    private readonly arithmetic: Arithmetic,
  ) {}

  name(letter: string, values: readonly Expr[], line: number): boolean | undefined {
    if (!values.every(isConstant)) return undefined;
    if (!values.every((value) => this.matching(new Map([[letter, value]])).length > 0)) return false;
    const group = this.groupFor(letter);
    const earlier = group.columns.get(letter) ?? [];
    // A value that is only worked out further is no second one.
    const isRestated = this.solutions.length === 1;
    group.columns.set(letter, isRestated ? values : [...earlier, ...values]);
    group.lines.add(line);
    const isOneRow = [...group.columns.values()].every(({ length }) => length === 1);
    return !(isOneRow && group.lines.size === 1) || this.isSound(group.columns);
  }

  tuple(columns: Columns, line: number): boolean | undefined {
    if (![...columns.values()].flat().every(isConstant)) return undefined;
    if (!this.isSound(columns)) return false;
    this.groups.push({ columns: new Map(columns), lines: new Set([line]) });
    return true;
  }

  remainder(): Remainder | undefined {
    const whole = this.groups.filter(({ columns }) => columns.size === this.unknowns.length);
    const found = new Set(whole.flatMap(({ columns }) => this.meant(columns).flatMap((row) => this.matching(row))));
    if (
      whole.some(
        ({ columns, lines }) => !this.isSound(columns) && (lines.size === 1 || found.size < this.solutions.length),
      )
    )
      return note('pair-values');
    return found.size < this.solutions.length ? note('solutions-missing') : undefined;
  }

  /** A letter that comes again goes on with its own list, or else starts the next group. */
  private groupFor(letter: string): Group {
    const last = this.groups.at(-1);
    const lengths = [...(last?.columns.values() ?? [])].map(({ length }) => length);
    const isFull = lengths.length === this.unknowns.length && lengths.every((length) => length === lengths[0]);
    const goesOn = !last?.columns.has(letter) || (!isFull && [...last.columns.keys()].at(-1) === letter);
    if (last && goesOn) return last;
    const next = { columns: new Map(), lines: new Set<number>() };
    this.groups.push(next);
    return next;
  }

  /** The signs of x = ±2, y = ±3 are free if every choice is a solution, and else go together. */
  private meant(columns: Columns): Assignment[] {
    const count = [...columns.values()].reduce((product, { length }) => product * length, 1);
    if (count > this.solutions.length) return rowsOf(columns);
    const all = [...columns].reduce<Assignment[]>(
      (rows, [letter, values]) => rows.flatMap((row) => values.map((value) => new Map(row).set(letter, value))),
      [new Map()],
    );
    return all.every((row) => this.matching(row).length > 0) ? all : rowsOf(columns);
  }

  private isSound(columns: Columns): boolean {
    return rowsOf(columns).every((row) => this.matching(row).length > 0);
  }

  private matching(row: Assignment): Assignment[] {
    return this.solutions.filter((solution) =>
      [...row].every(([letter, value]) => this.arithmetic.equal(solution.get(letter) as Expr, value)),
    );
  }
}
