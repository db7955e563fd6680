factor-integer-problem = Write ${ $n }$ as a product of primes.
factor-integer-sign = Take out the factor $-1$ and work with the absolute value.
factor-integer-unit = The number $1$ has no prime divisors, so there is nothing to factor.
factor-integer-column = Try the primes in increasing order, dividing by each for as long as it divides.
factor-integer-small-primes = Divide out the primes below $10000$.
factor-integer-last-prime = The number ${ $n }$ is prime: $\sqrt{"{"}{ $n }{"}"} < { $root }$, and no prime below ${ $root }$ divides it.
factor-integer-root = With no small divisor to find, we notice a perfect power.
factor-integer-rho = Trial division would take too long here. Pollard’s rho method finds a divisor.
factor-integer-curves = Trial division would take too long here. Lenstra’s method of elliptic curves finds a divisor.
factor-integer-large = The Miller–Rabin test, which is exact for numbers of this size, shows that { $count ->
        [one] this number is prime:
       *[other] these numbers are prime:
    }
factor-integer-huge = Exact tests (/prime shows them) prove that { $count ->
        [one] this number is prime:
       *[other] these numbers are prime:
    }
factor-integer-prime = The number is prime.

error-factor-integer-zero = Every prime divides 0, so it has no factorization.
error-hard-to-factor = This needs the prime factors of a number that is too large for me to factor in time.
error-unproven-factor = One factor is almost certainly prime, but too large for me to prove it, so I cannot vouch for the factorization.
