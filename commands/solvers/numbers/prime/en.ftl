prime-title = Primality
prime-topics = prime numbers, primality test
prime-summary = Test whether a number is prime
prime-usage = /prime number
prime-help = Proves that an integer is prime or composite: by trial division up to its square root, and by exact tests for large ones. For all the factors, use /factor.
prime-problem = Is $n = { $n }$ prime?
prime-below-two = Only integers greater than $1$ are called prime or composite.
prime-smallest = The only positive divisors of ${ $n }$ are $1$ and ${ $n }$.
prime-root = A composite number has a prime divisor no greater than its square root, so only those need trying.
prime-divide = Divide $n$ by the primes $p$ in turn and note the remainders $r$.
prime-divide-many = Divide $n$ in turn by the { $count } primes from $2$ to ${ $last }$.
prime-no-divisor = No remainder is zero, so $n$ is prime.
prime-divisor = The number is divisible by ${ $divisor }$, so it is composite.
prime-no-small-divisor = No prime below $10000$ divides $n$, and trying more would take too long.
prime-rho = Look for a divisor by Pollard’s rho method.
prime-root-of-one = The Miller–Rabin test finds an $r$ other than $\pm 1$ with $r^2 \equiv 1$ modulo $n$. Then $r - 1$ has a common divisor with $n$.
prime-fermat = If $n$ were prime, the power below would be $1$ by Fermat’s little theorem. Repeated squaring shows that it is not, so $n$ is composite.
prime-miller-rabin = Trial division would take too long, so we use the Miller–Rabin test. Factor the power of $2$ out of $n - 1$:
prime-miller-rabin-bases = A base $a$ passes if, modulo $n$, either $a^d \equiv 1$ or squaring it $k$ times gives $-1$. The first 13 primes all pass:
prime-miller-rabin-end = It is proved that no composite number below ${ $bound }$ passes for all these bases, so $n$ is prime.
prime-lucas-lehmer = This is a Mersenne number, so the Lucas–Lehmer test decides. It uses the sequence $s_k$:
prime-lucas-lehmer-end = $2^p - 1$ is prime exactly when it divides $s_{"{"}p-2{"}"}$, and here it does:
prime-pocklington = Trial division would take too long, so we use Pocklington’s theorem. It needs a divisor $F$ of $n - 1$ whose prime factors are known and proved:
prime-pocklington-bases = For each prime $q$ in $F$ there is a base $a$ that meets both conditions, so every prime divisor of $n$ is $1$ modulo $F$.
prime-pocklington-square = As $(F + 1)^2 > n$, there is no room for two such divisors, and $n$ is prime.
prime-pocklington-cube = As $F^3 > n$, there are at most two such divisors. Write $n = bF^2 + cF + 1$. With two, $c^2 - 4b$ would be a square; it is not, so $n$ is prime.
prime-answer-prime = The number is prime.
prime-answer-composite = The number is composite.
prime-answer-neither = The number is not prime (nor is it composite).
prime-check-fermat = As Fermat’s little theorem requires, ${ $fermat }$.
prime-check-power = A second computation of the power gives the same residue.

## The hint in a quiz
prime-hint = A composite number has a prime divisor that does not exceed its square root. Try the primes up to that root in turn.
