import { Denied } from '../../../src/classroom/denied.js';
import { leaveCourse } from '../../../src/classroom/membership.js';
import { courseNamed, coursesOf } from '../../../src/classroom/people.js';
import { type Course, courses } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import { once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { respond } from '../../../src/telegram/respond.js';
import { senderId } from './access.js';

const MAX_LIST = 1000;

export const leave: ChatCommand = {
  name: 'leave',
  aliases: ['выйти'],
  section: 'student',
  only: 'private',
  async run(ctx, argument) {
    const courseId = await once(ctx, async (transaction) => {
      const attended = await coursesOf(transaction, senderId(ctx), 'attends');
      if (attended.length === 0) throw new Denied('attends-nothing');
      const meant = argument === '' ? attended[0] : courseNamed(attended, argument);
      if (meant === undefined) {
        throw new Denied('leave-which', { courses: shortened(attended.map(({ name }) => name).join('\n'), MAX_LIST) });
      }
      await leaveCourse(transaction, meant.id, senderId(ctx));
      return meant.id;
    });
    const { name } = (await ctx.services.store.get(courses.at(courseId))) as Course;
    return respond(ctx, ctx.t('leave-done', { course: name }));
  },
};
