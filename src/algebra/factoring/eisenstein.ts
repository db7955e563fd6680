import { gcd } from '../integers/integers.js';
import { isPrime, trialDivide } from '../primes/primes.js';

/** Eisenstein's criterion: a prime that divides every coefficient but the leading one, and the constant term only once. */
export function eisensteinPrime(whole: readonly bigint[]): bigint | undefined {
  if (whole[0] === 0n) return undefined;
  const { powers, rest } = trialDivide(whole.slice(0, -1).reduce(gcd, 0n));
  const primes = [...powers.keys(), ...(rest < 2n ** 256n && isPrime(rest) ? [rest] : [])];
  return primes.find((p) => whole[whole.length - 1] % p !== 0n && whole[0] % (p * p) !== 0n);
}
