import { type Ask, isOptional, type Role, slotOf, type WordedSolver } from './ask.js';
import { type Catch, type Match, matchesOf, type Phrase, placesOf, type Slot } from './phrase.js';
import type { Piece } from './piece.js';
import type { Ground, Statement, StatementReader } from './statement.js';

/** A statement taken as one kind of question. */
export interface Fit {
  readonly solver: WordedSolver;
  readonly ask: Ask;
  /** A whole message for each problem, with the values of its roles. */
  readonly problems: readonly { readonly message: string; readonly values: Readonly<Record<string, string>> }[];
  /** The places of the words that ask. */
  readonly asking: readonly number[];
  /** The places that it does not account for. */
  readonly leftOver: readonly number[];
  readonly weight: number;
  /** Whether some argument is that of an earlier problem. */
  readonly borrows: boolean;
}

/** An earlier problem, from which a follow-up takes what it does not say. */
export interface Earlier {
  readonly solver: WordedSolver;
  readonly operands: readonly Piece[];
  readonly grounds: readonly Ground[];
  readonly method?: string;
}

export const phrasesOf = ({ wording }: WordedSolver): Phrase[] =>
  [
    wording.may,
    wording.beside,
    ...Object.values(wording.methods ?? {}),
    ...wording.asks.flatMap(({ needs, may, unless }) => [...needs, may, unless]),
  ].filter((phrase) => phrase !== undefined);

const isNamed = ({ role }: Catch): boolean => !role.startsWith(':');

/** The roles of one ask as they are filled, and the places that are accounted for. */
class Filling {
  readonly taken = new Set<number>();
  readonly filled = new Map<string, { value: string; piece: Piece }[]>();
  private readonly roleAt = new Map<number, string>();

  constructor(
    private readonly reader: StatementReader,
    private readonly statement: Statement,
    readonly roles: Readonly<Record<string, Role>>,
  ) {}

  slot = (role: string): Slot => slotOf(this.roles[role] ?? role.slice(1), this.statement.pieces);

  find(phrase: Phrase): Match[] {
    return matchesOf(this.reader.pattern(phrase), this.statement, this.slot);
  }

  /** Takes every match that agrees with those before it. */
  take(phrase: Phrase | undefined): Match[] {
    if (phrase === undefined) return [];
    return matchesOf(this.reader.pattern(phrase), this.statement, this.slot, (match) => {
      const catches = match.catches.filter(isNamed);
      if (!catches.every((one) => this.agrees(one))) return false;
      for (const at of placesOf(match)) this.taken.add(at);
      for (const { role, index, value } of catches) this.fill(role, index, value);
      return true;
    });
  }

  fill(role: string, index: number, value: string): void {
    const piece = this.statement.pieces[index];
    const known = this.filled.get(role) ?? [];
    const isRepeat = known.some(
      (other) =>
        other.value === value &&
        (!this.slot(role).isList || (piece.name !== undefined && !piece.tags.has('assignment'))),
    );
    if (!isRepeat && !this.roleAt.has(index)) this.filled.set(role, [...known, { value, piece }]);
    this.roleAt.set(index, role);
    this.taken.add(index);
  }

  /** The formulas that have no role yet. One that repeats a formula with a role has none of its own. */
  free(): number[] {
    const values = new Set([...this.filled.values()].flat().map(({ piece }) => piece.value));
    const { pieces, isIdle } = this.statement;
    return [...pieces.keys()].filter(
      (at) =>
        pieces[at].kind === 'formula' &&
        !isIdle[at] &&
        !this.taken.has(at) &&
        !pieces[at].isSpare &&
        !values.has(pieces[at].value),
    );
  }

  private agrees({ role, index, value }: Catch): boolean {
    const [known] = this.filled.get(role) ?? [];
    const isOthers = [...this.filled].some(
      ([other, values]) =>
        other !== role &&
        values.some(
          ({ piece }) =>
            piece.name !== undefined && piece.name === this.statement.pieces[index].name && piece.value === value,
        ),
    );
    return (
      !isOthers &&
      (this.roleAt.get(index) ?? role) === role &&
      (known === undefined || known.value === value || this.slot(role).isList)
    );
  }
}

const optionFor = ({ name, isModulus }: Ground): string => `${isModulus ? 'mod' : 'over'} ${name}`;

/** The fields to work in, as options; nothing where the statement's moduli are a system and no list. */
export function optionsOf(solver: WordedSolver, named: readonly Ground[], hasLetters: boolean): string[] | undefined {
  const { fields = [], wording } = solver;
  const moduli = named.filter(({ isModulus }) => isModulus);
  if (moduli.some(({ at, name }, k) => k > 0 && name !== moduli[k - 1].name && at - moduli[k - 1].at > 3))
    return undefined;
  const strong = named.filter(({ isModulus, isOfCoefficients }) => isModulus || !isOfCoefficients);
  const weak = wording.heedsCoefficients ? named.map((one) => (one.name === 'Z' ? { ...one, name: 'Q' } : one)) : [];
  const saysNothing = ({ name }: Ground): boolean =>
    (fields.length === 1 && fields[0] === name) ||
    (name === 'Z' && (moduli.length > 0 || (!hasLetters && !wording.heedsCoefficients)));
  return [...new Set((strong.length > 0 ? strong : weak).filter((one) => !saysNothing(one)).map(optionFor))];
}

/** Gives the formulas that no phrase points to, or else those of an earlier problem, to the roles that are open. */
function fillTheRest(
  filling: Filling,
  { pieces }: Statement,
  earlier?: Earlier,
): { first?: string; borrows: boolean } | undefined {
  const result: { first?: string; borrows: boolean } = { borrows: false };
  for (const [place, [role, kind]] of Object.entries(filling.roles).entries()) {
    const { isList, valueOf } = filling.slot(role);
    if (isOptional(kind) || (filling.filled.has(role) && !isList)) continue;
    const suited = filling.free().filter((at) => valueOf(pieces[at]) !== undefined);
    // A point that is named, as in x = 2, is no operand while there are others.
    const plain = suited.filter((at) => !pieces[at].tags.has('assignment'));
    const chosen = isList ? suited : (plain.length > 0 ? plain : suited).slice(0, 1);
    for (const at of chosen) filling.fill(role, at, valueOf(pieces[at]) as string);
    if (place === 0 && chosen.length > 0) result.first = role;
    if (filling.filled.has(role)) continue;
    const lent = isList ? (earlier?.operands ?? []) : (earlier?.operands.slice(place, place + 1) ?? []);
    // Beside a new formula that nothing points to, it is unclear which old one stays.
    if (result.first !== undefined || lent.length === 0 || lent.some((piece) => valueOf(piece) === undefined))
      return undefined;
    filling.filled.set(
      role,
      lent.map((piece) => ({ value: valueOf(piece) as string, piece })),
    );
    result.borrows = true;
  }
  return result;
}

type Filled = ReadonlyMap<string, readonly { value: string; piece: Piece }[]>;

function argumentsOf(
  { args }: Ask,
  roles: readonly string[],
  filled: Filled,
): { text?: string; values: Record<string, string> } {
  const lists = Object.fromEntries(roles.map((role) => [role, (filled.get(role) ?? []).map(({ value }) => value)]));
  const values = Object.fromEntries(roles.map((role) => [role, lists[role].join('; ')]));
  const own =
    typeof args === 'function'
      ? args(values, lists)
      : (args?.replace(/\{(\w+)\}/g, (_, role: string) => values[role]) ??
        Object.values(values).filter(Boolean).join('; '));
  const definitions = new Set([...filled.values()].flat().flatMap(({ piece }) => piece.needs ?? []));
  return { text: own && [...definitions, own].join('; '), values };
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
  if (ask.unless !== undefined && filling.find(ask.unless).length > 0) return undefined;
  filling.take(ask.may);
  filling.take(wording.may);
  const grounds = statement.grounds.filter(({ at }) => !filling.taken.has(at));
  const methods = Object.entries(wording.methods ?? {}).filter(([, phrase]) => filling.take(phrase).length > 0);
  const roles = Object.keys(filling.roles);
  if (ask.scan) {
    const scanned = ask.scan(
      pieces.map((one, at) =>
        one.kind === 'formula' && (isIdle[at] || filling.taken.has(at)) ? { ...one, tags: new Set() } : one,
      ),
    );
    if (scanned === undefined) return undefined;
    for (const at of scanned.places) filling.taken.add(at);
    filling.filled.set(
      'scanned',
      scanned.values.map((value) => ({ value, piece: pieces[scanned.places[0]] })),
    );
    roles.unshift('scanned');
  }
  const rest = fillTheRest(filling, statement, earlier);
  if (rest === undefined) return undefined;

  const fillings: Filled[] = [new Map(filling.filled)];
  const { first } = rest;
  if (wording.takesEach && first !== undefined) {
    const hasLetters = (piece: Piece | undefined): boolean => !piece?.tags.has('number');
    for (const at of filling.free()) {
      const [piece, value] = [pieces[at], filling.slot(first).valueOf(pieces[at])];
      if (
        value === undefined ||
        piece.tags.has('variable') ||
        hasLetters(piece) !== hasLetters(filling.filled.get(first)?.[0].piece)
      )
        continue;
      fillings.push(new Map([...filling.filled, [first, [{ value, piece }]]]));
      filling.taken.add(at);
    }
  }

  const isNumeric = [...filling.filled.values()].flat().every(({ piece }) => piece.tags.has('number'));
  const inherits =
    earlier !== undefined && statement.grounds.length === 0 && (rest.borrows || earlier.solver === solver);
  const inherited = inherits ? earlier.grounds.filter(({ isModulus }) => isModulus || earlier.solver === solver) : [];
  const named = optionsOf(solver, [...grounds, ...inherited], !isNumeric);
  if (named === undefined) return undefined;
  const options = named.length > 0 ? named : [ask.over && `over ${ask.over}`];
  const method =
    methods.length > 0 ? methods.map(([name]) => name) : [earlier?.solver === solver ? earlier.method : undefined];
  const written = fillings.map((filled) => argumentsOf(ask, roles, filled));
  if (written.some(({ text }) => !text)) return undefined;
  const problems = written.flatMap(({ text, values }) =>
    options.flatMap((option) =>
      method.map((name) => ({
        message: [`/${solver.name}`, text, option, name && `method ${name}`].filter(Boolean).join(' '),
        values,
      })),
    ),
  );
  const free = new Set(filling.free());
  const leftOver = [...pieces.keys()].filter((at) =>
    pieces[at].kind === 'formula' ? free.has(at) : !isIdle[at] && !filling.taken.has(at),
  );
  return {
    solver,
    ask,
    problems,
    asking: [...asking],
    leftOver,
    weight: asking.size + (ask.bonus ?? 0),
    borrows: rest.borrows,
  };
}
