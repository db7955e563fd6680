import { z } from 'zod';
import { Denied } from '../../../src/classroom/denied.js';
import { coursesIn } from '../../../src/classroom/groups.js';
import { changeStudent } from '../../../src/classroom/membership.js';
import { coursesOf } from '../../../src/classroom/people.js';
import { type Course, courses, seatOf } from '../../../src/classroom/records.js';
import { activeStudents, leaderboard, withNames } from '../../../src/classroom/results.js';
import { Button } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, lines, paragraphs } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { here, redraw, respond } from '../../../src/telegram/respond.js';
import { senderId } from './access.js';
import { shortName } from './wording.js';

const PLACES = 10;

const CHOICES = { hide: /^(off|hide|выкл|скр)/i, show: /^(on|show|вкл|пока)/i };

const visibilityButton = new Button('top', z.tuple([z.string(), z.enum(['hide', 'show'])]));

async function courseShown(ctx: BotContext): Promise<Course> {
  const { store } = ctx.services;
  const [course] = isPrivate(ctx)
    ? [...(await coursesOf(store, senderId(ctx), 'attends')), ...(await coursesOf(store, senderId(ctx), 'teaches'))]
    : await coursesIn(store, here(ctx));
  if (course === undefined) throw new Denied(isPrivate(ctx) ? 'attends-nothing' : 'no-course-here');
  return course;
}

async function board(ctx: BotContext, { id, name }: Course): Promise<Post> {
  const { services, t } = ctx;
  const students = await activeStudents(services.store, id);
  const ranked = leaderboard(students);
  const leaders = await withNames(services.store, ranked.slice(0, PLACES));
  const rows = leaders.map(({ place, person, points }) => `${place}. ${shortName(person.name)} — ${points}`);
  const own = isPrivate(ctx) ? students.find(({ userId }) => userId === senderId(ctx)) : undefined;
  const place = ranked.find(({ seat }) => seat === own?.seat)?.place;
  const choice = own?.isHidden ? 'show' : 'hide';
  return {
    text: paragraphs(
      lines(bold(t('top-heading', { course: name })), ...(rows.length > 0 ? rows : [t('top-empty')])),
      own?.isHidden && t('top-hidden'),
      place !== undefined && t('top-own', { place, count: students.length }),
    ),
    keyboard: own && [[visibilityButton.labelled(t(`top-${choice}`), id, choice)]],
  };
}

const setHidden = (ctx: BotContext, courseId: string, isHidden: boolean): Promise<void> =>
  once(ctx, (transaction) => changeStudent(transaction, courseId, seatOf(courseId, senderId(ctx)), { isHidden }));

export const top: ChatCommand = {
  name: 'top',
  aliases: ['leaderboard', 'рейтинг', 'топ'],
  section: 'student',
  async run(ctx, argument) {
    const course = await courseShown(ctx);
    const isHiding = CHOICES.hide.test(argument);
    if (isHiding || CHOICES.show.test(argument)) await setHidden(ctx, course.id, isHiding);
    return respond(ctx, await board(ctx, course));
  },
};

export const onVisibilityButton = visibilityButton.onPress(async (ctx, courseId, choice) => {
  await setHidden(ctx, courseId, choice === 'hide');
  await redraw(ctx, await board(ctx, (await ctx.services.store.get(courses.at(courseId))) as Course));
});
