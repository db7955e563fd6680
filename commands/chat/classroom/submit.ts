import { z } from 'zod';
import { recordAttempt, wasTried } from '../../../src/classroom/attempts.js';
import { Denied } from '../../../src/classroom/denied.js';
import { deskOf } from '../../../src/classroom/desk.js';
import { countsFrom, noteOffer, offerWith, useOffer } from '../../../src/classroom/offers.js';
import type { ProblemRef } from '../../../src/classroom/records.js';
import { digest } from '../../../src/store/digest.js';
import { Button, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate, once, sentAt, updateKey } from '../../../src/telegram/context.js';
import { keepText, textOf } from '../solving/problems.js';
import { senderId } from './access.js';
import { exerciseAt, senderDesk, whyClosed } from './exercise.js';
import { respondAbout } from './problem-post.js';
import { verdictPost } from './verdict.js';
import { refuseIfProxy } from './withholding.js';
import { classroomRoutines } from './work.js';

/** Gives, as the answer to a problem, the text that its token stands for. */
const submitButton = new Button('submit', z.tuple([z.string(), z.coerce.number().int(), z.string()]));

/** Marks an answer as of the time `at`. With a `token`, it comes from the button of an offer, which serves once. */
export async function submit(
  ctx: BotContext,
  ref: ProblemRef | undefined,
  typed: string,
  at = sentAt(ctx),
  token?: string,
): Promise<void> {
  const { services, t } = ctx;
  const userId = senderId(ctx);
  const asked = await exerciseAt(ctx, ref, at);
  // An update that comes again after a crash must still get its verdict, so only `recordAttempt` refuses it.
  if (!asked.isOpen && !wasTried(asked.sheet, typed)) throw whyClosed(asked);
  await refuseIfProxy(ctx, asked, typed);
  const task = asked.sheet.message;
  const judgement = await services.work(
    classroomRoutines.order('markAnswer', { task, message: typed, language: t.language }),
  );
  const outcome = await once(ctx, async (transaction) => {
    if (token && offerWith(await deskOf(transaction, userId), token)?.isUsed) throw new Denied('handed-in');
    const recorded = await recordAttempt(transaction, userId, asked.ref, { ...judgement, answer: typed }, at);
    // What this problem cannot take or read may have been meant for another.
    const isTaken = recorded !== 'closed' && (recorded !== 'free' || judgement.verdict !== 'unreadable');
    if (token && isTaken) await useOffer(transaction, userId, token);
    return recorded;
  });
  const exercise = await exerciseAt(ctx, asked.ref);
  if (outcome === 'closed') throw whyClosed(exercise);
  await respondAbout(ctx, exercise.ref, await verdictPost(ctx, exercise, judgement, outcome));
}

interface Option {
  readonly label: string;
  readonly ref: ProblemRef;
  readonly answer: string;
}

/** Keeps this message and its time, and gives the buttons of which one can hand it in. */
export async function submitKeyboard(ctx: BotContext, options: readonly Option[]): Promise<Keyboard> {
  const { services } = ctx;
  const { store } = services;
  const tokenOf = (answer: string): string => digest('answer', updateKey(services.me.id, ctx.update), answer);
  const answers = [...new Set(options.map(({ answer }) => answer))];
  await Promise.all(answers.map((answer) => keepText(services, tokenOf(answer), answer)));
  const offer = { tokens: answers.map(tokenOf), sentAt: sentAt(ctx), offeredAt: services.now() };
  await store.ifResponsive(() => store.transact((transaction) => noteOffer(transaction, senderId(ctx), offer)));
  return options.map(({ label, ref, answer }) => [
    submitButton.labelled(label, ref.courseId, ref.number, tokenOf(answer)),
  ]);
}

export const onSubmitButton = submitButton.onPress(async (ctx, courseId, number, token) => {
  const typed = await textOf(ctx.services, token);
  if (typed === undefined || !isPrivate(ctx)) return { alert: ctx.t('chat-stale-button') };
  const { ref, sheet } = await exerciseAt(ctx, { courseId, number });
  const at = countsFrom(offerWith(await senderDesk(ctx), token), sheet, ctx.services.now());
  await submit(ctx, ref, typed, at, token);
});
