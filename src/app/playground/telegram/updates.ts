import { setTimeout as sleep } from 'node:timers/promises';
import type { Update, WebhookInfo } from 'grammy/types';
import { ApiRefusal } from './refusal.js';

const MAX_BATCH = 100;
const MAX_WAIT_SECONDS = 50;
const MAX_RETRY_MS = 2000;

export interface Webhook {
  readonly url: string;
  readonly secret?: string;
}

/** The bot's updates, kept until it confirms them: by a later offset, or by a 2xx from its webhook. */
export class UpdateQueue {
  webhook: Webhook | undefined;
  /** How an update reaches the webhook; resolves to the status. Replaceable, to spread updates over replicas. */
  post = async (update: Update, { url, secret = '' }: Webhook): Promise<number> => {
    const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': secret };
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(update) });
    await response.arrayBuffer();
    return response.status;
  };

  private readonly pending = new Map<number, Update>();
  private readonly lanes = new Map<unknown, Promise<void>>();
  private lastId = Math.floor(Math.random() * 1e9);
  private wake?: (conflict?: ApiRefusal) => void;
  private failedAt?: number;

  constructor(private readonly now: () => number) {}

  get info(): WebhookInfo {
    const failure = this.failedAt && { last_error_date: Math.floor(this.failedAt / 1000) };
    return {
      url: this.webhook?.url ?? '',
      has_custom_certificate: false,
      pending_update_count: this.unconfirmed,
      ...failure,
    };
  }

  get unconfirmed(): number {
    return this.pending.size;
  }

  add(content: Omit<Update, 'update_id'>): Update {
    const update = { update_id: ++this.lastId, ...content };
    this.pending.set(update.update_id, update);
    if (this.webhook) this.deliver(update);
    else this.wake?.();
    return update;
  }

  async poll(offset = 0, limit = MAX_BATCH, seconds = 0): Promise<Update[]> {
    if (this.webhook) throw new ApiRefusal(409, "Conflict: can't use getUpdates method while webhook is active");
    this.wake?.(new ApiRefusal(409, 'Conflict: terminated by other getUpdates request'));
    for (const id of this.pending.keys()) if (id < offset) this.pending.delete(id);
    if (this.pending.size === 0 && seconds > 0) {
      await new Promise<void>((resolve, reject) => {
        const timer = setTimeout(() => this.wake?.(), 1000 * Math.min(seconds, MAX_WAIT_SECONDS)).unref();
        this.wake = (conflict) => {
          clearTimeout(timer);
          this.wake = undefined;
          if (conflict) reject(conflict);
          else resolve();
        };
      });
    }
    return [...this.pending.values()].slice(0, Math.min(limit, MAX_BATCH));
  }

  setWebhook(webhook: Webhook | undefined): void {
    const wasPolling = this.webhook === undefined;
    this.webhook = webhook;
    if (webhook === undefined || !wasPolling) return;
    this.wake?.(new ApiRefusal(409, 'Conflict: terminated by setWebhook request'));
    for (const update of this.pending.values()) this.deliver(update);
  }

  /** One update of a chat is in flight at a time, and it is repeated until it is taken. */
  private deliver(update: Update): void {
    const lane = (update.message ?? update.edited_message)?.chat.id ?? update.update_id;
    const delivered = (this.lanes.get(lane) ?? Promise.resolve()).then(async () => {
      for (let pause = 50; this.webhook; pause = Math.min(2 * pause, MAX_RETRY_MS)) {
        const status = await this.post(update, this.webhook).catch(() => 0);
        if (status >= 200 && status < 300) {
          this.pending.delete(update.update_id);
          break;
        }
        this.failedAt = this.now();
        await sleep(pause, undefined, { ref: false });
      }
      if (this.lanes.get(lane) === delivered) this.lanes.delete(lane);
    });
    this.lanes.set(lane, delivered);
  }
}
