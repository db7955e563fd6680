import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';

/** Work counted in steps, not seconds, so that a problem gets the same answer on every machine. */
export class Effort {
  constructor(private left: number = LIMITS.steps) {}

  /** Pays for so many multiplications of numbers this long, if it can. */
  spend(steps: number, bits: number): boolean {
    this.left -= steps * (1 + (bits / 250) ** 1.7);
    return this.left >= 0;
  }

  /** Pays before the work is done, or refuses it. */
  charge(steps: number, bits: number): void {
    if (!this.spend(steps, bits)) throw new Refusal('limit', 'effort');
  }
}
