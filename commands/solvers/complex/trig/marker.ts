import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';

/** A real expression in functions of the angle itself. */
const isInPowers = (value: E.Expr): boolean =>
  E.nodesOf(value).every((node) => !E.isI(node) && (node.kind !== 'call' || node.args[0].kind === 'letter'));

export const trigMarker = (task: Task): Marker =>
  valueMarker(task, 'trig', { form: (value) => (isInPowers(value) ? undefined : note('trig-in-powers')) });
