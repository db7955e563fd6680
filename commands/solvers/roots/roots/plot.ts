import * as S from '../../../../src/algebra/fields/surd.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { LocatedRoot } from '../../../../src/algebra/roots/locate.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Plot, Point, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { variableTex } from '../../steps/equations.js';
import { floatFunction, gridOver } from '../../steps/graph.js';
import { rootName } from './root-lines.js';

const MAX_LABELS = 12;
const MARGIN = 0.15;
/** Past this degree floats lose the graph, and its humps differ too much in height to be seen together. */
const MAX_GRAPH_DEGREE = 10;

function graphAround(f: Polynomial<S.Surd>, zeros: readonly number[]): Pick<Plot, 'curves' | 'yRange'> | undefined {
  const [from, to] = [Math.min(...zeros), Math.max(...zeros)];
  if (f.degree > MAX_GRAPH_DEGREE || to - from < 0.01 * Math.max(-from, to)) return undefined;
  const value = floatFunction(f);
  const through = gridOver(from, to, MARGIN * (to - from)).map((x): Point => [x, value(x)]);
  const heights = through.filter(([x]) => x >= from && x <= to).map(([, y]) => y);
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  const room = 0.3 * (high - low);
  return room > 0 && Number.isFinite(room) ? { curves: [{ through }], yRange: [low - room, high + room] } : undefined;
}

/** The roots on the complex plane, or on the graph of f where all are real. */
export function plotSteps(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Step[] {
  const points = roots.map(({ ball }, k) => ({
    at: [ball.re.toNumber(), ball.im.toNumber()] as Point,
    label: roots.length <= MAX_LABELS ? rootName(f.variable, k, roots.length) : undefined,
  }));
  const reach = Math.max(...points.map(({ at }) => Math.hypot(...at)));
  if (roots.length < 2 || !(reach > 1e-6 && reach < 1e9)) return [];
  const isReal = roots.every(({ ball }) => ball.im.isZero) && f.coefficients.every(S.isReal);
  if (!isReal)
    return [
      step(t('roots-plane'), {
        kind: 'plot',
        axes: ['\\operatorname{Re}', '\\operatorname{Im}'],
        points,
        isPlane: true,
      }),
    ];
  const graph = graphAround(
    f,
    points.map(({ at }) => at[0]),
  );
  return graph ? [step(t('roots-graph'), { kind: 'plot', axes: [variableTex(f), 'f'], points, ...graph })] : [];
}
