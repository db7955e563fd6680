import { Refusal } from '../refusal.js';

/** The result of `work`, or the refusal that stopped it. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** For a guess: what cannot be decided is not so. */
export const provably = (test: () => boolean): boolean => attempt(test) === true;
