import { tokenize } from '../notation/tokens.js';
import { Refusal } from '../refusal.js';
import { shortened } from '../solution/prose.js';
import type { WordedSolver } from './ask.js';
import { placesOf } from './phrase.js';
import { NOTHING, type Piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

const MAX_ECHO = 40;

/** The words that a formula's own signs stand for. */
function subjectsOf({ kind, text, tags }: Piece): string[] {
  if (kind !== 'formula' || tags.has('number') || tags.has('series')) return [];
  const functions = tokenize(text)
    .filter((token) => token.kind === 'function')
    .map((token) => token.text);
  return /[\de)]\^[({]?-?\d*[xх]|ˣ/.test(text) ? [...functions, 'exponential'] : functions;
}

/** Says that the statement is from outside the course, if some solver knows itself to be the nearest thing to it. */
export function outsideRefusal(
  reader: StatementReader,
  statement: Statement,
  solvers: readonly WordedSolver[],
  taken: readonly number[] = [],
): Refusal | undefined {
  const pieces = statement.pieces.map((piece, at) => {
    if (piece.kind === 'word' && taken.includes(at)) return { ...piece, keys: NOTHING };
    const subjects = subjectsOf(piece);
    return subjects.length > 0
      ? { ...piece, keys: new Set(subjects.flatMap((one) => reader.vocabulary.exactKeys(one))) }
      : piece;
  });
  const found = solvers.flatMap((solver) => {
    const [match] = solver.wording.beside ? reader.find(solver.wording.beside, { ...statement, pieces }) : [];
    return match ? [{ solver, named: placesOf(match).map((at) => pieces[at]), at: match.words[0] }] : [];
  });
  const place = ({ named, at }: (typeof found)[number]): number => at + (named[0].kind === 'word' ? 0 : pieces.length);
  const [first] = found.sort((a, b) => place(a) - place(b));
  if (first === undefined) return undefined;
  const subject = shortened(first.named.map(({ text }) => text).join(' '), MAX_ECHO);
  return new Refusal('domain', 'outside-course', { subject, nearestSolver: first.solver.name });
}
