irreducible-title = Irreducibility
irreducible-topics = Eisenstein’s criterion, reducibility
irreducible-summary = Decide whether a polynomial is irreducible
irreducible-usage = /irreducible polynomial
irreducible-help = Decides whether a polynomial is irreducible, with the simplest proof that applies: roots, Eisenstein’s criterion, reduction modulo a prime, or a factorization. The field is Q unless you add `over R`, `over C`, `over Q(√2)` or `mod 5`. It may be in several variables: `x^2+y^2-1`. With n in an exponent, it decides for every natural n. `degree 3 mod 2` or `degree <= 4 mod 2` lists all the irreducible polynomials.
irreducible-problem = Is it irreducible over ${ $field }$?
irreducible-letters-problem = Is it irreducible over ${ $field }$ as a polynomial in several variables?
irreducible-no = Reducible over ${ $field }$.
irreducible-over-C = By the fundamental theorem of algebra the polynomial has a complex root, and so a linear divisor. Its degree is ${ $degree } > 1$, so it is reducible.
irreducible-over-R = A real root gives a linear divisor, and a pair of conjugate roots gives a real quadratic one. The degree is ${ $degree } > 2$, so either way the polynomial is reducible.
irreducible-monomial = A monomial of degree ${ $degree } > 1$ is a product of linear factors.
irreducible-split = The polynomial is a product of polynomials of lower degree, so it is reducible.
## For every n
irreducible-family-problem = Is it irreducible over ${ $field }$ for every ${ $range }$?
irreducible-family-standard = Write it in falling powers, with coprime integer coefficients. A constant factor does not affect irreducibility.
irreducible-family-reversed = Reverse the order of the coefficients. The constant term is not zero, so a factorization of either polynomial gives one of the other.
irreducible-family-eisenstein = For every ${ $range }$ the prime ${ $prime }$ divides all the coefficients but the leading one, and its square does not divide the constant term. By Eisenstein’s criterion the polynomial is irreducible over $\mathbb Q$.
irreducible-family-case = Take ${ $value }$ separately.
irreducible-family-others = For ${ $values }$ the polynomials are tested one by one in the same way, and are irreducible too.
irreducible-family-counterexample = One value is enough to refute the claim. Take ${ $value }$.
irreducible-family-yes = Irreducible over ${ $field }$ for every ${ $range }$.
irreducible-family-skipped = This leaves out ${ $values }$, where it is not a polynomial of positive degree.
irreducible-family-no = Not always: for ${ $value }$ it is reducible over ${ $field }$.
irreducible-family-later = For every ${ $range }$ it is irreducible.
irreducible-family-check = Test ${ $value }$ in another way: ${ $polynomial }$.
error-irreducible-range = A condition on { $letter } needs a polynomial with { $letter } in an exponent.
error-irreducible-least = The least value of the exponent may be at most { $limit }.
error-irreducible-no-members = No value of { $letter } that I tried makes this a polynomial of positive degree.
error-irreducible-undecided = I cannot decide this for every { $letter }: I find no proof by Eisenstein’s criterion, and no counterexample up to { $letter } = { $last }. Put a number for { $letter } to get an answer for it.

## All those of a degree
irreducible-list-problem = Find all the monic irreducible polynomials of degree ${ $degree }$ over ${ $field }$.
irreducible-list-problem-up-to = Find all the monic irreducible polynomials of degree at most ${ $degree }$ over ${ $field }$.
irreducible-list-linear = Every polynomial of degree $1$ is irreducible.
irreducible-list-roots = There are ${ $total }$ monic polynomials of degree ${ $degree }$. Strike out the ${ $byConstant }$ with no constant term, and ${ $others }$ more with a root.
irreducible-list-low = In this degree a polynomial with no root is irreducible.
irreducible-list-products = Of the rest, strike out the multiples of the irreducible polynomials of degree { $half ->
        [2] $2$
       *[other] $2$ to ${ $half }$
    }: that is ${ $count }$ more.
irreducible-list-left = That leaves ${ $count }$.
irreducible-list-total = In all: ${ $count }$.
irreducible-list-multiples = The irreducible polynomials that are not monic are their multiples by non-zero elements of ${ $field }$. With those there are ${ $total }$.
irreducible-list-gauss = Gauss’s formula, with the Möbius function $\mu$, counts the monic irreducible polynomials of degree $n$ over $\mathbb Z_p$:
error-irreducible-list-field = The irreducible polynomials of a degree can be listed only over a finite field. Add a prime modulus: “degree 3 mod 2”.
error-irreducible-list-degree = An irreducible polynomial has degree 1 or more.
error-irreducible-list-count = By Gauss’s formula there are { $count } monic irreducible polynomials like this, and I list at most { $limit }.
error-irreducible-list-long = I list at most { $limit } irreducible polynomials, and there are far more of these.

## Marking. Formats and refusals are plain text
check-listed-reducible = The polynomial ${ $polynomial }$ is reducible.
check-listed-degree = The degree of ${ $polynomial }$ is not one that was asked for.
check-list-incomplete = True, but these are not all the irreducible polynomials.
check-format-irreducibles = Type all the monic irreducible polynomials, with commas between them.

## The hint in a quiz
irreducible-hint = Look for a root first: in degrees $2$ and $3$ that settles it. In a higher degree try Eisenstein’s criterion, perhaps after a shift of the variable, then reduction modulo a prime, then undetermined coefficients.
