import type { Update } from 'grammy/types';
import { LRUCache } from 'lru-cache';
import type { Store } from '../../store/store.js';
import { updateKey } from '../../telegram/context.js';
import { Lanes } from './lanes.js';
import { type Arrival, Ledger } from './ledger.js';

const TEND_EVERY_MS = 1000;
/** Handled updates are recorded in batches; a crash repeats at most those of this last moment. */
const RECORD_AFTER_MS = 10;
const REMEMBERED = 10_000;

export interface Receipt {
  /** If not, the store is down, and only `handled` makes it safe to confirm the update to Telegram. */
  readonly isStored: boolean;
  readonly handled: Promise<void>;
}

/** Done already, or held by another replica. */
const NOT_OURS: Receipt = { isStored: true, handled: Promise.resolve() };

/** Takes in updates so that none is lost in a crash and none that comes twice is handled twice. */
export class Inbox {
  private readonly ledger: Ledger;
  private readonly lanes: Lanes;
  private readonly inHand = new Map<string, Receipt>();
  /** Tells repeats while the store cannot. */
  private readonly lately = new LRUCache<string, true>({ max: REMEMBERED });
  private readonly unrecorded = new Set<string>();
  private readonly tending: NodeJS.Timeout;
  private recording?: NodeJS.Timeout;
  private isTending = false;
  private isClosing = false;

  constructor(
    private readonly store: Store,
    private readonly botId: number,
    handle: (update: Update) => Promise<void>,
    private readonly onBug: (error: unknown) => void,
  ) {
    this.ledger = new Ledger(store, botId);
    this.lanes = new Lanes(handle);
    this.tending = setInterval(() => this.tend().catch(onBug), TEND_EVERY_MS);
  }

  get size(): number {
    return this.inHand.size;
  }

  /** A receipt for each update, in order. */
  async accept(updates: readonly Update[]): Promise<Receipt[]> {
    const arrivals = updates.map((update) => ({ id: updateKey(this.botId, update), update }));
    const unknown = arrivals.filter(({ id }) => !this.isKnown(id));
    const claimed = unknown.length > 0 ? await this.store.ifResponsive(() => this.ledger.claim(unknown)) : [];
    for (const arrival of claimed ?? unknown) this.start(arrival, claimed !== undefined);
    return arrivals.map(({ id }) => this.inHand.get(id) ?? NOT_OURS);
  }

  /** Resolves when nothing is in hand. */
  async settled(): Promise<void> {
    while (this.inHand.size > 0) await Promise.all([...this.inHand.values()].map(({ handled }) => handled));
  }

  /** Finishes the updates in hand. */
  async close(): Promise<void> {
    this.isClosing = true;
    await this.settled();
    clearInterval(this.tending);
    await this.record();
  }

  private isKnown(id: string): boolean {
    return this.inHand.has(id) || this.lately.has(id) || this.unrecorded.has(id);
  }

  private start({ id, update }: Arrival, isStored: boolean): void {
    if (this.isKnown(id)) return;
    const handled = this.lanes.run(update).then(() => {
      this.inHand.delete(id);
      this.lately.set(id, true);
      this.unrecorded.add(id);
      this.recording ??= setTimeout(() => this.record().catch(this.onBug), RECORD_AFTER_MS);
    });
    this.inHand.set(id, { isStored, handled });
  }

  private async record(): Promise<void> {
    clearTimeout(this.recording);
    this.recording = undefined;
    const ids = [...this.unrecorded];
    if (ids.length === 0) return;
    await this.store.ifResponsive(async () => {
      await this.ledger.markHandled(ids);
      for (const id of ids) this.unrecorded.delete(id);
    });
  }

  private async tend(): Promise<void> {
    if (this.isTending) return;
    this.isTending = true;
    try {
      if (this.inHand.size > 0) await this.store.ifResponsive(() => this.ledger.renewLease());
      await this.record();
      if (this.isClosing) return;
      const adopted = await this.store.ifResponsive(() => this.ledger.adopt((id) => this.isKnown(id)));
      for (const arrival of adopted ?? []) this.start(arrival, true);
    } finally {
      this.isTending = false;
    }
  }
}
