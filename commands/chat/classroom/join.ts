import { Denied } from '../../../src/classroom/denied.js';
import { findExercise } from '../../../src/classroom/desk.js';
import { admit } from '../../../src/classroom/membership.js';
import { type Course, courses } from '../../../src/classroom/records.js';
import { type BotContext, deepLink, once, type Services } from '../../../src/telegram/context.js';
import { paragraphs, withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { HINT_LINK } from '../solving/answering.js';
import { explained, profileOf, senderId } from './access.js';
import { coursePanel } from './course-panel.js';
import { nextButton } from './problem-post.js';
import { QUIZ_LINK, quiz, showProblem } from './quiz.js';
import { scheduleLine } from './wording.js';

const CODE = /^[\da-f]{16}$/;
const PROBLEM_LINK = /^q-([\da-f]+)-(\d+)-([\da-f]+)$/;

/** Opens a student's own copy of a problem. It holds the join code, so it also serves one who has not joined yet. */
export const problemLink = (services: Services, { id, joinCode }: Course, number: number): string =>
  deepLink(services, `q-${id}-${number}-${joinCode}`);

async function join(ctx: BotContext, code: string): Promise<void> {
  const { services, t } = ctx;
  const admission = await once(ctx, (transaction) => admit(transaction, profileOf(ctx), code, services.now()));
  if (admission === undefined) throw new Denied('old-link');
  const course = (await services.store.get(courses.at(admission.courseId))) as Course;
  const welcome = t(`join-as-${admission.as}`, { course: course.name });
  if (admission.as === 'teacher') await respond(ctx, await coursePanel(ctx, course, welcome));
  else {
    await respond(ctx, {
      text: paragraphs(
        welcome,
        course.teachers.includes(senderId(ctx)) && t('join-own-course'),
        course.daily && scheduleLine(course, t),
        withCode(t('join-how')),
        t('join-privacy'),
      ),
      keyboard: [[nextButton.labelled(t('join-start'))]],
    });
  }
}

async function openProblemLink(ctx: BotContext, [, courseId, number, code]: RegExpExecArray): Promise<void> {
  const ref = { courseId, number: Number(number) };
  const exercise = await findExercise(ctx.services.store, senderId(ctx), ref, ctx.services.now());
  await (exercise ? showProblem(ctx, ref) : join(ctx, code));
}

function followerOf(ctx: BotContext, payload: string): (() => Promise<unknown>) | undefined {
  if (payload === HINT_LINK) return () => quiz.run(ctx, '');
  if (payload.startsWith(QUIZ_LINK)) return () => quiz.run(ctx, payload.slice(QUIZ_LINK.length));
  const problem = PROBLEM_LINK.exec(payload);
  if (problem) return () => openProblemLink(ctx, problem);
  // People paste the whole link, too.
  const code = payload.toLowerCase().replace(/^.*start=/, '');
  return CODE.test(code) ? () => join(ctx, code) : undefined;
}

export async function openLink(ctx: BotContext, payload: string): Promise<boolean> {
  const follow = followerOf(ctx, payload);
  if (follow) await explained(ctx, follow);
  return follow !== undefined;
}
