divisors-title = Divisors
divisors-topics = number of divisors, sum of divisors, Euler’s function, arithmetic functions
divisors-summary = Divisors of a number; τ, σ and φ
divisors-usage = /divisors number
divisors-help = Lists the positive divisors, and finds their number τ, their sum σ and Euler’s function φ from the prime factorization. For a number with very many divisors, only τ, σ and φ.
divisors-problem = For $n = { $n }$, find the positive divisors, their number $\tau$, their sum $\sigma$ and Euler’s function $\varphi$.
divisors-negative = The sign does not affect divisibility, so we work with ${ $n }$.
divisors-one = The only positive divisor of $1$ is $1$ itself, and $1$ is coprime to itself.
divisors-prime = The number ${ $n }$ is prime, so it is its own prime factorization.
divisors-canonical = Factor the number, taking out the primes in increasing order:
divisors-form = A divisor has the same primes, to powers no higher. So multiply each divisor of ${ $across }$ by each divisor of ${ $down }$:
divisors-form-power = The divisors are the powers of ${ $p }$, from $1$ up to the number itself.
divisors-form-list = A divisor has the same primes, to powers no higher. In increasing order, the divisors are:
divisors-form-many = A divisor has the same primes, to powers no higher. There are too many to write out here.
divisors-tau = For a factor $p^k$, a divisor may have any exponent from $0$ to $k$. Multiply the numbers of choices:
divisors-sigma = The sum of the divisors is the product of the geometric sums $1 + p + \ldots + p^k$:
divisors-phi = Euler’s function counts the numbers from $1$ to $n$ that are coprime to $n$. Each $p^k$ gives it the factor $p^k - p^{"{"}k-1{"}"}$:
divisors-list = Divisors: ${ $list }$
divisors-check-list = The list has ${ $count }$ numbers. Add them up:
divisors-check-phi = Euler’s function by the other formula:
divisors-short-tau = The number of positive divisors is { $value }.
divisors-short-sigma = The sum of the positive divisors is { $value }.
divisors-short-phi = Euler’s function is { $value }.
error-divisors-count = This number has more than { $limit } divisors, which is my limit.
error-divisors-zero = Zero is divisible by every other integer, so its divisors cannot be listed.

## Marking. Formats and refusals are plain text
check-part-tau = the number of divisors
check-part-sigma = the sum of the divisors
check-part-phi = Euler’s function
check-wrong-tau = The number of divisors is wrong.
check-wrong-sigma = The sum of the divisors is wrong.
check-wrong-phi = The value of Euler’s function is wrong.
check-not-a-divisor = ${ $value }$ is not a divisor.
check-divisors-missing = These are divisors, but not all of them.
check-format-divisors = Type tau = …, sigma = …, phi = … You need not list the divisors.
check-format-divisors-list = List all the positive divisors, with commas.
