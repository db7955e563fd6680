import type { CriticalPoint } from '../../../../src/algebra/location/critical-points.js';
import { type Inequalities, solveInequalities } from '../../../../src/algebra/location/inequalities.js';
import { type Cells, type RealSet, spansOf } from '../../../../src/algebra/location/real-sets.js';
import { endOf } from './writing.js';

export interface SolutionSets {
  readonly problem: Inequalities;
  readonly points: readonly CriticalPoint[];
  readonly set: RealSet;
  /** The solutions of each inequality by itself. */
  readonly parts: readonly RealSet[];
  readonly poles: RealSet;
}

export function solutionSets(problem: Inequalities): SolutionSets {
  const { points, cells, charts } = solveInequalities(problem);
  const ends = points.map(endOf);
  const setOf = (own: Cells): RealSet => spansOf(ends, own);
  const poles = setOf(cells.map((_, cell) => charts.some(({ signs }) => signs[cell] === undefined)));
  return { problem, points, set: setOf(cells), parts: charts.map((chart) => setOf(chart.cells)), poles };
}
