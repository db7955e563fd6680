import { Denied } from '../../../src/classroom/denied.js';
import { type Exercise, findExercise } from '../../../src/classroom/desk.js';
import { coursesIn } from '../../../src/classroom/groups.js';
import { type Kept, keptFrom, keptInGroup, postedInGroups } from '../../../src/classroom/kept.js';
import type { Language } from '../../../src/solution/solution.js';
import { ignoringRefusal } from '../../../src/telegram/api-errors.js';
import { type BotContext, deepLink, isPrivate, type Services } from '../../../src/telegram/context.js';
import { withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { here } from '../../../src/telegram/respond.js';
import { check } from '../../solvers/checking/check/check.js';
import { submissionMessage } from '../../solvers/checking/submission.js';
import { HINT_LINK, privateLink } from '../solving/answering.js';
import { readProblem } from '../solving/problems.js';
import { onOneLine } from '../solving/replies.js';
import { senderId } from './access.js';
import { openKeyboard } from './problem-post.js';
import { classroomRoutines } from './work.js';

/** Problems in one order, which has a limit of time. */
const COMPARED_AT_ONCE = 100;

/** Leads from a group to the open problem of whoever taps. */
export const toPrivateChat = ({ services, t }: BotContext, text: string): Post => ({
  text,
  keyboard: [[{ text: t('problem-answer-in-private'), url: deepLink(services, HINT_LINK) }]],
});

/** The first of these problems that the reply to a solver message would give away. */
export async function givenAway<K extends Kept>(
  services: Services,
  kept: readonly K[],
  message: string,
  language: Language,
): Promise<K | undefined> {
  for (let from = 0; from < kept.length; from += COMPARED_AT_ONCE) {
    const problems = kept.slice(from, from + COMPARED_AT_ONCE).map((one) => one.message);
    const k = await services.work(classroomRoutines.order('findGivenAway', { problems, message, language }));
    if (k >= 0) return kept[from + k];
  }
  return undefined;
}

async function fromSender(ctx: BotContext, message: string): Promise<Post | undefined> {
  const { services, person, t } = ctx;
  const { store } = services;
  const kept = person && (await store.ifResponsive(() => keptFrom(store, person.id)));
  const problem = await givenAway(services, kept ?? [], message, t.language);
  if (problem === undefined) return undefined;
  const { number } = problem;
  const exercise = await findExercise(store, senderId(ctx), problem, services.now());
  if (!exercise?.isOpen) return { text: t('problem-withheld-course', { number }) };
  const keyboard = isPrivate(ctx)
    ? openKeyboard(exercise, t)
    : [[{ text: t('hint-button', { cost: 0 }), url: deepLink(services, HINT_LINK) }]];
  return { text: withCode(t('problem-withheld', { number })), keyboard };
}

/** Whoever asks, but for the course's own teachers. */
async function fromGroup(ctx: BotContext, message: string): Promise<Post | undefined> {
  const { services, person, t } = ctx;
  const { store } = services;
  const kept = await store.ifResponsive(async () => {
    const bound = (await coursesIn(store, here(ctx))).filter(({ teachers }) => !teachers.includes(person?.id ?? 0));
    return (await Promise.all(bound.map((course) => keptInGroup(store, course)))).flat();
  });
  const problem = await givenAway(services, kept ?? [], message, t.language);
  if (problem === undefined) return undefined;
  const url = await privateLink(services, await readProblem(services, message, t.language));
  return {
    text: t('problem-withheld-group', { number: problem.number }),
    keyboard: [[{ text: t('chat-open-private'), url }]],
  };
}

/** An inline query does not say which group it is typed in, so it may be any that its sender is in. */
async function fromAnyGroup(ctx: BotContext, userId: number, message: string): Promise<Post | undefined> {
  const { services, t } = ctx;
  let posted = (await services.store.ifResponsive(() => postedInGroups(services.store, userId))) ?? [];
  for (;;) {
    const problem = await givenAway(services, posted, message, t.language);
    if (problem === undefined) return undefined;
    const member = await ignoringRefusal(services.api.getChatMember(problem.chatId, userId));
    if (member?.status !== 'left' && member?.status !== 'kicked')
      return { text: t('problem-withheld-group', { number: problem.number }) };
    posted = posted.filter(({ chatId }) => chatId !== problem.chatId);
  }
}

/** With the store down nothing is withheld: the solver must go on answering. */
export async function withhold(ctx: BotContext, message: string): Promise<Post | undefined> {
  const { inlineQuery } = ctx;
  const own = await fromSender(ctx, message);
  if (own || isPrivate(ctx)) return own;
  if (inlineQuery === undefined) return fromGroup(ctx, message);
  return inlineQuery.chat_type?.endsWith('group') ? fromAnyGroup(ctx, inlineQuery.from.id, message) : undefined;
}

/** Practice, or a course of one's own making, must not mark or hint at a problem that another course has set. */
export async function refuseIfProxy(ctx: BotContext, { ref, sheet, course }: Exercise, typed = ''): Promise<void> {
  const { services, t } = ctx;
  if (course && !course.teachers.includes(senderId(ctx))) return;
  const kept = (await keptFrom(services.store, senderId(ctx))).filter(({ courseId }) => courseId !== ref.courseId);
  const message = submissionMessage(check, { task: onOneLine(sheet.message), lines: [typed] });
  const problem = await givenAway(services, kept, message, t.language);
  if (problem) throw new Denied('gives-away', { number: problem.number });
}
