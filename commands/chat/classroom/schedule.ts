import { Denied } from '../../../src/classroom/denied.js';
import type { Settings } from '../../../src/classroom/records.js';
import { readTimeZone } from '../../../src/classroom/time-zones.js';
import { shortened } from '../../../src/solution/prose.js';
import { findTopic } from '../../solvers/topics.js';
import { requireTopic, splitNames } from './topics.js';
import { takeWeekdays } from './weekdays.js';

/** A number after a sign belongs to a zone, as in `UTC +3`. */
const TIME = /(?<![^\s,;]|[-+−]\s*)(\d\d?)(?:[:.-]?(\d\d))?(?:\s*([ap]\.?m\.?|утра|дня|вечера|ночи))?(?![^\s,;])/i;
const AFTERNOON = /^(?:p|дня|вечера)/i;
const FILLER =
  /^(?:at|in|on|and|time|every|day|в|по|и|ч|час(?:а|ов)?|времени|кажд(?:ый|ую|ое)|день|темы?:?|topics?:?)$/i;
const MAX_ZONE_WORDS = 3;
const MAX_ECHO = 40;
/** Room for every topic by its title. */
const MAX_WORDS = 150;

function timeOf([, hours, minutes = '00', half]: RegExpExecArray): string {
  if (Number(hours) > 23 || Number(minutes) > 59) throw new Denied('bad-time');
  const isAfternoon = half !== undefined && AFTERNOON.test(half);
  if (half && !isAfternoon && Number(hours) > 12) throw new Denied('bad-time');
  const hour = half ? (Number(hours) % 12) + (isAfternoon ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** The zone that the first few words name, such as `New York` or `UTC + 3`, and the words after it. */
function leadingZone(words: readonly string[]): { timeZone?: string; rest: readonly string[] } {
  if (words.length === 0) return { rest: [] };
  for (let count = MAX_ZONE_WORDS; count > 0; count--) {
    const name = words.slice(0, count);
    const timeZone = readTimeZone(name.join('_')) ?? readTimeZone(name.join(''));
    if (timeZone) return { timeZone, rest: words.slice(count) };
  }
  if (findTopic(words[0]).candidates.length > 0) return { rest: words };
  throw new Denied('bad-zone', { word: shortened(words[0], MAX_ECHO) });
}

/** `09:00 Europe/Moscow mon wed div gcd`, in any order. What is left out of the zone, days and topics stays as it was. */
export function readSchedule(argument: string): { time: string } & Partial<Settings> {
  const typed = TIME.exec(argument);
  if (typed === null) throw new Denied('bad-time');
  const time = timeOf(typed);
  const { weekdays, rest: text } = takeWeekdays(argument.replace(TIME, ','));
  const lists = text.split(/[,;\n]/).map((part) => part.match(/[^\s()[\]]+/g) ?? []);
  if (lists.flat().length > MAX_WORDS) throw new Denied('bad-time');
  const parts = lists.map(splitNames);
  const { timeZone, rest } = leadingZone(parts.flatMap(({ others }) => others).filter((word) => !FILLER.test(word)));
  const names = [...parts.flatMap((part) => part.names), ...(rest.length > 0 ? [rest.join(' ')] : [])];
  const topics = [...new Set(names.map(requireTopic))];
  return { time, ...(timeZone && { timeZone }), ...(weekdays && { weekdays }), ...(topics.length > 0 && { topics }) };
}
