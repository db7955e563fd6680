import { loseGroup } from '../../../src/classroom/groups.js';
import type { AboutAssignment } from '../../../src/classroom/jobs.js';
import { assignmentKey, courses } from '../../../src/classroom/records.js';
import { translator } from '../../../src/locales/translator.js';
import { digest } from '../../../src/store/digest.js';
import { isTopicGone, isUnreachable } from '../../../src/telegram/api-errors.js';
import { type BotContext, isPrivate, type Services } from '../../../src/telegram/context.js';
import { lines, paragraphs } from '../../../src/telegram/html.js';
import { type Post, send } from '../../../src/telegram/post.js';
import { respond } from '../../../src/telegram/respond.js';
import { repliedTo } from '../../../src/telegram/typed-text.js';
import { keepProblemAt } from '../solving/problems.js';
import { problemLink } from './join.js';
import { courseHeading, problemPicture, sourceStatement } from './problem-post.js';
import { dueLine } from './wording.js';

export const dropGroup = ({ store, now }: Services, chatId: number): Promise<void> =>
  store.transact((transaction) => loseGroup(transaction, chatId, now()));

const linkKey = ({ me }: Services, chatId: number, messageId: number): string =>
  digest('problem link', me.id, chatId, messageId);

/** Announces an assignment in the course's group. Answers are given in private, where nobody else sees them. */
export async function postInGroup(services: Services, { courseId, number }: AboutAssignment): Promise<void> {
  const key = assignmentKey(courseId, number);
  const course = await services.store.get(courses.at(courseId));
  const assignment = await services.store.get(key);
  if (!course?.group || !assignment || assignment.isInGroup) return;
  const { source, deadline } = assignment;
  const { group, language } = course;
  const t = translator(language);
  const url = problemLink(services, course, number);
  const post: Post = {
    text: paragraphs(lines(courseHeading(course, number, t), sourceStatement(source, t)), dueLine(deadline, course, t)),
    picture: 'message' in source ? await problemPicture(services, source.message, language) : undefined,
    keyboard: [[{ text: t('problem-answer-in-private'), url }]],
  };
  try {
    const sent = await send(services, group, post).catch((error: unknown) => {
      if (!isTopicGone(error)) throw error;
      return send(services, { chatId: group.chatId }, post);
    });
    await services.cache.set(linkKey(services, sent.chatId, sent.messageId), url);
    if ('message' in source) await keepProblemAt(services, sent, source.message);
  } catch (error) {
    if (isUnreachable(error)) return dropGroup(services, group.chatId);
    if (!isTopicGone(error)) throw error;
  }
  await services.store.put(key, { ...assignment, isInGroup: true });
}

/** A reply to a problem in the group is not marked: its author is shown the way to the private chat. */
export async function hearGroupReply(ctx: BotContext): Promise<boolean> {
  const { services, message, t } = ctx;
  const replied = repliedTo(message);
  if (isPrivate(ctx) || !message || !replied || !/[\d=]/.test(ctx.text)) return false;
  const url = await services.cache.get<string>(linkKey(services, message.chat.id, replied.message_id));
  if (url === undefined) return false;
  await respond(ctx, { text: t('problem-not-here'), keyboard: [[{ text: t('problem-answer-in-private'), url }]] });
  return true;
}
