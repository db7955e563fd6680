import { EventEmitter } from 'node:events';
import { Collection } from '../../store/records.js';
import type { Store } from '../../store/store.js';

const LEAD = new Collection<number>('playground-clock').at('lead');

/** Real time plus however far it has been moved on. Emits `change` when it is moved. */
export class Clock extends EventEmitter<{ change: [] }> {
  private leadMs = 0;
  private store?: Store;

  readonly now = (): number => Date.now() + this.leadMs;

  /** The bot's records outlive a restart, so its time must not run backwards after one. */
  async keepIn(store: Store): Promise<void> {
    this.store = store;
    await this.advance((await store.get(LEAD)) ?? 0);
  }

  async advance(ms: number): Promise<void> {
    this.leadMs += ms;
    this.emit('change');
    await this.store?.put(LEAD, this.leadMs);
  }
}
