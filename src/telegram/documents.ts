import type { Document } from 'grammy/types';
import { checkFileSize } from '../notation/files/file-size.js';
import type { UploadedFile } from '../notation/files/read-file.js';
import { explain } from '../solution/failure.js';
import type { BotContext } from './context.js';
import { repliedTo } from './typed-text.js';
import { WorkFailed } from './work.js';

/** The file that a message carries, or else the one that it replies to. */
export const documentOf = ({ msg }: BotContext): Document | undefined => msg?.document ?? repliedTo(msg)?.document;

/** Throws `WorkFailed`, before any download, if the file is too large. */
export async function fetchDocument({ services, t }: BotContext, document: Document): Promise<UploadedFile> {
  try {
    checkFileSize(document.file_size ?? 0);
  } catch (error) {
    throw new WorkFailed(explain(error, '', undefined, t));
  }
  return { name: document.file_name ?? '', bytes: await services.download(document.file_id) };
}
