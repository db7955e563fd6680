import { hasSoleTeacher } from '../../../src/classroom/erasure.js';
import { hasRemnant } from '../../../src/classroom/kept.js';
import { coursesOf } from '../../../src/classroom/people.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { senderId } from './access.js';
import { sendGradebook } from './grades.js';

export const forget: ChatCommand = {
  name: 'forget',
  section: 'student',
  only: 'private',
  async run(ctx) {
    const { services, t } = ctx;
    // Other commands work without their slash, but a stray word must not erase anything.
    if (!ctx.text.trimStart().startsWith('/')) return respond(ctx, t('forget-needs-slash'));
    const userId = senderId(ctx);
    const closing = (await coursesOf(services.store, userId, 'teaches')).filter(hasSoleTeacher);
    // Afterwards nobody could ask for these grades.
    for (const course of closing) if (course.lastNumber > 0) await sendGradebook(ctx, course);
    for (const feature of services.features) await feature.forget?.(services, userId);
    const isBound = await hasRemnant(services.store, userId);
    return respond(
      ctx,
      paragraphs(
        t('forget-done'),
        isBound && t('forget-remnant'),
        ...closing.map(({ name }) => t('forget-closed', { course: name })),
      ),
    );
  },
};
