import { runningCourse, taughtCourse } from '../../../src/classroom/courses.js';
import { Denied } from '../../../src/classroom/denied.js';
import { coursesIn } from '../../../src/classroom/groups.js';
import { courseNamed, coursesOf, type Profile, refresh } from '../../../src/classroom/people.js';
import type { Course } from '../../../src/classroom/records.js';
import { languageOf } from '../../../src/locales/translator.js';
import type { Transaction } from '../../../src/store/transaction.js';
import type { ButtonHandler } from '../../../src/telegram/button.js';
import { type BotContext, fullName, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { withCode } from '../../../src/telegram/html.js';
import { here, respond } from '../../../src/telegram/respond.js';
import { titlesOf } from '../../solvers/topics.js';

export function profileOf({ person }: BotContext): Profile {
  if (person === undefined) throw new Denied('anonymous');
  const { id, username, language_code } = person;
  return { id, name: fullName(person), username, language: languageOf(language_code) };
}

export const senderId = (ctx: BotContext): number => profileOf(ctx).id;

/** The course that a teacher's command is about: in a group the one bound to it, else the named or current one. */
export async function courseTaught(ctx: BotContext, name = ''): Promise<Course> {
  const { store } = ctx.services;
  const bound = isPrivate(ctx) ? [] : await coursesIn(store, here(ctx));
  const candidates = bound.length > 0 ? bound : await coursesOf(store, senderId(ctx), 'teaches');
  const own = candidates.filter(({ teachers }) => teachers.includes(senderId(ctx)));
  const course = courseNamed(own, name) ?? own.at(0);
  if (course === undefined) throw new Denied(bound.length > 0 ? 'not-teacher' : 'teaches-nothing');
  return course;
}

/** The course of a teacher's button, whose data anyone could have sent. */
export const coursePressed = (ctx: BotContext, courseId: string): Promise<Course> =>
  taughtCourse(ctx.services.store, courseId, senderId(ctx));

/** Changes a running course once for this update, if the sender teaches it at that moment. Returns it as it then is. */
export async function asTeacher(
  ctx: BotContext,
  courseId: string,
  change: (transaction: Transaction, course: Course) => unknown,
): Promise<Course> {
  await once(ctx, async (transaction) => {
    await change(transaction, await runningCourse(transaction, courseId, senderId(ctx)));
  });
  return coursePressed(ctx, courseId);
}

const denial = ({ t }: BotContext, { reason, values, topics }: Denied): string =>
  t(`denied-${reason}`, { ...values, topics: titlesOf(topics, t) });

/** Runs a handler of a message; if a rule of the classroom stops it, the sender is told which. */
export async function explained(ctx: BotContext, handle: () => Promise<unknown>): Promise<void> {
  try {
    if (isPrivate(ctx)) await refresh(ctx.services.store, profileOf(ctx));
    await handle();
  } catch (error) {
    if (!(error instanceof Denied)) throw error;
    await respond(ctx, withCode(denial(ctx, error)));
  }
}

export const explainedCommand = (command: ChatCommand): ChatCommand => ({
  ...command,
  run: (ctx, argument) => explained(ctx, () => command.run(ctx, argument)),
});

export const explainedButton = ({ name, press }: ButtonHandler): ButtonHandler => ({
  name,
  press: (ctx, values) =>
    press(ctx, values).catch((error: unknown) => {
      if (!(error instanceof Denied)) throw error;
      return { alert: denial(ctx, error).replaceAll('`', '') };
    }),
});
