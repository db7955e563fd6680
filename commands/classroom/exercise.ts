import { Denied } from '../../src/classroom/denied.js';
import { deskOf, type Exercise, findExercise, problemInHand } from '../../src/classroom/desk.js';
import type { Desk, ProblemRef } from '../../src/classroom/records.js';
import { isSolved } from '../../src/classroom/scoring.js';
import type { BotContext } from '../chat/context.js';
import { repliedTo } from '../chat/typed-text.js';
import { senderId } from './access.js';
import { hintButton } from './problem-post.js';

export const senderDesk = (ctx: BotContext): Promise<Desk> => deskOf(ctx.services.store, senderId(ctx));

export async function exerciseAt(ctx: BotContext, ref: ProblemRef | undefined): Promise<Exercise> {
  const exercise = ref && (await findExercise(ctx.services.store, senderId(ctx), ref, ctx.services.now()));
  if (exercise === undefined) throw new Denied(ref ? 'problem-gone' : 'nothing-open');
  return exercise;
}

export function whyClosed({ sheet }: Exercise): Denied {
  if (isSolved(sheet)) return new Denied('already-solved', { points: sheet.score as number });
  if (sheet.attempts.length >= sheet.allowedAttempts) return new Denied('no-attempts');
  return new Denied('problem-closed');
}

export async function openExerciseAt(ctx: BotContext, ref: ProblemRef | undefined): Promise<Exercise> {
  const exercise = await exerciseAt(ctx, ref);
  if (!exercise.isOpen) throw whyClosed(exercise);
  return exercise;
}

/** The problem of the bot's message that this one replies to. The desk knows the latest; older ones have their button. */
export function repliedProblem(ctx: BotContext, { shown }: Desk): ProblemRef | undefined {
  const replied = repliedTo(ctx.msg);
  if (replied?.from?.id !== ctx.services.me.id) return undefined;
  const [pressed] = (replied.reply_markup?.inline_keyboard.flat() ?? []).flatMap((button) => {
    const values = 'callback_data' in button && hintButton.valuesOf(button.callback_data);
    return values ? [{ courseId: values[0], number: values[1] }] : [];
  });
  return pressed ?? shown.find(({ messageId }) => messageId === replied.message_id);
}

/** The problem that a command is about. With none open it is the last one, so that the sender hears how that ended. */
export const problemMeant = (ctx: BotContext, desk: Desk): ProblemRef | undefined =>
  repliedProblem(ctx, desk) ?? problemInHand(desk, ctx.services.now()) ?? desk.shown[0];
