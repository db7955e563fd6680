import type { Piece } from './piece.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * A phrase is words in a row. `a/b` is either word, `(a b | c)` either row, and `[a b]` may be left out; `|` also parts
 * whole phrases. `{f}` takes a piece for the role f, and `{:whole}` one with that tag for no role. Filler between two
 * words is passed over, but for a word or role that `~` stands before.
 */
export type Phrase = string;

type Node =
  | { readonly kind: 'word'; readonly keys: readonly string[]; readonly isTight: boolean }
  | { readonly kind: 'slot'; readonly role: string; readonly isTight: boolean }
  | { readonly kind: 'choice'; readonly rows: readonly (readonly Node[])[] };

/** A phrase's rows by the words that they can start with, so that at most places none is tried. */
export interface Pattern {
  readonly byFirstKey: ReadonlyMap<string, readonly (readonly Node[])[]>;
  readonly startingWithSlot: readonly (readonly Node[])[];
}

const SLOT = '{}';

/** The keys that a row can start with. An empty one stands for its matching nothing. */
function firstKeys([node, ...rest]: readonly Node[]): string[] {
  if (node?.kind !== 'choice') return node === undefined ? [''] : node.kind === 'word' ? [...node.keys] : [SLOT];
  const keys = node.rows.flatMap(firstKeys);
  return keys.includes('') ? [...keys.filter(Boolean), ...firstKeys(rest)] : keys;
}

export function compile(phrase: Phrase, vocabulary: Vocabulary): Pattern {
  const parts = phrase.match(/~?\{[^}]*\}|[()[\]|]|[^\s()[\]|]+/g) ?? [];
  const choiceUpTo = (closing: string | undefined): Extract<Node, { kind: 'choice' }> => {
    const rows: Node[][] = [[]];
    for (let part = parts.shift(); part !== closing; part = parts.shift()) {
      if (part === undefined || ')]'.includes(part)) throw new Error(`Unbalanced phrase: ${phrase}`);
      const [row, isTight, bare] = [rows[rows.length - 1], part.startsWith('~'), part.replace(/^~/, '')];
      const keyOf = (word: string): string => (/^[,.]$/.test(word) ? word : vocabulary.add(word));
      if (part === '|') rows.push([]);
      else if ('(['.includes(part)) row.push(choiceUpTo(part === '(' ? ')' : ']'));
      else if (bare.startsWith('{')) row.push({ kind: 'slot', role: bare.slice(1, -1), isTight });
      else row.push({ kind: 'word', keys: bare.split('/').map(keyOf), isTight });
    }
    return { kind: 'choice', rows: closing === ']' ? [...rows, []] : rows };
  };
  const whole = choiceUpTo(undefined);
  const byFirstKey = new Map<string, (readonly Node[])[]>();
  for (const row of whole.rows)
    for (const key of new Set(firstKeys(row))) byFirstKey.set(key, [...(byFirstKey.get(key) ?? []), row]);
  return { byFirstKey, startingWithSlot: byFirstKey.get(SLOT) ?? [] };
}

/** Whether a statement with words of these keys could hold the pattern. This is much quicker than to match it. */
export function mayMatch({ byFirstKey, startingWithSlot }: Pattern, keys: ReadonlySet<string>): boolean {
  const isThere = (node: Node): boolean =>
    node.kind === 'choice'
      ? node.rows.some((row) => row.every(isThere))
      : node.kind === 'slot' || node.keys.some((key) => keys.has(key));
  if (startingWithSlot.some((row) => row.every(isThere))) return true;
  for (const key of keys.size < byFirstKey.size ? keys : byFirstKey.keys())
    if (keys.has(key) && byFirstKey.get(key)?.some((row) => row.every(isThere))) return true;
  return false;
}

/** Pieces, and what a phrase may pass over among them. */
export interface Row {
  readonly pieces: readonly Piece[];
  /** Whether the piece may stand between two words of a phrase, or between a word and the formula that it points to. */
  isPassed(index: number, before: 'word' | 'slot'): boolean;
}

/** What a role takes: the value of a piece that suits it, and whether it takes a list of such. */
export interface Slot {
  readonly isList: boolean;
  /** Whether a list takes only one piece at each match. */
  readonly isPiecemeal?: boolean;
  read(piece: Piece): string | undefined;
}

export interface Catch {
  readonly role: string;
  readonly index: number;
  readonly value: string;
}

export interface Match {
  readonly end: number;
  /** The places of its words. */
  readonly words: readonly number[];
  readonly catches: readonly Catch[];
}

/** Bounds the work at each place, and keeps a phrase from being made of words that lie far apart. */
const MOST_PASSED = 5;

const isJoint = ({ kind, text }: Piece): boolean =>
  kind === 'mark' ? /[,;]/.test(text) : /^(?:и|and|или|or)$/i.test(text);

const NO_ROWS: readonly (readonly Node[])[] = [];

class Matcher {
  constructor(
    private readonly row: Row,
    private readonly slotOf: (role: string) => Slot,
  ) {}

  /** Every way in which the node can go on from a match so far. */
  extend(node: Node, match: Match): Match[] {
    if (node.kind !== 'choice') {
      const longer = this.step(node, match);
      return longer ? [longer] : [];
    }
    const found: Match[] = [];
    for (const nodes of node.rows) {
      let matches = [match];
      for (let k = 0; k < nodes.length && matches.length > 0; k++)
        matches =
          matches.length === 1
            ? this.extend(nodes[k], matches[0])
            : matches.flatMap((one) => this.extend(nodes[k], one));
      if (matches.length > 0) found.push(...matches);
    }
    return found;
  }

  private step(node: Exclude<Node, { kind: 'choice' }>, { end, words, catches }: Match): Match | undefined {
    const { pieces } = this.row;
    // The `/mod` in front is no "mod 7".
    if (node.kind === 'slot' && pieces[end - 1]?.text.startsWith('/') && words.length > 0) return undefined;
    const reach = node.isTight || words.length + catches.length === 0 ? end : end + MOST_PASSED;
    for (let at = end; at <= reach && at < pieces.length; at++) {
      if (node.kind === 'slot') {
        const caught = this.listAt(node.role, at);
        if (caught.length > 0)
          return { end: caught[caught.length - 1].index + 1, words, catches: [...catches, ...caught] };
      } else if (node.keys.some((key) => pieces[at].keys.has(key)))
        return { end: at + 1, words: [...words, at], catches };
      if (!this.row.isPassed(at, node.kind)) break;
    }
    return undefined;
  }

  private listAt(role: string, start: number): Catch[] {
    const { pieces } = this.row;
    const slot = this.slotOf(role);
    const caught: Catch[] = [];
    for (let index = start; index < pieces.length; index++) {
      const value = slot.read(pieces[index]);
      if (value !== undefined) caught.push({ role, index, value });
      if (caught.length === 0 || !slot.isList || slot.isPiecemeal || (value === undefined && !isJoint(pieces[index])))
        break;
    }
    return caught;
  }
}

/** The longest match at each place, from left to right. `accepts` may turn one down. */
export function matchesOf(
  pattern: Pattern,
  row: Row,
  slotOf: (role: string) => Slot,
  accepts: (match: Match) => boolean = () => true,
): Match[] {
  const matcher = new Matcher(row, slotOf);
  const found: Match[] = [];
  const size = ({ words, catches }: Match): number => words.length + catches.length;
  for (let at = 0; at < row.pieces.length; at++) {
    const { keys, tags } = row.pieces[at];
    let rows = tags.size > 0 || row.pieces[at].kind === 'formula' ? pattern.startingWithSlot : NO_ROWS;
    for (const key of keys) if (pattern.byFirstKey.has(key)) rows = rows.concat(pattern.byFirstKey.get(key) ?? NO_ROWS);
    if (rows.length === 0) continue;
    const matches = matcher.extend({ kind: 'choice', rows }, { end: at, words: [], catches: [] });
    const best = matches.sort((a, b) => size(b) - size(a)).find((match) => size(match) > 0 && accepts(match));
    if (best === undefined) continue;
    found.push(best);
    // Words may be in several phrases, but a formula has one role.
    if (best.catches.length > 0) at = best.end - 1;
  }
  return found;
}

export const placesOf = ({ words, catches }: Match): number[] => [...words, ...catches.map(({ index }) => index)];
