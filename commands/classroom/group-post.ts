import { loseGroup } from '../../src/classroom/groups.js';
import type { AboutAssignment } from '../../src/classroom/jobs.js';
import { assignmentKey, courses } from '../../src/classroom/records.js';
import { translator } from '../../src/locales/translator.js';
import { isTopicGone, isUnreachable } from '../chat/api-errors.js';
import { type BotContext, isPrivate, type Services } from '../chat/context.js';
import { lines, paragraphs } from '../chat/html.js';
import { type Post, send } from '../chat/post.js';
import { respond } from '../chat/respond.js';
import { repliedTo } from '../chat/typed-text.js';
import { keepTask } from '../solving/problems.js';
import { isProblemLink, problemLink } from './join.js';
import { courseHeading, problemPicture, sourceStatement } from './problem-post.js';
import { when } from './wording.js';

export const dropGroup = ({ store, now }: Services, chatId: number): Promise<void> =>
  store.transact((transaction) => loseGroup(transaction, chatId, now()));

/** Announces an assignment in the course's group. Answers are given in private, where nobody else sees them. */
export async function postInGroup(services: Services, { courseId, number }: AboutAssignment): Promise<void> {
  const key = assignmentKey(courseId, number);
  const course = await services.store.get(courses.at(courseId));
  const assignment = await services.store.get(key);
  if (!course?.group || !assignment || assignment.isInGroup) return;
  const { source, deadline } = assignment;
  const { group, language } = course;
  const t = translator(language);
  const post: Post = {
    text: paragraphs(
      lines(courseHeading(course, number, t), sourceStatement(source, t)),
      t('problem-due', { when: when(deadline, course, t) }),
    ),
    picture: 'message' in source ? await problemPicture(services, source.message, language) : undefined,
    keyboard: [[{ text: t('problem-answer-in-private'), url: problemLink(services, course, number) }]],
  };
  try {
    const sent = await send(services, group, post).catch((error: unknown) => {
      if (!isTopicGone(error)) throw error;
      return send(services, { chatId: group.chatId }, post);
    });
    if ('message' in source) await keepTask(services, sent, source.message);
  } catch (error) {
    if (isUnreachable(error)) return dropGroup(services, group.chatId);
    if (!isTopicGone(error)) throw error;
  }
  await services.store.put(key, { ...assignment, isInGroup: true });
}

/** A reply to a problem in the group is not marked: its author is shown the way to the private chat. */
export async function hearGroupReply(ctx: BotContext): Promise<boolean> {
  const replied = repliedTo(ctx.message);
  if (isPrivate(ctx) || replied?.from?.id !== ctx.services.me.id || !/[\d=]/.test(ctx.text)) return false;
  const link = replied.reply_markup?.inline_keyboard
    .flat()
    .find((button) => 'url' in button && isProblemLink(button.url));
  if (link) await respond(ctx, { text: ctx.t('problem-not-here'), keyboard: [[link]] });
  return link !== undefined;
}
