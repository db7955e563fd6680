import { setTimeout as sleep } from 'node:timers/promises';
import type { Transformer } from 'grammy';

/** What live answers may add to the pushes of a second before the pushes give way. */
const LIVE_ALLOWANCE = 1;

/** A second, and a little for messages that arrive closer together than they left. */
const WINDOW_MS = 1020;

/** A push gives way no longer than this, so that it ends even on a busy night. */
const MAX_YIELD_MS = 1000;

const MAX_HOLD_MS = 120_000;

/** Keeps within Telegram's flood limits. A live answer waits only after a 429 for its own chat; pushes give way. */
export class Pacer {
  private readonly heldChats = new Map<unknown, Promise<void>>();
  private pushesHeldUntil = 0;
  /** The times of the last second's messages. */
  private readonly sent: number[] = [];

  constructor(private readonly pushesPerSecond: number) {}

  /** Paces each send as it leaves: jobs start evenly, but drawing takes some longer than others. */
  transformer(purpose: 'live' | 'push'): Transformer {
    return async (call, method, payload, signal) => {
      const chat = (payload as { chat_id?: unknown } | undefined)?.chat_id;
      await this.heldChats.get(chat);
      if (method.startsWith('send')) {
        if (purpose === 'push') await this.countPushInTurn();
        else this.recent().push(Date.now());
      }
      const response = await call(method, payload, signal);
      const seconds = response.ok ? undefined : response.parameters?.retry_after;
      if (seconds !== undefined && chat !== undefined) this.hold(chat, Math.min(seconds * 1000, MAX_HOLD_MS));
      return response;
    };
  }

  private async countPushInTurn(): Promise<void> {
    while (Date.now() < this.pushesHeldUntil) await sleep(this.pushesHeldUntil - Date.now());
    const latest = Date.now() + MAX_YIELD_MS;
    while (this.recent().length >= this.pushesPerSecond + LIVE_ALLOWANCE && Date.now() < latest) await sleep(5);
    this.sent.push(Date.now());
  }

  private recent(): number[] {
    while (this.sent[0] <= Date.now() - WINDOW_MS) this.sent.shift();
    return this.sent;
  }

  private hold(chat: unknown, ms: number): void {
    // A group has a limit of its own; a 429 in a private chat is likelier the limit for the whole bot.
    if (Number(chat) > 0) this.pushesHeldUntil = Math.max(this.pushesHeldUntil, Date.now() + ms);
    const held = sleep(ms, undefined, { ref: false }).then(() => {
      if (this.heldChats.get(chat) === held) this.heldChats.delete(chat);
    });
    this.heldChats.set(chat, held);
  }
}
