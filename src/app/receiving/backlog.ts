import { setTimeout as sleep } from 'node:timers/promises';
import type { Store } from '../../store/store.js';
import { timeOf } from '../../telegram/context.js';
import { heldUpdates } from './ledger.js';

/** Polling or a webhook. */
export interface Receiver {
  /** Whether Telegram has handed over all that was sent before this time. If that is not known, it starts finding out. */
  hasFetched(time: number): boolean | Promise<boolean>;
}

/** A bot that is up to date shows it well within this. */
const PATIENCE_MS = 3000;
const FIRST_PAUSE_MS = 10;
const SECOND_MS = 1000;

async function isHolding(store: Store, botId: number, time: number): Promise<boolean> {
  return (await store.list(heldUpdates.at(botId))).some(({ value: { update } }) => {
    const message = update.message ?? update.edited_message;
    return message !== undefined && timeOf(message) < time + SECOND_MS;
  });
}

/** Whether every message sent before `time` has been handled, by whichever replica. Waits a little for that to be so. */
export async function hasRead(receiver: Receiver, store: Store, botId: number, time: number): Promise<boolean> {
  for (let pause = FIRST_PAUSE_MS; pause < PATIENCE_MS / 2; pause *= 2) {
    if ((await receiver.hasFetched(time)) && !(await isHolding(store, botId, time))) return true;
    await sleep(pause);
  }
  return false;
}
