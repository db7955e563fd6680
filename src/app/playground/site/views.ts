import type { MessageEntity } from 'grammy/types';
import { LANGUAGES, languageOf, sentenceFiles, translator } from '../../../locales/translator.js';
import type { Language } from '../../../solution/solution.js';
import type { Author, MessageView, Snapshot } from '../protocol.js';
import { conversationId, type School } from '../school.js';
import type { Room, Shown, World } from '../telegram/world.js';

const MAX_QUOTE = 120;

const textOf = (message: Shown): string => message.text ?? message.caption ?? '';

const entitiesOf = (message: Shown): MessageEntity[] =>
  (message.text === undefined ? message.caption_entities : message.entities) ?? [];

const authorOf = ({ from }: Shown): Author => ({
  id: from?.id ?? 0,
  name: from?.first_name ?? '',
  isBot: from?.is_bot,
});

/** A line that stands for a message in a reply and in the chat list. It gives no spoiler away. */
function quoteOf(message: Shown): string {
  const spoilers = entitiesOf(message).filter(({ type }) => type === 'spoiler');
  const text = textOf(message);
  const open = spoilers.length > 0 ? `${text.slice(0, spoilers[0].offset)}…` : text;
  return (open || (message.document?.file_name ?? '')).replace(/\n.*/s, ' …').slice(0, MAX_QUOTE);
}

/** A message as the page needs it. */
export function messageView(world: World, room: Room, message: Shown): MessageView {
  const { reply_to_message: replied, from } = message;
  return {
    id: message.message_id,
    conversation: conversationId(room.chat.id, message.message_thread_id),
    author: authorOf(message),
    time: 1000 * message.date,
    text: textOf(message),
    entities: entitiesOf(message),
    quote: quoteOf(message),
    photo: message.photo && { ...message.photo[0], isSpoiler: message.has_media_spoiler },
    document: message.document,
    keyboard: message.reply_markup?.inline_keyboard,
    replyTo:
      replied && !replied.forum_topic_created
        ? { id: replied.message_id, author: authorOf(replied as Shown), quote: quoteOf(replied as Shown) }
        : undefined,
    reaction: message.reaction,
    via: message.via_bot?.username,
    asksForReply: message.asksForReply,
    isEdited: !from?.is_bot && message.edit_date !== undefined,
    isUnheard: !from?.is_bot && !world.reachesBot(room, message),
  };
}

/** The page's own sentences, by their keys without `playground-`. */
function wordsIn(language: Language): Record<string, string> {
  const keys = sentenceFiles(language).flatMap((source) => source.match(/(?<=^playground-)[\w-]+/gm) ?? []);
  return Object.fromEntries(keys.map((key) => [key, translator(language)(`playground-${key}`)]));
}

/** All that a page needs when it connects. */
export function snapshotOf({ world, people, group, conversations }: School): Snapshot {
  return {
    bot: world.me.username,
    now: world.now(),
    words: Object.fromEntries(LANGUAGES.map((language) => [language, wordsIn(language)])),
    people: people.map(({ user }) => ({
      id: user.id,
      name: user.first_name,
      language: languageOf(user.language_code),
    })),
    group: group.chat.title ?? '',
    conversations: conversations.map(({ id, kind, ownerId }) => ({ id, kind, ownerId })),
    messages: [...world.rooms.values()].flatMap((room) =>
      [...room.messages.values()]
        .filter((message) => !message.forum_topic_created)
        .map((message) => messageView(world, room, message)),
    ),
  };
}
