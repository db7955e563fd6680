import { changeSettings } from '../../src/classroom/courses.js';
import { startDaily, stopDaily } from '../../src/classroom/daily.js';
import { Denied } from '../../src/classroom/denied.js';
import type { Course, Settings } from '../../src/classroom/records.js';
import { readTimeZone } from '../../src/classroom/time-zones.js';
import type { Translator } from '../../src/solution/solver.js';
import { catalogue } from '../answer.js';
import type { ChatCommand } from '../chat/feature.js';
import { bold, type Html, lines, paragraphs, shortened, withCode } from '../chat/html.js';
import { respond } from '../chat/respond.js';
import { asTeacher, courseTaught } from './access.js';
import { scheduleLine, topicNamed, topicsLine } from './wording.js';

const OFF = /^(off|stop|выкл\p{L}*|откл\p{L}*|стоп)$/iu;
const TIME = /^(?:(?:at|в)\s+)?(\d\d?)(?:[:.-](\d\d))?(?:\s*([ap])m)?(?![^\s,;])/i;
const MAX_ECHO = 40;

/** `09:00 Europe/Moscow div gcd`. What is left out of the zone and the topics stays as it was. */
export function readSchedule(argument: string): { time: string } & Partial<Settings> {
  const [typed, hours, minutes = '00', half] = TIME.exec(argument) ?? [];
  if (typed === undefined || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59) throw new Denied('bad-time');
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);

  const words = argument.slice(typed.length).match(/[^\s,;]+/g) ?? ([] as string[]);
  const hasZone = words.length > 0 && !catalogue.named(words[0].toLowerCase().replace(/^\//, ''));
  const timeZone = hasZone ? readTimeZone(words[0]) : undefined;
  if (hasZone && !timeZone) throw new Denied('bad-zone', { word: shortened(words[0], MAX_ECHO) });
  const topics = [...new Set(words.slice(hasZone ? 1 : 0).map(topicNamed))];
  return {
    time: `${String(hour).padStart(2, '0')}:${minutes}`,
    ...(timeZone && { timeZone }),
    ...(topics.length > 0 && { topics }),
  };
}

const status = (course: Course, t: Translator): Html =>
  paragraphs(
    lines(bold(course.name), scheduleLine(course, t), course.daily && topicsLine(course, t)),
    withCode(t(course.daily ? 'daily-how-to-change' : 'daily-how-to-start')),
  );

export const daily: ChatCommand = {
  name: 'daily',
  aliases: ['расписание'],
  section: 'teacher',
  async run(ctx, argument) {
    const course = await courseTaught(ctx);
    if (argument === '') return respond(ctx, status(course, ctx.t));
    if (OFF.test(argument)) return respond(ctx, status(await asTeacher(ctx, course.id, stopDaily), ctx.t));
    const { time, ...settings } = readSchedule(argument);
    const changed = await asTeacher(ctx, course.id, (transaction, current) =>
      startDaily(transaction, changeSettings(transaction, current, settings), time, ctx.services.now()),
    );
    return respond(ctx, status(changed, ctx.t));
  },
};
