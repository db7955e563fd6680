import { Denied } from '../../../src/classroom/denied.js';
import { deskOf, type Exercise, findExercise, problemInHand } from '../../../src/classroom/desk.js';
import type { Desk, ProblemRef } from '../../../src/classroom/records.js';
import { isSolved } from '../../../src/classroom/scoring.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { repliedTo } from '../../../src/telegram/typed-text.js';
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
  if (replied === undefined) return undefined;
  const [courseId, number] = hintButton.valuesUnder(replied) ?? [];
  return courseId !== undefined && number !== undefined
    ? { courseId, number }
    : shown.find(({ messageId }) => messageId === replied.message_id);
}

/** The problem that a command is about. With none open it is the last one, so that the sender hears how that ended. */
export const problemMeant = (ctx: BotContext, desk: Desk): ProblemRef | undefined =>
  repliedProblem(ctx, desk) ?? problemInHand(desk, ctx.services.now()) ?? desk.shown[0];

/** For `/check` in reply to one's own problem. */
export async function problemIn(ctx: BotContext): Promise<string | undefined> {
  const { store, now } = ctx.services;
  if (!isPrivate(ctx)) return undefined;
  return store.ifResponsive(async () => {
    const ref = repliedProblem(ctx, await senderDesk(ctx));
    return ref && (await findExercise(store, senderId(ctx), ref, now()))?.sheet.message;
  });
}
