import { exprOf, type Task } from '../../../../src/checker/task.js';
import { Refusal } from '../../../../src/refusal.js';
import { FamilySheet } from './family-sheet.js';
import { PointSheet } from './point-sheet.js';
import type { Assignment, Sheet } from './sheet.js';

/** The task's solutions. Marking is refused where some are not exact. */
export function exactSolutions(task: Task): Assignment[] {
  const listed = task.list<Record<string, string | null>>('solutions');
  if (task.answer.approximate || listed.some((solution) => Object.values(solution).includes(null)))
    throw new Refusal('limit', 'check-no-closed-form');
  return listed.map((solution) => new Map(Object.entries(solution).map(([name, value]) => [name, exprOf(value)])));
}

export function sheetFor(unknowns: readonly string[], solutions: readonly Assignment[], { arithmetic }: Task): Sheet {
  const arePoints = solutions.every((solution) => solution.size === unknowns.length);
  return new (arePoints ? PointSheet : FamilySheet)(unknowns, solutions, arithmetic);
}
