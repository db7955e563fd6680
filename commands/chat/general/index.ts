import type { Feature } from '../../../src/telegram/feature.js';
import { groupSettings, preferences } from '../../../src/telegram/preferences.js';
import { answers, onModeButton } from './answers.js';
import { help, onHelpButton } from './help.js';
import { lang, onLangButton } from './lang.js';
import { start } from './start.js';

export const general: Feature = {
  commands: [start, help, lang, answers],
  buttons: [onHelpButton, onLangButton, onModeButton],
  moveChat: (services, from, to) => groupSettings.move(services, from, to),
  forget: (services, userId) => preferences.erase(services, userId),
};
