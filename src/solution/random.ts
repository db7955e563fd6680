import { createHash } from 'node:crypto';

/** Choices fixed by a seed, for making problems. */
export class Random {
  private pool = Buffer.alloc(0);
  private refills = 0;

  constructor(private readonly seed: string | number) {}

  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number {
    if (this.pool.length === 0)
      this.pool = createHash('sha512')
        .update(`${this.refills++}:${this.seed}`)
        .digest();
    const drawn = this.pool.readUInt32BE();
    this.pool = this.pool.subarray(4);
    return min + (drawn % (max - min + 1));
  }

  /** From −`bound` to `bound`, but not 0. */
  nonZero(bound: number): number {
    return this.integer(1, bound) * this.pick([1, -1]);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  /** `count` of the items, none twice, in random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(this.integer(0, left.length - 1), 1)[0]);
  }

  /** `count` different integers from `min` to `max`. */
  distinct(count: number, min: number, max: number): number[] {
    return this.sample(
      Array.from({ length: max - min + 1 }, (_, k) => min + k),
      count,
    );
  }
}
