import { Refusal } from '../../refusal.js';

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The remainder with 0 ≤ r < |m|, whatever the signs. */
export function mod(n: bigint, m: bigint): bigint {
  const remainder = n % m;
  return remainder < 0n ? remainder + abs(m) : remainder;
}

/** Returns q, r with a = bq + r and 0 ≤ r < |b|. For −17 and 5: q = −4, r = 3. */
export function divideIntegers(a: bigint, b: bigint): { quotient: bigint; remainder: bigint } {
  if (b === 0n) throw new Refusal('domain', 'division-by-zero');
  const remainder = mod(a, b);
  return { quotient: (a - remainder) / b, remainder };
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b));

/** Returns d = gcd(a, b) ≥ 0 and u, v with ua + vb = d. */
export function extendedGcd(a: bigint, b: bigint): { gcd: bigint; u: bigint; v: bigint } {
  let [previous, current, previousU, u] = [a, b, 1n, 0n];
  while (current !== 0n) {
    const quotient = previous / current;
    [previous, current, previousU, u] = [current, previous - quotient * current, u, previousU - quotient * u];
  }
  if (previous < 0n) [previous, previousU] = [-previous, -previousU];
  return { gcd: previous, u: previousU, v: b === 0n ? 0n : (previous - previousU * a) / b };
}

export function inverseMod(n: bigint, m: bigint): bigint | undefined {
  const { gcd: divisor, u } = extendedGcd(mod(n, m), m);
  return divisor === 1n ? mod(u, m) : undefined;
}

/** base^exponent mod m, for exponent ≥ 0. */
export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  const reduced = mod(base, m);
  let result = 1n % m;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % m;
    if (bit === '1') result = (result * reduced) % m;
  }
  return result;
}

export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** ⌊n^(1/index)⌋ for n ≥ 0, by Newton's method from above. */
export function floorRoot(n: bigint, index = 2): bigint {
  if (n < 2n) return n;
  const k = BigInt(index);
  // Under a high index Newton's method crawls until it is close, so it starts from the root of the leading bits.
  const half = BigInt(Math.floor(bitLength(n) / index / 2));
  let root = half > 0n ? (floorRoot(n >> (half * k), index) + 1n) << half : 4n;
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

export function exactRoot(n: bigint, index = 2): bigint | undefined {
  if (n < 0n) return undefined;
  const root = floorRoot(n, index);
  return root ** BigInt(index) === n ? root : undefined;
}

export function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2; k <= n; k++) product *= BigInt(k);
  return product;
}

/** n = 2^twos · odd, for n > 0. */
export function splitTwos(n: bigint): { twos: number; odd: bigint } {
  const twos = (n & -n).toString(2).length - 1;
  return { twos, odd: n >> BigInt(twos) };
}
