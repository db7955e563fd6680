import { readdirSync, readFileSync } from 'node:fs';
import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from '@fluent/bundle';
import type { Values } from '../refusal.js';
import type { Language } from '../solution/solution.js';
import type { Translator } from '../solution/solver.js';

export const LANGUAGES: readonly Language[] = ['en', 'ru'];

/** Chooses plural forms like any number, but prints without group separators: it may stand inside a formula. */
class Count extends FluentNumber {
  override toString(): string {
    return String(this.value);
  }
}

/** The Fluent sources of a language: the shared ones here, and the `en.ftl` or `ru.ftl` of every command's folder. */
export function sentenceFiles(language: Language): string[] {
  const filesUnder = (path: string, ending: string): string[] => {
    const folder = new URL(path, import.meta.url);
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => name.endsWith(ending)).map((name) => readFileSync(new URL(name, folder), 'utf8'));
  };
  return [...filesUnder(`./${language}/`, '.ftl'), ...filesUnder('../../commands/', `${language}.ftl`)];
}

function load(language: Language): Translator {
  // Isolation marks are invisible, and would spoil commands that are copied from a message.
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const source of sentenceFiles(language)) {
    const [error] = bundle.addResource(new FluentResource(source));
    if (error) throw error;
  }
  const translate = (key: string, values: Values = {}): string => {
    const pattern = bundle.getMessage(key)?.value;
    if (!pattern) throw new Error(`No sentence "${key}" in ${language}`);
    const variables: Record<string, FluentVariable> = {};
    for (const [name, value] of Object.entries(values))
      variables[name] = typeof value === 'number' ? new Count(value) : value;
    return bundle.formatPattern(pattern, variables);
  };
  return Object.assign(translate, { language });
}

const loaded: Partial<Record<Language, Translator>> = {};

export function translator(language: Language): Translator {
  loaded[language] ??= load(language);
  return loaded[language];
}

/** The language for a tag such as Telegram's `ru-RU` or the shell's `ru_RU.UTF-8`. */
export const languageOf = (tag: string | undefined): Language => (/^ru(?![a-z])/i.test(tag ?? '') ? 'ru' : 'en');
