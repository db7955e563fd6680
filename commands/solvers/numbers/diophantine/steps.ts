import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import {
  type Diophantine,
  type Pair,
  type Progression,
  rangeFrom,
  type WholeRange,
} from '../../../../src/algebra/integers/diophantine.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed } from '../../steps/equations.js';
import { backSubstitutionStep, integerCombination, integerGcd, shortDivisions } from '../../steps/integer-chain.js';
import { briefNumber, progression } from '../writing.js';
import type { Linear } from './problem.js';

/** Letters for parameters, other than the unknowns. */
export const parametersFor = (unknowns: readonly string[]): E.Expr[] =>
  ['t', 'k', 'n', 's'].filter((name) => !unknowns.includes(name)).map(E.letter);

export const equationTex = ({ a, b, c, unknowns: [x, y] }: Linear): Tex =>
  tex`${E.sum(E.product(E.integer(a), E.letter(x)), E.product(E.integer(b), E.letter(y)))} = ${c}`;

export const valuesTex = (unknowns: readonly string[], values: readonly (E.Expr | bigint)[]): Tex =>
  listed(unknowns.map((name, k) => tex`${E.letter(name)} = ${values[k]}`));

export const familyOf = (family: Pair<Progression>, parameter: E.Expr): E.Expr[] =>
  family.map(({ start, step }) => progression(start, step, parameter));

export function rangeTex({ from, to }: WholeRange, t: E.Expr): Tex {
  if (from === undefined) return to === undefined ? tex`${t} \in \mathbb{Z}` : tex`${t} \le ${to}`;
  if (to === undefined) return tex`${t} \ge ${from}`;
  return from === to ? tex`${t} = ${from}` : tex`${from} \le ${t} \le ${to}`;
}

/** Where a or b is zero. */
function oneUnknownSteps({ a, b, c, unknowns }: Linear, isSolved: boolean, t: Translator): Step[] {
  const [bound, free] = (b === 0n ? unknowns : unknowns.toReversed()).map((name) => toTex(E.letter(name)));
  const value = briefNumber(tex`${bound} = ${E.rational(rational(c, a + b))}`);
  return [step(t(isSolved ? 'diophantine-free' : 'diophantine-fraction', { free, bound }), value)];
}

/** The steps up to all whole solutions, where a and b are not both zero. */
export function familySteps(linear: Linear, { divisor, bezout, solved }: Diophantine, t: Translator): Step[] {
  const { unknowns } = linear;
  if (linear.a === 0n || linear.b === 0n) return oneUnknownSteps(linear, solved !== undefined, t);
  const [first, second] = [abs(linear.a), abs(linear.b)];
  const values = { d: briefNumber(divisor), c: briefNumber(linear.c) };
  const [euclid] = integerGcd(first, second, t).steps;
  const steps = [{ ...euclid, text: `${t('diophantine-gcd')} ${euclid.text}` }];
  if (solved === undefined) return [...steps, step(t('diophantine-indivisible', values))];

  const [a, b, c] = [linear.a, linear.b, linear.c].map((coefficient) => coefficient / divisor);
  const { particular, shift, family } = solved;
  const divisions = shortDivisions(first, second);
  if (c !== 0n && divisions && divisions.length > 1) steps.push(backSubstitutionStep(divisions, t));
  if (divisor > 1n) steps.push(step(t('diophantine-divide', values), briefNumber(equationTex({ ...linear, a, b, c }))));
  const indexed = unknowns.map((name) => (/\d/.test(name) ? name : `${name}0`));
  const combination = ([u, v]: Pair<bigint>, sum: bigint): Tex =>
    briefNumber(`${integerCombination(a, u, b, v)} = ${sum}`);
  const pair = briefNumber(valuesTex(indexed, particular));
  if (c === 0n) steps.push(step(t('diophantine-homogeneous'), pair));
  else if (c === 1n) steps.push(step(t('diophantine-particular'), combination(bezout, 1n), pair));
  else
    steps.push(
      step(t('diophantine-scale', { c: briefNumber(c) }), combination(bezout, 1n), combination(particular, c), pair),
    );

  const [parameter, draft] = parametersFor(unknowns);
  const [x, y] = unknowns.map((name) => toTex(E.letter(name)));
  const general = t('diophantine-general', { x, y, a: briefNumber(abs(a)), b: briefNumber(abs(b)) });
  const final = briefNumber(valuesTex(unknowns, familyOf(family, parameter)));
  if (shift === 0n) return [...steps, step(general, final)];
  const shifted = family.map(({ step }, k) => progression(particular[k], step, draft));
  const change = briefNumber(tex`${draft} = ${E.difference(parameter, E.integer(shift))}`);
  return [
    ...steps,
    step(general, briefNumber(valuesTex(unknowns, shifted))),
    step(t('diophantine-shift', { change, x }), final),
  ];
}

/** Each unknown must be positive, or not negative, which bounds the parameter. */
export function boundsStep(family: Pair<Progression>, least: bigint, parameter: E.Expr, t: Translator): Step {
  const [holds, fails] = least > 0n ? ['>', '\\le'] : ['\\ge', '<'];
  const lines = family.map((one) => {
    const [value, range] = [progression(one.start, one.step, parameter), rangeFrom(least, one)];
    const bound = tex`${value} ${range ? holds : fails} 0`;
    return range && one.step !== 0n ? tex`${bound} \;\Leftrightarrow\; ${rangeTex(range, parameter)}` : bound;
  });
  return step(t(`diophantine-from-${least}`, { t: toTex(parameter) }), ...new Set(lines.map(briefNumber)));
}
