import { type Api, GrammyError } from 'grammy';
import type { WebhookInfo } from 'grammy/types';
import { REPEAT_WINDOW_MS } from '../../store/store.js';
import type { Receiver } from './backlog.js';

/** Telegram repeats a failed delivery at least every two minutes. */
const RETRIES_MS = 5 * 60_000;
/** For a server that does not say what it holds: time to deliver it after a start. */
const BLIND_WAIT_MS = 10_000;

const unlessUnsupported = (error: unknown): Partial<WebhookInfo> | undefined =>
  error instanceof GrammyError && [400, 404].includes(error.error_code) ? {} : undefined;

/** Asks Telegram what it has yet to deliver to the webhook. */
export class WebhookBacklog implements Receiver {
  private fetchedTo = 0;
  private readonly startedAt: number;

  constructor(
    private readonly api: Api,
    private readonly now: () => number,
  ) {
    this.startedAt = now();
  }

  async hasFetched(time: number): Promise<boolean> {
    if (time <= this.fetchedTo) return true;
    const askedAt = this.now();
    const info = await this.api.getWebhookInfo().catch(unlessUnsupported);
    if (info === undefined) return false;
    const pending = info.pending_update_count;
    if (pending === undefined) return askedAt > this.startedAt + BLIND_WAIT_MS;
    if (pending === 0) this.fetchedTo = askedAt;
    // A busy bot always has something pending. What is older than `time` has come once deliveries have gone well for
    // a while, and a day later Telegram has dropped it.
    const failedAt = Math.min(1000 * (info.last_error_date ?? 0), time + REPEAT_WINDOW_MS);
    return pending === 0 || askedAt > Math.max(time, this.startedAt, failedAt) + RETRIES_MS;
  }
}
