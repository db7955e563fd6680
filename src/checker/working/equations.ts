import { signOfConstant } from '../../algebra/algebraic/zero-test.js';
import * as E from '../../algebra/expressions/expression.js';
import { toTex } from '../../notation/tex.js';
import { doubted, type Fault, FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import { countRoots } from '../values/root-counts.js';
import { type Excess, excessOf, isWithin, meet, type SolutionSet } from '../values/solution-sets.js';

/** One equation of a working, or one root that it names. */
export interface Stage {
  /** Of the line; none for the equation of the task. */
  readonly index?: number;
  readonly set: SolutionSet;
  /** `root`: x = 2. `product`: (…)(…) = 0, which may go on one factor at a time. */
  readonly shape: 'root' | 'product' | 'equation';
  /**
   * For an equation. `next`: it comes straight from the last one. `or`: it is another case beside that. `apart`: words or
   * other lines stand between them, so it may be a new one.
   */
  readonly place?: 'next' | 'or' | 'apart';
}

export interface Loss {
  /** Of the line where the roots went missing. */
  readonly index: number;
  readonly fault: Fault;
  readonly isComplex: boolean;
  /** Whether the lines after it may only be incomplete: roots or factors listed one by one. */
  readonly isListing: boolean;
}

function areAllComplex({ rest }: Excess): boolean {
  if (rest === undefined) return false;
  return (
    countRoots(rest.polynomial, 'real') === rest.named.filter((value) => signOfConstant(value) !== undefined).length
  );
}

/** An equation in one unknown, transformed line by line. Together the lines may neither gain nor lose a root. */
export class Equation {
  /** The first equation, and the other cases beside it. */
  private origins: SolutionSet[] = [];
  private sound: Stage[] = [];
  private faulty: Stage[] = [];

  /** `excluded` are the values that the working itself rules out. */
  constructor(
    readonly variable: string,
    private readonly excluded: readonly SolutionSet[],
  ) {}

  add(stage: Stage): Outcome {
    const gained = this.origins.length > 0 ? excessOf(stage.set, [...this.origins, ...this.excluded]) : undefined;
    if (gained?.count === 0) {
      this.sound.push(stage);
      return RIGHT;
    }
    if (gained === undefined || this.isPremise(stage)) {
      if (stage.place !== 'or') [this.origins, this.sound, this.faulty] = [[], [], []];
      this.origins.push(stage.set);
      this.sound.push(stage);
      return GIVEN;
    }
    const slips = this.faulty.filter(({ shape }) => shape !== 'root').map(({ set }) => set);
    const follows = slips.length > 0 && isWithin(stage.set, [...this.origins, ...slips]);
    const keepsAll = this.origins.every((origin) => isWithin(origin, [stage.set]) && meet(origin, stage.set));
    const key = stage.shape === 'root' ? 'not-root' : 'root-gained';
    const found = this.about(gained, key, keepsAll || follows ? 'extra-root' : undefined);
    this.faulty.push(stage);
    // Squaring, or clearing denominators, gives a true line. What is wrong is to keep a root that it gains.
    if (keepsAll && stage.shape !== 'root') return RIGHT;
    if (follows) return { ...FOLLOWS, fault: found };
    return stage.place === 'apart' ? doubted(outcomeOf(found)) : outcomeOf(found);
  }

  addIfRoot(set: SolutionSet, index: number): void {
    if (isWithin(set, this.origins)) this.sound.push({ index, set, shape: 'root' });
  }

  /** Whether every solution of the latest equation is among these. */
  implies(set: SolutionSet): boolean {
    const last = this.sound.findLast(({ shape }) => shape !== 'root');
    return last !== undefined && meet(last.set, set) && isWithin(last.set, [set, ...this.excluded]);
  }

  /** Whether it is another case of the first equation, or a new problem after this one is solved. */
  private isPremise({ place }: Stage): boolean {
    if (this.sound[0].index === undefined || this.faulty.length > 0) return false;
    if (place === 'or') return this.sound.length === this.origins.length;
    const roots = this.sound.filter(({ shape }) => shape === 'root').map(({ set }) => set);
    const isSolved = (origin: SolutionSet): boolean => {
      const left = excessOf(origin, [...roots, ...this.excluded]);
      return left.count === 0 || areAllComplex(left);
    };
    return place === 'apart' && this.origins.every(isSolved);
  }

  /** Whether some earlier line has just these solutions. */
  isMetBy(set: SolutionSet): boolean {
    return [...this.sound, ...this.faulty].some((stage) => isWithin(set, [stage.set]) && isWithin(stage.set, [set]));
  }

  /** “No roots”, said of the last line. Real roots are enough to be meant. */
  denyRoots(): Outcome {
    const roots = excessOf(this.sound[this.sound.length - 1].set, this.excluded);
    if (roots.count === 0 || areAllComplex(roots)) return RIGHT;
    return this.hasSlip ? FOLLOWS : outcomeOf(fault('has-roots', {}, 'lost-root'));
  }

  get hasSlip(): boolean {
    return this.faulty.length > 0;
  }

  /** The first place where the lines that go on from an equation leave out some of its roots. */
  loss(showsRoots: boolean): Loss | undefined {
    for (const [k, stage] of this.sound.entries()) {
      if (stage.index === undefined || stage.shape === 'root') continue;
      const next = this.sound.slice(k + 1).filter(({ set }) => meet(stage.set, set));
      if (next.length === 0) continue;
      const lost = excessOf(stage.set, [...next.map(({ set }) => set), ...this.excluded]);
      const index = next[0].index as number;
      const isListing = next[0].shape === 'root' || stage.shape === 'product';
      const isExplained = this.faulty.some((slip) => isListing || (slip.index as number) <= index);
      if (lost.count === 0 || isExplained) continue;
      const fault = this.about(showsRoots ? lost : { count: lost.count }, 'root-lost', 'lost-root');
      return { index, fault, isComplex: areAllComplex(lost), isListing };
    }
    return undefined;
  }

  private about({ example }: Excess, key: string, slip: Fault['slip']): Fault {
    if (example === undefined) return fault(key, {}, slip);
    return fault(`${key}-at`, { point: `${toTex(E.letter(this.variable))} = ${toTex(example)}` }, slip);
  }
}
