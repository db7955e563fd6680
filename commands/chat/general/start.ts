import { isPrivate } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { paragraphs, withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { catalogue } from '../../solvers/catalogue.js';
import { exampleButton } from '../solving/keyboard.js';
import { helpButton, helpOverview } from './help.js';

export const start: ChatCommand = {
  name: 'start',
  aliases: ['старт'],
  section: 'general',
  async run(ctx, payload) {
    const { services, t } = ctx;
    if (payload === 'help') return respond(ctx, helpOverview(ctx));
    const isLink = payload !== '' && isPrivate(ctx);
    if (isLink) for (const feature of services.features) if (await feature.openLink?.(ctx, payload)) return;

    const solvers = catalogue.ranked(({ featured }) => featured?.start);
    const examples = solvers.map(({ name, examples }) => [exampleButton.labelled(examples[0], name, 0)]);
    const where = t(isPrivate(ctx) ? 'start-private' : 'start-group', { bot: services.me.username });
    return respond(ctx, {
      text: paragraphs(isLink && t('start-unknown-link'), t('start-greeting'), withCode(where), t('start-examples')),
      keyboard: [...examples, [helpButton.labelled(t('help-all'), '')]],
    });
  },
};
