import { InputFile } from 'grammy';
import type { InlineKeyboardMarkup, Message, ReplyParameters } from 'grammy/types';
import { isPhotoRefused, isStaleFile, isUnchanged, movedTo } from './api-errors.js';
import type { Keyboard } from './button.js';
import type { Services } from './context.js';
import { type Content, html, markupOf } from './html.js';

export interface Picture {
  /** Set if Telegram has it already. */
  readonly fileId?: string;
  png(): Promise<Uint8Array>;
  onUpload?(fileId: string): Promise<void>;
  /** What to send where photos are not allowed; by default, the caption. */
  instead?(): Promise<Omit<Post, 'picture'>>;
}

/** A message of the bot's. With a picture, its text is the caption. */
export interface Post {
  readonly text: Content;
  readonly picture?: Picture;
  readonly keyboard?: Keyboard;
  readonly isSpoiler?: boolean;
}

export interface Destination {
  readonly chatId: number;
  readonly topicId?: number;
  readonly replyTo?: number;
}

/** A message that the bot has sent. */
export interface Posted {
  readonly chatId: number;
  readonly messageId: number;
  readonly isPhoto: boolean;
}

export const posted = (message: Message): Posted => ({
  chatId: message.chat.id,
  messageId: message.message_id,
  isPhoto: message.photo !== undefined,
});

const markup = ({ text, isSpoiler }: Post): string => markupOf(isSpoiler ? hidden(text) : text);

/** Telegram lets no spoiler cover code. */
const hidden = (text: Content): Content =>
  html`<tg-spoiler>${{ markup: markupOf(text).replace(/<\/?(?:code|pre)>/g, '') }}</tg-spoiler>`;

function buttons({ keyboard = [] }: Post): InlineKeyboardMarkup | undefined {
  const rows = keyboard.filter((row) => row.length > 0).map((row) => [...row]);
  return rows.length > 0 ? { inline_keyboard: rows } : undefined;
}

const TEXT_OPTIONS = { parse_mode: 'HTML', link_preview_options: { is_disabled: true } } as const;

export const addressOf = ({
  topicId,
  replyTo,
}: Destination): { message_thread_id?: number; reply_parameters?: ReplyParameters } => ({
  message_thread_id: topicId,
  reply_parameters: replyTo === undefined ? undefined : { message_id: replyTo, allow_sending_without_reply: true },
});

/** Sends by `file_id` where there is one and Telegram still knows it; else uploads. */
async function withPhoto<Sent extends Message | true>(
  services: Services,
  picture: Picture,
  call: (photo: string | InputFile) => Promise<Sent>,
): Promise<Sent> {
  if (picture.fileId !== undefined) {
    try {
      const sent = await call(picture.fileId);
      services.count('photo_reused');
      return sent;
    } catch (error) {
      if (!isStaleFile(error)) throw error;
    }
  }
  const sent = await call(new InputFile(await picture.png(), 'polybot.png'));
  services.count('photo_uploaded');
  const fileId = sent === true ? undefined : sent.photo?.at(-1)?.file_id;
  if (fileId !== undefined) await picture.onUpload?.(fileId);
  return sent;
}

async function withoutPicture(post: Post): Promise<Post> {
  return { ...post, ...(await post.picture?.instead?.()), picture: undefined };
}

async function sendOnce(services: Services, to: Destination, post: Post): Promise<Message> {
  const { api } = services;
  const options = { ...addressOf(to), reply_markup: buttons(post) };
  if (post.picture === undefined) return api.sendMessage(to.chatId, markup(post), { ...options, ...TEXT_OPTIONS });
  try {
    const caption = { caption: markup(post), parse_mode: 'HTML', has_spoiler: post.isSpoiler || undefined } as const;
    return await withPhoto(services, post.picture, (photo) =>
      api.sendPhoto(to.chatId, photo, { ...options, ...caption }),
    );
  } catch (error) {
    if (!isPhotoRefused(error)) throw error;
    return sendOnce(services, to, await withoutPicture(post));
  }
}

export async function moveChat(services: Services, from: number, to: number): Promise<void> {
  for (const feature of services.features) await feature.moveChat?.(services, from, to);
}

/** Falls back on text where photos are not allowed, and follows a group that has become a supergroup. */
export async function send(services: Services, to: Destination, post: Post): Promise<Posted> {
  try {
    return posted(await sendOnce(services, to, post));
  } catch (error) {
    const chatId = movedTo(error);
    if (chatId === undefined) throw error;
    await moveChat(services, to.chatId, chatId);
    return posted(await sendOnce(services, { chatId }, post));
  }
}

/** Changes a message in place. A photo stays a photo, and a text stays a text. */
export async function edit(services: Services, { chatId, messageId, isPhoto }: Posted, post: Post): Promise<void> {
  const { api } = services;
  try {
    if (!isPhoto) {
      const plain = await withoutPicture(post);
      await api.editMessageText(chatId, messageId, markup(plain), { ...TEXT_OPTIONS, reply_markup: buttons(plain) });
      return;
    }
    const caption = { caption: markup(post), parse_mode: 'HTML' } as const;
    const options = { reply_markup: buttons(post) };
    if (post.picture === undefined) await api.editMessageCaption(chatId, messageId, { ...caption, ...options });
    else {
      await withPhoto(services, post.picture, (media) =>
        api.editMessageMedia(
          chatId,
          messageId,
          { type: 'photo', media, has_spoiler: post.isSpoiler, ...caption },
          options,
        ),
      );
    }
  } catch (error) {
    if (!isUnchanged(error)) throw error;
  }
}
