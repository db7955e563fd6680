irreducible-title = Irreducibility
irreducible-topics = Eisenstein’s criterion, reducibility
irreducible-summary = Decide whether a polynomial is irreducible
irreducible-usage = /irreducible polynomial
irreducible-help = Decides whether a polynomial is irreducible, with the simplest proof that applies: roots, Eisenstein’s criterion, reduction modulo a prime, or a factorization. The field is Q unless you add `over R`, `over C` or `mod 5`.
irreducible-problem = Is it irreducible over ${ $field }$?
irreducible-no = Reducible over ${ $field }$.
irreducible-over-C = By the fundamental theorem of algebra the polynomial has a complex root, and so a linear divisor. Its degree is ${ $degree } > 1$, so it is reducible.
irreducible-over-R = A real root gives a linear divisor, and a pair of conjugate roots gives a real quadratic one. The degree is ${ $degree } > 2$, so either way the polynomial is reducible.
irreducible-monomial = A monomial of degree ${ $degree } > 1$ is a product of linear factors.
irreducible-split = The polynomial is a product of polynomials of lower degree, so it is reducible.

## The hint in a quiz
irreducible-hint = Look for a root first: in degrees $2$ and $3$ that settles it. In a higher degree try Eisenstein’s criterion, perhaps after a shift of the variable, then reduction modulo a prime, then undetermined coefficients.
