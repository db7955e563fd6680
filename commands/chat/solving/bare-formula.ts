import { shortened } from '../../../src/solution/prose.js';
import { digest } from '../../../src/store/digest.js';
import { inRows, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { code, lines } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { catalogue } from '../../solvers/catalogue.js';
import { applyButton } from './keyboard.js';
import { keepText } from './problems.js';
import { runSolver } from './solver-command.js';
import { solvingRoutines } from './work.js';

const MAX_ECHO = 300;

export const looksLikeFormula = (text: string): boolean => /[\d^=+*/²³√]/.test(text);

/** In a private chat nothing meets silence: a formula gets buttons, anything else a pointer to the help. */
export async function offerCommands(ctx: BotContext, firstRows: Keyboard = []): Promise<boolean> {
  const { services, t, text } = ctx;
  const message = ctx.message ?? ctx.editedMessage;
  if (message === undefined || !isPrivate(ctx)) return false;
  const call = catalogue.callIn(text);
  if (call) {
    await runSolver(ctx, call);
    return true;
  }
  if (ctx.message?.document && !looksLikeFormula(text)) {
    await respond(ctx, t('file-needs-command'));
    return true;
  }
  if (!looksLikeFormula(text)) {
    const isFromPerson = text !== '' || ctx.has(':file');
    if (isFromPerson && ctx.message) await respond(ctx, t(text === '' ? 'chat-text-only' : 'chat-not-understood'));
    return true;
  }
  const commands = await services.work(solvingRoutines.order('suggest', { message: text, language: t.language }));
  const token = digest('formula', text);
  await keepText(services, token, text);
  const buttons = commands.map((name) => applyButton.labelled(t(`${name}-title`), name, token));
  await respond(ctx, {
    text: lines(code(shortened(text, MAX_ECHO)), t('chat-choose')),
    keyboard: [...firstRows, ...inRows(buttons, buttons.some((button) => button.text.length > 22) ? 1 : 2)],
  });
  return true;
}
