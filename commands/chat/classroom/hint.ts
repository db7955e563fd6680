import { recordHint } from '../../../src/classroom/attempts.js';
import { Denied } from '../../../src/classroom/denied.js';
import type { ProblemRef } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import { proseToText } from '../../../src/solution/text-view.js';
import { type BotContext, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { lines, paragraphs } from '../../../src/telegram/html.js';
import { senderId } from './access.js';
import { openExerciseAt, problemMeant, senderDesk } from './exercise.js';
import { headingOf, hintButton, openKeyboard, problemPicture, respondAbout, standing } from './problem-post.js';
import { toPrivateChat } from './withholding.js';
import { classroomRoutines } from './work.js';

const MAX_SENTENCE = 600;

/** Shows hint number `asked`, or else the next. Past the last one, it is shown again for nothing. */
async function giveHint(ctx: BotContext, meant: ProblemRef | undefined, asked = Infinity): Promise<void> {
  const { services, t } = ctx;
  const { ref, sheet } = await openExerciseAt(ctx, meant);
  const sentences = await services.work(
    classroomRoutines.order('hintSentences', { message: sheet.message, language: t.language }),
  );
  const count = sentences.length;
  if (count === 0) throw new Denied('no-hints', { topic: sheet.topic });
  const number = await once(ctx, async (transaction) => {
    const next = Math.max(1, Math.min(asked, sheet.hints + 1, count));
    await recordHint(transaction, senderId(ctx), ref, { number: next, isLast: next === count }, services.now());
    return next;
  });
  const exercise = await openExerciseAt(ctx, ref);
  const sentence = shortened(proseToText(sentences[number - 1]), MAX_SENTENCE);
  await respondAbout(ctx, ref, {
    text: paragraphs(
      lines(t('hint-number', { number, count }), sentence),
      lines(headingOf(exercise, t), sheet.hints >= count && t('hint-no-more'), standing(exercise, t)),
    ),
    picture: await problemPicture(services, sheet.message, t.language, number),
    keyboard: openKeyboard(exercise, t),
  });
}

export const hint: ChatCommand = {
  name: 'hint',
  aliases: ['подсказка'],
  section: 'student',
  only: 'private',
  redirect: (ctx) => toPrivateChat(ctx, ctx.t('hint-in-private')),
  run: async (ctx) => giveHint(ctx, problemMeant(ctx, await senderDesk(ctx))),
};

export const onHintButton = hintButton.onPress(async (ctx, courseId, number, asked) => {
  if (!isPrivate(ctx)) return ctx.t('chat-private-only');
  await giveHint(ctx, { courseId, number }, asked);
});
