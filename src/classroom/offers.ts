import type { Transaction } from '../store/transaction.js';
import { changeDesk } from './desk.js';
import type { Desk, Offer, Sheet } from './records.js';

const OFFERS_KEPT = 12;

/** How long a student has to say which problem an answer was for, once its deadline has passed. */
export const OFFER_MS = 24 * 3600_000;

/** A message that waited this long to be read was sent while the bot was down. */
const BACKLOG_MS = 60_000;

export const offerWith = ({ offers = [] }: Desk, token: string): Offer | undefined =>
  offers.find(({ tokens }) => tokens.includes(token));

/** The time by which an answer counts, if it is handed in now. */
export const countsFrom = (offer: Offer | undefined, { deadline = 0 }: Sheet, now: number): number =>
  offer?.sentAt !== undefined && now < Math.max(offer.offeredAt, deadline) + OFFER_MS ? offer.sentAt : now;

/**
 * An offer that the student saw and passed over loses its time. Otherwise they could send both a yes and a no, wait
 * for the solution, and then press the right one.
 */
export function noteOffer(
  transaction: Transaction,
  userId: number,
  offer: Required<Omit<Offer, 'isUsed'>>,
): Promise<void> {
  const passedOver = (old: Offer): Offer =>
    old.offeredAt < offer.sentAt + BACKLOG_MS ? { ...old, sentAt: undefined } : old;
  return changeDesk(transaction, userId, (desk) =>
    offerWith(desk, offer.tokens[0])
      ? {}
      : { offers: [offer, ...(desk.offers ?? []).map(passedOver)].slice(0, OFFERS_KEPT) },
  );
}

export const useOffer = (transaction: Transaction, userId: number, token: string): Promise<void> =>
  changeDesk(transaction, userId, ({ offers }) => ({
    offers: offers?.map((offer) => (offer.tokens.includes(token) ? { ...offer, isUsed: true } : offer)),
  }));
