import { recordHint } from '../../../src/classroom/attempts.js';
import { Denied } from '../../../src/classroom/denied.js';
import type { ProblemRef } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import { proseToText } from '../../../src/solution/text-view.js';
import { Button, type Notice } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { lines, paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { senderId } from './access.js';
import { choicesOf, listOf } from './choice.js';
import { openExerciseAt, problemsMeant, problemsNamed, senderDesk } from './exercise.js';
import { headingOf, hintButton, openKeyboard, problemPicture, respondAbout, standing } from './problem-post.js';
import { refuseIfProxy, toPrivateChat } from './withholding.js';
import { classroomRoutines } from './work.js';

const MAX_SENTENCE = 600;

/** Does what `hintButton` does, but a reply to its message is not an answer to its problem. */
const hintChoiceButton = new Button('hintfor', hintButton.shape);

/** Shows hint number `asked`, or else the next. Past the last one, it is shown again for nothing. */
async function giveHint(ctx: BotContext, meant: ProblemRef | undefined, asked = Infinity): Promise<void> {
  const { services, t } = ctx;
  const before = await openExerciseAt(ctx, meant);
  const { ref, sheet } = before;
  await refuseIfProxy(ctx, before);
  const sentences = await services.work(
    classroomRoutines.order('hintSentences', { message: sheet.message, language: t.language }),
  );
  const count = sentences.length;
  if (count === 0) throw new Denied('no-hints', {}, [sheet.topic]);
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

/** A hint costs points, so with several problems open the student says which it is for. */
export async function offerHints(ctx: BotContext, refs: readonly ProblemRef[]): Promise<void> {
  const choices = await choicesOf(ctx, refs);
  await respond(ctx, {
    text: paragraphs(ctx.t('choice-hint'), listOf(choices, ctx)),
    keyboard: choices.map(({ label, ref, sheet }) => [
      hintChoiceButton.labelled(`💡 ${label}`, ref.courseId, ref.number, sheet.hints + 1),
    ]),
  });
}

export const hint: ChatCommand = {
  name: 'hint',
  aliases: ['подсказка'],
  section: 'student',
  only: 'private',
  redirect: (ctx) => toPrivateChat(ctx, ctx.t('hint-in-private')),
  async run(ctx, argument) {
    const desk = await senderDesk(ctx);
    const [digits] = /\d{1,6}/.exec(argument) ?? [];
    const refs = digits ? await problemsNamed(ctx, desk, Number(digits)) : problemsMeant(ctx, desk);
    await (refs.length > 1 ? offerHints(ctx, refs) : giveHint(ctx, refs[0]));
  },
};

async function onHint(ctx: BotContext, courseId: string, number: number, asked: number): Promise<Notice> {
  if (!isPrivate(ctx)) return ctx.t('chat-private-only');
  await giveHint(ctx, { courseId, number }, asked);
}

export const HINT_BUTTONS = [hintButton, hintChoiceButton].map((button) => button.onPress(onHint));
