import { changeSettings } from '../../../src/classroom/courses.js';
import { startDaily, stopDaily } from '../../../src/classroom/daily.js';
import type { Course } from '../../../src/classroom/records.js';
import type { Translator } from '../../../src/solution/solver.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, type Html, lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { asTeacher, courseTaught } from './access.js';
import { readSchedule } from './schedule.js';
import { daysLine, scheduleLine, topicsLine } from './wording.js';

const OFF = /^(off|stop|выкл\p{L}*|откл\p{L}*|стоп)$/iu;

const status = (course: Course, t: Translator): Html =>
  paragraphs(
    lines(
      bold(course.name),
      scheduleLine(course, t),
      course.daily && lines(topicsLine(course, t), daysLine(course, t)),
    ),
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
