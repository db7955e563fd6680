import { createCourse } from '../../../src/classroom/courses.js';
import { Denied } from '../../../src/classroom/denied.js';
import { bindGroup } from '../../../src/classroom/groups.js';
import { LIMITS } from '../../../src/limits.js';
import { isGroupAdmin } from '../../../src/telegram/admins.js';
import { askFor } from '../../../src/telegram/asking.js';
import { deepLink, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import { here, respond } from '../../../src/telegram/respond.js';
import { coursePressed, profileOf } from './access.js';
import { viewButton } from './course-buttons.js';
import { DEFAULT_TOPICS } from './wording.js';

export const newcourse: ChatCommand = {
  name: 'newcourse',
  aliases: ['новыйкурс'],
  section: 'teacher',
  async run(ctx, argument) {
    const { services, t } = ctx;
    const teacher = profileOf(ctx);
    const { teacherIds } = services;
    if (teacherIds.length > 0 && !teacherIds.includes(teacher.id)) throw new Denied('not-listed', { id: teacher.id });
    if (!isPrivate(ctx) && !(await isGroupAdmin(ctx))) throw new Denied('not-admin');
    const name = argument.replace(/\s+/g, ' ');
    if (name === '') return askFor(ctx, 'newcourse', t('newcourse-ask'));
    if (name.length > LIMITS.courseName) throw new Denied('long-name', { limit: LIMITS.courseName });

    const id = await once(ctx, async (transaction) => {
      const made = await createCourse(transaction, teacher, { name, language: t.language, topics: DEFAULT_TOPICS });
      if (!isPrivate(ctx)) await bindGroup(transaction, made, here(ctx));
      return made.id;
    });
    const url = deepLink(services, (await coursePressed(ctx, id)).joinCode);
    return respond(ctx, {
      text: paragraphs(
        lines(t('newcourse-made', { course: name }), url),
        withCode(t(isPrivate(ctx) ? 'newcourse-next' : 'newcourse-next-in-group')),
      ),
      keyboard: [
        [isPrivate(ctx) ? viewButton.labelled(t('course-settings'), id, 'main') : { text: t('join-button'), url }],
      ],
    });
  },
};
