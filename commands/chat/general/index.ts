import type { Feature } from '../../../src/telegram/feature.js';
import { groupSettings, preferences } from '../../../src/telegram/preferences.js';
import { answers, onModeButton } from './answers.js';
import { help, onAboutButton, onHelpButton } from './help.js';
import { lang, onLangButton } from './lang.js';
import { start } from './start.js';
import { forgetCorrections, onCorrectButton } from './unknown-command.js';

export const general: Feature = {
  commands: [start, help, lang, answers],
  buttons: [onHelpButton, onAboutButton, onCorrectButton, onLangButton, onModeButton],
  moveChat: (services, from, to) => groupSettings.move(services, from, to),
  async forget(services, userId) {
    await preferences.erase(services, userId);
    await forgetCorrections(services, userId);
  },
};
