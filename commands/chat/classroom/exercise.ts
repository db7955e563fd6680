import { Denied } from '../../../src/classroom/denied.js';
import { deskOf, type Exercise, findExercise, openProblems, problemsInHand } from '../../../src/classroom/desk.js';
import { coursesOf } from '../../../src/classroom/people.js';
import type { Desk, ProblemRef } from '../../../src/classroom/records.js';
import { isSolved } from '../../../src/classroom/scoring.js';
import { type BotContext, isPrivate, sentAt } from '../../../src/telegram/context.js';
import { repliedTo } from '../../../src/telegram/typed-text.js';
import { senderId } from './access.js';
import { hintButton } from './problem-post.js';

export const senderDesk = (ctx: BotContext): Promise<Desk> => deskOf(ctx.services.store, senderId(ctx));

export async function exerciseAt(
  ctx: BotContext,
  ref: ProblemRef | undefined,
  at = ctx.services.now(),
): Promise<Exercise> {
  const exercise = ref && (await findExercise(ctx.services.store, senderId(ctx), ref, at));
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

/** The problem that a message replies to, or that the bot has just asked the answer of. */
export function pointedProblem(ctx: BotContext, desk: Desk): ProblemRef | undefined {
  const { awaited } = ctx.preferences;
  const isAsked = awaited?.command === 'answer' && sentAt(ctx) <= awaited.until && !ctx.editedMessage;
  const asked = isAsked ? desk.shown.find(({ messageId }) => messageId === awaited.messageId) : undefined;
  return repliedProblem(ctx, desk) ?? asked;
}

export const inHand = (ctx: BotContext, desk: Desk): ProblemRef[] =>
  problemsInHand(desk, sentAt(ctx), ctx.services.now());

/** The problems that a message with no number may be about. With none open it is the last one, so that the sender hears how that ended. */
export function problemsMeant(ctx: BotContext, desk: Desk): ProblemRef[] {
  const pointed = pointedProblem(ctx, desk);
  const open = pointed ? [pointed] : inHand(ctx, desk);
  return open.length > 0 ? open : desk.shown.slice(0, 1);
}

/** The sender's open problems with this number, of which each course may have one. */
export function openNumbered(ctx: BotContext, desk: Desk, number: number): ProblemRef[] {
  const pointed = pointedProblem(ctx, desk);
  if (pointed?.courseId && pointed.number === number) return [pointed];
  return openProblems(desk, sentAt(ctx)).filter((ref) => ref.number === number);
}

/** The same, or else one that is over. */
export async function problemsNumbered(ctx: BotContext, desk: Desk, number: number): Promise<ProblemRef[]> {
  const open = openNumbered(ctx, desk, number);
  if (open.length > 0) return open;
  const { store, now } = ctx.services;
  for (const { id: courseId } of await coursesOf(store, senderId(ctx), 'attends')) {
    if (await findExercise(store, senderId(ctx), { courseId, number }, now())) return [{ courseId, number }];
  }
  return [];
}

export async function problemsNamed(ctx: BotContext, desk: Desk, number: number): Promise<ProblemRef[]> {
  const refs = await problemsNumbered(ctx, desk, number);
  if (refs.length === 0) throw new Denied('no-such-problem', { number: String(number) });
  return refs;
}

/** For `/check` in reply to one's own problem. */
export async function problemIn(ctx: BotContext): Promise<string | undefined> {
  const { store, now } = ctx.services;
  if (!isPrivate(ctx)) return undefined;
  return store.ifResponsive(async () => {
    const ref = repliedProblem(ctx, await senderDesk(ctx));
    return ref && (await findExercise(store, senderId(ctx), ref, now()))?.sheet.message;
  });
}
