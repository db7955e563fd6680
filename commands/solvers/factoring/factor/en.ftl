factor-title = Factorization
factor-topics = factoring, factorisation, prime factorization, irreducible factors
factor-summary = Factor into irreducibles
factor-usage = /factor polynomial or integer
factor-help = Factors a polynomial in one letter or several into irreducible factors, or an integer into primes. The field is that of the coefficients, usually Q; for another, add `over R`, `over C`, `over Q(√2)` or `mod 5`.
factor-monomial = A monomial is already a product of linear factors.

## Over other fields
factor-decimals = We have no expression in square roots for the roots of ${ $polynomial }$, so we compute them numerically, with a proven error bound.
factor-roots-of-unity = The roots of ${ $polynomial }$ are the primitive roots of unity of order ${ $order }$, one for each $k$ coprime to ${ $order }$:
factor-binomial-roots = The roots of ${ $equation }$ are:
factor-to-decimals = Write these roots as decimals.
factor-from-roots-C = Each root gives a linear factor.
factor-from-roots-R = A real root gives a linear factor; a pair of conjugate roots $a \pm bi$ gives a quadratic with the coefficients $1$, $-2a$, $a^2 + b^2$.
factor-decimals-check = Multiplied in interval arithmetic, the approximate factors give back the exact coefficients.

## Whole numbers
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
error-unproven-factor = One factor is almost certainly prime, but too large for me to prove it, so I cannot vouch for the factorization.

## Marking. Formats and refusals are plain text
check-not-product = True, but this is not a factorization yet.
check-not-fully-factored = True, but it can be factored further.
check-reducible-factor = True, but ${ $factor }$ can be factored further.
check-composite-factor = True, but ${ $factor }$ is not prime.
check-factor-outside-field = True, but the coefficients of ${ $factor }$ lie outside the field of the problem.
check-format-factor = Type the product of the irreducible factors: (…)(…)^…
check-format-primes = Type the product of primes, with * and ^.
