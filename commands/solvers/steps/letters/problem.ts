import * as E from '../../../../src/algebra/expressions/expression.js';
import { Factorer, radicalsInAll } from '../../../../src/algebra/factoring/letters/irreducibles.js';
import type { Form } from '../../../../src/algebra/factoring/letters/rewriting.js';
import { type Evaluator, multipliedOut } from '../../../../src/algebra/multinomials/multiplying-out.js';
import type { Input } from '../../../../src/notation/input.js';
import { endsOperand, isSymbol, isWholeNumber } from '../../../../src/notation/tokens.js';
import { Refusal } from '../../../../src/refusal.js';

/** Polynomials in several letters. They are kept as they were written, since school methods make use of their brackets. */
export interface InLetters {
  readonly written: readonly E.Expr[];
  readonly modulus?: bigint;
}

/** Whether `x2` is a letter in all the arguments, and no square: beside an `x1` that comes first, or an `x3^2`. */
export function hasIndices({ tokens }: Input): boolean {
  const isIndexed = (k: number): boolean =>
    tokens[k].kind === 'letter' && isWholeNumber(tokens[k + 1]) && !tokens[k + 1].spaced;
  const places = [...tokens.keys()].filter(isIndexed);
  if (new Set(places.map((k) => tokens[k].text + tokens[k + 1].text)).size < 2) return false;
  const xs = [...tokens.keys()].filter((k) => tokens[k].text === 'x');
  return (
    places.some((k) => isSymbol(tokens[k + 2], '^')) ||
    (xs.length > 0 && xs.every(isIndexed) && tokens[xs[0] + 1].text === '1')
  );
}

/** The R of `x^4+1 R` is a field that lacks its “over”, and no factor. */
function hasBareField({ tokens }: Input): boolean {
  const letters = tokens.filter(({ kind }) => kind === 'letter');
  const stranger = letters.find(({ text }) => text !== letters[0].text);
  if (!stranger?.spaced || !endsOperand(tokens[tokens.indexOf(stranger) - 1])) return false;
  return /^[QRCZFG]\d*$/.test(stranger.text) && !tokens.some(({ text, at }) => at > stranger.at && '+-'.includes(text));
}

/** Undefined unless there are several letters. Lone ones, as in `f; g`, are names of something that was not given. */
export function readInLetters(input: Input, written: readonly E.Expr[]): InLetters | undefined {
  if (E.lettersOf(...written).length < 2 || written.every(({ kind }) => kind === 'letter') || hasBareField(input))
    return undefined;
  const { modulus } = input.options;
  if (multipliedOut(written, modulus).values.every((f) => f.isZero))
    throw new Refusal('domain', written.length > 1 ? 'gcd-of-zeros' : 'zero-polynomial');
  return { written, modulus };
}

/** What it takes to work on a problem. */
export function workbench({ written, modulus }: InLetters): { values: Form[]; expand: Evaluator; factorer: Factorer } {
  const { values, expand } = multipliedOut(written, modulus);
  return { values, expand, factorer: new Factorer(radicalsInAll(...values)) };
}

/** The first of these names that is no letter of the problem. */
export const freeName = ({ written }: InLetters, ...names: string[]): string =>
  names.find((name) => !E.lettersOf(...written).includes(name)) ?? '\\Phi';
