import { shortened } from '../../../src/solution/prose.js';
import { digest } from '../../../src/store/digest.js';
import { inRows, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { code, lines, withCode } from '../../../src/telegram/html.js';
import { isAddressed, withoutMention } from '../../../src/telegram/mention.js';
import { respond } from '../../../src/telegram/respond.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { catalogue } from '../../solvers/catalogue.js';
import type { Unanswered } from '../../solvers/statements.js';
import { repliesToReview } from '../together/review/post.js';
import { answerProblem } from './answering.js';
import { answerStated, asksNothing, MAX_UNSPLIT, statedIn } from './in-words.js';
import { applyButton } from './keyboard.js';
import { keepText } from './problems.js';
import { runSolver } from './solver-command.js';
import { solvingRoutines } from './work.js';

const MAX_ECHO = 300;

const looksLikeFormula = (text: string): boolean => /[\d^=+*/²³√]/.test(text);

/** A button for each command that can read the formula, or else the formulas among the words. */
async function offerCommands(
  ctx: BotContext,
  text: string,
  unasked: Unanswered | undefined,
  firstRows: Keyboard,
): Promise<void> {
  const { services, t } = ctx;
  const suggested = async (formula: string): Promise<{ formula: string; commands: string[] }> => ({
    formula,
    commands: await services.work(solvingRoutines.order('suggest', { message: formula, language: t.language })),
  });
  const among = unasked?.formulas?.join('; ');
  const withoutWords = (error: unknown): ReturnType<typeof suggested> =>
    among && error instanceof WorkFailed && /\p{L}{3}/u.test(text) ? suggested(among) : Promise.reject(error);
  const { formula, commands } = await (unasked?.hasUnknownWords && among
    ? suggested(among)
    : suggested(text).catch(withoutWords));
  const token = digest('formula', formula);
  await keepText(services, token, formula);
  const buttons = commands.map((name) => applyButton.labelled(t(`${name}-title`), name, token));
  await respond(ctx, {
    text: lines(
      unasked?.hasUnknownWords && unasked.failure.cause,
      code(shortened(formula, MAX_ECHO)),
      t('chat-choose'),
    ),
    keyboard: [...firstRows, ...inRows(buttons, buttons.some((button) => button.text.length > 22) ? 1 : 2)],
  });
}

/**
 * Answers a text with no command: a problem in words, a follow-up, or a formula, which gets buttons. False if it is
 * none of these. `firstRows` offer to take it for the answer to a quiz instead.
 */
export async function answerText(ctx: BotContext, firstRows: Keyboard = []): Promise<boolean> {
  const text = withoutMention(ctx).trim();
  if (text.length > MAX_UNSPLIT) return Boolean(await respond(ctx, ctx.t('error-length', { limit: MAX_UNSPLIT })));
  const call = catalogue.callIn(text);
  if (call && text === ctx.text.trim() && isPrivate(ctx) && firstRows.length === 0)
    return Boolean((await runSolver(ctx, call)) ?? true);
  const stated = await statedIn(ctx, text);
  const isAnswered = stated?.parts.some(({ kind }) => kind === 'problem');
  // In a group a reply that is not plainly a problem may be to anyone, and beside a quiz it may be an answer.
  const isCalled = isPrivate(ctx) || text !== ctx.text.trim();
  if (stated && (isAnswered || (!asksNothing(stated) && isCalled && firstRows.length === 0))) {
    await answerStated(ctx, stated, firstRows);
  } else if (call && stated === undefined) await answerProblem(ctx, text);
  else if (!isCalled || !looksLikeFormula(text)) return false;
  else {
    const unasked = stated && asksNothing(stated) ? (stated.parts[0] as Unanswered) : undefined;
    await offerCommands(ctx, text, unasked, firstRows).catch((error) => {
      if (!(error instanceof WorkFailed && unasked?.hasUnknownWords)) throw error;
      throw new WorkFailed(unasked.failure);
    });
  }
  return true;
}

/** In a private chat nothing meets silence; in a group only what mentions the bot or replies to it is heard. */
export async function hearProblem(ctx: BotContext): Promise<boolean> {
  const { t, text } = ctx;
  if ((ctx.message ?? ctx.editedMessage) === undefined || !isAddressed(ctx) || (await repliesToReview(ctx)))
    return false;
  if (!isPrivate(ctx) && (text === '' || text.startsWith('/'))) return false;
  if (isPrivate(ctx) && ctx.message?.document && !looksLikeFormula(text) && !catalogue.callIn(text))
    await respond(ctx, t('file-needs-command'));
  else if (text === '' || !(await answerText(ctx))) {
    const isForBot = isPrivate(ctx) ? text !== '' || ctx.has(':file') : withoutMention(ctx) !== text;
    if (isForBot && ctx.message)
      await respond(ctx, withCode(t(text === '' ? 'chat-text-only' : 'chat-not-understood')));
  }
  return true;
}
