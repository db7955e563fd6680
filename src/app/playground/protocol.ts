// What the server and the page tell each other. Both compile this file, so it may use neither Node nor the DOM.
import type { BotCommand, Document, InlineQueryResultsButton, MessageEntity, PhotoSize } from 'grammy/types';
import { z } from 'zod';

const MAX_TEXT = 4096;
export const MAX_CAPTION = 1024;

export interface Author {
  readonly id: number;
  readonly name: string;
  readonly isBot?: boolean;
}

export interface PersonView extends Author {
  readonly language: string;
}

export interface ConversationView {
  readonly id: string;
  /** `bot`, `general` or the name of a topic. */
  readonly kind: string;
  /** The only person who sees a private chat. */
  readonly ownerId?: number;
}

export interface Quoted {
  readonly id: number;
  readonly author: Author;
  readonly quote: string;
}

export interface Photo extends PhotoSize {
  readonly isSpoiler?: boolean;
}

/** A button under a message, of the kinds that the page can press. */
export interface Key {
  readonly text: string;
  readonly url?: string;
  readonly copy_text?: { readonly text: string };
  readonly callback_data?: string;
  readonly switch_inline_query?: string;
  readonly switch_inline_query_current_chat?: string;
}

export interface MessageView extends Quoted {
  readonly conversation: string;
  readonly time: number;
  readonly text: string;
  readonly entities: readonly MessageEntity[];
  readonly photo?: Photo;
  readonly document?: Document;
  readonly keyboard?: readonly Key[][];
  readonly replyTo?: Quoted;
  readonly reaction?: string;
  readonly via?: string;
  readonly asksForReply?: boolean;
  readonly isEdited: boolean;
  readonly isUnheard: boolean;
}

export interface Snapshot {
  readonly bot: string;
  readonly now: number;
  /** Sentences by language and key. */
  readonly words: Record<string, Record<string, string>>;
  readonly people: readonly PersonView[];
  readonly group: string;
  readonly conversations: readonly ConversationView[];
  readonly messages: readonly MessageView[];
}

/** The data of each server-sent event. */
export interface ServerEvents {
  snapshot: Snapshot;
  shown: MessageView;
  deleted: MessageView['id'];
  clock: Snapshot['now'];
}

const common = { person: z.int(), conversation: z.string() };
const replyTo = z.int().optional();
const text = z.string().trim().max(MAX_TEXT);
const action = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...common, ...shape });

export const Action = z.discriminatedUnion('type', [
  action('send', { text: text.min(1), replyTo }),
  action('attach', { text: text.max(MAX_CAPTION), name: z.string().min(1).max(255), base64: z.string(), replyTo }),
  action('edit', { message: z.int(), text: text.min(1) }),
  action('press', { message: z.int(), data: z.string().min(1).max(64) }),
  action('query', { text }),
  action('choose', { result: z.string(), replyTo }),
  action('menu', {}),
  action('wait', { hours: z.int().min(1).max(24) }),
]);

export type Action = z.infer<typeof Action>;

export interface PressAnswer {
  readonly text?: string;
  readonly show_alert?: boolean;
  readonly url?: string;
}

interface InlineResult {
  readonly id: string;
  readonly title?: string;
  readonly description?: string;
  readonly photo_file_id?: string;
}

/** What an action is answered with. Those not named here get an empty object. */
export interface Answers {
  press: PressAnswer & { readonly isUnanswered?: boolean };
  query: { readonly results: readonly InlineResult[]; readonly button?: InlineQueryResultsButton };
  menu: readonly BotCommand[];
}
