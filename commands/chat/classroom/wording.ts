import { Info } from 'luxon';
import { localTime } from '../../../src/classroom/calendar.js';
import { nextDaily } from '../../../src/classroom/daily.js';
import type { Course } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { catalogue } from '../../solvers/catalogue.js';
import { titlesOf } from '../../solvers/topics.js';

const MAX_NAME = 40;

/** The commands that can make exercises. */
export const TOPICS: readonly string[] = catalogue.solvers.filter(({ practice }) => practice).map(({ name }) => name);

export const DEFAULT_TOPICS = catalogue.ranked(({ featured }) => featured?.course).map(({ name }) => name);

export const titleOf = (topic: string, t: Translator): string => t(`${topic}-title`);

export const weekdayNames = (t: Translator): string[] => Info.weekdays('short', { locale: t.language });

export const daysLine = ({ weekdays }: Course, t: Translator): string =>
  t('course-days-line', {
    days: weekdays
      .toSorted()
      .map((day) => weekdayNames(t)[day - 1])
      .join(', '),
  });

export const shortName = (name: string): string => shortened(name, MAX_NAME);

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

const when = (at: number, { timeZone }: Course, t: Translator): string =>
  `${localTime(at, timeZone).setLocale(t.language).toFormat('ccc d MMMM, HH:mm')} (${timeZone})`;

export const dueLine = (deadline: number, course: Course, t: Translator): string =>
  t('problem-due', { when: when(deadline, course, t) });

export function scheduleLine(course: Course, t: Translator): string {
  const next = nextDaily(course);
  return next === undefined ? t('daily-is-off') : t('daily-next', { when: when(next, course, t) });
}

export const topicsLine = ({ topics }: Course, t: Translator): string =>
  t('course-topics-line', { topics: titlesOf(topics, t) });
