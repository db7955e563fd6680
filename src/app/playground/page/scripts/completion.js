import { startWith } from './links.js';
import { act, fileUrl } from './server.js';
import { state, t } from './state.js';
import { suggest } from './suggestions.js';

const TYPING_PAUSE_MS = 250;

/** Answers come late and out of order; only the latest request may fill the list. */
let latest = 0;

/** The query in `@polybot query`, if the text is one. */
export function inlineQueryIn(text) {
  const [, name, query] = /^@(\w+)\s(.*)$/s.exec(text) ?? [];
  return name?.toLowerCase() === state.bot ? query : undefined;
}

async function commandOptions(start, { setCommand }) {
  const menu = (await act('menu')) ?? [];
  return menu
    .filter(({ command }) => command.startsWith(start.toLowerCase()))
    .map(({ command, description }) => ({
      title: `/${command}`,
      detail: description,
      pick: () => setCommand(command),
    }));
}

async function inlineOptions(query, { type, choose }) {
  const { results = [], button } = (await act('query', { text: query })) ?? {};
  const options = results.map(({ id, title, description, photo_file_id: photo }) => ({
    title,
    detail: description ?? t('picture'),
    image: photo && fileUrl(photo),
    pick: () => choose(id),
  }));
  const openBot = () => {
    type('');
    startWith(button.start_parameter);
  };
  if (button) options.unshift({ title: button.text, pick: openBot });
  return options.length > 0 ? options : [{ detail: t('no-results') }];
}

/** Offers what could follow a text: commands, the bot's name or inline results. */
export async function complete(text, composer) {
  const request = ++latest;
  const query = inlineQueryIn(text);
  const mention = `@${state.bot}`;
  let options = [];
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
