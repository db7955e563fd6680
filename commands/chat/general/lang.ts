import { z } from 'zod';
import { LANGUAGES, languageOf, translator } from '../../../src/locales/translator.js';
import type { Language } from '../../../src/solution/solution.js';
import { Button } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { preferences } from '../../../src/telegram/preferences.js';
import { redraw, respond } from '../../../src/telegram/respond.js';

type Choice = Language | 'auto';

const SPELLINGS: [Choice, RegExp][] = [
  ['ru', /^(ru|ру)/i],
  ['en', /^(en|англ)/i],
  ['auto', /^(auto|авто)/i],
];

const langButton = new Button('lang', z.tuple([z.enum<Choice[]>(['en', 'ru', 'auto'])]));

/** Stores the choice; returns the confirmation, in the new language. */
async function choose(ctx: BotContext, choice: Choice): Promise<string> {
  if (ctx.person === undefined) return ctx.t('chat-anonymous');
  const language = choice === 'auto' ? undefined : choice;
  await preferences.change(ctx.services, ctx.person.id, { language });
  return translator(language ?? languageOf(ctx.person.language_code))('lang-chosen');
}

export const lang: ChatCommand = {
  name: 'lang',
  aliases: ['language', 'язык'],
  section: 'general',
  followsEdits: true,
  async run(ctx, argument) {
    const choice = SPELLINGS.find(([, spelling]) => spelling.test(argument))?.[0];
    if (choice) return respond(ctx, await choose(ctx, choice));
    const languages = LANGUAGES.map((language) => langButton.labelled(translator(language)('lang-name'), language));
    return respond(ctx, {
      text: ctx.t('lang-choose'),
      keyboard: [languages, [langButton.labelled(ctx.t('lang-auto'), 'auto')]],
    });
  },
};

export const onLangButton = langButton.onPress(async (ctx, choice) => redraw(ctx, await choose(ctx, choice)));
