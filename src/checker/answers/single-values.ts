import * as E from '../../algebra/expressions/expression.js';
import { plain } from '../../notation/plain.js';
import { readPoints } from '../../notation/points.js';
import { toTex } from '../../notation/tex.js';
import { type Fault, fault, note } from '../outcome.js';
import { exprOf, type Task } from '../task.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { counterexample, differingTerm } from '../values/difference.js';
import { denominatorsOf, isCollected, isNumeral } from '../values/forms.js';
import { integerOf, rationalOf } from '../values/functions.js';
import { likelySlip } from '../values/slips.js';
import { computed, expanded, polynomialForm, simplest } from './final-forms.js';
import type { Marker, Sought } from './marker.js';
import { mismatch, type Part, PartsMarker, type PartsOptions } from './parts.js';

/** The markers of answers that are one value. */

/** Any true chain that ends in the right value states it, unless `part` says otherwise. */
export function valueMarker(
  task: Task,
  format: string,
  part: Partial<Part>,
  names?: Marker['names'],
  options?: Partial<PartsOptions>,
): Marker {
  const expected = (): E.Expr => task.value('value' in task.answer ? 'value' : 'polynomial');
  const whole: Part = {
    key: 'answer',
    isReachedFrom: () => true,
    fault: (value) => mismatch(task, 'answer', expected(), value),
    ...part,
  };
  return new PartsMarker(task, [whole], { format, names, ...options });
}

/** For a task that asks for the same expression in another form, a counterexample gives nothing away. */
export function differsFromGiven(task: Task, given: E.Expr, value: E.Expr): Fault | undefined {
  const { arithmetic } = task;
  if (arithmetic.equal(given, value)) return undefined;
  const example = counterexample(value, given, arithmetic);
  const sentence = example?.point
    ? note('differs-from-given-at', { point: example.point, left: toTex(example.left), right: toTex(example.right) })
    : note('differs-from-given');
  return { notes: [sentence, ...differingTerm(given, value, arithmetic)], slip: likelySlip(given, value, arithmetic) };
}

export function simplifyMarker(task: Task): Marker {
  const [f] = task.args;
  const part: Partial<Part> = {
    names: /^f$/,
    fault: (value) => differsFromGiven(task, f, value),
    form: (value) => simplest(value, task),
  };
  return valueMarker(task, 'simplify', part, { f });
}

export const diffMarker = (task: Task): Marker =>
  valueMarker(
    task,
    'expression',
    { words: /производн|derivative/, form: computed },
    { f: task.args[0], y: task.args[0] },
  );

export function resultantMarker(task: Task): Marker {
  const [f, g] = task.args;
  return valueMarker(task, 'value', { names: /^R$/, words: /результант|resultant/, form: computed }, { f, g });
}

export const discMarker = (task: Task): Marker =>
  valueMarker(
    task,
    'value',
    { names: /^[Dd]$/, words: /дискриминант|discriminant/, form: computed },
    { f: task.args[0] },
  );

export const sumMarker = (task: Task): Marker =>
  valueMarker(task, 'value', { names: /^[Ss]$/, words: /сумм|sum/, form: computed });

export function modMarker(task: Task): Marker {
  const modulus = task.arithmetic.setting.modulus as bigint;
  return valueMarker(task, 'residue', {
    names: /^[rx]$/,
    words: /остат|вычет|remainder|residue/,
    // Among few residues, a step on the way may well equal the answer by chance.
    isReachedFrom: (head) => plain(head) === plain(task.args[0]),
    form(value) {
      const residue = isNumeral(value) ? integerOf(value) : undefined;
      return residue !== undefined && residue >= 0n && residue < modulus
        ? undefined
        : note('least-residue', { last: `${modulus - 1n}` });
    },
  });
}

const POLYNOMIAL = { names: /^[fpPLNy]$/, words: /многочлен$|многочлен:|polynomial( is|:)?$/ };

export function interpMarker(task: Task): Marker {
  const arithmetic = task.arithmetic;
  const misses = (value: E.Expr): Fault | undefined => {
    const found = mismatch(task, 'answer', task.value('polynomial'), value);
    if (found === undefined || task.hasForeignLetters(value)) return found;
    const at = (x: E.Expr): E.Expr => arithmetic.simplified(E.substitute(value, new Map([[task.variable, x]])));
    const missed = readPoints(task.input).find(({ x, y }) => !arithmetic.equal(at(x), y));
    if (missed === undefined) return fault('degree-too-high');
    return {
      ...found,
      notes: [note('misses-point', { x: toTex(missed.x), y: toTex(missed.y), value: toTex(at(missed.x)) })],
    };
  };
  const sought: Sought = {
    names: POLYNOMIAL.names,
    polynomial: task.value('polynomial'),
    valueAt: (point) => readPoints(task.input).find(({ x }) => arithmetic.equal(x, point))?.y,
  };
  const part: Partial<Part> = { ...POLYNOMIAL, fault: misses, form: (value) => polynomialForm(value, task) };
  return valueMarker(task, 'polynomial', part, {}, { sought });
}

/** For /fromroots and /minpoly: a multiple of the monic polynomial has the right roots, but is not the answer yet. */
export function monicMarker(task: Task): Marker {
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
      // A minimal polynomial is found by transforming x = …, and every such line is true of that number.
      cases:
        task.command === 'minpoly' ? ['x', 'a', 'alpha'].map((letter) => new Map([[letter, task.args[0]]])) : undefined,
      split: (sides) => (E.isZero(sides[sides.length - 1]) ? { answer: sides[0] } : undefined),
    },
  );
}

export function rationalizeMarker(task: Task): Marker {
  const [given, relation] = task.args;
  const { variable } = task;
  return valueMarker(task, relation ? 'lower-degree' : 'rationalize', {
    fault: (value) => differsFromGiven(task, relation ? given : exprOf(task.answer.value), value),
    form(value) {
      if (!denominatorsOf(value).every((part) => isConstant(part) && rationalOf(part)))
        return note('irrational-denominator');
      if (relation === undefined) return undefined;
      const [f, minimal] = new Arithmetic({ variable }).polynomials(value, relation) ?? [];
      if (f === undefined || f.degree >= minimal.degree) return note('lower-degree');
      return isCollected(value, variable) || value.kind !== 'sum' ? undefined : note('expand');
    },
  });
}
