import { LIMITS } from '../../../src/limits.js';
import { isQuestionAfterCommand, readCommandLine } from '../../../src/notation/command-line.js';
import type { Keyboard } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { lines } from '../../../src/telegram/html.js';
import type { Post, Posted } from '../../../src/telegram/post.js';
import { respond, withdrawParts } from '../../../src/telegram/respond.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import type { Stated, StatedProblem, Unanswered } from '../../solvers/statements.js';
import { answerProblem, sendSolution } from './answering.js';
import { earlierProblem, keepFollowed, keepLast } from './earlier.js';
import { opening } from './opening.js';
import { readProblem } from './problems.js';
import { failurePost } from './readings.js';
import { solvingRoutines } from './work.js';

/** Apps split a longer text into several messages, so this much may be only the start of a problem. */
export const MAX_UNSPLIT = 4000;

/** What a text in words asks. It may follow up an earlier problem, if that is not too old. */
export async function statedIn(ctx: BotContext, message: string, withinMs = Infinity): Promise<Stated | undefined> {
  const earlier = await earlierProblem(ctx, withinMs);
  const stated = await ctx.services.work(
    solvingRoutines.order('understand', { message, language: ctx.t.language, earlier }),
  );
  if (earlier && stated?.parts.some((part) => part.kind === 'problem' && part.isSequel))
    void keepFollowed(ctx, earlier);
  return stated;
}

/** The one part of a text that asks nothing, if it is such. */
export const unasked = ({ parts: [first, second] }: Stated): Unanswered | undefined =>
  second === undefined && first.kind === 'unanswered' && first.formulas !== undefined ? first : undefined;

/** `firstRows` go under the first answer. */
export async function answerStated(
  ctx: BotContext,
  { parts, omitted }: Stated,
  firstRows: Keyboard = [],
): Promise<void> {
  const { t } = ctx;
  const answer = async (part: StatedProblem | Unanswered, k: number): Promise<unknown> => {
    const send = (post: Post): Promise<Posted> =>
      respond(ctx, { ...post, keyboard: [...(k === 0 ? firstRows : []), ...(post.keyboard ?? [])] }, k);
    if (part.kind === 'unanswered') {
      void keepLast(ctx, part.failure.readings?.[0]);
      return send(await failurePost(ctx, ctx.text, part.failure));
    }
    try {
      return await sendSolution(ctx, part.message, part, send);
    } catch (error) {
      if (!(error instanceof WorkFailed) || error.failure.code === 'internal') throw error;
      const post = await failurePost(ctx, part.message, error.failure);
      return send({ ...post, text: lines(opening(part, t), post.text) });
    }
  };
  for (const [k, part] of parts.entries()) await answer(part, k);
  if (omitted > 0) await respond(ctx, t('reading-omitted', { limit: LIMITS.problems, count: omitted }), parts.length);
  await withdrawParts(ctx, parts.length + Number(omitted > 0));
}

/** Whether a message is a command that needs no reading of words. */
export async function isPlainCall({ services, t }: BotContext, message: string): Promise<boolean> {
  try {
    return !isQuestionAfterCommand(message) && Boolean(await readProblem(services, message, t.language));
  } catch (error) {
    if (!(error instanceof WorkFailed)) throw error;
    // What is past a limit as it was typed is so in words too.
    if (['limit', 'internal'].includes(error.failure.code)) throw error;
    return false;
  }
}

/** Answers a message that starts with a solver's name, and goes on with its arguments or in words. */
export async function answerCall(ctx: BotContext, message: string): Promise<void> {
  const isPlain = readCommandLine(message)?.hasSlash && (await isPlainCall(ctx, message));
  const stated = isPlain ? undefined : await statedIn(ctx, message);
  if (stated) return answerStated(ctx, stated);
  await answerProblem(ctx, message);
  await withdrawParts(ctx, 1);
}
