import { attempt } from '../refusal.js';

export { attempt };

/** For a guess: what cannot be decided is not so. */
export const provably = (test: () => boolean): boolean => attempt(test) === true;
