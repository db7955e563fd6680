import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { cauchyBound } from '../../../../src/algebra/location/bounds.js';
import type { RealPolynomial } from '../../../../src/algebra/location/real-numbers.js';
import { enclose } from '../../../../src/algebra/numeric/enclose.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { fault, note, worstOf } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { compare } from '../../../../src/checker/values/arithmetic.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { countRoots, endsOfInequality, isRootAt, placesRoots } from '../stated-intervals.js';
import { RangesMarker } from './ranges-marker.js';

/** Any true bounds pass, unless they are looser than Cauchy's. */
function realBoundsMarker(task: Task): Marker {
  const [f] = task.args;
  const { bound } = cauchyBound(new Domain([f], { variable: task.variable }).polynomial(f) as RealPolynomial);
  const part = (key: 'lower' | 'upper', words: RegExp): Part => ({
    key,
    words,
    names: new RegExp(`^${key}$`),
    fault(value) {
      const beyond = (end: E.Expr): number =>
        (key === 'upper' ? countRoots(task, end) : countRoots(task, undefined, end)) - Number(isRootAt(task, end));
      const exact = attempt(() => beyond(value));
      // A bound such as 1 + ∛5 is true if a rational number just inside it is.
      const inner = (): E.Expr => E.rational(enclose(value, 128).re[key === 'upper' ? 'lower' : 'upper']);
      if (exact instanceof Refusal && exact.reason !== 'odd-root') throw exact;
      return (exact instanceof Refusal ? beyond(inner()) : exact) > 0 ? fault(`root-beyond-${key}`) : undefined;
    },
    form: (value) =>
      compare(key === 'upper' ? value : E.negate(value), E.rational(rational(bound))) > 0
        ? note('loose-bound')
        : undefined,
  });
  const parts = [part('lower', /нижн|нг|lower/), part('upper', /верхн|вг|upper/)];
  const marker = new PartsMarker(task, parts, { format: 'bounds', names: { f } });
  return adapted(marker, (claim) => {
    const ends = endsOfInequality(claim);
    if (ends === undefined)
      return marker.claim(
        (claim.name === task.variable || placesRoots(claim)) && claim.values.length === 2
          ? { ...claim, isBare: true }
          : claim,
      );
    const stated = Object.entries(ends).flatMap(
      ([name, end]) => (end && marker.claim({ ...claim, name, values: [end] })) ?? [],
    );
    return worstOf(stated);
  });
}

export const boundsMarker = (task: Task): Marker =>
  'lower' in task.answer ? realBoundsMarker(task) : new RangesMarker(task);
