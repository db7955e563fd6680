import { LANGUAGES, translator } from '../../src/locales/translator.js';
import type { Solver, Translator } from '../../src/solution/solver.js';
import { Speller, spellingOf, stemOf } from '../../src/wording/stems.js';
import { catalogue } from './catalogue.js';

export interface TopicMatch {
  /** The solver's own name, if the words name just one. */
  readonly topic?: string;
  /** What to call it by: as typed, or a short form that keeps the method, as `cardano` for «формула Кардано». */
  readonly command?: string;
  /** Otherwise, the solvers whose names they fit or are a part of. */
  readonly candidates: readonly string[];
}

const MAX_LENGTH = 100;
const MIN_TYPO_LENGTH = 6;
const MAX_READINGS = 16;
const ONLY_WORDS = /^[\p{L}\p{M}\s,.:!?'’"«»“”()_–—-]+$/u;
const LEAD_IN = /^(?:(?:тем[аеуы]|задач[аиу]?|на|по|про|об?|topic|problems?|on|about|the) )+/;

/** Words that a name can do without, unless they alone tell it from another: «теорема Безу», «Безу». */
const GENERIC = new Set(
  `метод способ схема алгоритм формула теорема признак критерий многочлен полином на по с из от для о об в его
   method scheme algorithm formula theorem rule criterion polynomial the a an of with by for to in into from its`
    .split(/\s+/)
    .map(stemOf),
);

const wordsOf = (text: string): string[] =>
  spellingOf(text.replace(/['’]s\b/gi, ''))
    .normalize('NFC')
    .replaceAll('é', 'e')
    .match(/\p{L}+/gu) ?? [];

const gistOf = (stems: readonly string[]): string[] => stems.filter((stem) => !GENERIC.has(stem)).sort();

const namesOf = ({ name, aliases = [], shortForms = {} }: Solver): string[] => [
  name,
  ...aliases,
  ...Object.keys(shortForms),
  ...LANGUAGES.map(translator).flatMap((t) => [t(`${name}-title`), ...t(`${name}-topics`).split(',')]),
];

function buildIndex() {
  const names = catalogue.solvers.flatMap((solver) =>
    namesOf(solver).map((name) => {
      const words = wordsOf(name);
      const stems = words.map(stemOf);
      const gist = gistOf(stems);
      return { solver, words, gist, keys: [words, stems, gist].map(String) };
    }),
  );
  const words = names.flatMap((name) => name.words);
  const stems = new Set([...GENERIC, ...words.map(stemOf)]);
  return { names, stems, speller: new Speller([...words, ...stems]) };
}

let index: ReturnType<typeof buildIndex> | undefined;

/** What a word may stand for. A typo may spoil the ending, and a case may hide the typo, so its stem is looked up too. */
function stemsMeant(word: string, { stems, speller }: NonNullable<typeof index>): string[] {
  const stem = stemOf(word);
  const forms = stems.has(stem) ? [] : [word, stem].filter((form) => form.length >= MIN_TYPO_LENGTH);
  const near = forms.flatMap((form) => speller.near(form)).map((form) => (stems.has(form) ? form : stemOf(form)));
  return near.length > 0 ? [...new Set(near)] : [stem];
}

/**
 * The solver that words name: by a command, its title or one of its `<name>-topics`, in either language and any
 * grammatical case. The closest likeness decides: the same words, the same stems, the same stems in any order.
 */
export function findTopic(text: string): TopicMatch {
  const typed = text
    .trim()
    .toLowerCase()
    .replace(/^\/|:$/g, '');
  const called = catalogue.named(typed);
  if (called) return { topic: called.name, command: typed, candidates: [] };
  if (text.length > MAX_LENGTH || !ONLY_WORDS.test(text)) return { candidates: [] };

  index ??= buildIndex();
  const known = index;
  const words = wordsOf(wordsOf(text).join(' ').replace(LEAD_IN, ''));
  const readings = words
    .map((word) => stemsMeant(word, known))
    .reduce<string[][]>(
      (heads, stems) => heads.flatMap((head) => stems.map((stem) => [...head, stem])).slice(0, MAX_READINGS),
      [[]],
    );
  const gists = readings.map(gistOf).filter((gist) => gist.length > 0);
  const solversWith = (fits: (name: (typeof known.names)[number]) => boolean): Solver[] => [
    ...new Set(known.names.filter(fits).map(({ solver }) => solver)),
  ];
  const [named = []] = [[words], readings, gists]
    .map((lists) => lists.map(String))
    .map((typedKeys, k) => solversWith(({ keys }) => typedKeys.includes(keys[k])))
    .filter((solvers) => solvers.length > 0);
  if (named.length === 1) {
    const [{ name, shortForms = {} }] = named;
    const command = Object.keys(shortForms).find((form) => gists.flat().includes(stemOf(form))) ?? name;
    return { topic: name, command, candidates: [] };
  }
  const fitting =
    named.length > 0
      ? named
      : solversWith(({ gist }) => gists.some((part) => part.every((stem) => gist.includes(stem))));
  return { candidates: fitting.map(({ name }) => name) };
}

export const titlesOf = (topics: readonly string[], t: Translator): string =>
  topics.map((topic) => t(`${topic}-title`)).join(', ');
