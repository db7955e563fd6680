const RUNG = /^\s*(\d+)\s*\|\s*(\d+)\s*$/;
const FOOT = /^\s*1\s*\|?\s*$/;

/** The column “12 | 2”, “6 | 2”, “3 | 3”, “1” in which a number is factored, as the products that it stands for. */
export function withLaddersSpelled(lines: readonly string[]): string[] {
  const rungs = lines.map((line) => {
    const [number, divisor] = RUNG.exec(line)?.slice(1).map(BigInt) ?? [];
    return number >= divisor ? { number, divisor } : undefined;
  });
  // A column that does not come down to 1 may be a long division.
  if (!rungs.some((rung) => rung && rung.number === rung.divisor)) return [...lines];
  return lines.map((line, k) => {
    const [above, rung, below] = [rungs[k - 1], rungs[k], rungs[k + 1]];
    if (rung === undefined) return above && above.number === above.divisor && FOOT.test(line) ? '' : line;
    if (rung.number === rung.divisor) return above ? `${rung.number} = ${rung.divisor}*1` : line;
    return below ? `${rung.number} = ${rung.divisor}*${below.number}` : line;
  });
}
