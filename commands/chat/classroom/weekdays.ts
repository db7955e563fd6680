import { DEFAULT_SETTINGS } from '../../../src/classroom/courses.js';

const WEEK = DEFAULT_SETTINGS.weekdays;

/** From Monday on. */
const DAYS = [
  'пнд?|пон|понедельник\\p{L}*|mon(?:days?)?',
  'втр?|вторник\\p{L}*|tue(?:s|sdays?)?',
  'срд?|сред(?:[аыуе]|ам)|wed(?:nesdays?)?',
  'чтв?|четверг\\p{L}*|thu(?:rs?|rsdays?)?',
  'птн?|пятниц\\p{L}*|fri(?:days?)?',
  'сбт?|суббот\\p{L}*|sat(?:urdays?)?',
  'вск?|воскресень\\p{L}*|sun(?:days?)?',
];
const SETS: readonly (readonly [string, readonly number[]])[] = [
  ...DAYS.map((names, k) => [names, [k + 1]] as const),
  ['(?:будн\\p{L}*|рабочи\\p{L}+)(?: дн\\p{L}+)?|weekdays?|workdays?', WEEK.slice(0, 5)],
  ['выходн\\p{L}*(?: дн\\p{L}+)?|weekends?', WEEK.slice(5)],
  ['ежедневно|каждый день|daily|every ?day', WEEK],
];

const DAY = DAYS.join('|');
const RANGE = `(?:(?:со?|from) )?(${DAY})(?: ?[-–—] ?| (?:по|до|to|through) )(${DAY})`;
const ITEM = new RegExp(
  `(?<![\\p{L}_])(?:(кроме|except)|${RANGE}|(${SETS.map(([names]) => names).join('|')}))(?![\\p{L}_])[./]?`,
  'giu',
);

const daysNamed = (word: string): readonly number[] =>
  SETS.find(([names]) => new RegExp(`^(?:${names})$`, 'iu').test(word))?.[1] ?? [];

/** A range may run over Sunday. */
function daysBetween(from: string, to: string): number[] {
  const [[first], [last]] = [daysNamed(from), daysNamed(to)];
  return WEEK.filter((day) => (day - first + 7) % 7 <= (last - first + 7) % 7);
}

/** The days in «пн ср пт», "mon-fri" or «кроме выходных», if any are named, and the text with commas in their place. */
export function takeWeekdays(text: string): { weekdays?: number[]; rest: string } {
  const named: number[] = [];
  const excepted: number[] = [];
  let list = named;
  for (const [, except, from, to, word] of text.matchAll(ITEM)) {
    if (except) list = excepted;
    else list.push(...(word ? daysNamed(word) : daysBetween(from, to)));
  }
  if (named.length + excepted.length === 0) return { rest: text };
  const weekdays = WEEK.filter((day) => (named.length === 0 || named.includes(day)) && !excepted.includes(day));
  return { weekdays, rest: text.replace(ITEM, ',') };
}
