import { randomUUID } from 'node:crypto';
import type { Update } from 'grammy/types';
import { Collection } from '../../store/records.js';
import { REPEAT_WINDOW_MS, type Store } from '../../store/store.js';

interface Held {
  readonly id: string;
  readonly update: Update;
  readonly owner: string;
  readonly tries: number;
}

export type Arrival = Pick<Held, 'id' | 'update'>;

/** A process that has not been heard from for this long is taken for dead. */
const LEASE_MS = 4000;

/** An update that was in hand at this many deaths may be their cause, and is given up. */
const MAX_TRIES = 5;

export const heldUpdates = new Collection<Held>('inbox');
const handled = new Collection<true>('handled', REPEAT_WINDOW_MS);
const leases = new Collection<true>('lease', LEASE_MS);

/** The store's record, shared by all replicas, of which process holds which update and which are done. */
export class Ledger {
  private readonly owner = randomUUID();
  private suspects = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly botId: number,
  ) {}

  /** Stores as this process's, and returns, those that nobody holds or has handled. */
  claim(arrivals: readonly Arrival[]): Promise<Arrival[]> {
    return this.store.transact(async (transaction) => {
      const keys = arrivals.flatMap(({ id }) => [heldUpdates.at(this.botId, id), handled.at(id)]);
      const found = await transaction.getMany<unknown>(keys);
      const fresh = arrivals.filter((_, k) => !found[2 * k] && !found[2 * k + 1]);
      for (const { id, update } of fresh) {
        transaction.put(heldUpdates.at(this.botId, id), { id, update, owner: this.owner, tries: 1 });
      }
      transaction.put(leases.at(this.owner), true);
      return fresh;
    });
  }

  markHandled(ids: readonly string[]): Promise<void> {
    return this.store.transact((transaction) => {
      for (const id of ids) {
        transaction.delete(heldUpdates.at(this.botId, id));
        transaction.put(handled.at(id), true);
      }
    });
  }

  renewLease(): Promise<void> {
    return this.store.put(leases.at(this.owner), true);
  }

  /**
   * Takes over the updates of dead processes, and any of its own that it does not know it holds.
   * An owner must be missing at two calls running: after an outage of the store, every lease has lapsed.
   */
  async adopt(isKnown: (id: string) => boolean): Promise<Arrival[]> {
    const held = (await this.store.list(heldUpdates.at(this.botId))).filter(({ value }) => !isKnown(value.id));
    const owners = [...new Set(held.map(({ value }) => value.owner))];
    const alive = await this.store.getMany(owners.map((owner) => leases.at(owner)));
    const missing = new Set(owners.filter((owner, k) => !alive[k] || owner === this.owner));
    const orphans = held.filter(({ value }) => missing.has(value.owner) && this.suspects.has(value.owner));
    this.suspects = missing;
    if (orphans.length === 0) return [];

    return this.store.transact(async (transaction) => {
      const current = await transaction.getMany(orphans.map(({ key }) => key));
      const taken = orphans.filter(({ value }, k) => current[k]?.owner === value.owner);
      for (const { key, value } of taken) {
        if (value.tries >= MAX_TRIES) transaction.delete(key);
        else transaction.put(key, { ...value, owner: this.owner, tries: value.tries + 1 });
      }
      transaction.put(leases.at(this.owner), true);
      const adopted = taken.map(({ value }) => value).filter(({ tries }) => tries < MAX_TRIES);
      return adopted.sort((a, b) => a.update.update_id - b.update.update_id);
    });
  }
}
