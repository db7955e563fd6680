import type { InlineKeyboardMarkup } from 'grammy/types';
import { type Formatted, parseMarkup } from './entities.js';
import { badRequest } from './refusal.js';
import type { Shown, StoredFile, World } from './world.js';

/** The parts of a multipart request that are files, by name. */
export type Uploads = ReadonlyMap<string, Omit<StoredFile, 'kind'>>;

export type Markup = Partial<InlineKeyboardMarkup> & { force_reply?: boolean };

const MAX_PHOTO_BYTES = 10 << 20;
const MAX_BUTTONS = 100;

function formatted(markup: string, mode: string | undefined, limit: number, tooLong: string): Formatted {
  const parsed = parseMarkup(markup, mode);
  if (parsed.text.length > limit) throw badRequest(tooLong);
  return parsed;
}

export function textContent(markup: string | undefined, mode: string | undefined): Formatted {
  const content = formatted(markup ?? '', mode, 4096, 'message is too long');
  if (content.text.trim() === '') throw badRequest('message text is empty');
  return content;
}

export function captionContent(markup: string | undefined, mode: string | undefined): Partial<Shown> {
  const { text, entities } = formatted(markup ?? '', mode, 1024, 'message caption is too long');
  return { caption: text || undefined, caption_entities: entities };
}

export function keyboardContent(markup: Markup | undefined): Partial<Shown> {
  const buttons = markup?.inline_keyboard?.flat() ?? [];
  if (buttons.length > MAX_BUTTONS) throw badRequest('reply markup is too long');
  for (const button of buttons) {
    if (!button.text) throw badRequest("can't parse inline keyboard button: text is empty");
    const bytes = 'callback_data' in button ? Buffer.byteLength(button.callback_data) : 1;
    if (bytes < 1 || bytes > 64) throw badRequest('BUTTON_DATA_INVALID');
  }
  return {
    reply_markup: buttons.length > 0 ? (markup as InlineKeyboardMarkup) : undefined,
    asksForReply: markup?.force_reply,
  };
}

/** A file given by its id or as `attach://NAME`. */
export function fileOf(
  world: World,
  kind: StoredFile['kind'],
  reference: string,
  uploads: Uploads,
): [string, StoredFile] {
  const upload = uploads.get(reference.replace('attach://', ''));
  const id = upload ? world.addFile({ ...upload, kind }) : reference;
  const file = world.files.get(id);
  if (file === undefined) throw badRequest('wrong file identifier/HTTP URL specified');
  if (file.kind !== kind) throw badRequest(`can't use file of type ${file.kind} as ${kind}`);
  return [id, file];
}

export function photoContent([id, { bytes }]: [string, StoredFile], isSpoiler: boolean | undefined): Partial<Shown> {
  if (bytes.length < 24 || bytes.toString('latin1', 1, 4) !== 'PNG') throw badRequest('IMAGE_PROCESS_FAILED');
  if (bytes.length > MAX_PHOTO_BYTES) throw badRequest('file is too big');
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (width + height > 10_000 || width > 20 * height || height > 20 * width)
    throw badRequest('PHOTO_INVALID_DIMENSIONS');
  return { photo: [{ file_id: id, file_unique_id: id, width, height }], has_media_spoiler: isSpoiler || undefined };
}

export const documentContent = ([id, { name, bytes }]: [string, StoredFile]): Partial<Shown> => ({
  document: { file_id: id, file_unique_id: id, file_name: name, file_size: bytes.length },
});
