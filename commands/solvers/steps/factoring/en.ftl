factor-and-so-on = The remaining factors are treated in the same way.

## Identities
factor-common-factor = Take out the common factor.
factor-quadratic = Find the roots of ${ $polynomial }$.
factor-perfect-square = The discriminant is zero, so this is a perfect square.
factor-negative-discriminant = The quadratic ${ $polynomial }$ has a negative discriminant, so it is irreducible over $\mathbb R$.
factor-nonsquare-discriminant = The discriminant of ${ $polynomial }$ is not a square in ${ $field }$, so the quadratic has no roots there and is irreducible.
factor-squares = Use the difference of squares.
factor-complete-square = Complete the square to get a difference of squares.
factor-cubes-sum = Use the sum of cubes.
factor-cubes-difference = Use the difference of cubes.
factor-powers-sum = A sum of odd powers is divisible by the sum of their bases.
factor-powers-difference = A difference of like powers is divisible by the difference of their bases.
factor-cyclotomic-difference = This binomial is the product of the cyclotomic polynomials $\Phi_d$ over all divisors $d$ of ${ $n }$. Each of them is irreducible over $\mathbb Q$.
factor-cyclotomic-sum = This binomial is the product of the cyclotomic polynomials $\Phi_d$, where $d$ divides ${ $twice }$ but not ${ $n }$. Each of them is irreducible over $\mathbb Q$.
factor-cyclotomic-divisors = Some roots are roots of unity: divide out their cyclotomic polynomials $\Phi_d$, which are irreducible over $\mathbb Q$.
factor-grouping = Group the terms and take out the common bracket.
factor-substitution = Substitute ${ $change }$, factor, and substitute back.
factor-substitution-quadratic = Substitute ${ $change }$, factor the quadratic by its roots, and substitute back.
factor-repeated = Separate the repeated factors, using the gcd of the polynomial and its derivative.
factor-ferrari = By Ferrari’s method, write ${ $polynomial }$ as a difference of squares, the first being ${ $square }$. The rest is a square when ${ $y }$ is a root of the resolvent:
factor-ferrari-root = Take the root ${ $root }$.

## Over Q
factor-no-roots = The polynomial ${ $polynomial }$ has degree { $degree } and no roots in ${ $field }$, so it is irreducible: otherwise one of its factors would be linear.
factor-shift = Replacing ${ $x }$ by ${ $moved }$ does not affect irreducibility.
factor-eisenstein = By Eisenstein’s criterion with $p = { $p }$, the polynomial ${ $polynomial }$ is irreducible over $\mathbb Q$: $p$ divides every coefficient but the leading one, and $p^2$ does not divide the constant term.
factor-image = Reduce modulo ${ $p }$. The degree stays the same, so if the result is irreducible over ${ $field }$, the polynomial is irreducible over $\mathbb Q$.
factor-patterns = Factor ${ $polynomial }$ into irreducibles modulo two primes.
factor-patterns-end = The degree of a proper divisor over $\mathbb Q$ would be a sum of some terms of ${ $first }$, and also of some terms of ${ $second }$. That is impossible, so the polynomial is irreducible.
factor-undetermined = As ${ $polynomial }$ has no linear factors, look for two quadratic factors with undetermined integer coefficients.
factor-undetermined-trials = Go through the possible ${ $guessed }$, find ${ $found }$ from the coefficients of ${ $x }^3$ and ${ $x }^2$, and test ${ $last }$.
factor-undetermined-found = Neither quadratic has a rational root, so both are irreducible over $\mathbb Q$.
factor-undetermined-none = The system has no integer solution, so this quartic is irreducible over $\mathbb Q$.
factor-lifting = No elementary method applies to ${ $polynomial }$, so use Zassenhaus’s algorithm. The irreducible factors modulo ${ $p }$ are:
factor-lifting-found = Lift them to a high power of the prime by Hensel’s lemma and try their products. This gives the irreducible factors over $\mathbb Q$:
factor-lifting-none = Lift them to a high power of the prime by Hensel’s lemma and try their products. None is a proper divisor, so the polynomial is irreducible over $\mathbb Q$.
factor-lifting-irreducible = The distinct-degree algorithm shows that ${ $polynomial }$ is irreducible modulo ${ $p }$, so it is irreducible over $\mathbb Q$ too.

## Over Z_p
factor-residue-roots = Try the non-zero elements of ${ $field }$ as roots of ${ $polynomial }$ by Horner’s scheme.
factor-no-roots-found = There are no roots.
factor-trial-division = Since ${ $polynomial }$ has no roots, divide it by the irreducible polynomials of degree { $half ->
        [2] 2
       *[other] 2 to { $half }
    }.
factor-divisor = divisor
factor-remainder = remainder
factor-trial-division-none = No remainder is zero, so the polynomial is irreducible.
factor-degree-classes = Every irreducible polynomial of degree $d$ divides ${ $binomial }$. Gcds with these binomials sort the factors of ${ $polynomial }$ by degree:
factor-degree-classes-none = Every irreducible polynomial of degree $d$ divides ${ $binomial }$. For $d \le { $half }$ these binomials are coprime to ${ $polynomial }$, so it is irreducible.
factor-equal-degrees = The Cantor–Zassenhaus algorithm separates factors of equal degree.

## Over other fields
factor-norm = Multiply ${ $polynomial }$ by its conjugates and factor the product over $\mathbb Q$. Gcds with those factors are the irreducible factors over ${ $field }$ (Trager’s algorithm).
factor-norm-none = Trager’s algorithm (multiply by the conjugates and factor over $\mathbb Q$) shows that ${ $polynomial }$ is irreducible over ${ $field }$.
factor-guessed-root = By trial, ${ $root }$ is a root of ${ $polynomial }$. Divide it out by Horner’s scheme.
factor-surd-roots = Solving ${ $polynomial } = 0$ comes down to a chain of quadratic equations. The roots are:
factor-no-squares = The roots of ${ $polynomial }$ have degree $4$ over $\mathbb Q$, so none lies in ${ $field }$. A product of two quadratics would be ${ $square }$ minus a square, where ${ $y }$ is a root of Ferrari’s resolvent:
factor-no-squares-root = For ${ $root }$ we would need the square root of ${ $value }$, which is not in the field.
factor-no-squares-end = The resolvent has no { $count ->
        [0] roots
       *[other] other roots
    } in ${ $field }$, so the polynomial is irreducible over this field.
factor-odd-degree = The polynomial ${ $polynomial }$ is irreducible over $\mathbb Q$, and its degree ${ $degree }$ is coprime to the degree ${ $extension }$ of the field ${ $field }$ over $\mathbb Q$. So it stays irreducible over this field.
factor-leading = Take out the leading coefficient.
factor-complete-power = { $degree ->
        [3] Complete the cube
       *[other] Write the polynomial in powers of a binomial
    } and put ${ $change }$.
factor-substitute-back = Go back to ${ $x }$.

## Marking
check-rounded-roots = True to these decimal places, but the answer can be written exactly, with cube roots.
