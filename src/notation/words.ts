import { isAlphabetical, LATIN_TWINS } from './vocabulary.js';

/** Words and functions that the rules below would take for monomials. */
const LOOKALIKES = /^(?:add|and|ans|any|bad|i[fs]|int|inv|csc|sgn|sqr|pl[sz]|thx|[sc]hx|(?:[sct]h|rk)(?=\())\(?$/i;

/** Words that are products too, before an operand: `by`, `at`, `why`, and the Cyrillic twins of b, c, y and k. */
const BEFORE_OPERAND = /^(?:by|(?=[a-z]*[aeiuy])(?=[a-z]*[e-hj-w])[a-z]{2,}|в|[усУС](?! +\()|к) +[\p{L}\d($\\√]/u;

/** A factor, coefficients and unknowns, each in their order, as in `kax` and `axt`. Hardly a word is spelled so. */
const MONOMIAL = /^(?!max)(?=.*[bx])i?[kmnpq]?i?a?b?c?d?x?y?z?t?u?v?w?$/;

/** What stands around a run of letters. */
interface Surroundings {
  /** The text that follows it. */
  readonly after?: string;
  /** Whether it starts the text, or has a space and no sign before it. */
  readonly isFree?: boolean;
  /** Whether a number stands right before it. */
  readonly hasCoefficient?: boolean;
}

/** Words have vowels in places where monomials have none: these use no o, hardly an e, and keep to the alphabet. */
export function isSpelledAsWord(latin: string): boolean {
  if (/o/i.test(latin)) return latin.length > 1;
  if (latin.length < 3) return false;
  if (/e/.test(latin)) return !(isAlphabetical(latin) && /^[a-fxyz]+$/.test(latin));
  return (
    /[aiu]/.test(latin) &&
    /[^a-dixyz]/.test(latin) &&
    (/.i./.test(latin) || !isAlphabetical(latin.replace(/^i|i$/, '')))
  );
}

/** Tells `abx` (three letters) from `find` (a word). `letters` are those of the run that belong to no known name. */
export function isWord(run: string, letters: readonly string[], around: Surroundings = {}): boolean {
  const { after = '', isFree, hasCoefficient } = around;
  const latin = letters.map((letter) => LATIN_TWINS.get(letter) ?? letter).join('');
  const isApplied = after.startsWith('(');
  if (/[^a-z]/i.test(latin) || /^(and|or|mod)$/i.test(latin)) return true;
  if (
    LOOKALIKES.test(isApplied ? `${run}(` : run) ||
    (isFree && letters.length === run.length && BEFORE_OPERAND.test(run + after))
  )
    return true;
  if (!isApplied && MONOMIAL.test(latin)) return false;
  const isInMonomial = /^[\^²³]/.test(after) || (hasCoefficient && !isApplied);
  // In a Russian word у is a vowel.
  const sounded = run.includes('у') ? latin.replace(/y(?=.)/g, 'u') : latin;
  if (!isInMonomial && letters.length === run.length && isSpelledAsWord(sounded)) return true;
  if (isAlphabetical(latin)) return false;
  return letters.length > 4 || (letters.length === 4 && /[aeou].*[aeou]|(.).*\1/i.test(latin));
}
