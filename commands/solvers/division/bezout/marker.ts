import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PartsMarker } from '../../../../src/checker/answers/parts.js';
import type { Task } from '../../../../src/checker/task.js';
import { cofactorIn } from '../division-parts.js';
import { bezoutParts, commonPart, namesOf } from '../gcd-parts.js';

/** Reads u and v off d = uf + vg. */
function splitBezout(sides: readonly E.Expr[], { args: [f, g], arithmetic }: Task): Record<string, E.Expr> | undefined {
  for (const side of sides.toReversed()) {
    const [u, rest] = cofactorIn(side, f, arithmetic) ?? [];
    const [v, nothing] = (rest && cofactorIn(rest, g, arithmetic)) ?? [];
    if (u && v && nothing && E.isZero(nothing)) return { u, v };
  }
  return undefined;
}

export function bezoutMarker(task: Task): Marker {
  const [f, g, h] = task.args;
  const parts = [...bezoutParts(task, h, false), { ...commonPart('gcd', [f, g], task), isOptional: true }];
  return new PartsMarker(task, parts, {
    format: 'bezout',
    names: namesOf(task),
    split: (sides) => splitBezout(sides, task),
  });
}
