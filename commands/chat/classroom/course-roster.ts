import { removeStudent, restoreStudent } from '../../../src/classroom/membership.js';
import type { Course } from '../../../src/classroom/records.js';
import { roster } from '../../../src/classroom/results.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { bold, lines } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { redraw } from '../../../src/telegram/respond.js';
import { asTeacher, coursePressed } from './access.js';
import { rosterButton, studentButton } from './course-buttons.js';
import { backRow } from './course-panel.js';
import { shortName } from './wording.js';

const PER_PAGE = 15;

async function rosterPage({ services, t }: BotContext, course: Course, asked: number): Promise<Post> {
  const members = (await roster(services.store, course)).filter(({ status }) => status !== 'left');
  const last = Math.max(0, Math.ceil(members.length / PER_PAGE) - 1);
  const page = Math.min(asked, last);
  const rows = members.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map(({ seat, status, points, person }) => {
    const name = shortName(person.name);
    if (status === 'removed')
      return [studentButton.labelled(t('course-restore', { name }), course.id, page, 'restore', seat)];
    const label = [name, points, ...(person.hasBlockedBot ? [t('student-blocked')] : [])].join(' · ');
    return [studentButton.labelled(label, course.id, page, 'ask', seat)];
  });
  const turns = [
    ...(page > 0 ? [rosterButton.labelled(t('answer-previous', { page }), course.id, page - 1)] : []),
    ...(page < last
      ? [rosterButton.labelled(t('answer-next', { page: page + 2, count: last + 1 }), course.id, page + 1)]
      : []),
  ];
  return {
    text: lines(bold(course.name), t(members.length > 0 ? 'course-about-students' : 'course-no-students')),
    keyboard: [...rows, turns, backRow(course, t)],
  };
}

async function confirmation(ctx: BotContext, course: Course, page: number, seat: string): Promise<Post> {
  const { services, t } = ctx;
  const person = (await roster(services.store, course)).find((member) => member.seat === seat)?.person;
  if (person === undefined) return rosterPage(ctx, course, page);
  const name = shortName(person.name);
  return {
    text: t('course-ask-remove', { name: person.username ? `${name} (@${person.username})` : name }),
    keyboard: [
      [studentButton.labelled(t('course-remove', { name }), course.id, page, 'remove', seat)],
      [rosterButton.labelled(t('course-back'), course.id, page)],
    ],
  };
}

export const onRosterButton = rosterButton.onPress(async (ctx, courseId, page) =>
  redraw(ctx, await rosterPage(ctx, await coursePressed(ctx, courseId), page)),
);

export const onStudentButton = studentButton.onPress(async (ctx, courseId, page, action, seat) => {
  if (action === 'ask') return redraw(ctx, await confirmation(ctx, await coursePressed(ctx, courseId), page, seat));
  const change = action === 'remove' ? removeStudent : restoreStudent;
  const course = await asTeacher(ctx, courseId, (transaction, current) =>
    change(transaction, current, seat, ctx.services.now()),
  );
  return redraw(ctx, await rosterPage(ctx, course, page));
});
