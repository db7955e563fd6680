import type { Expr } from '../../../src/algebra/expressions/expression.js';
import { refine } from '../../../src/algebra/numeric/ball.js';
import { enclose } from '../../../src/algebra/numeric/enclose.js';
import type { Block, Plot, Point } from '../../../src/solution/solution.js';

export function pointOf(value: Expr): Point {
  const { re, im } = refine((bits) => enclose(value, bits), 192);
  return [re.toNumber(), im.toNumber()];
}

/** Part of a circle around the origin. */
export const arc = (radius: number, from: number, to: number): Point[] =>
  Array.from({ length: 65 }, (_, k) => {
    const angle = from + ((to - from) * k) / 64;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

/** The complex plane; nothing if the first point is too far or too near to draw. */
export function plane(points: Plot['points'], curves: Plot['curves']): Block[] {
  const distance = Math.hypot(...points[0].at);
  if (!(distance > 1e-30 && distance < 1e100)) return [];
  return [{ kind: 'plot', axes: ['\\operatorname{Re}', '\\operatorname{Im}'], points, curves, isPlane: true }];
}
