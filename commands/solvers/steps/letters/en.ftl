## School methods
letters-open = Multiply out and collect like terms.
letters-common = Take out the common factor.
letters-bracket = The terms have a bracket in common. Take it out.
letters-hidden-bracket = The same bracket can be taken out of the other terms, so it is a common factor.
letters-fraction = Take out a factor that leaves whole coefficients.
letters-sign = Take out the minus sign.
letters-squares = Use the difference of two squares.
letters-cubes-sum = Use the sum of two cubes.
letters-cubes-difference = Use the difference of two cubes.
letters-powers-sum = A sum of odd powers is divisible by the sum of the bases.
letters-powers-difference = A difference of like powers is divisible by the difference of the bases.
letters-square-of-sum = This is the square of a sum.
letters-square-of-difference = This is the square of a difference.
letters-cube-of-sum = This is the cube of a sum.
letters-cube-of-difference = This is the cube of a difference.
letters-long-square = Squares and all their doubled products add up to a perfect square.
letters-binomial = By the binomial theorem, this is a power of a sum of two terms.
letters-gathered-squares = Gather terms into a perfect square, which gives a difference of squares.
letters-gathered-cubes = Gather terms into a perfect cube, which gives a sum or difference of cubes.
letters-complete-square = Add and subtract a term to complete the square, which gives a difference of squares.
letters-three-cubes = Use the identity $u^3 + v^3 + w^3 - 3uvw = (u + v + w)(u^2 + v^2 + w^2 - uv - uw - vw)$.
letters-grouping = Group the terms, factor each group and take out the common bracket.
letters-middle-term = Split the middle term into ${ $halves }$ and group.
letters-by-powers = Arrange by powers of ${ $letter }$. The coefficients have a common factor; take it out.
letters-trinomial = This is a quadratic in ${ $letter }$. Find its roots and factor it.
letters-vanishes = The polynomial vanishes at ${ $letter } = { $root }$, so the factor theorem gives a divisor. Divide by it.
letters-substitution-plain = Substitute ${ $change }$.
letters-substitution-homogeneous = Divide by ${ $power }$ and substitute ${ $change }$.
letters-back-plain = Go back to the original letters.
letters-back-homogeneous = Go back to the original letters and multiply by ${ $power }$.
letters-general = No school method shows the factors here, so we use the general algorithm: put numbers for all letters but one, factor, and restore the letters by Hensel lifting.
letters-wider-field = Over the given field the factoring goes further. Put numbers for all letters but one, factor, and restore the letters.
letters-wider-squares = Over the given field this is a difference of two squares.

## Why there is no more to do
letters-irreducible-linear = A polynomial of degree 1 in some letter, with coprime coefficients, does not factor further:
letters-irreducible-image = Put numbers for all letters but one, whose leading coefficient is constant. The result is irreducible over ${ $field }$, so the polynomial does not factor further:
letters-confirmed = With the letters taken in the opposite order, the general algorithm finds no divisor either.
letters-irreducible = The general factoring algorithm shows that { $count ->
        [one] this polynomial is
       *[other] these polynomials are
    } irreducible over ${ $field }$:
letters-factored = This is already a product of linear factors.
letters-product = Write out the irreducible factors.
letters-at-numbers = At ${ $point }$ the given expression equals ${ $value }$, and so does the product:

## Common divisors and multiples
letters-products = Write each as a product of a number and irreducible factors.
letters-whole-gcd = Find the gcd of the numerical factors.
letters-whole-lcm = Find the lcm of the numerical factors.
letters-no-whole = The coefficients are not all integers, so the answer is fixed only up to a numerical factor.
letters-no-common = No factor with letters is common to all.
letters-coprime = Euclid’s algorithm, taken one letter at a time, finds no common factor either.

## Marking. Formats and refusals are plain text
check-common-number = True, but a numerical factor can still be taken out of ${ $factor }$.
check-whole-factor = Right up to a numerical factor, but with several letters that factor is a part of the answer.
check-format-gcd-letters = Type one polynomial with its numerical factor, multiplied out or not; the sign does not matter.
error-letters-named-field = With several letters, the named field must hold each square root that occurs in the coefficients.
