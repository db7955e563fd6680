import { shortened } from '../../../src/solution/prose.js';
import { digest } from '../../../src/store/digest.js';
import { inRows, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { code, lines, withCode } from '../../../src/telegram/html.js';
import { isAddressed, withoutMention } from '../../../src/telegram/mention.js';
import { respond } from '../../../src/telegram/respond.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { isRequest } from '../../../src/wording/mood.js';
import { catalogue } from '../../solvers/catalogue.js';
import type { Unanswered } from '../../solvers/statements.js';
import { repliesToReview } from '../together/review/post.js';
import { answerProblem } from './answering.js';
import { keepLast } from './earlier.js';
import { answerStated, isPlainCall, MAX_UNSPLIT, statedIn, unasked } from './in-words.js';
import { applyButton } from './keyboard.js';
import { keepText } from './problems.js';
import { runSolver } from './solver-command.js';
import { solvingRoutines } from './work.js';

const MAX_ECHO = 300;

const looksLikeFormula = (text: string): boolean => /[\d^=+*/²³√]/.test(text);

/** A button for each command that can read the text, or else the formulas among its words. */
async function offerCommands(
  ctx: BotContext,
  text: string,
  words: Unanswered | undefined,
  firstRows: Keyboard,
): Promise<void> {
  const { services, t } = ctx;
  const among = words?.formulas?.join('; ');
  const formula =
    among && (words?.hasUnknownWords || /^а |\p{L}{3}.* \p{L}{2}|(?:^| )[а-я]{3}/iu.test(text)) ? among : text;
  const complaint = words?.hasUnknownWords ? words.failure : undefined;
  void keepLast(ctx, formula);
  const commands = await services
    .work(solvingRoutines.order('suggest', { message: formula, language: t.language }))
    .catch((error) => {
      throw error instanceof WorkFailed && complaint ? new WorkFailed(complaint) : error;
    });
  const token = digest('formula', formula);
  await keepText(services, token, formula);
  const buttons = commands.map((name) => applyButton.labelled(t(`${name}-title`), name, token));
  await respond(ctx, {
    text: lines(complaint?.cause, code(shortened(formula, MAX_ECHO)), t('chat-choose')),
    keyboard: [...firstRows, ...inRows(buttons, buttons.some((button) => button.text.length > 22) ? 1 : 2)],
  });
}

/**
 * Answers a text with no slash: a problem, a follow-up, or a formula, which gets buttons. False if it is none of these.
 * `submitRows` offer to take it for the answer to an open quiz problem instead.
 */
export async function answerText(ctx: BotContext, submitRows: Keyboard = []): Promise<boolean> {
  const text = withoutMention(ctx).trim();
  const isMentioned = text !== ctx.text.trim();
  const isBesideQuiz = submitRows.length > 0;
  const call = catalogue.callIn(text);
  if (text.length > MAX_UNSPLIT) await respond(ctx, ctx.t('error-length', { limit: MAX_UNSPLIT }));
  else if (call && isPrivate(ctx) && !isMentioned && (!isBesideQuiz || (await isPlainCall(ctx, text))))
    await runSolver(ctx, call);
  else {
    const stated = await statedIn(ctx, text);
    const [first] = stated?.parts ?? [];
    const isCalled = isPrivate(ctx) || isMentioned;
    // Beside a quiz "the derivative is 2x" is an answer, and in a group a reply may be to anyone.
    const isMeant =
      isRequest(text) || (first?.kind === 'problem' ? !isBesideQuiz || first.isSequel : isCalled && !isBesideQuiz);
    const words = stated && unasked(stated);
    if (stated && !words && isMeant) await answerStated(ctx, stated, submitRows);
    else if (call && !stated && !isBesideQuiz) await answerProblem(ctx, text);
    else if (isCalled && looksLikeFormula(text) && (words || !stated))
      await offerCommands(ctx, text, words, submitRows);
    else return false;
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
