import * as E from '../../algebra/expressions/expression.js';
import { fault, note } from '../outcome.js';
import type { Task } from '../task.js';
import { expanded } from './final-forms.js';
import type { Marker } from './marker.js';
import { mismatch } from './parts.js';
import { valueMarker } from './single-value.js';

export const POLYNOMIAL = { names: /^[fpPLNy]$/, words: /(многочлен|polynomial)( is| равен)?[\s:—–]*$/ };

/** A multiple of the monic polynomial has the right roots, but is not the answer yet. */
export function monicMarker(task: Task, cases?: Marker['cases']): Marker {
  const { arithmetic } = task;
  const expected = task.value('polynomial');
  const inMainVariable = (value: E.Expr): E.Expr => {
    const [letter, second] = E.lettersOf(value);
    return letter && !second ? E.substitute(value, new Map([[letter, E.letter(task.variable)]])) : value;
  };
  return valueMarker(
    task,
    'monic',
    {
      ...POLYNOMIAL,
      fault(typed) {
        const value = inMainVariable(typed);
        if (arithmetic.areAssociates(expected, value)) return undefined;
        const [f, given] = arithmetic.polynomials(expected, value) ?? [];
        if (given?.degree > 0 && given.mod(f).isZero) return fault('degree-too-high');
        const lacksRepeats = given?.degree > 0 && f.mod(given).isZero && given.pow(f.degree).mod(f).isZero;
        return mismatch(task, 'answer', expected, value, lacksRepeats ? 'multiplicity' : undefined);
      },
      form(typed) {
        const value = inMainVariable(typed);
        return expanded(value, task.variable) ?? (arithmetic.equal(expected, value) ? undefined : note('monic'));
      },
    },
    {},
    {
      cases,
      split: (sides) => (E.isZero(sides[sides.length - 1]) ? { answer: sides[0] } : undefined),
    },
  );
}
