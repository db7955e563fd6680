import { setTimeout as sleep } from 'node:timers/promises';
import { Api, GrammyError } from 'grammy';
import type { Account } from '../bot/api.js';
import { ALLOWED_UPDATES } from '../bot/create-bot.js';
import { describeError, type Log } from '../service/log.js';
import type { Inbox } from './inbox.js';

const WAIT_SECONDS = 30;
const CONFIRM_WITHIN_MS = 2000;
const MAX_IN_HAND = 2000;
const MAX_PAUSE_MS = 5000;

/** While updates stay unconfirmed, Telegram answers at once, so it is asked no more often than this. */
const UNCONFIRMED_PAUSE_MS = 50;

type Signal = Parameters<Api['getUpdates']>[1];

/**
 * Long polling that confirms an update only once it is stored or handled. grammY's own poller handles one update
 * at a time, and its runner confirms before handling.
 */
export class Poller {
  private readonly api: Api;
  private readonly stopping = new AbortController();
  /** The numbers of updates in hand that could not be stored. */
  private readonly unsafe = new Set<number>();
  private next: number | undefined;
  private readonly polling: Promise<void>;

  constructor(
    { token, apiRoot }: Account,
    private readonly inbox: Inbox,
    private readonly log: Log,
    private readonly onRevoked: () => void,
  ) {
    this.api = new Api(token, { apiRoot, timeoutSeconds: WAIT_SECONDS + 10 });
    this.polling = this.poll();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.polling;
    await this.inbox.settled();
    if (this.next === undefined) return;
    const confirmation = { offset: this.offset, limit: 1, allowed_updates: ALLOWED_UPDATES };
    await this.api.getUpdates(confirmation, AbortSignal.timeout(CONFIRM_WITHIN_MS) as Signal).catch(() => undefined);
  }

  private get offset(): number | undefined {
    return this.unsafe.size > 0 ? Math.min(...this.unsafe) : this.next;
  }

  private async poll(): Promise<void> {
    const { signal } = this.stopping;
    const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => undefined);
    for (let failures = 0; !signal.aborted; ) {
      try {
        const isBusy = this.inbox.size >= MAX_IN_HAND;
        if (isBusy || !(await this.takeBatch())) await pause(UNCONFIRMED_PAUSE_MS);
        failures = 0;
      } catch (error) {
        if (signal.aborted) return;
        const refusal = error instanceof GrammyError ? error : undefined;
        if (refusal?.error_code === 401) return this.onRevoked();
        this.log.warn({ error: describeError(error) }, 'Cannot get updates');
        await pause(1000 * (refusal?.parameters.retry_after ?? 0) || Math.min(100 * 2 ** failures++, MAX_PAUSE_MS));
      }
    }
  }

  /** Resolves to whether anything new came. */
  private async takeBatch(): Promise<boolean> {
    const request = { offset: this.offset, timeout: WAIT_SECONDS, allowed_updates: ALLOWED_UPDATES };
    const updates = await this.api.getUpdates(request, this.stopping.signal as Signal);
    if (updates.length === 0) {
      // All is confirmed; an old offset would hide updates once their numbers start anew.
      if (this.unsafe.size === 0) this.next = undefined;
      return false;
    }
    const isNew = updates[updates.length - 1].update_id + 1 !== this.next;
    const receipts = await this.inbox.accept(updates);
    this.next = updates[updates.length - 1].update_id + 1;
    for (const [k, { isStored, handled }] of receipts.entries()) {
      if (isStored) continue;
      this.unsafe.add(updates[k].update_id);
      void handled.then(() => this.unsafe.delete(updates[k].update_id));
    }
    return isNew;
  }
}
