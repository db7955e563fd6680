import type { Ask, WordedSolver } from './ask.js';
import { MILD } from './filler.js';
import { type Filled, Filling } from './filling.js';
import { type Ground, optionsOf } from './grounds.js';
import type { Phrase } from './phrase.js';
import { NOTHING, type Piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

/** A whole solver message, with the values of the roles that it was written from. */
export interface Written {
  readonly message: string;
  readonly values: Readonly<Record<string, string>>;
}

/** A statement taken as one kind of question. */
export interface Fit {
  readonly solver: WordedSolver;
  readonly ask: Ask;
  readonly problems: readonly Written[];
  /** The places of the words that ask. */
  readonly asking: readonly number[];
  /** The places of all its words and formulas. */
  readonly taken: readonly number[];
  /** The places that it does not account for. */
  readonly leftOver: readonly number[];
  readonly weight: number;
  /** Whether some argument is that of an earlier problem. */
  readonly borrows: boolean;
}

/** Enough of a fit to answer it. */
export type Answerable = Pick<Fit, 'solver' | 'problems'> & Partial<Fit>;

/** A question that hardly a word of its own asks, such as a bare "find", is never offered or combined with others. */
export const isWeak = ({ ask }: Pick<Fit, 'ask'>): boolean => (ask.bonus ?? 0) < 0;

/** An earlier problem, from which a follow-up takes what it does not say. */
export interface Earlier {
  /** A bare formula has none. */
  readonly solver?: WordedSolver;
  readonly operands: readonly Piece[];
  readonly grounds: readonly Ground[];
  readonly method?: string;
}

export const phrasesOf = ({ wording }: WordedSolver): Phrase[] =>
  [
    wording.may,
    wording.unless,
    wording.beside,
    ...Object.values(wording.methods ?? {}),
    ...wording.asks.flatMap(({ needs, may, unless }) => [...needs, may, unless]),
  ].filter((phrase) => phrase !== undefined);

/** A message for each option and each method. */
export const messagesOf = (
  { name }: WordedSolver,
  args: string,
  options: readonly string[],
  methods: readonly string[],
): string[] =>
  (options.length > 0 ? options : ['']).flatMap((option) =>
    (methods.length > 0 ? methods : ['']).map((method) =>
      [`/${name}`, args, option, method && `method ${method}`].filter(Boolean).join(' '),
    ),
  );

const filledIn = (template: string, values: Written['values']): string =>
  template.replace(/\{(\w+)\}/g, (_, role: string) => values[role]);

function argumentsOf(
  { args }: Ask,
  roles: readonly string[],
  filled: Filled,
): { text?: string; values: Written['values'] } {
  const lists = Object.fromEntries(roles.map((role) => [role, (filled.get(role) ?? []).map(({ value }) => value)]));
  const values = Object.fromEntries(roles.map((role) => [role, lists[role].join('; ')]));
  const template = typeof args === 'string' ? filledIn(args, values) : undefined;
  const own =
    typeof args === 'function' ? args(values, lists) : (template ?? Object.values(values).filter(Boolean).join('; '));
  // A role that rewrites its formula has dealt with the names in it.
  const needed = [...filled.values()]
    .flat()
    .flatMap(({ piece, value }) => (value === piece.value ? (piece.needs ?? []) : []));
  return { text: own && [...new Set(needed.map(({ whole }) => whole)), own].join('; '), values };
}

function scan({ scan }: Ask, filling: Filling, { pieces, isIdle }: Statement): boolean {
  const isSpent = (at: number): boolean => pieces[at].kind === 'formula' && (isIdle[at] || filling.taken.has(at));
  const scanned = scan?.(pieces.map((one, at) => (isSpent(at) ? { ...one, tags: NOTHING } : one)));
  if (scanned === undefined) return false;
  for (const at of scanned.places) filling.taken.add(at);
  const piece = pieces[scanned.places[0]];
  filling.filled.set(
    'scanned',
    scanned.values.map((value) => ({ value, piece })),
  );
  return true;
}

/** How far the statement is this question. Nothing, if it lacks a phrase or an argument that the question needs. */
export function fitOf(
  reader: StatementReader,
  statement: Statement,
  solver: WordedSolver,
  ask: Ask,
  earlier?: Earlier,
): Fit | undefined {
  const { wording } = solver;
  const { pieces, isIdle } = statement;
  const filling = new Filling(reader, statement, ask.roles ?? wording.roles ?? {});
  const asking = new Set<number>();
  for (const phrase of ask.needs) {
    const matches = filling.take(phrase);
    if (matches.length === 0) return undefined;
    for (const { words } of matches) for (const at of words) asking.add(at);
  }
  if ([ask.unless, wording.unless].some((phrase) => phrase && filling.find(phrase).length > 0)) return undefined;
  filling.take(ask.may);
  filling.take(wording.may);
  if (!isWeak({ ask })) filling.take(MILD);
  const isMisused = ({ at, words }: Ground): boolean =>
    filling.taken.has(at) && words?.some((word) => filling.taken.has(word)) === false;
  if (statement.grounds.some(isMisused)) return undefined;
  const grounds = statement.grounds.filter(({ at }) => !filling.taken.has(at));
  if (ask.takesNoModulus && grounds.some(({ isModulus }) => isModulus)) return undefined;
  const methods = Object.keys(wording.methods ?? {}).filter((name) => filling.take(wording.methods?.[name]).length > 0);
  if ((ask.scan && !scan(ask, filling, statement)) || !filling.fillTheRest(earlier?.operands)) return undefined;

  const roles = [...(ask.scan ? ['scanned'] : []), ...Object.keys(filling.roles)];
  const written = (wording.takesEach ? filling.forEach() : [filling.filled]).map((filled) =>
    argumentsOf(ask, roles, filled),
  );
  const isSame = earlier?.solver === solver;
  const kept = statement.grounds.length === 0 && (filling.borrows || isSame) ? (earlier?.grounds ?? []) : [];
  const hasLetters = filling.given.some(({ piece }) => !piece.tags.has('number'));
  const options = optionsOf(solver, [...grounds, ...kept.filter(({ isModulus }) => isModulus || isSame)], hasLetters);
  if (options === undefined || written.some(({ text }) => !text)) return undefined;
  if (options.length === 0 && ask.over) options.push(`over ${ask.over}`);
  if (methods.length === 0 && isSame && earlier?.method) methods.push(earlier.method);

  const free = new Set(filling.free());
  const isLeft = (at: number): boolean =>
    pieces[at].kind === 'formula' ? free.has(at) : !isIdle[at] && !filling.taken.has(at);
  return {
    solver,
    ask,
    problems: written.flatMap(({ text, values }) =>
      messagesOf(solver, text as string, options, methods).map((message) => ({ message, values })),
    ),
    asking: [...asking],
    taken: [...filling.taken],
    leftOver: [...pieces.keys()].filter(isLeft),
    weight: asking.size + (ask.bonus ?? 0),
    borrows: filling.borrows,
  };
}
