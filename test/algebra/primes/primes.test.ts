import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Effort } from '../../../src/algebra/cost/effort.js';
import { gcd } from '../../../src/algebra/integers/integers.js';
import {
  divisorCount,
  divisorsOf,
  factorInteger,
  pollardRho,
  productOfPowers,
  totient,
} from '../../../src/algebra/primes/factoring.js';
import { decidePrimality } from '../../../src/algebra/primes/primality.js';
import { isPrime, primesUpTo } from '../../../src/algebra/primes/primes.js';
import { passesLucasLehmer, pocklington, provePrime } from '../../../src/algebra/primes/proof.js';

const nextPrime = (n) => (isPrime(n) ? n : nextPrime(n + 1n));
const primes = fc.oneof(fc.bigInt(2n, 50n), fc.bigInt(9_000n, 20_000n), fc.bigInt(2n, 10n ** 7n)).map(nextPrime);

describe('factoring integers', () => {
  test('gives back the prime powers that a number was built from', () => {
    const powers = fc.uniqueArray(fc.record({ prime: primes, exponent: fc.integer({ min: 1, max: 3 }) }), {
      selector: ({ prime }) => prime,
      maxLength: 4,
    });
    const asMap = (factors) => new Map(factors.map(({ prime, exponent }) => [prime, exponent]));
    fc.assert(
      fc.property(powers, (built) => void expect(asMap(factorInteger(-productOfPowers(built)))).toEqual(asMap(built))),
    );
  });

  test('sees a power of a prime too large for Pollard’s method', () => {
    const prime = 2n ** 89n - 1n;
    expect(factorInteger(prime ** 6n)).toEqual([{ prime, exponent: 6, foundBy: 'root' }]);
  });

  test('splits a number whose primes all turn up in one batch', () => {
    expect([101n, 103n]).toContain(pollardRho(101n * 103n, new Effort()));
  });

  test('refuses when the effort runs out', () => {
    expect(() => factorInteger((2n ** 61n - 1n) * (2n ** 89n - 1n), new Effort(5000))).toThrow('hard-to-factor');
  });

  test('counts divisors and units as a search does', () => {
    for (let n = 1n; n <= 120n; n++) {
      const upTo = Array.from({ length: Number(n) }, (_, k) => BigInt(k + 1));
      const [powers, divisors] = [factorInteger(n), upTo.filter((d) => n % d === 0n)];
      expect([divisorsOf(powers), divisorCount(powers)]).toEqual([divisors, divisors.length]);
      expect(Number(totient(powers))).toBe(upTo.filter((a) => gcd(a, n) === 1n).length);
    }
  });
});

describe('proofs of primality', () => {
  test('the Lucas–Lehmer test finds the Mersenne primes', () => {
    const exponents = primesUpTo(130).slice(1).map(Number).filter(passesLucasLehmer);
    expect(exponents).toEqual([3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
  });

  test('Pocklington’s theorem proves the odd primes and no other number', () => {
    const odd = [...Array.from({ length: 150 }, (_, k) => BigInt(2 * k + 5)), 561n, 1105n, 1729n, 2047n, 8911n];
    expect(odd.filter((n) => pocklington(n, new Effort(3000)))).toEqual(odd.filter(isPrime));
  });

  test('a probable prime has no proof without the effort to find one', () => {
    expect(provePrime(10n ** 40n + 121n).kind).toBe('pocklington');
    expect(provePrime(10n ** 50n + 151n, new Effort(5000))).toBeUndefined();
  });

  test('the verdict agrees with the sieve', () => {
    const numbers = Array.from({ length: 2000 }, (_, k) => BigInt(k + 2));
    expect(numbers.filter((n) => decidePrimality(n).isPrime)).toEqual(primesUpTo(2001));
  });

  test('a Carmichael number with large factors gives one of them away', () => {
    let k = 10n ** 14n;
    while (![6n, 12n, 18n].every((c) => isPrime(c * k + 1n))) k++;
    const n = (6n * k + 1n) * (12n * k + 1n) * (18n * k + 1n);
    const { reason } = decidePrimality(n);
    expect([reason.kind, n % reason.divisor]).toEqual(['root-of-one', 0n]);
  });
});

test.each([
  [2n ** 101n - 1n, [7432339208719n, 341117531003194129n]],
  [100000000000031n * 100000000000067n, [100000000000031n, 100000000000067n]],
])('elliptic curves split %s, which is beyond the rho method', (n, primes) => {
  const factors = factorInteger(n);
  expect(factors[0].foundBy).toBe('curves');
  expect(new Set(factors.map(({ prime }) => prime))).toEqual(new Set(primes));
});
