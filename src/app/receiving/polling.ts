import { setTimeout as sleep } from 'node:timers/promises';
import { Api, GrammyError } from 'grammy';
import type { Update } from 'grammy/types';
import type { Account } from '../bot/api.js';
import { ALLOWED_UPDATES } from '../bot/create-bot.js';
import { describeError, type Log } from '../service/log.js';
import type { Receiver } from './backlog.js';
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
export class Poller implements Receiver {
  private readonly api: Api;
  private readonly stopping = new AbortController();
  /** The numbers of updates in hand that could not be stored. */
  private readonly unsafe = new Set<number>();
  private next: number | undefined;
  /** All that was sent before this time has been taken in. */
  private fetchedTo = 0;
  /** While `fetchedTo` is short of this, Telegram is asked to answer at once. */
  private wantedTo = 0;
  /** Ends the long poll in progress. */
  private waiting?: AbortController;
  private readonly polling: Promise<void>;

  constructor(
    { token, apiRoot }: Account,
    private readonly inbox: Inbox,
    private readonly log: Log,
    private readonly now: () => number,
    private readonly onRevoked: () => void,
  ) {
    this.api = new Api(token, { apiRoot, timeoutSeconds: WAIT_SECONDS + 10 });
    this.polling = this.poll();
  }

  /** A long poll is silent both when there is nothing and when the line is dead, so it is dropped for a fresh question. */
  hasFetched(time: number): boolean {
    if (time <= this.fetchedTo) return true;
    this.wantedTo = Math.max(this.wantedTo, time);
    this.waiting?.abort();
    return false;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.waiting?.abort();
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

  /** Gives nothing if the wait was cut short. */
  private async fetch(): Promise<Update[] | undefined> {
    const waiting = this.wantedTo > this.fetchedTo ? undefined : new AbortController();
    const request = { offset: this.offset, timeout: waiting ? WAIT_SECONDS : 0, allowed_updates: ALLOWED_UPDATES };
    this.waiting = waiting;
    try {
      return await this.api.getUpdates(request, (waiting ?? this.stopping).signal as Signal);
    } catch (error) {
      if (waiting?.signal.aborted) return undefined;
      throw error;
    }
  }

  /** Resolves to whether to ask again at once. */
  private async takeBatch(): Promise<boolean> {
    const askedAt = this.now();
    const updates = await this.fetch();
    if (updates === undefined) return true;
    if (updates.length === 0) {
      this.fetchedTo = askedAt;
      // All is confirmed; an old offset would hide updates once their numbers start anew.
      if (this.unsafe.size === 0) this.next = undefined;
      return false;
    }
    const isNew = updates[updates.length - 1].update_id + 1 !== this.next;
    const receipts = await this.inbox.accept(updates);
    this.next = updates[updates.length - 1].update_id + 1;
    // Updates come in order, so a bot too busy ever to get an empty batch still knows how far it is.
    const latest = 1000 * (updates.findLast(({ message }) => message)?.message?.date ?? 0);
    this.fetchedTo = Math.max(this.fetchedTo, Math.min(latest, askedAt));
    for (const [k, { isStored, handled }] of receipts.entries()) {
      if (isStored) continue;
      this.unsafe.add(updates[k].update_id);
      void handled.then(() => this.unsafe.delete(updates[k].update_id));
    }
    return isNew;
  }
}
