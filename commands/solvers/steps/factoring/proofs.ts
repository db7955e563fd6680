import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorizationOf, once } from '../../../../src/algebra/factoring/factorization.js';
import { type MoveOf, splits } from '../../../../src/algebra/factoring/moves.js';
import { splitClass } from '../../../../src/algebra/factoring/over-residues.js';
import type { QuarticTrial } from '../../../../src/algebra/factoring/quartic.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step, table, text } from '../../../../src/solution/blocks.js';
import type { Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, system, variableTex } from '../equations.js';
import { moveTex, productTex, valueTex } from './notation.js';

const MAX_LISTED = 12;

export function eisensteinSteps(move: MoveOf<'eisenstein'>, t: Translator): Step[] {
  const { polynomial: f, prime, shift, shifted } = move;
  const lower = shifted
    .terms()
    .slice(1)
    .map(([, c]) => valueTex(shifted, c));
  const criterion = step(
    t('factor-eisenstein', { polynomial: brief(shifted), p: `${prime}` }),
    [
      tex`${prime} \nmid ${valueTex(shifted, shifted.leading)}`,
      tex`${prime} \mid ${commaList(lower, MAX_LISTED)}`,
      tex`${prime}^{2} \nmid ${valueTex(shifted, shifted.coefficient(0))}`,
    ].join(';\\qquad '),
  );
  if (shift === 0) return [criterion];
  const moved = f.linear(f.field.fromRational(rational(-shift)));
  const substitution = t('factor-shift', { x: variableTex(f), moved: toTex(moved) });
  return [step(substitution, tex`${brief(f.express(moved.express()), 9)} = ${brief(shifted)}`), criterion];
}

/** The factors of an image modulo a prime. */
function imageTex(factors: readonly Polynomial<bigint>[], image: Polynomial<bigint>): Tex {
  const powers = factors.map((factor) => once(factor.inVariable(image.variable)));
  return tex`${productTex(factorizationOf(image, powers), image)} \pmod{${image.field.characteristic}}`;
}

export function degreePatternStep({ polynomial: f, reductions }: MoveOf<'degree-patterns'>, t: Translator): Step {
  const [first, second] = reductions.map(({ degrees }) => degrees.join(' + '));
  return step(
    t('factor-patterns', { polynomial: brief(f) }),
    ...reductions.map(({ image, classes }) => imageTex(classes.flatMap(splitClass), image.inVariable(f.variable))),
    text(t('factor-patterns-end', { first, second })),
  );
}

export function undeterminedSteps(move: MoveOf<'undetermined'>, t: Translator): Step[] {
  const { whole: f, trials } = move;
  const isMonic = E.isOne(E.rational(f.leading));
  const [a, b, c, d, m, n] = 'abcdmn'.includes(f.variable) ? 'pqrsuv' : 'abcdmn';
  const [first, second] = isMonic ? ['', ''] : [m, n];
  const x = variableTex(f);
  const sides = [
    `${b}${d}`,
    `${a}${d} + ${b}${c}`,
    `${a}${c} + ${second}${b} + ${first}${d}`,
    `${second}${a} + ${first}${c}`,
    ...(isMonic ? [] : [`${m}${n}`]),
  ];
  const equations = sides.map((side, power) => tex`${side} = ${f.coefficient(power)}`).reverse();
  const row = (trial: QuarticTrial): Cell[] => {
    const { middle, fits } = trial;
    const guessed = [...(isMonic ? [] : [trial.m, trial.n]), trial.b, trial.d].map(String);
    const product = f.coefficient(2).sub(trial.n * trial.b + trial.m * trial.d);
    const found = middle ? [middle.a, middle.c, middle.linear].map(String) : ['-', '-', '-'];
    return [...guessed, toTex(product), ...found].map((cell) => ({ tex: cell, tone: fits ? 'accent' : 'normal' }));
  };
  const heading = [...(isMonic ? [] : [m, n]), b, d, `${a}${c}`, a, c, sides[1]];
  const letters = { guessed: heading.slice(0, -4).join(', '), found: `${a}, ${c}`, x, last: equations.at(-2) ?? '' };
  return [
    step(
      t('factor-undetermined', { polynomial: toTex(f) }),
      tex`${f} = ${brackets(`${first}${x}^{2} + ${a}${x} + ${b}`)}${brackets(`${second}${x}^{2} + ${c}${x} + ${d}`)}`,
      ...system(equations),
    ),
    step(
      t('factor-undetermined-trials', letters),
      table([heading, ...trials.map(row)], { headerRows: 1 }),
      ...(splits(move) ? [moveTex(move), text(t('factor-undetermined-found'))] : [text(t('factor-undetermined-none'))]),
    ),
  ];
}
