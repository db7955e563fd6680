import { startWith } from './links.js';
import { act, fileUrl } from './server.js';
import { state, t } from './state.js';
import { type Suggestion, suggest } from './suggestions.js';

/** What a picked suggestion can do. */
interface Composer {
  readonly type: (text: string) => void;
  readonly setCommand: (name: string) => void;
  readonly choose: (result: string) => void;
}

const TYPING_PAUSE_MS = 250;

/** Answers come late and out of order; only the latest request may fill the list. */
let latest = 0;

/** The query in `@polybot query`, if the text is one. */
export function inlineQueryIn(text: string): string | undefined {
  const [, name, query] = /^@(\w+)\s(.*)$/s.exec(text) ?? [];
  return name?.toLowerCase() === state.bot ? query : undefined;
}

async function commandOptions(start: string, { setCommand }: Composer): Promise<Suggestion[]> {
  const menu = (await act('menu', {})) ?? [];
  return menu
    .filter(({ command }) => command.startsWith(start.toLowerCase()))
    .map(({ command, description }) => ({
      title: `/${command}`,
      detail: description,
      pick: () => setCommand(command),
    }));
}

async function inlineOptions(query: string, { type, choose }: Composer): Promise<Suggestion[]> {
  const { results = [], button } = (await act('query', { text: query })) ?? {};
  const options: Suggestion[] = results.map(({ id, title, description, photo_file_id: photo }) => ({
    title,
    detail: description ?? t('picture'),
    image: photo && fileUrl(photo),
    pick: () => choose(id),
  }));
  const openBot = (): void => {
    type('');
    startWith(button?.start_parameter ?? null);
  };
  if (button) options.unshift({ title: button.text, pick: openBot });
  return options.length > 0 ? options : [{ detail: t('no-results') }];
}

/** Offers what could follow a text: commands, the bot's name or inline results. */
export async function complete(text: string, composer: Composer): Promise<void> {
  const request = ++latest;
  const query = inlineQueryIn(text);
  const mention = `@${state.bot}`;
  let options: Suggestion[] = [];
  if (query !== undefined) {
    suggest([]);
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (request === latest) options = await inlineOptions(query, composer);
  } else if (/^\/\w*$/.test(text)) {
    options = await commandOptions(text.slice(1), composer);
  } else if (text !== '' && mention.startsWith(text)) {
    options = [{ title: mention, detail: t('about-bot'), pick: () => composer.type(`${mention} `) }];
  }
  if (request === latest) suggest(options);
}
