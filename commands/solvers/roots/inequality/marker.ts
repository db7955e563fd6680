import { integer } from '../../../../src/algebra/expressions/expression.js';
import {
  areSameSets,
  intersection,
  onOneLine,
  pointAt,
  type RealSet,
  runsIn,
  WHOLE_LINE,
  withEnds,
  without,
} from '../../../../src/algebra/location/real-sets.js';
import type { Marker, OwnLine } from '../../../../src/checker/answers/marker.js';
import {
  doubted,
  type Fault,
  fault,
  type Note,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
} from '../../../../src/checker/outcome.js';
import { ANNOUNCEMENT, VERIFICATION } from '../../../../src/checker/reading/sentences.js';
import type { Task } from '../../../../src/checker/task.js';
import { type Formula, formulasIn, type StatedSet } from './formulas.js';
import { readInequalities } from './input.js';
import { type SolutionSets, solutionSets } from './solution-sets.js';
import { endOf } from './writing.js';

const RESTRICTION = /одз|domain/i;

/** A working gets many markers. */
const solvedTasks = new WeakMap<Task, SolutionSets>();

/** The set of solutions, whole or an interval at a time. An inequality on the way must have the same solutions. */
export class InequalityMarker implements Marker {
  readonly format = 'inequality';
  private readonly solved: SolutionSets;
  private readonly expected: RealSet;
  private stated: RealSet | undefined;
  private left: Note | undefined;

  constructor(task: Task) {
    this.solved = solvedTasks.get(task) ?? solutionSets(readInequalities(task.input));
    solvedTasks.set(task, this.solved);
    this.expected = this.asked(this.solved.set);
  }

  ownLines(texts: readonly string[]): (OwnLine | undefined)[] {
    const { set: expected } = this.solved;
    const last = texts.findLastIndex((text) => text.trim() !== '');
    const announcement = texts.findIndex((text) => ANNOUNCEMENT.test(text));
    /** The last inequality that was not equivalent to the task. */
    let astray: SolutionSets | undefined;
    return texts.map((line, index) => {
      const { rest, formulas } = formulasIn(line, this.solved);
      const isAnnounced = announcement >= 0 && index >= announcement && !VERIFICATION.test(line);
      const isFinal = isAnnounced || (index === last && announcement < 0 && !RESTRICTION.test(line));
      // Roots that end a working are its answer only if they can be, or if nothing else is said.
      const mayList = (set: RealSet): boolean =>
        isAnnounced ||
        (isFinal && (last === 0 || !this.faultOf(set) || (set.length === 0 && /решени|solution/i.test(line))));
      if (formulas.length === 0 || formulas.some((one) => one.kind === 'set' && one.isListing && !mayList(one.set)))
        return undefined;
      const judge = (formula: Formula): OwnLine['judged'][number] => {
        if (formula.kind === 'step') {
          const outcome = this.judgeStep(formula.set);
          if (outcome.fault) astray = formula;
          return outcome;
        }
        const isLast = formula === formulas.at(-1);
        if (!(isFinal && isLast) && !areSameSets(formula.set, expected) && this.isOnTheWay(formula.set)) return RIGHT;
        const follows = astray !== undefined && areSameSets(formula.set, astray.set);
        // Several inequalities may be the first of the cases, and then the working only breaks off.
        const losesRest = index === last && astray?.parts.length === 1;
        return (marker) => {
          const outcome = (marker as InequalityMarker).mark(formula);
          const isShort = losesRest && marker.remainder()?.key === 'intervals-missing';
          return follows && (outcome.fault || isShort) ? { ...outcome, status: 'follows' } : outcome;
        };
      };
      return { rest, display: formulas.map(({ display }) => display).join(' '), judged: formulas.map(judge) };
    });
  }

  claim(): undefined {
    return undefined;
  }

  remainder(): Remainder | undefined {
    if (this.stated === undefined) return note('no-answer');
    return areSameSets(this.asked(this.stated), this.expected) ? this.left : note('intervals-missing');
  }

  /** Its whole numbers, where only those are asked for. */
  private asked(set: RealSet): RealSet {
    const { among } = this.solved.problem;
    return among ? withEnds(runsIn(set, among), integer) : set;
  }

  /** Any other inequality may be one case of several, so it is blamed only if a wrong answer follows from it. */
  private judgeStep(set: RealSet): Outcome {
    const { poles, parts, set: expected } = this.solved;
    const isKept = [expected, ...parts].some((own) => areSameSets(without(set, poles), without(own, poles)));
    return isKept || this.isOnTheWay(set) ? RIGHT : doubted(outcomeOf(fault('not-equivalent')), 'not-equivalent');
  }

  /** Whether it solves one of several inequalities, or only leaves out some of the zeros and poles. */
  private isOnTheWay(set: RealSet): boolean {
    const { parts, points } = this.solved;
    const isPart = parts.length > 1 && parts.some((part) => areSameSets(part, set));
    return isPart || areSameSets([...set, ...points.map(endOf).map(pointAt)], WHOLE_LINE);
  }

  private mark({ set, left }: StatedSet): Outcome {
    const found = this.faultOf(set);
    if (found) return outcomeOf(found);
    const own = this.asked(set);
    const rest = left ?? (without(set, own).length > 0 ? note('whole-left') : undefined);
    this.left = areSameSets(own, this.expected) ? rest : (this.left ?? rest);
    this.stated = [...(this.stated ?? []), ...set];
    return RIGHT;
  }

  /** Nothing for some or all of the intervals of the answer. It never tells which number is at fault. */
  private faultOf(set: RealSet): Fault | undefined {
    const { expected } = this;
    const { poles, problem } = this.solved;
    if (problem.among && set.length > 0) {
      const isStray =
        set.every(({ from, to }) => from && from === to) && set.some((one) => this.asked([one]).length === 0);
      return isStray || without(this.asked(set), expected).length > 0 ? fault('extra-solutions') : undefined;
    }
    const met = expected.filter((span) => intersection([[span], set]).length > 0);
    if (areSameSets(set, set.length === 0 ? expected : met)) return undefined;
    if (set.length === 0) return fault('has-roots');
    const [ours, theirs] = onOneLine([expected, set]).cells;
    if (ours.every((isIn, cell) => cell % 2 === 1 || isIn === theirs[cell]))
      return fault(intersection([set, poles]).length > 0 ? 'pole-included' : 'wrong-ends');
    return fault(without(set, expected).length > 0 ? 'extra-solutions' : 'lost-solutions');
  }
}
