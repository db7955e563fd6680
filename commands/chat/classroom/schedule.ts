import { Denied } from '../../../src/classroom/denied.js';
import type { Settings } from '../../../src/classroom/records.js';
import { readTimeZone } from '../../../src/classroom/time-zones.js';
import { shortened } from '../../../src/solution/prose.js';
import { isCommandName, topicNamed } from './wording.js';

/** A number after a sign belongs to a zone, as in `UTC +3`. */
const TIME = /(?<![^\s,;]|[-+−]\s*)(\d\d?)(?:[:.-]?(\d\d))?(?:\s*([ap]\.?m\.?|утра|дня|вечера|ночи))?(?![^\s,;])/i;
const AFTERNOON = /^(?:p|дня|вечера)/i;
const FILLER = /^(?:at|in|on|and|time|every|day|в|по|и|ч|час(?:а|ов)?|времени|каждый|день)$/i;
const MAX_ZONE_WORDS = 3;
const MAX_ECHO = 40;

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
  throw new Denied('bad-zone', { word: shortened(words[0], MAX_ECHO) });
}

/** `09:00 Europe/Moscow div gcd`, in any order. What is left out of the zone and the topics stays as it was. */
export function readSchedule(argument: string): { time: string } & Partial<Settings> {
  const typed = TIME.exec(argument);
  if (typed === null) throw new Denied('bad-time');
  const time = timeOf(typed);
  const words = (argument.replace(TIME, ' ').match(/[^\s,;()[\]]+/g) ?? []).filter((word) => !FILLER.test(word));
  const { timeZone, rest } = leadingZone(words.filter((word) => !isCommandName(word)));
  const topics = [...new Set([...words.filter(isCommandName), ...rest].map(topicNamed))];
  return { time, ...(timeZone && { timeZone }), ...(topics.length > 0 && { topics }) };
}
