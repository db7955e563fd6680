import type { BotCommand } from 'grammy/types';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { LANGUAGES, translator } from '../../locales/translator.js';
import type { Services } from '../../telegram/context.js';
import { chatCommands, SECTIONS } from '../../telegram/feature.js';

/** Sets the command menu in each language: one for groups, one for everywhere else. */
export async function publishMenu({ api, features }: Services): Promise<void> {
  const others = SECTIONS.flatMap((section) => chatCommands(features).filter((command) => command.section === section));
  for (const language of LANGUAGES) {
    const menu = (without: 'private' | 'group'): BotCommand[] => {
      const shown = others.filter(({ only }) => only !== without);
      const commands = new Set([...shown.filter(({ leadsMenu }) => leadsMenu), ...catalogue.solvers, ...shown]);
      return [...commands].map(({ name }) => ({ command: name, description: translator(language)(`${name}-summary`) }));
    };
    const audience = language === 'en' ? {} : { language_code: language };
    await api.setMyCommands(menu('group'), audience);
    await api.setMyCommands(menu('private'), { ...audience, scope: { type: 'all_group_chats' } });
  }
}
