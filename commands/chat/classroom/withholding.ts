import { deskOf, openProblemLike } from '../../../src/classroom/desk.js';
import { type BotContext, deepLink, isPrivate } from '../../../src/telegram/context.js';
import { withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { HINT_LINK } from '../solving/answering.js';
import { exerciseAt } from './exercise.js';
import { noteMessage, openKeyboard } from './problem-post.js';

/** Leads from a group to the open problem of whoever taps. */
export const toPrivateChat = ({ services, t }: BotContext, text: string): Post => ({
  text,
  keyboard: [[{ text: t('problem-answer-in-private'), url: deepLink(services, HINT_LINK) }]],
});

/** With the store down nothing is withheld: the solver must go on answering. */
export async function withhold(ctx: BotContext, fingerprints: readonly string[]): Promise<Post | undefined> {
  const { services, person, t } = ctx;
  const { store } = services;
  const desk = person && (await store.ifResponsive(() => deskOf(store, person.id)));
  const problem = desk && openProblemLike(desk, fingerprints, services.now());
  if (problem === undefined) return undefined;
  // The `/answer` and `/hint` that are offered must go to this problem.
  if (isPrivate(ctx)) await noteMessage(ctx, problem, ctx.msgId as number);
  const keyboard = isPrivate(ctx)
    ? openKeyboard(await exerciseAt(ctx, problem), t)
    : [[{ text: t('hint-button', { cost: 0 }), url: deepLink(services, HINT_LINK) }]];
  return { text: withCode(t('problem-withheld', { number: problem.number })), keyboard };
}
