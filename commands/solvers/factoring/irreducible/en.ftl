irreducible-title = Irreducibility
irreducible-summary = Decide whether a polynomial is irreducible
irreducible-usage = /irreducible polynomial
irreducible-help = Decides whether a polynomial is irreducible, with the simplest proof that applies: roots, Eisenstein’s criterion, reduction modulo a prime, or a factorization. The field is Q unless you add `over R`, `over C` or `mod 5`.

irreducible-problem = Is it irreducible over ${ $field }$?
irreducible-yes = Irreducible over ${ $field }$.
irreducible-no = Reducible over ${ $field }$.
irreducible-over-C = By the fundamental theorem of algebra the polynomial has a complex root, and so a linear divisor. Its degree is ${ $degree } > 1$, so it is reducible.
irreducible-over-R = A real root gives a linear divisor, and a pair of conjugate roots gives a real quadratic one. The degree is ${ $degree } > 2$, so either way the polynomial is reducible.
irreducible-monomial = A monomial of degree ${ $degree } > 1$ is a product of linear factors.
irreducible-split = The polynomial is a product of polynomials of lower degree, so it is reducible.
irreducible-square = Completing the square shows that there are no real roots:
irreducible-binomials = An irreducible factor of degree $d$ would divide ${ $binomial }$, but for $d \le { $half }$ there is no common factor:
irreducible-prime-value = All roots are less than ${ $bound }$ in absolute value, so at ${ $point }$ every non-constant factor with integer coefficients would exceed $1$ in absolute value. But this value is prime:
irreducible-confirmed = The general factoring algorithm finds no divisor either.
