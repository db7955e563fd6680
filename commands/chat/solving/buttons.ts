import type { Message } from 'grammy/types';
import type { Language } from '../../../src/solution/solution.js';
import type { ButtonHandler, Notice } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { redraw, respond, respondWithFile } from '../../../src/telegram/respond.js';
import { repliedTo, typedText } from '../../../src/telegram/typed-text.js';
import { catalogue } from '../../solvers/catalogue.js';
import { answerProblem, permission, solutionPost } from './answering.js';
import { applyButton, exampleButton, pageButton, solveButton, textButton } from './keyboard.js';
import { type Problem, readProblem, statedAt, textOf } from './problems.js';
import { solvingRoutines } from './work.js';

/** The text of the message that the pressed one answers. */
function originalText(ctx: BotContext): string | undefined {
  const replied = repliedTo(ctx.callbackQuery?.message as Message | undefined);
  return replied && typedText(replied);
}

/** From the cache; once it has left that, from the message that asked. */
async function problemOf(ctx: BotContext, token: string, method: string): Promise<Problem | undefined> {
  const cached = await textOf(ctx.services, token);
  const message = cached ?? originalText(ctx);
  if (message === undefined || catalogue.callIn(message) === undefined) return undefined;
  const problem = await readProblem(ctx.services, message, ctx.t.language);
  // A button sent by an earlier release has the plain token, whatever its method.
  const isSame = cached !== undefined || [problem.textToken, problem.token].includes(token);
  return isSame ? { ...problem, method: method || undefined } : undefined;
}

const expired = (ctx: BotContext): Notice => ({ alert: ctx.t('answer-expired') });

async function turnPage(
  ctx: BotContext,
  token: string,
  language: Language,
  method: string,
  page: number,
): Promise<Notice> {
  const problem = await problemOf(ctx, token, method);
  if (problem === undefined) return expired(ctx);
  const { instead, isSpoiler } = await permission(ctx, problem);
  if (instead) await respond(ctx, instead);
  else {
    const stated = await statedAt(ctx.services, { chatId: ctx.chatId as number, messageId: ctx.msgId as number });
    // An edit may have put another problem in this message.
    const own =
      stated && (await readProblem(ctx.services, stated.message, language)).token === problem.token
        ? stated
        : undefined;
    await redraw(ctx, { ...(await solutionPost(ctx.services, problem, language, page, own)), isSpoiler });
  }
}

async function sendText(ctx: BotContext, token: string, language: Language, method: string): Promise<Notice> {
  const problem = await problemOf(ctx, token, method);
  if (problem === undefined) return expired(ctx);
  const { instead } = await permission(ctx, problem);
  if (instead) await respond(ctx, instead);
  else {
    const { whole } = await ctx.services.work(
      solvingRoutines.order('writeAnswer', { message: problem.message, language, method }),
    );
    // The byte-order mark lets a phone's viewer tell the encoding.
    await respondWithFile(ctx, `${problem.command}.txt`, Buffer.from(`\ufeff${whole}\n`));
  }
}

async function answerIfKnown(ctx: BotContext, message: string | undefined): Promise<Notice> {
  if (message === undefined) return expired(ctx);
  await answerProblem(ctx, message);
}

export const ANSWER_BUTTONS: readonly ButtonHandler[] = [
  pageButton.onPress(turnPage),
  textButton.onPress(sendText),
  solveButton.onPress(async (ctx, token) => answerIfKnown(ctx, await textOf(ctx.services, token))),
  exampleButton.onPress((ctx, command, k) => answerIfKnown(ctx, catalogue.named(command)?.examples[k])),
  applyButton.onPress(async (ctx, command, token) => {
    const formula = (await textOf(ctx.services, token)) ?? originalText(ctx);
    return answerIfKnown(ctx, formula && `/${command} ${formula}`);
  }),
];
