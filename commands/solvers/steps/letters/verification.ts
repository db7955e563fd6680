import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Form, FormPower } from '../../../../src/algebra/factoring/letters/rewriting.js';
import { constantOf } from '../../../../src/algebra/factoring/multinomials.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { evaluateAt, totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { TermWork } from '../../../../src/algebra/multinomials/term-work.js';
import { brackets, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, commaList } from '../equations.js';
import { briefly, productOf } from './steps.js';

const MAX_DEGREE_BY_HAND = 8;
const SMALL_VALUES = [2, 1, 3, -1, -2, 4];

export function multiplied(like: Form, powers: readonly FormPower[], work = new TermWork('volume')): Form {
  const one = like.constant(like.field.one);
  return powers.reduce((product, { factor, multiplicity }) => work.mul(product, work.pow(factor, multiplicity)), one);
}

/** Both sides at small numbers, where that is quicker by hand than multiplying out. */
function atNumbers(f: Form, powers: readonly FormPower[], t: Translator): Block[] {
  const { field } = f;
  const letters = f.letters.toSorted();
  if (letters.length > SMALL_VALUES.length || totalDegree(f) > MAX_DEGREE_BY_HAND || field.characteristic > 0n)
    return [];
  for (let shift = 0; shift < SMALL_VALUES.length; shift++) {
    const numberOf = (name: string): number => SMALL_VALUES[(letters.indexOf(name) + shift) % SMALL_VALUES.length];
    const at = (name: string): unknown => field.fromRational(rational(numberOf(name)));
    const valueAt = (g: Form): Form => f.constant(evaluateAt(g, { field, embed: (c) => c, at }));
    const value = valueAt(f);
    if (value.isZero) continue;
    const numbers = powers.map((power) => ({ ...power, factor: valueAt(power.factor) }));
    const constant = f.constant(constantOf(f, powers));
    verify(multiplied(f, numbers).mul(constant).equals(value), 'both sides have one value');
    const front = E.isOne(constant.express()) ? [] : [constant.express()];
    const factors = [...front, ...numbers.map(({ factor, multiplicity }) => E.power(factor.express(), multiplicity))];
    const point = commaList(letters.map((name) => tex`${E.letter(name)} = ${numberOf(name)}`));
    const product = factors.map((factor, k) =>
      factor.kind === 'sum' || (k > 0 && factor.kind === 'negation') ? brackets(toTex(factor)) : toTex(factor),
    );
    return [
      text(t('letters-at-numbers', { point, value: toTex(value) })),
      formula(chain(product.join(' \\cdot '), value)),
    ];
  }
  return [];
}

/** Checks that the powers multiply back to f, and shows it. */
export function multiplyingBack(f: Form, powers: readonly FormPower[], t: Translator): Block[] {
  const work = new TermWork('volume');
  const halves = [powers.slice(0, -1), powers.slice(-1)].filter((half) => half.length > 0);
  const halfway = halves.map((half) => ({ factor: multiplied(f, half, work), multiplicity: 1 }));
  verify(multiplied(f, halfway, work).scale(constantOf(f, powers)).equals(f), 'the factors multiply back');
  const line = chain(...[productOf(f, powers), productOf(f, halfway), f.express()].map(briefly));
  if (!line.includes(' = ')) return [];
  return [formula(line), ...(powers.length > 1 || powers[0]?.multiplicity > 1 ? atNumbers(f, powers, t) : [])];
}
