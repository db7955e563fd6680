factor-constant = This is a constant, so there is nothing to factor.
factor-linear = A polynomial of degree 1 is irreducible over every field.
error-not-rational = Over Q the coefficients must be rational. Leave out “over Q” to work in the field of the coefficients.
factor-problem = Factor into irreducibles over ${ $field }$.
irreducible-yes = Irreducible over ${ $field }$.
irreducible-square = Completing the square shows that there are no real roots:
irreducible-binomials = An irreducible factor of degree $d$ would divide ${ $binomial }$, but for $d \le { $half }$ there is no common factor:
irreducible-prime-value = All roots are less than ${ $bound }$ in absolute value, so at ${ $point }$ every non-constant factor with integer coefficients would exceed $1$ in absolute value. But this value is prime:
irreducible-confirmed = The general factoring algorithm finds no divisor either.

## Marking. Formats and refusals are plain text
check-not-polynomial-factor = True, but the factors must be polynomials.
