import { hasWords } from './statement.js';
import { splitWords } from './words.js';

/** After a word, a hyphen with a space on each side is a dash or a minus: “Answer - 42”. */
const HYPHEN = /(?<=(?<!\p{L})(\p{L}{3,})\s+)-\s+(?=[-−+±\d(√\\]|[a-zх](?!\p{L}{2}))/giu;
/** No dash follows a verb or a preposition. */
const NO_DASH = /^(рав(ен|н[аоы])|будет|при|для|are|equals?|gives?|get|for|mod)$|[её]м$|им$/i;

const tight = (text: string): string => text.replace(/\s/g, '').replace(/[−–]/g, '-');

interface Hints {
  /** Whether no answer to the task starts with a minus. */
  readonly isUnsigned: boolean;
  readonly trustsSpacing: boolean;
}

/** `above` is the working before this line. */
function meaningOf(rest: string, above: string, { isUnsigned, trustsSpacing }: Hints): 'dash' | 'minus' | 'either' {
  // Whoever writes x+1 with no spaces seldom puts one after a minus.
  if (isUnsigned || /^[-−+±]/.test(rest) || (trustsSpacing && /^[^,;]*[\p{L}\d)][-+]/u.test(rest))) return 'dash';
  const value = tight(/^[\d\s+\-*/^()a-z]*/.exec(rest)?.[0] ?? '').replace(/[()*+^]/g, '\\$&');
  const [isPlain, isNegated] = ['(?<![-\\d])', '-'].map((sign) =>
    new RegExp(`${sign}${value}(?![\\d^a-z])`).test(above),
  );
  if (value === '' || isPlain === isNegated) return 'either';
  return isPlain ? 'dash' : 'minus';
}

export interface Dashes {
  /** The lines with each hyphen in doubt as a dash, and as a minus. */
  readonly asDash: string[];
  readonly asMinus: string[];
  /** The indices of the lines where the two differ. */
  readonly doubtful: number[];
}

export function readDashes(lines: readonly string[], hints: Hints): Dashes {
  const [asDash, asMinus] = ['dash', 'minus'].map((doubt) =>
    lines.map((line, k) =>
      line.replace(HYPHEN, (typed, word: string, at: number) => {
        const isAfterWord = splitWords(line.slice(0, at)).at(-1)?.isWords && hasWords(word.toLowerCase());
        if (!isAfterWord || NO_DASH.test(word)) return typed;
        const meaning = meaningOf(line.slice(at + typed.length), tight(lines.slice(0, k).join(';')), hints);
        return (meaning === 'either' ? doubt : meaning) === 'dash' ? '— ' : '-';
      }),
    ),
  );
  return { asDash, asMinus, doubtful: [...lines.keys()].filter((k) => asDash[k] !== asMinus[k]) };
}
