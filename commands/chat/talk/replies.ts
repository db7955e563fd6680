import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { runCommand } from '../../../src/telegram/run-command.js';
import { explained } from '../classroom/access.js';
import { hint } from '../classroom/hint.js';
import { nextButton } from '../classroom/problem-post.js';
import { progress } from '../classroom/progress.js';
import { quiz } from '../classroom/quiz.js';
import { allCommandsRow, helpOn } from '../general/help.js';
import { offerHelp, problemsSpokenOf, tellDeadlines } from './about-problems.js';
import { type Talk, talkIn } from './reading.js';

function introduce(ctx: BotContext, sentence: string): Promise<unknown> {
  const { t } = ctx;
  const keyboard = [[...allCommandsRow(t), nextButton.labelled(t('talk-give-problem'))]];
  return respond(ctx, { text: withCode(t(sentence)), keyboard });
}

/** The replies that need the sender's records. */
async function replyFromRecords(ctx: BotContext, { kind, topic, level, number }: Talk): Promise<unknown> {
  if (kind === 'deadline') return tellDeadlines(ctx);
  if (kind === 'score') return runCommand(ctx, progress, '');
  if (kind === 'problem') return runCommand(ctx, quiz, [topic, level].filter(Boolean).join(' '));
  if (kind === 'hint' && !isPrivate(ctx)) return runCommand(ctx, hint, '');
  const refs = await problemsSpokenOf(ctx, number);
  if (kind === 'hint' && refs.length > 0) return offerHelp(ctx, refs, 'talk-hint');
  if (kind === 'complaint') return respond(ctx, withCode(ctx.t(refs.length > 0 ? 'talk-mark' : 'talk-complaint')));
  return refs.length > 0 ? offerHelp(ctx, refs, 'talk-stuck') : introduce(ctx, `talk-${kind}-alone`);
}

function reply(ctx: BotContext, talk: Talk): Promise<unknown> {
  const { kind, topic } = talk;
  if (topic !== undefined && kind !== 'problem') return respond(ctx, helpOn(ctx, topic));
  if (kind === 'greeting' || kind === 'about') return introduce(ctx, `talk-${kind}`);
  if (kind === 'thanks' || kind === 'goodbye' || kind === 'ok') return respond(ctx, ctx.t(`talk-${kind}`));
  return explained(ctx, () => replyFromRecords(ctx, talk));
}

/** Replies to words if they are talk, and says whether they were. */
export async function answerTalk(ctx: BotContext, text: string): Promise<boolean> {
  const talk = talkIn(text);
  // The reply to an edit would take the place of the earlier one, which may be a verdict.
  if (talk && !ctx.editedMessage) await reply(ctx, talk);
  return talk !== undefined;
}
