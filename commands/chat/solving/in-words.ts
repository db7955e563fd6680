import { LIMITS } from '../../../src/limits.js';
import { isQuestionAfterCommand, readCommandLine } from '../../../src/notation/command-line.js';
import type { Keyboard } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { lines } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { respond, respondBeside } from '../../../src/telegram/respond.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import type { Stated, StatedProblem, Unanswered } from '../../solvers/statements.js';
import { answerProblem, sendSolution } from './answering.js';
import { opening } from './opening.js';
import { lastProblem, readProblem } from './problems.js';
import { failurePost } from './readings.js';
import { repliedTask } from './replies.js';
import { solvingRoutines } from './work.js';

/** Apps split a longer text into several messages, so this much may be only the start of a problem. */
export const MAX_UNSPLIT = 4000;

/** What a text in words asks. It may follow up the problem that it replies to, or else the last one, if not too old. */
export async function statedIn(ctx: BotContext, message: string, withinMs = Infinity): Promise<Stated | undefined> {
  const earlier = (await repliedTask(ctx)) ?? (await lastProblem(ctx, withinMs));
  return ctx.services.work(solvingRoutines.order('understand', { message, language: ctx.t.language, earlier }));
}

export const asksNothing = ({ parts: [first, second] }: Stated): boolean =>
  second === undefined && first.kind === 'unanswered' && first.formulas !== undefined;

/** `firstRows` go under a follow-up, which may be an answer to a quiz instead. */
export async function answerStated(
  ctx: BotContext,
  { parts, omitted }: Stated,
  firstRows: Keyboard = [],
): Promise<void> {
  const { t } = ctx;
  const answer = async (part: StatedProblem | Unanswered, send: typeof respond): Promise<unknown> => {
    if (part.kind === 'unanswered') return send(ctx, await failurePost(ctx, ctx.text, part.failure));
    const dressed = (post: Post): Post => ({
      ...post,
      keyboard: [...(part.isSequel ? firstRows : []), ...(post.keyboard ?? [])],
    });
    try {
      return await sendSolution(ctx, part.message, part, (_, post) => send(ctx, dressed(post)));
    } catch (error) {
      if (!(error instanceof WorkFailed) || error.failure.code === 'internal') throw error;
      const post = await failurePost(ctx, part.message, error.failure);
      return send(ctx, dressed({ ...post, text: lines(opening(part, t), post.text) }));
    }
  };
  // The answer to an edit takes the place of one message only.
  for (const [k, part] of parts.entries()) await answer(part, k === 0 ? respond : respondBeside);
  if (omitted > 0) await respondBeside(ctx, t('reading-omitted', { limit: LIMITS.problems, count: omitted }));
}

async function isReadable({ services, t }: BotContext, message: string): Promise<boolean> {
  try {
    return Boolean(await readProblem(services, message, t.language));
  } catch (error) {
    // What is past a limit as it was typed is so in words too.
    if (error instanceof WorkFailed && !['limit', 'internal'].includes(error.failure.code)) return false;
    throw error;
  }
}

/** Answers a message that starts with a solver's name, and goes on with its arguments or in words. */
export async function answerCall(ctx: BotContext, message: string): Promise<void> {
  const isPlain =
    readCommandLine(message)?.hasSlash && !isQuestionAfterCommand(message) && (await isReadable(ctx, message));
  const stated = isPlain ? undefined : await statedIn(ctx, message);
  await (stated ? answerStated(ctx, stated) : answerProblem(ctx, message));
}
