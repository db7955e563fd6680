import type { Update } from 'grammy/types';

/** One person's messages in one chat keep their order. Presses and queries do not wait behind them. */
function laneOf(update: Update): string {
  const message = update.message ?? update.edited_message ?? update.my_chat_member;
  if (message) return `${message.chat?.id} ${message.from?.id}`;
  return update.callback_query ? `press ${update.callback_query.from?.id}` : `query ${update.inline_query?.from?.id}`;
}

/** Handles updates at once, except that each lane takes one at a time. */
export class Lanes {
  private readonly lasts = new Map<string, Promise<void>>();

  /** `handle` must not throw. */
  constructor(private readonly handle: (update: Update) => Promise<void>) {}

  run(update: Update): Promise<void> {
    const lane = laneOf(update);
    const handled = (this.lasts.get(lane) ?? Promise.resolve()).then(async () => {
      await this.handle(update);
      if (this.lasts.get(lane) === handled) this.lasts.delete(lane);
    });
    this.lasts.set(lane, handled);
    return handled;
  }
}
