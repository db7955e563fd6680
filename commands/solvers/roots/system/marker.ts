import * as E from '../../../../src/algebra/expressions/expression.js';
import { solveSystem } from '../../../../src/algebra/systems/elimination.js';
import { areLinear } from '../../../../src/algebra/systems/linear-forms.js';
import { pointsOf } from '../../../../src/algebra/systems/points.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { asserts, isAboutAll, saysNone } from '../../../../src/checker/answers/words.js';
import { fault, note, type Outcome, outcomeOf, type Remainder } from '../../../../src/checker/outcome.js';
import { isList } from '../../../../src/checker/reading/clauses.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { exactSolutions, sheetFor } from '../../steps/elimination/answer-sheet.js';
import { FamilySheet, hasRadicalOfLetter } from '../../steps/elimination/family-sheet.js';
import type { Assignment, Sheet } from '../../steps/elimination/sheet.js';
import { readSystemProblem, type SystemProblem } from './problem.js';

const INCONSISTENT = /несовместн|не совместн|inconsistent/;
const OR = /(?<!\p{L})(или|либо|or)$/u;
const NO_SOLUTION = fault('not-system-solution');
const INFINITELY_MANY = /бесконечн|infinite/;

/** What a true working may come to and then reject: complex solutions, and those at which a denominator vanishes. */
function candidatesOf({ system, unknowns, over, nonZero }: SystemProblem): Assignment[] {
  if (over === undefined && nonZero.length === 0) return [];
  const found = attempt(() =>
    solveSystem({ ...system, restrictions: [], isReal: false }).components.flatMap(
      (component) => pointsOf(component, unknowns.length)?.exact ?? [],
    ),
  );
  return found instanceof Refusal ? [] : found;
}

interface Setting {
  readonly unknowns: readonly string[];
  readonly solutions: readonly Assignment[];
  readonly candidates: readonly Assignment[];
  readonly over: SystemProblem['over'];
  readonly hasDeadEnds: boolean;
}

/** A working makes many markers. */
const SETTINGS = new WeakMap<Task, Setting>();

function settingOf(task: Task): Setting {
  const known = SETTINGS.get(task);
  if (known) return known;
  const problem = readSystemProblem(task.input);
  if (problem.parameters.length > 0) throw new Refusal('domain', 'check-system-parameters');
  const solutions = exactSolutions(task);
  const hasGaps = problem.nonZero.length > 0 && task.answer.conditions !== undefined;
  if (hasGaps || solutions.some((solution) => [...solution.values()].some(hasRadicalOfLetter)))
    throw new Refusal('domain', 'check-system-family');
  // With two equations that are not linear, a working may well split into cases.
  const hasDeadEnds =
    solutions.length === 0 || problem.system.equations.filter((form) => !areLinear([form])).length > 1;
  const setting = {
    hasDeadEnds,
    unknowns: problem.unknowns,
    solutions,
    candidates: candidatesOf(problem),
    over: problem.over,
  };
  SETTINGS.set(task, setting);
  return setting;
}

/** The solutions of a system: tuples or named values in any order, and a family in any letters. */
export class SystemMarker implements Marker {
  readonly format = 'system';
  readonly cases: readonly Assignment[];
  readonly hasDeadEnds: boolean;
  private readonly setting: Setting;
  private readonly sheet: Sheet;
  /** The values that the latest line gives together. */
  private row = { line: -1, faults: new Map<string, 'none' | 'extraneous' | 'wrong'>() };
  private hasExtraneous = false;
  private isHeard = false;
  private isBegun = false;
  /** What is left to do to a value that is no literal, by the name that it was given under. */
  private readonly left = new Map<string, Remainder>();

  constructor(private readonly task: Task) {
    this.setting = settingOf(task);
    const { unknowns, solutions, candidates } = this.setting;
    this.hasDeadEnds = this.setting.hasDeadEnds;
    this.cases = [...solutions, ...candidates];
    this.sheet = sheetFor(unknowns, solutions, task);
  }

  hear(line: string): Outcome | undefined {
    const { solutions, over } = this.setting;
    if (asserts(line, INFINITELY_MANY)) {
      this.isBegun = true;
      return outcomeOf(this.sheet instanceof FamilySheet ? undefined : fault('not-infinitely-many'));
    }
    const isAll = isAboutAll(line, over === 'Z' ? 'Q' : (over ?? 'C'));
    if (!asserts(line, INCONSISTENT) && !(saysNone(line) && (isAll || (solutions.length === 0 && !/[=<>]/.test(line)))))
      return undefined;
    this.isHeard = true;
    return outcomeOf(solutions.length === 0 ? undefined : fault('has-roots', {}, 'lost-root'));
  }

  claim(claim: Claim): Outcome | undefined {
    const { unknowns } = this.setting;
    const { name, statement, isDenied } = claim;
    const [[head, second]] = statement.readings;
    if (isDenied || statement.relations.includes('≈')) return undefined;
    if (name !== undefined) {
      const letter = [name, withoutIndex(name)].find((one) => unknowns.includes(one));
      if (letter === undefined) return /^[xX]$/.test(name) ? this.tuples(claim, unknowns) : undefined;
      return this.named(claim, letter);
    }
    if (second === undefined || !isList(head))
      return claim.isBare || claim.isCalled(/решени|solution/) ? this.tuples(claim, unknowns) : undefined;
    const letters = head.args.map((arg) => (arg.kind === 'letter' ? withoutIndex(arg.name) : ''));
    const named = E.lettersOf(head).every((letter) => unknowns.includes(letter))
      ? head.args.flatMap((arg) => E.lettersOf(arg))
      : letters;
    return named.toSorted().join() === unknowns.toSorted().join() ? this.tuples(claim, named) : undefined;
  }

  remainder(): Remainder | undefined {
    if (this.isHeard && this.setting.solutions.length === 0) return undefined;
    if (this.hasExtraneous) return note('extraneous-solution');
    if (this.setting.solutions.length === 0) return note('no-answer');
    return this.isBegun ? (this.sheet.remainder() ?? [...this.left.values()][0]) : note('no-answer');
  }

  private named(claim: Claim, letter: string): Outcome | undefined {
    const { statement, values } = claim;
    const isRight = this.sheet.name(letter, values, statement.index);
    if (isRight === undefined) return undefined;
    const isNewRow = statement.index !== this.row.line || this.row.faults.has(letter) || OR.test(statement.before);
    if (isNewRow) this.row = { line: statement.index, faults: new Map() };
    const isCandidate = !isRight && values.every((value) => this.isCandidate(letter, value));
    const faults = [...this.row.faults.set(letter, isRight ? 'none' : isCandidate ? 'extraneous' : 'wrong').values()];
    // One value may open a case that comes to nothing. Values for all the unknowns are offered as a solution.
    const isWhole = faults.length === this.setting.unknowns.length;
    this.hasExtraneous ||= isWhole && faults.includes('extraneous');
    this.noteForm(claim, claim.name as string);
    if (isWhole && faults.includes('wrong'))
      return outcomeOf({ ...NO_SOLUTION, isFinal: this.setting.solutions.length > 0 });
    return outcomeOf(isRight || isCandidate ? undefined : { ...NO_SOLUTION, isOnTheWay: this.hasDeadEnds });
  }

  private isCandidate(letter: string, value: E.Expr): boolean {
    const { arithmetic } = this.task;
    return (
      isConstant(value) && this.setting.candidates.some((point) => arithmetic.equal(point.get(letter) as E.Expr, value))
    );
  }

  private tuples(claim: Claim, letters: readonly string[]): Outcome | undefined {
    const rows = rowsIn(claim.ends, letters.length, this.task);
    const verdicts = rows?.map((row) =>
      this.sheet.tuple(new Map(letters.map((letter, k) => [letter, row[k]])), claim.statement.index),
    );
    if (verdicts === undefined || verdicts.includes(undefined)) return undefined;
    this.noteForm(claim, `${claim.statement.place}`);
    // Numbers with no brackets, or too many of them, may be something else: roots, or a row of a matrix.
    const isFinal = claim.ends.every((end) => isList(end) && end.args.length === letters.length);
    return outcomeOf(verdicts.every(Boolean) ? undefined : { ...NO_SOLUTION, isFinal });
  }

  private noteForm({ leftToDo }: Claim, key: string): void {
    this.isBegun = true;
    if (leftToDo) this.left.set(key, leftToDo);
    else this.left.delete(key);
  }
}

/** The values of each tuple's places. A ± has been read as two items, as in (3, −3, 0) for (±3; 0). */
function rowsIn(ends: readonly E.Expr[], size: number, { arithmetic }: Task): E.Expr[][][] | undefined {
  const opened = ends.flatMap((end): readonly E.Expr[] => (isList(end) && end.args.some(isList) ? end.args : [end]));
  const tuples = opened.some(isList) ? opened.map((end) => (isList(end) ? end.args : [])) : [opened];
  const rows = tuples.map((items) => {
    if (items.length === size) return items.map((item) => [item]);
    if (size === 1) return [[...items]];
    const places: E.Expr[][] = [];
    for (let k = 0; k < items.length; k++) {
      const spare = items.length - k - (size - places.length);
      const isPair =
        spare > 0 &&
        k + 1 < items.length &&
        (items.length === 2 * size || arithmetic.isZero(E.sum(items[k], items[k + 1])));
      places.push(isPair ? [items[k], items[++k]] : [items[k]]);
    }
    return places;
  });
  const isSigned = opened.every(isList);
  return rows.every((row, k) => row.length === size && (isSigned || size === 1 || tuples[k].length === size))
    ? rows
    : undefined;
}
