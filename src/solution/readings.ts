import { LIMITS } from '../limits.js';
import { joinDecimalCommas } from '../notation/commas.js';
import type { Typing } from '../notation/doubts/doubt.js';
import { DOUBT_RULES } from '../notation/doubts/rules.js';
import { Input } from '../notation/input.js';
import { joinNumerals } from '../notation/numerals.js';
import { attempt, messageOf, type Reading, Refusal } from '../refusal.js';
import { type Catalogue, type Request, requestKey } from './catalogue.js';

/** A message that raises no doubt, and the key of its problem. */
interface Meaning {
  readonly message: string;
  readonly key: string;
}

/** Bounds the work on a message that is doubtful in many places. */
const MAX_READ = 40;
/** One message is mended in at most so many ways at once; more would be guessing. */
const MAX_REPAIRS = 2;

/** Rewrites a message by the rules of doubt until each result is one that none of them questions. */
class Search {
  private readonly found = new Map<string, Meaning[]>();

  constructor(
    private readonly catalogue: Catalogue,
    /** The messages that have been read. */
    private readonly keys: Map<string, string | Refusal>,
  ) {}

  keyOf(message: string): string | Refusal {
    const key = this.keys.get(message) ?? attempt(() => requestKey(this.catalogue.read(message)));
    this.keys.set(message, key);
    return key;
  }

  /** The likeliest first; what the rules read, if it is doubtful, last. */
  meaningsOf(message: string, repairs = 0): Meaning[] {
    const known = this.found.get(message);
    if (known || this.found.size >= MAX_READ) return known ?? [];
    this.found.set(message, []);
    const meanings = this.settle(message, repairs);
    this.found.set(message, meanings);
    return meanings;
  }

  private settle(message: string, repairs: number): Meaning[] {
    const key = this.keyOf(message);
    const refusal = key instanceof Refusal ? key : undefined;
    const typing =
      refusal && (refusal.code === 'limit' || repairs >= MAX_REPAIRS) ? undefined : this.typingOf(message, refusal);
    // A rewriting of a message that can be read must not need mending.
    const follow = (reading: Reading): Meaning[] =>
      this.meaningsOf(messageOf(reading, message), refusal ? repairs + 1 : MAX_REPAIRS);
    const mended: Meaning[] = [];
    for (const rule of DOUBT_RULES) {
      const { others = [], asRead } = (typing && rule(typing)) ?? {};
      const meanings = others.flatMap(follow);
      if (refusal) mended.push(...meanings);
      else if (meanings.some((meaning) => meaning.key !== key)) {
        const settled = asRead === undefined ? [] : follow(asRead);
        return [...meanings, ...(settled.some((meaning) => meaning.key === key) ? settled : [])];
      }
    }
    return key instanceof Refusal ? mended : [{ message, key }];
  }

  private typingOf(message: string, refusal: Refusal | undefined): Typing | undefined {
    const call = this.catalogue.callIn(message);
    if (call === undefined || call.solver.takesWorking) return undefined;
    const { start, solver } = call;
    const tokens = attempt(() => joinNumerals(joinDecimalCommas(new Input(message, start).tokens)));
    if (tokens instanceof Refusal) return undefined;
    return {
      message,
      start,
      tokens,
      refusal,
      expects: solver.expects,
      takesIntegers: solver.suits?.integers !== undefined,
    };
  }
}

/** What else a message may mean, and the plain way to write what the rules read. Each raises no doubt itself. */
function readingsIn(catalogue: Catalogue, message: string, request?: Request): { others: string[]; asRead?: string } {
  const search = new Search(catalogue, new Map(request && [[message, requestKey(request)]]));
  const meanings = search.meaningsOf(message);
  if (meanings[0]?.message === message) return { others: [] };
  const own = search.keyOf(message);
  const distinct = meanings.filter(
    ({ key }, k) => key !== own && meanings.findIndex((other) => other.key === key) === k,
  );
  const others = distinct.slice(0, LIMITS.readings).map((meaning) => meaning.message.trim());
  return { others, asRead: meanings.find(({ key }) => key === own)?.message.trim() };
}

/** The whole messages that the sender of this one may have meant instead. A clean message has none. */
export const otherReadings = (catalogue: Catalogue, message: string, request?: Request): string[] =>
  readingsIn(catalogue, message, request).others;

/** For a problem that is set to others, who cannot be asked what its author meant. */
export function refuseDoubtful(catalogue: Catalogue, message: string): void {
  const { others, asRead } = readingsIn(catalogue, message, catalogue.read(message));
  if (others.length === 0) return;
  const readings = asRead === undefined ? others : [...others.slice(0, LIMITS.readings - 1), asRead];
  throw new Refusal('ambiguous', 'doubtful', { readings: readings.join(' • ') }, undefined, readings);
}
