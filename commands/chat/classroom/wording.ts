import { localTime } from '../../../src/classroom/calendar.js';
import { nextDaily } from '../../../src/classroom/daily.js';
import { Denied } from '../../../src/classroom/denied.js';
import type { Course } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { catalogue } from '../../solvers/catalogue.js';

const MAX_NAME = 40;
const MAX_ECHO = 30;

/** The commands that can make exercises. */
export const TOPICS: readonly string[] = catalogue.solvers.filter(({ practice }) => practice).map(({ name }) => name);

export const DEFAULT_TOPICS = catalogue.ranked(({ featured }) => featured?.course).map(({ name }) => name);

const commandNamed = (word: string): string | undefined => catalogue.named(word.toLowerCase().replace(/^\//, ''))?.name;

export const isCommandName = (word: string): boolean => commandNamed(word) !== undefined;

/** A topic by any name of its command, with or without the slash. */
export function topicNamed(word: string): string {
  const name = commandNamed(word);
  if (name !== undefined && TOPICS.includes(name)) return name;
  throw new Denied('unknown-topic', { word: shortened(word, MAX_ECHO), topics: TOPICS.join(', ') });
}

export const titleOf = (topic: string, t: Translator): string => t(`${topic}-title`);

export const shortName = (name: string): string => shortened(name, MAX_NAME);

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

export const when = (at: number, { timeZone }: Course, t: Translator): string =>
  `${localTime(at, timeZone).setLocale(t.language).toFormat('ccc d MMMM, HH:mm')} (${timeZone})`;

export function scheduleLine(course: Course, t: Translator): string {
  const next = nextDaily(course);
  return next === undefined ? t('daily-is-off') : t('daily-next', { when: when(next, course, t) });
}

export const topicsLine = ({ topics }: Course, t: Translator): string =>
  t('course-topics-line', { topics: topics.join(', ') });
