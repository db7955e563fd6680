import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as russian } from '@orama/stemmers/russian';
import { distance } from 'fastest-levenshtein';
import { areSwapped } from '../solution/near-command.js';

/** In lower case, with е for ё, no apostrophe and one spelling of -тся, жи and ши. */
export function spellingOf(word: string): string {
  const lower = word.toLowerCase();
  if (!/[ё'’]|ться|[жш]ы/.test(lower)) return lower;
  return lower
    .replaceAll('ё', 'е')
    .replace(/['’]/g, '')
    .replace(/ться$/, 'тся')
    .replace(/(?<=[жш])ы/g, 'и');
}

/** Snowball cuts «многочлен» as if it were a verb, but not its other cases, so a noun's ending goes first. */
export function withoutEnding(word: string): string {
  const spelling = spellingOf(word);
  return /[а-я]/.test(spelling)
    ? russian(spelling.replaceAll('нн', 'н').replace(/(?<=...)(?:ами|ов|ам|ах|о[мй]|[аыуе])$/, ''))
    : english(spelling);
}

/** What the forms of a word share, which the fleeting vowel of «корень» and «остаток» is not. */
export const stemOf = (word: string): string => withoutEnding(word).replace(/(?<=...)[ео](?=[нклц]$)/, '');

const shortenings = (word: string): string[] => [
  word,
  ...[...word].map((_, k) => word.slice(0, k) + word.slice(k + 1)),
];

/** Finds the words that are one typo away: a letter added, lost or changed, or two that have changed places. */
export class Speller {
  /** Two such words are the same once each has lost a letter at most, so no search goes through them all. */
  private readonly byShortening = new Map<string, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of new Set(words)) {
      for (const short of shortenings(word))
        this.byShortening.set(short, [...(this.byShortening.get(short) ?? []), word]);
    }
  }

  near(typed: string): string[] {
    const found = new Set(shortenings(typed).flatMap((short) => this.byShortening.get(short) ?? []));
    return [...found].filter((word) => distance(word, typed) <= 1 || areSwapped(word, typed));
  }
}
