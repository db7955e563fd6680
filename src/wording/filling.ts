import { isOptional, type Role, slotOf } from './ask.js';
import { type Catch, type Match, matchesOf, type Phrase, placesOf, type Slot } from './phrase.js';
import { isOperand, type Piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

/** A role's value, and the piece that it comes from. */
export interface Given {
  readonly value: string;
  readonly piece: Piece;
}

export type Filled = ReadonlyMap<string, readonly Given[]>;

const JOINT =
  /^(?:и|а|или|еще|ещё|также|потом|затем|then|[ук]|со?|на|для|втор..|трет...?|and|or|also|times|same|as|equal|identically|with|by|to|of|for|through|second|third)$/i;

const hasRole = ({ role }: Catch): boolean => !role.startsWith(':');

/** A second mention of a name is no second argument, as the second 2 of the roots "2 and 2" is. */
const isSameName = (a: Piece, b: Piece): boolean =>
  a.name !== undefined && a.name === b.name && a.value === b.value && !a.tags.has('assignment');

/** The roles of one ask as they are filled, and the places that are accounted for. */
export class Filling {
  readonly taken = new Set<number>();
  readonly filled = new Map<string, Given[]>();
  /** Whether some argument is that of an earlier problem. */
  borrows = false;
  private readonly roleAt = new Map<number, string>();
  /** Where the first role found its formula, if no phrase pointed to it. */
  private firstAt?: number;

  constructor(
    private readonly reader: StatementReader,
    private readonly statement: Statement,
    readonly roles: Readonly<Record<string, Role>>,
  ) {}

  private readonly slot = (role: string): Slot => slotOf(this.roles[role] ?? role.slice(1), this.statement.pieces);

  get given(): Given[] {
    return [...this.filled.values()].flat();
  }

  find(phrase: Phrase): Match[] {
    return matchesOf(this.reader.pattern(phrase), this.statement, this.slot);
  }

  /** Takes every match that agrees with those before it. A formula is accounted for only by a role. */
  take(phrase: Phrase | undefined): Match[] {
    if (phrase === undefined) return [];
    return matchesOf(this.reader.pattern(phrase), this.statement, this.slot, (match) => {
      const catches = match.catches.filter(hasRole);
      if (!catches.every((one) => this.agrees(one))) return false;
      const { pieces } = this.statement;
      for (const at of placesOf(match))
        if (!isOperand(pieces[at]) || pieces[at].tags.has('variable') || pieces[at].tags.has('unit'))
          this.taken.add(at);
      for (const { role, index, value } of catches) this.fill(role, index, value);
      return true;
    });
  }

  /** Gives the formulas that no phrase points to, or else `earlier` ones, to the open roles. False if one stays open. */
  fillTheRest(earlier: readonly Piece[] = []): boolean {
    const { pieces } = this.statement;
    return Object.entries(this.roles).every(([role, kind], place) => {
      const { isList, read } = this.slot(role);
      if (isOptional(kind) || (this.filled.has(role) && !isList)) return true;
      // A point that is named, as in x = 2, and a definition that is used come last.
      const rank = (at: number): number =>
        Number(pieces[at].tags.has('assignment')) + 2 * Number(pieces[at].isSpare === true);
      const suited = this.free(!isList).filter((at) => read(pieces[at]) !== undefined);
      const chosen = isList ? this.listAmong(suited) : suited.sort((a, b) => rank(a) - rank(b)).slice(0, 1);
      // Two operands of one kind, to which nothing points, stand together.
      const isSecond =
        place === 1 && this.firstAt !== undefined && chosen.length === 1 && kind === Object.values(this.roles)[0];
      if (isSecond && this.listAmong([this.firstAt as number, chosen[0]]).length < 2) return false;
      for (const at of chosen) this.fill(role, at, read(pieces[at]) as string);
      if (place === 0) [this.firstAt] = chosen;
      if (this.filled.has(role)) return true;
      const lent = (isList ? earlier : earlier.slice(place, place + 1)).map((piece) => ({ value: read(piece), piece }));
      // Beside a new formula that nothing points to, it is unclear which old one stays.
      if (this.firstAt !== undefined || lent.length === 0 || lent.some(({ value }) => value === undefined))
        return false;
      // Of several numbers none is the main one, as a dividend is.
      if (!isList && earlier.length > Object.keys(this.roles).length && lent[0].piece.tags.has('whole')) return false;
      this.filled.set(role, lent as Given[]);
      this.borrows = true;
      return true;
    });
  }

  /** The roles again for each further formula in a list with the first one. */
  forEach(): Filled[] {
    const { pieces } = this.statement;
    const [role] = Object.keys(this.roles);
    const fillings: Filled[] = [new Map(this.filled)];
    let last = this.firstAt;
    for (const at of this.free()) {
      const [piece, value] = [pieces[at], this.slot(role).read(pieces[at])];
      if (last === undefined || at < last || value === undefined || piece.tags.has('variable')) continue;
      const between = pieces.slice(last + 1, at);
      const isListed =
        between.length > 0 && between.every(({ kind, text }) => kind === 'mark' || /^(?:и|или|and|or)$/i.test(text));
      const isLike = piece.tags.has('number') === pieces[last].tags.has('number');
      if (!isLike || !(isListed || (between.length === 0 && (piece.name ?? piece.tags.has('whole'))))) continue;
      fillings.push(new Map([...this.filled, [role, [{ value, piece }]]]));
      this.taken.add(at);
      last = at;
    }
    return fillings;
  }

  /** The formulas that have no role yet. One that repeats a formula with a role, or a part of it, needs none. */
  free(withSpare = false): number[] {
    const { given } = this;
    const values = new Set(given.map(({ piece }) => piece.value));
    const names = new Set(given.flatMap(({ piece }) => piece.needs?.map(({ name }) => name) ?? []));
    const { pieces, isIdle } = this.statement;
    return [...pieces.keys()].filter((at) => {
      const { kind, isSpare, value, tags, name = '' } = pieces[at];
      const isSaid = (isSpare && !withSpare) || (values.has(value) && !tags.has('assignment')) || names.has(name);
      return kind === 'formula' && !isIdle[at] && !this.taken.has(at) && !isSaid;
    });
  }

  /** The first of these that stand in one list. Words that say more than "and" end it, unless names bind it. */
  private listAmong(all: readonly number[]): number[] {
    const { pieces } = this.statement;
    // In «НОД(g, h), где f = …» f is defined and not asked about.
    const isMention = (at: number): boolean => pieces[at].name === pieces[at].text;
    const places = all.some(isMention) ? all.filter((at) => isMention(at) || pieces[at].name === undefined) : all;
    const isJoint = (one: Piece): boolean => one.kind !== 'word' || JOINT.test(one.text) || this.reader.isObject(one);
    const end = places.findIndex(
      (at, k) =>
        k > 0 &&
        [places[k - 1], at].some((one) => pieces[one].name === undefined) &&
        !pieces.slice(places[k - 1], at).every(isJoint),
    );
    return end < 0 ? [...places] : places.slice(0, end);
  }

  private fill(role: string, index: number, value: string): void {
    const piece = this.statement.pieces[index];
    const known = this.filled.get(role) ?? [];
    const isRepeat = this.slot(role).isList ? known.some((other) => isSameName(other.piece, piece)) : known.length > 0;
    if (!isRepeat && !this.roleAt.has(index)) this.filled.set(role, [...known, { value, piece }]);
    this.roleAt.set(index, role);
    this.taken.add(index);
  }

  private agrees({ role, index, value }: Catch): boolean {
    const [known] = this.filled.get(role) ?? [];
    const piece = this.statement.pieces[index];
    const isOthers = [...this.filled].some(
      ([other, given]) => other !== role && given.some((one) => isSameName(one.piece, piece)),
    );
    const hasRoom = known === undefined || known.value === value || this.slot(role).isList;
    return hasRoom && !isOthers && (this.roleAt.get(index) ?? role) === role;
  }
}
