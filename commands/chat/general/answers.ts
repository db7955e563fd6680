import { z } from 'zod';
import { isGroupAdmin } from '../../../src/telegram/admins.js';
import { Button } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import type { Post } from '../../../src/telegram/post.js';
import { ANSWER_MODES, groupSettings } from '../../../src/telegram/preferences.js';
import { redraw, respond } from '../../../src/telegram/respond.js';

const modeButton = new Button('answers', z.tuple([z.enum(ANSWER_MODES)]));

async function panel(ctx: BotContext): Promise<Post> {
  const { answers = 'open' } = await groupSettings.of(ctx.services, ctx.chatId as number);
  return {
    text: ctx.t('answers-now', { mode: answers }),
    keyboard: ANSWER_MODES.map((mode) => [
      modeButton.labelled(`${mode === answers ? '● ' : ''}${ctx.t(`answers-${mode}`)}`, mode),
    ]),
  };
}

/** How the solver's answers are shown in a group. */
export const answers: ChatCommand = {
  name: 'answers',
  aliases: ['settings', 'spoilers', 'ответы'],
  section: 'together',
  only: 'group',
  async run(ctx, argument) {
    const mode = ANSWER_MODES.find((name) => argument.toLowerCase().startsWith(name));
    if (mode && !(await isGroupAdmin(ctx))) return respond(ctx, ctx.t('chat-admins-only'));
    if (mode) await groupSettings.change(ctx.services, ctx.chatId as number, { answers: mode });
    return respond(ctx, await panel(ctx));
  },
};

export const onModeButton = modeButton.onPress(async (ctx, mode) => {
  if (!(await isGroupAdmin(ctx))) return { alert: ctx.t('chat-admins-only') };
  await groupSettings.change(ctx.services, ctx.chatId as number, { answers: mode });
  await redraw(ctx, await panel(ctx));
});
