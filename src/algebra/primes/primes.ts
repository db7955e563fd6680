import { abs, exactRoot, mod, powerMod, splitTwos } from '../integers/integers.js';

/** The sieve of Eratosthenes. */
export function primesUpTo(bound: number): bigint[] {
  const crossedOut = new Uint8Array(bound + 1);
  const primes: bigint[] = [];
  for (let n = 2; n <= bound; n++) {
    if (crossedOut[n]) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple <= bound; multiple += n) crossedOut[multiple] = 1;
  }
  return primes;
}

export const SMALL_PRIMES: readonly bigint[] = primesUpTo(10_000);

/** Below this, Miller–Rabin with the first 13 primes as bases is a proof (Sorenson and Webster). */
export const PROVEN_PRIMALITY_BOUND = 3_317_044_064_679_887_385_961_981n;
export const PROVING_BASES = SMALL_PRIMES.slice(0, 13);

/** For n − 1 = 2ˢ·d with d odd: base^d, base^2d, base^4d, … modulo n, up to the first ±1 or to base^(n−1). */
export function squaringChain(n: bigint, base: bigint): bigint[] {
  const { twos: squarings, odd } = splitTwos(n - 1n);
  const chain = [powerMod(base, odd, n)];
  for (let k = 0; k < squarings && chain[k] !== 1n && chain[k] !== n - 1n; k++) chain.push(chain[k] ** 2n % n);
  return chain;
}

/** Whether odd n > 2 passes the Miller–Rabin test to this base. A failure proves n composite. */
function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const chain = squaringChain(n, base);
  // No odd n has base^(n−1) ≡ −1, so a chain that ends in −1 has stopped early.
  return chain[0] === 1n || chain.at(-1) === n - 1n;
}

/** Proven below `PROVEN_PRIMALITY_BOUND`; above it, the Baillie–PSW test, which no known composite passes. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const prime of PROVING_BASES) if (n % prime === 0n) return n === prime;
  if (n < PROVEN_PRIMALITY_BOUND) return PROVING_BASES.every((base) => isStrongProbablePrime(n, base));
  return isStrongProbablePrime(n, 2n) && isStrongLucasProbablePrime(n);
}

/** The Jacobi symbol (a / n) for odd n > 0. */
function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters P = 1, Q = (1 − D)/4. */
export function isStrongLucasProbablePrime(n: bigint): boolean {
  if (exactRoot(n) !== undefined) return false;
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : 2n - d;
  const q = (1n - d) / 4n;
  const half = (value: bigint): bigint => mod((value % 2n === 0n ? value : value + n) / 2n, n);
  const { twos: doublings, odd } = splitTwos(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  const double = (): void => {
    [u, v, qPower] = [(u * v) % n, mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === '1') [u, v, qPower] = [half(u + v), half(d * u + v), mod(qPower * q, n)];
  }
  if (u === 0n) return true;
  for (let k = 0; k < doublings; k++, double()) if (v === 0n) return true;
  return false;
}

/** Divides out the small primes. `rest` is 1, or has no prime factor that `SMALL_PRIMES` holds. */
export function trialDivide(n: bigint): { powers: Map<bigint, number>; rest: bigint } {
  const powers = new Map<bigint, number>();
  let rest = abs(n);
  for (const prime of SMALL_PRIMES) {
    if (prime * prime > rest) return { powers: rest > 1n ? powers.set(rest, 1) : powers, rest: 1n };
    for (; rest % prime === 0n; rest /= prime) powers.set(prime, (powers.get(prime) ?? 0) + 1);
  }
  return { powers, rest };
}

/** Writes n > 0 as outside^index · inside, taking out what is cheap to find: √72 = 6√2. */
export function extractPower(n: bigint, index = 2): { outside: bigint; inside: bigint } {
  const { powers, rest } = trialDivide(n);
  let outside = exactRoot(rest, index) ?? 1n;
  for (const [prime, exponent] of powers) outside *= prime ** BigInt(Math.floor(exponent / index));
  return { outside, inside: n / outside ** BigInt(index) };
}

/** The distinct primes of n that trial division finds: all of them, for n below 10⁸. */
export const smallPrimesOf = (n: bigint): bigint[] => [...trialDivide(n).powers.keys()];

/** Euler's φ(n) where `smallPrimesOf` finds every prime of n, and an upper bound where it does not. */
export const totientBound = (n: bigint): bigint => smallPrimesOf(n).reduce((count, p) => (count / p) * (p - 1n), n);
