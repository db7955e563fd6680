import { LRUCache } from 'lru-cache';
import { Speller, spellingOf, stemOf, withoutEnding } from './stems.js';

/** Shorter words are one letter away from too many others. */
const SHORTEST_MENDED = 5;
const LONGEST_WORD = 30;

/** The words of all phrases. `корень` stands for its forms, `=делит` for itself, `простейш*` for all that start so. */
export class Vocabulary {
  private readonly keys = new Set<string>();
  private readonly bySpelling = new Map<string, string[]>();
  private speller?: Speller;
  private readonly seen = new LRUCache<string, readonly string[]>({ max: 2000 });

  /** Takes in a word of a phrase, and gives the key by which it is matched. */
  add(word: string): string {
    const spelling = spellingOf(word);
    const bare = spelling.replace(/^=|\*$/, '');
    const stem = stemOf(word);
    // So short a stem would be that of other words too.
    const key = bare !== spelling ? spelling : stem.length > 2 ? stem : `=${spelling}`;
    this.keys.add(key);
    for (const form of bare === spelling ? [bare, withoutEnding(word)] : [bare])
      this.bySpelling.set(form, [...(this.bySpelling.get(form) ?? []), key]);
    this.speller = undefined;
    if (this.seen.size > 0) this.seen.clear();
    return key;
  }

  /** The keys that a word matches as it is spelled. */
  exactKeys(word: string): readonly string[] {
    const keys = this.seen.get(word) ?? this.lookUp(word);
    this.seen.set(word, keys);
    return keys;
  }

  private lookUp(word: string): string[] {
    const spelling = spellingOf(word);
    if (spelling.length > LONGEST_WORD) return [];
    const starts = [...spelling].map((_, k) => `${spelling.slice(0, k + 1)}*`);
    return [stemOf(word), `=${spelling}`, ...starts].filter((key) => this.keys.has(key));
  }

  /** The same, or else those that it would match but for one typo after its first letter. */
  keysOf(word: string): Set<string> {
    const exact = this.exactKeys(word);
    const spelling = spellingOf(word);
    // A typo late in a word leaves its start whole.
    const isKnown = exact.some((key) => !key.endsWith('*'));
    if (isKnown || spelling.length < SHORTEST_MENDED || spelling.length > LONGEST_WORD) return new Set(exact);
    this.speller ??= new Speller(this.bySpelling.keys());
    const { speller } = this;
    const near = (typed: string, shortest: number): string[] =>
      speller
        .near(typed)
        .filter((form) => form[0].replace('о', 'а') === typed[0].replace('о', 'а') && form.length >= shortest);
    // "Divison" is nearer to "division" than to "divisor": letters are lost and swapped more often than changed.
    const spelled = near(spelling, SHORTEST_MENDED);
    const likely = spelled.filter(
      (form) => [...form].sort().join() === [...spelling].sort().join() || form.length > spelling.length,
    );
    if (exact.length === 0 && likely.length > 0) return this.keysOfForms(likely);
    const whole = [
      ...spelled,
      ...near(withoutEnding(word), SHORTEST_MENDED + Number(spelling.length === SHORTEST_MENDED)),
    ];
    if (exact.length > 0)
      return new Set([
        ...exact,
        ...near(spelling, 2 * SHORTEST_MENDED)
          .map(stemOf)
          .filter((stem) => this.keys.has(stem)),
      ]);
    const starts = [...spelling]
      .flatMap((_, k) =>
        near(spelling.slice(0, k + 1), spelling.length > SHORTEST_MENDED + 1 ? SHORTEST_MENDED + 1 : LONGEST_WORD),
      )
      .filter((form) => this.keys.has(`${form}*`));
    return this.keysOfForms([...whole, ...starts]);
  }

  private keysOfForms(forms: readonly string[]): Set<string> {
    return new Set(forms.flatMap((form) => [...this.exactKeys(form), ...(this.bySpelling.get(form) ?? [])]));
  }
}
