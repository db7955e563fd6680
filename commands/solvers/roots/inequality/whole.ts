import type { Span } from '../../../../src/algebra/location/real-sets.js';
import type { Tex } from '../../../../src/notation/tex.js';
import type { Json } from '../../../../src/solution/solution.js';

/** A longer run of whole numbers is written with dots. */
const MAX_LISTED = 12n;
const DOTS = '\\ldots';

function itemsOf({ from, to }: Span<bigint>): (bigint | Tex)[] {
  if (from !== undefined && to !== undefined && to - from < MAX_LISTED)
    return Array.from({ length: Number(to - from) + 1 }, (_, k) => from + BigInt(k));
  if (from === undefined && to === undefined) return [DOTS, -1n, 0n, 1n, DOTS];
  return [...(from === undefined ? [] : [from, from + 1n]), DOTS, ...(to === undefined ? [] : [to - 1n, to])];
}

export const runsTex = (runs: readonly Span<bigint>[]): Tex => runs.flatMap(itemsOf).join(',\\ ');

/** What is asked of whole solutions; null for what infinitely many, or none, do not have. */
export function summaryOf(runs: readonly Span<bigint>[]): Record<string, Json> {
  const finite = runs.flatMap(({ from, to }) => (from === undefined || to === undefined ? [] : [[from, to]]));
  const total = (of: (from: bigint, to: bigint) => bigint): string | null =>
    finite.length < runs.length ? null : String(finite.reduce((sum, [from, to]) => sum + of(from, to), 0n));
  const count = total((from, to) => to - from + 1n);
  return {
    least: runs[0]?.from?.toString() ?? null,
    greatest: runs.at(-1)?.to?.toString() ?? null,
    // One that JSON would round is left out.
    ...(Number.isSafeInteger(Number(count)) && { count: count === null ? null : Number(count) }),
    sum: total((from, to) => ((from + to) * (to - from + 1n)) / 2n),
  };
}
