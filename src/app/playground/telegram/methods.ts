import type { BotCommand, InlineQueryResult, ReactionTypeEmoji } from 'grammy/types';
import {
  captionContent,
  documentContent,
  fileOf,
  keyboardContent,
  type Markup,
  photoContent,
  textContent,
  type Uploads,
} from './content.js';
import { badRequest, forbidden } from './refusal.js';
import type { Room, Shown, World } from './world.js';

/** The parameters of the methods that the bot uses. */
export interface Parameters {
  chat_id?: number;
  user_id?: number;
  message_id?: number;
  message_thread_id?: number;
  reply_parameters?: { message_id: number; allow_sending_without_reply?: boolean };
  reply_markup?: Markup;
  parse_mode?: string;
  text?: string;
  caption?: string;
  photo?: string;
  document?: string;
  has_spoiler?: boolean;
  media?: { media: string; caption?: string; parse_mode?: string; has_spoiler?: boolean };
  reaction?: ReactionTypeEmoji[];
  file_id?: string;
  callback_query_id?: string;
  inline_query_id?: string;
  results?: InlineQueryResult[];
  commands?: BotCommand[];
  scope?: { type: string };
  language_code?: string;
  offset?: number;
  limit?: number;
  timeout?: number;
  url?: string;
  secret_token?: string;
}

type Method = (world: World, parameters: Parameters, uploads: Uploads) => unknown;

const MAX_DOWNLOAD_BYTES = 20 << 20;

/** Some of the emoji that a bot may react with; ✅ and ❌ are not among Telegram's. */
const REACTIONS = '👍 👎 ❤ 🔥 👏 🤔 🎉 🙏 👌 💯 🏆 🤨 😐 👀 ✍ 🤝 🤷'.split(' ');

function roomOf(world: World, { chat_id }: Parameters): Room {
  const room = world.rooms.get(Number(chat_id));
  if (room === undefined) throw badRequest('chat not found');
  if (room.movedTo)
    throw badRequest('group chat was upgraded to a supergroup chat', { migrate_to_chat_id: room.movedTo });
  if (room.bot === 'absent') throw forbidden("bot can't initiate conversation with a user");
  if (room.bot === 'member') return room;
  throw forbidden(
    room.chat.type === 'private' ? 'bot was blocked by the user' : `bot was kicked from the ${room.chat.type} chat`,
  );
}

function post(world: World, parameters: Parameters, content: () => Partial<Shown>): Shown {
  const room = roomOf(world, parameters);
  const { message_thread_id: topicId, reply_parameters: reply } = parameters;
  if (topicId !== undefined && !room.topics.has(topicId)) throw badRequest('message thread not found');
  const replyTo = reply && room.messages.has(reply.message_id) ? reply.message_id : undefined;
  if (reply && !replyTo && !reply.allow_sending_without_reply) throw badRequest('message to be replied not found');
  if (parameters.photo && !room.allowsPhotos) throw badRequest('not enough rights to send photos to the chat');
  const whole = { from: world.botUser, ...keyboardContent(parameters.reply_markup), ...content() };
  return world.addMessage(room, whole, { replyTo, topicId });
}

function edit(world: World, parameters: Parameters, content: (old: Shown) => Partial<Shown>): Shown {
  const room = roomOf(world, parameters);
  const old = room.messages.get(parameters.message_id ?? 0);
  if (old === undefined) throw badRequest('message to edit not found');
  if (old.from?.id !== world.me.id) throw badRequest("message can't be edited");
  const change = { ...keyboardContent(parameters.reply_markup), ...content(old) };
  if (JSON.stringify({ ...old, ...change }) === JSON.stringify(old)) throw badRequest('message is not modified');
  return world.changeMessage(room, old, { ...change, edit_date: Math.floor(world.now() / 1000) });
}

function answerQuery(world: World, id: string | undefined, answer: Parameters): true {
  const take = world.queries.get(id ?? '');
  if (take === undefined) throw badRequest('query is too old and response timeout expired or query ID is invalid');
  world.queries.delete(id as string);
  take(answer);
  return true;
}

function checkInlineResults(world: World, results: readonly InlineQueryResult[]): void {
  if (results.length > 50) throw badRequest('RESULTS_TOO_MUCH');
  if (new Set(results.map(({ id }) => id)).size < results.length) throw badRequest('RESULT_ID_DUPLICATE');
  for (const result of results) {
    if (Buffer.byteLength(result.id) > 64) throw badRequest('RESULT_ID_INVALID');
    if ('photo_file_id' in result) fileOf(world, 'photo', result.photo_file_id, new Map());
  }
}

const member = (room: Room, id = 0) => ({
  status: room.admins.has(id) ? 'administrator' : 'member',
  user: { id, is_bot: false, first_name: '' },
});

/** The Bot API, as far as the bot uses it, with Telegram's refusals. A method with nothing to return gives `true`. */
export const METHODS: Readonly<Record<string, Method>> = {
  getMe: (world) => world.me,
  getUpdates: ({ updates }, { offset, limit, timeout }) => updates.poll(offset, limit, timeout),
  setWebhook: ({ updates }, { url = '', secret_token }) => updates.setWebhook({ url, secret: secret_token }),
  getWebhookInfo: ({ updates }) => updates.info,
  deleteWebhook: ({ updates }) => updates.setWebhook(undefined),

  setMyCommands({ menus }, { commands = [], scope, language_code = '' }) {
    if (commands.length > 100) throw badRequest('BOT_COMMANDS_TOO_MUCH');
    if (
      commands.some(({ command, description }) => !/^[a-z\d_]{1,32}$/.test(command) || !/^.{1,256}$/.test(description))
    ) {
      throw badRequest('BOT_COMMAND_INVALID');
    }
    menus.set(`${scope?.type ?? 'default'} ${language_code}`.trim(), commands);
  },

  sendMessage: (world, p) => post(world, p, () => textContent(p.text, p.parse_mode)),
  sendPhoto: (world, p, uploads) =>
    post(world, p, () => ({
      ...captionContent(p.caption, p.parse_mode),
      ...photoContent(fileOf(world, 'photo', p.photo ?? '', uploads), p.has_spoiler),
    })),
  sendDocument: (world, p, uploads) =>
    post(world, p, () => ({
      ...captionContent(p.caption, p.parse_mode),
      ...documentContent(fileOf(world, 'document', p.document ?? '', uploads)),
    })),

  editMessageText: (world, p) =>
    edit(world, p, (old) => {
      if (old.text === undefined) throw badRequest('there is no text in the message to edit');
      return textContent(p.text, p.parse_mode);
    }),
  editMessageCaption: (world, p) =>
    edit(world, p, (old) => {
      if (old.text !== undefined) throw badRequest('there is no caption in the message to edit');
      return captionContent(p.caption, p.parse_mode);
    }),
  editMessageMedia: (world, p, uploads) =>
    edit(world, p, () => ({
      text: undefined,
      ...captionContent(p.media?.caption, p.media?.parse_mode),
      ...photoContent(fileOf(world, 'photo', p.media?.media ?? '', uploads), p.media?.has_spoiler),
    })),
  editMessageReplyMarkup: (world, p) => edit(world, p, () => ({})),

  deleteMessage(world, p) {
    const room = roomOf(world, p);
    if (!room.messages.delete(p.message_id ?? 0)) throw badRequest('message to delete not found');
    world.emit('change', room.chat.id, p.message_id);
  },

  setMessageReaction(world, p) {
    const room = roomOf(world, p);
    const message = room.messages.get(p.message_id ?? 0);
    const reaction = p.reaction?.[0]?.emoji;
    if (message === undefined) throw badRequest('message to react not found');
    if (reaction !== undefined && !REACTIONS.includes(reaction)) throw badRequest('REACTION_INVALID');
    world.changeMessage(room, message, { reaction });
  },

  answerCallbackQuery(world, p) {
    if ((p.text?.length ?? 0) > 200) throw badRequest('MESSAGE_TOO_LONG');
    return answerQuery(world, p.callback_query_id, p);
  },
  answerInlineQuery(world, p) {
    checkInlineResults(world, p.results ?? []);
    return answerQuery(world, p.inline_query_id, p);
  },

  getChatMember: (world, p) => member(roomOf(world, p), p.user_id),
  getChatAdministrators: (world, p) => [...roomOf(world, p).admins].map((id) => member(roomOf(world, p), id)),

  getFile({ files }, { file_id = '' }) {
    const file = files.get(file_id);
    if (file === undefined) throw badRequest('wrong file_id or the file is temporarily unavailable');
    if (file.bytes.length > MAX_DOWNLOAD_BYTES) throw badRequest('file is too big');
    return { file_id, file_unique_id: file_id, file_size: file.bytes.length, file_path: file_id };
  },
};
