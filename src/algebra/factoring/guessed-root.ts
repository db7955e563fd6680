import { divideOutRoot } from '../division/horner.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { type Move, type Poly, partOf } from './moves.js';

const SMALL = [0, 1, -1, 2, -2].map((n) => rational(n));

/** Divides out a root a + b·radical with small whole a and b, such as one finds by trial. */
export function guessedRoot(f: Poly, radical: S.Radical): Move | undefined {
  const guesses = SMALL.flatMap((a) => SMALL.map((b) => S.join(a, b, radical)));
  const root = guesses.find((guess) => f.field.isZero(f.evaluate(guess)));
  if (root === undefined) return undefined;
  const { rows, multiplicity, rest } = divideOutRoot(f, root);
  const parts = [{ factor: f.linear(root), multiplicity }, ...(rest.degree > 0 ? [partOf(rest)] : [])];
  return { kind: 'guessed-root', polynomial: f, rows: rows.slice(0, multiplicity), parts };
}
