import { Collection } from '../../../src/store/records.js';
import type { Transaction } from '../../../src/store/transaction.js';

/** Telegram allows a group 20 edits a minute. These make at most 17, which leaves some for turning pages. */
const BURST = 5;
const INTERVAL_MS = 5000;

/** For each group, the time by which all the turns given so far are paid for. */
const paidUntil = new Collection<number>('edit-turns', 3600_000);

/** Books an edit in a group; returns when it may be made, which in a quiet group is now. */
export async function takeEditTurn(transaction: Transaction, chatId: number, now: number): Promise<number> {
  const from = Math.max(now, (await transaction.get(paidUntil.at(chatId))) ?? now);
  transaction.put(paidUntil.at(chatId), from + INTERVAL_MS);
  return Math.max(now, from - (BURST - 1) * INTERVAL_MS);
}
