import { Denied } from '../../src/classroom/denied.js';
import { leaveCourse } from '../../src/classroom/membership.js';
import { coursesOf } from '../../src/classroom/people.js';
import { type Course, courses } from '../../src/classroom/records.js';
import { once } from '../chat/context.js';
import type { ChatCommand } from '../chat/feature.js';
import { respond } from '../chat/respond.js';
import { senderId } from './access.js';

export const leave: ChatCommand = {
  name: 'leave',
  aliases: ['выйти'],
  section: 'student',
  only: 'private',
  async run(ctx) {
    const courseId = await once(ctx, async (transaction) => {
      const [current] = await coursesOf(transaction, senderId(ctx), 'attends');
      if (current === undefined) throw new Denied('attends-nothing');
      await leaveCourse(transaction, current.id, senderId(ctx));
      return current.id;
    });
    const { name } = (await ctx.services.store.get(courses.at(courseId))) as Course;
    return respond(ctx, ctx.t('leave-done', { course: name }));
  },
};
