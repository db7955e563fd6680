import { GrammyError } from 'grammy';

const says = (error: unknown, wording: RegExp): boolean =>
  error instanceof GrammyError && wording.test(error.description);

export const isBadRequest = (error: unknown): boolean => error instanceof GrammyError && error.error_code === 400;

export const isUnchanged = (error: unknown): boolean => says(error, /not modified/i);

export const isStaleFile = (error: unknown): boolean =>
  says(error, /file identifier|file of type|file_id|file_reference/i);

export const isPhotoRefused = (error: unknown): boolean => says(error, /rights to send photos|PHOTO|IMAGE_PROCESS/);

export const isMessageGone = (error: unknown): boolean => says(error, /to edit not found|can't be edited/i);

export const isTopicGone = (error: unknown): boolean => says(error, /TOPIC_CLOSED|TOPIC_DELETED|thread not found/i);

/** The bot was blocked, removed or silenced, or the chat is gone: trying again will not help. */
export const isUnreachable = (error: unknown): boolean =>
  (error instanceof GrammyError && error.error_code === 403) ||
  says(error, /chat not found|can't initiate|rights to send text|no rights to send/i);

/** The id of the supergroup that a group has become. */
export const movedTo = (error: unknown): number | undefined =>
  error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;

/** For a call whose refusal changes nothing that matters, such as a reaction. */
export async function ignoringRefusal<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof GrammyError) return undefined;
    throw error;
  }
}
