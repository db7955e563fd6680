import { changeSettings, closeCourse, renewJoinCode, taughtCourse } from '../../../src/classroom/courses.js';
import { Denied } from '../../../src/classroom/denied.js';
import { bindGroup, coursesIn, unbindGroup } from '../../../src/classroom/groups.js';
import { inviteTeacher, removeTeacher } from '../../../src/classroom/membership.js';
import { coursesOf, makeCurrent, without } from '../../../src/classroom/people.js';
import type { Course } from '../../../src/classroom/records.js';
import { isGroupAdmin } from '../../../src/telegram/admins.js';
import type { ButtonHandler } from '../../../src/telegram/button.js';
import { type BotContext, deepLink, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { here, redraw, respond } from '../../../src/telegram/respond.js';
import { asTeacher, coursePressed, senderId } from './access.js';
import { actButton, CHOICES, choiceButton, switchButton, tickButton, viewButton } from './course-buttons.js';
import { coursePanel, courseView, switchRows } from './course-panel.js';
import { onRosterButton, onStudentButton } from './course-roster.js';
import { scheduleLine, TOPICS } from './wording.js';

/** The panel of a course that the sender teaches, or the card of one that they attend; by default, of the current one. */
async function ownCourse(ctx: BotContext, courseId?: string): Promise<Post> {
  const { services, t } = ctx;
  const isMeant = ({ id }: Course): boolean => courseId === undefined || id === courseId;
  const taught = (await coursesOf(services.store, senderId(ctx), 'teaches')).find(isMeant);
  if (taught) return coursePanel(ctx, taught);
  const attended = (await coursesOf(services.store, senderId(ctx), 'attends')).find(isMeant);
  if (attended === undefined) return { text: withCode(t('course-none')) };
  return {
    text: paragraphs(lines(bold(attended.name), scheduleLine(attended, t)), withCode(t('join-how'))),
    keyboard: await switchRows(ctx, attended.id),
  };
}

/** In a group: the link of its course, and for a teacher, their courses to bind here. */
async function groupCard(ctx: BotContext): Promise<Post> {
  const { services, t } = ctx;
  const place = here(ctx);
  const [bound] = await coursesIn(services.store, place);
  const isHere = ({ group }: Course): boolean => group?.chatId === place.chatId && group.topicId === place.topicId;
  const own = ctx.person ? await coursesOf(services.store, senderId(ctx), 'teaches') : [];
  const bindings = own
    .filter((course) => !course.isClosed && !isHere(course))
    .map(({ id, name }) => [actButton.labelled(t('course-bind', { course: name }), id, 'bind', '')]);
  if (bound === undefined) return { text: withCode(t('denied-no-course-here')), keyboard: bindings };
  return {
    text: paragraphs(lines(bold(bound.name), scheduleLine(bound, t)), t('course-in-group')),
    keyboard: [[{ text: t('join-button'), url: deepLink(services, bound.joinCode) }], ...bindings],
  };
}

export const course: ChatCommand = {
  name: 'course',
  aliases: ['courses', 'курс'],
  section: 'teacher',
  run: async (ctx) => respond(ctx, await (isPrivate(ctx) ? ownCourse(ctx) : groupCard(ctx))),
};

const onChoice = choiceButton.onPress(async (ctx, courseId, field, value) => {
  if (!CHOICES[field].includes(value)) return ctx.t('chat-stale-button');
  const change = { [field === 'hours' ? 'hoursToAnswer' : field]: value };
  const changed = await asTeacher(ctx, courseId, (transaction, current) =>
    changeSettings(transaction, current, change),
  );
  await redraw(ctx, await coursePanel(ctx, changed));
  return ctx.t('course-saved');
});

const onTick = tickButton.onPress(async (ctx, courseId, field, value, state) => {
  if (!(field === 'topics' ? TOPICS.includes(value) : /^[1-7]$/.test(value))) return ctx.t('chat-stale-button');
  const ticked = <T>(items: readonly T[], item: T): T[] => [...without(items, item), ...(state === 'on' ? [item] : [])];
  const changed = await asTeacher(ctx, courseId, (transaction, current) => {
    const { topics, weekdays } = current;
    const change =
      field === 'topics' ? { topics: ticked(topics, value) } : { weekdays: ticked(weekdays, Number(value)) };
    changeSettings(transaction, current, change);
  });
  await redraw(ctx, await courseView(ctx, changed, field));
});

const ACTIONS = {
  async relink(ctx, courseId, oldCode) {
    const changed = await asTeacher(ctx, courseId, (transaction, current) => {
      if (current.joinCode.startsWith(oldCode)) renewJoinCode(transaction, current);
    });
    return coursePanel(ctx, changed, ctx.t('course-relinked'));
  },
  invite: async (ctx, courseId) => courseView(ctx, await asTeacher(ctx, courseId, inviteTeacher), 'teachers'),
  async dismiss(ctx, courseId, seat) {
    const userId = senderId(ctx);
    const isStaying = await once(ctx, async (transaction) => {
      const { teachers } = await removeTeacher(
        transaction,
        await taughtCourse(transaction, courseId, userId),
        userId,
        seat,
      );
      return teachers.includes(userId);
    });
    return isStaying
      ? courseView(ctx, await coursePressed(ctx, courseId), 'teachers')
      : { text: ctx.t('course-stepped-down') };
  },
  async close(ctx, courseId) {
    const now = ctx.services.now();
    return coursePanel(
      ctx,
      await asTeacher(ctx, courseId, (transaction, current) => closeCourse(transaction, current, now)),
    );
  },
  async bind(ctx, courseId) {
    await coursePressed(ctx, courseId);
    if (isPrivate(ctx) || !(await isGroupAdmin(ctx))) throw new Denied('not-admin');
    await asTeacher(ctx, courseId, (transaction, current) => bindGroup(transaction, current, here(ctx)));
    return groupCard(ctx);
  },
  unbind: async (ctx, courseId) => coursePanel(ctx, await asTeacher(ctx, courseId, unbindGroup)),
} satisfies Record<string, (ctx: BotContext, courseId: string, value: string) => Promise<Post>>;

export const COURSE_BUTTONS: readonly ButtonHandler[] = [
  viewButton.onPress(async (ctx, courseId, view) =>
    redraw(ctx, await courseView(ctx, await coursePressed(ctx, courseId), view)),
  ),
  onChoice,
  onTick,
  actButton.onPress(async (ctx, courseId, action, value) => redraw(ctx, await ACTIONS[action](ctx, courseId, value))),
  onRosterButton,
  onStudentButton,
  switchButton.onPress(async (ctx, courseId) => {
    await once(ctx, (transaction) => makeCurrent(transaction, senderId(ctx), courseId));
    await redraw(ctx, await ownCourse(ctx, courseId));
  }),
];
