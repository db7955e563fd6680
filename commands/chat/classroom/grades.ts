import { dateOf } from '../../../src/classroom/calendar.js';
import { gradebook } from '../../../src/classroom/gradebook.js';
import type { Course } from '../../../src/classroom/records.js';
import { SCORING } from '../../../src/classroom/scoring.js';
import type { BotContext } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { respondWithFile } from '../../../src/telegram/respond.js';
import { courseTaught } from './access.js';

export async function sendGradebook(ctx: BotContext, course: Course): Promise<void> {
  const { services, t } = ctx;
  const file = await gradebook(services.store, course, services.now(), t);
  const name = `grades-${dateOf(services.now(), course.timeZone)}.csv`;
  await respondWithFile(ctx, name, file, t('grades-caption', { course: course.name, ...SCORING }));
}

export const grades: ChatCommand = {
  name: 'grades',
  aliases: ['gradebook', 'оценки', 'ведомость'],
  section: 'teacher',
  only: 'private',
  run: async (ctx, name) => sendGradebook(ctx, await courseTaught(ctx, name)),
};
