import * as E from '../../../../src/algebra/expressions/expression.js';
import { numeratorOf, Q } from '../../../../src/algebra/fields/rationals.js';
import { lcm, mod } from '../../../../src/algebra/integers/integers.js';
import type { ResidueClasses } from '../../../../src/algebra/modular/systems.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import { type Options, otherModulus } from '../../../../src/notation/options.js';
import { type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { commaList } from '../../steps/equations.js';
import { modulusOf } from '../modulus.js';
import { briefNumber, congruent } from '../writing.js';

/** Whole coefficients, lowest power first. */
export type Coefficients = readonly bigint[];

export interface Congruence {
  readonly left: Coefficients;
  readonly right: Coefficients;
  readonly variable: string;
  readonly modulus: bigint;
}

type Moduli = NonNullable<Options['moduli']>;

const MAX_LISTED = 16;
/** Residues times degree that may be tried one by one. */
export const MAX_TRIAL_WORK = 20n * BigInt(LIMITS.residues);

/** The brace of a system, in LaTeX or typed before its lines. */
const BRACE =
  /\\(?:begin|end)\{(?:cases|aligned|array)\}(?:\{[lcr]+\})?|\\left\\?\{|\\right\.|[⎧⎨⎩⎪]|(?<=^[\s$]*|\n\s*)\\?\{|(?<!\{[^{}]*)\\?\}(?=[\s$.]*$)/gu;
/** The (5) of x ≡ 3 (5). */
const BARE_MODULUS = /(?<=(?:≡|\\equiv)[^;\n≡]*[\p{L}\d] *)\(([1-9]\d*)\)(?=[ $]*(?:[;,.\n]|\\\\|и |and |$))/gu;

const blank = (typed: string): string => ' '.repeat(typed.length);

/** The moduli that each end a congruence. One that is only said again, as in `mod 7 over Z_7`, ends none. */
function endingModuli({ message, start, options, tokens }: Input): Moduli {
  const bare = (): Moduli =>
    [...message.slice(start).matchAll(BARE_MODULUS)].map(({ 0: typed, 1: digits, index }) => ({
      value: BigInt(digits),
      at: start + index,
      end: start + index + typed.length,
    }));
  const moduli = options.moduli?.length ? options.moduli.toSorted((a, b) => a.at - b.at) : bare();
  const ending = moduli.filter(({ at }, k) =>
    tokens.some((token) => token.kind !== 'symbol' && token.at >= (moduli[k - 1]?.end ?? 0) && token.at < at),
  );
  const other = otherModulus(options);
  if (other && ending.length < moduli.length) throw new Refusal('syntax', 'modulus-of-each', {}, other.at);
  return ending;
}

function equationsOfSystem(input: Input, moduli: Moduli): Equation[] {
  const parted = moduli.reduce(
    (text, { at, end }) => text.slice(0, at) + ';'.padEnd(end - at) + text.slice(end),
    input.message,
  );
  const respelled = input.respelled(parted);
  // The y of y = x + 1 is no label here.
  const [first, ...letters] = respelled.tokens.filter(({ kind }) => kind === 'letter');
  const other = letters.find(({ text }) => text !== first.text);
  if (other) throw new Refusal('domain', 'congruence-unknowns', {}, other.at);
  const equations = respelled.equations({ min: 1, max: LIMITS.arguments });
  if (equations.length !== moduli.length) throw new Refusal('syntax', 'modulus-of-each');
  const numeric = equations.find(({ left, right }) => E.lettersOf(left, right).length === 0);
  if (numeric) throw new Refusal('domain', 'no-unknown', {}, numeric.left.at);
  return equations;
}

function congruencesOf(input: Input, equations: readonly Equation[], moduli: readonly bigint[]): Congruence[] {
  const sides = equations.flatMap(({ left, right }) => [left, right]);
  if (E.lettersOf(...sides).length === 0) throw new Refusal('domain', 'no-unknown');
  const domain = input.domain(sides, { modulus: undefined });
  const side = (expr: E.Expr): bigint[] => {
    const coefficients = domain.polynomial(expr).rationalCoefficients();
    if (!coefficients?.every(({ d }) => d === 1n)) throw new Refusal('domain', 'coefficients-not-whole', {}, expr.at);
    return coefficients.map(numeratorOf);
  };
  const { variable } = domain;
  return equations.map(({ left, right }, k) => ({
    left: side(left),
    right: side(right),
    variable,
    modulus: moduli[k],
  }));
}

/** One congruence, or several with a modulus after each. */
export function readCongruences(typed: Input): Congruence[] {
  const unbraced = typed.message.slice(0, typed.start) + typed.message.slice(typed.start).replace(BRACE, blank);
  const input = unbraced === typed.message ? typed : typed.respelled(unbraced);
  const moduli = endingModuli(input);
  if (moduli.length > 1) {
    const values = moduli.map(({ value }) => value);
    if (`${values.reduce(lcm)}`.length > LIMITS.modulusDigits)
      throw new Refusal('limit', 'modulus-digits', { limit: LIMITS.modulusDigits });
    return congruencesOf(input, equationsOfSystem(input, moduli), values);
  }
  const [equation, argument] = typed.equations({ min: 1, max: typed.options.modulus === undefined ? 2 : 1 });
  if (argument && !E.isZero(argument.right)) throw new Refusal('syntax', 'not-equation', {}, argument.right.at);
  return congruencesOf(typed, [equation], [modulusOf(typed, argument?.left)]);
}

export const commonModulus = (system: readonly Congruence[]): bigint =>
  system.map(({ modulus }) => modulus).reduce(lcm);

export const expressed = (coefficients: Coefficients, variable: string, argument?: bigint): E.Expr =>
  Polynomial.fromIntegers(Q, coefficients, variable).express(argument === undefined ? undefined : E.integer(argument));

export const statement = ({ left, right, variable, modulus }: Congruence): Tex =>
  tex`${expressed(left, variable)} \equiv ${expressed(right, variable)} \pmod{${modulus}}`;

/** Left minus right as residues, without the highest terms that vanish. */
export function difference({ left, right, modulus }: Congruence): bigint[] {
  const all = Array.from({ length: Math.max(left.length, right.length) }, (_, k) =>
    mod((left[k] ?? 0n) - (right[k] ?? 0n), modulus),
  );
  return all.slice(0, all.findLastIndex((c) => c !== 0n) + 1);
}

export const linear = (a: bigint, x: Tex, b: bigint, m: bigint): Tex =>
  tex`${a === 1n ? '' : a === 0n ? '0 \\cdot ' : a}${x} \equiv ${b} \pmod{${m}}`;

export const classesTex = (x: Tex, { residues, modulus }: ResidueClasses): Tex =>
  briefNumber(congruent([x, commaList(residues, MAX_LISTED)], modulus));

/** Refuses more residues than can be listed. */
export function checkListable(count: bigint, modulus: bigint): void {
  const limit = Math.min(LIMITS.residues, Math.floor((10 * LIMITS.volume) / `${modulus}`.length));
  if (count > limit) throw new Refusal('limit', 'solutions', { limit });
}
