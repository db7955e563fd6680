gcd-name = gcd
euclid-integers = Divide the larger number by the smaller, then each divisor by its remainder. The last non-zero remainder is the gcd.
euclid-integers-divides = One number divides the other, so it is the gcd.
euclid-integers-long = Divide each divisor by its remainder until the remainder is zero. The chain is too long to write out in full.
euclid-back = Go back up the chain, substituting each remainder, to write the gcd as a linear combination.
euclid-twos = Only one number is even, so its factors $2$ can be dropped.
euclid-twos-common = Take out the common power of $2$ and drop the other factors $2$.
euclid-binary = Both numbers are odd. Replace the larger by their difference without its factors $2$, and repeat.
euclid-binary-end = The two numbers have both become ${ $odd }$.
euclid-combined = Both numbers are odd. Divide so that the remainder is even, even if negative; drop its sign and its factors $2$, and repeat.
euclid-combined-end = The last divisor is ${ $odd }$.
euclid-halving-long = The other steps are too many to write out. They end with ${ $odd }$.
lcm-name = lcm
ratroots-whole-candidates = The leading coefficient of ${ $polynomial }$ is $1$, so its rational roots are integers that divide the constant term ${ $constant }$:
ratroots-candidates = If a fraction $p/q$ in lowest terms is a root of ${ $polynomial }$, then $p$ divides ${ $constant }$ and $q$ divides ${ $leading }$.
ratroots-too-many = The candidates for rational roots of ${ $polynomial }$ would take too long to list, so its linear factors are found by Zassenhaus’s factoring algorithm.
ratroots-units = Try $1$ and $-1$ by Horner’s scheme.
ratroots-sieve-quotient = The other roots are those of the quotient ${ $g }$.
ratroots-sieve-units = Neither $1$ nor $-1$ is a root, but the values there help to rule out other candidates.
ratroots-sieve = If $p/q$ is a root, then $p - q$ divides ${ $g }(1)$ and $p + q$ divides ${ $g }(-1)$.
ratroots-sieve-whole = If an integer $c$ is a root, then $c - 1$ divides ${ $g }(1)$ and $c + 1$ divides ${ $g }(-1)$.
ratroots-survivors = { $count ->
        [0] No candidate passes both tests.
        [one] Only ${ $values }$ passes both tests.
       *[other] These pass both tests: ${ $values }$.
    }
ratroots-horner = Test the candidates by Horner’s scheme.
ratroots-continue = After each root, go on with the quotient.
ratroots-substitute = Substitute the candidates, and divide out those that are roots by Horner’s scheme.
ratroots-substitute-none = Substitution shows that no remaining candidate is a root.
ratroots-more-rows = { $count } more { $count ->
        [one] row follows
       *[other] rows follow
    } in the same way.
ratroots-none = There are no rational roots.
page-modulo = The coefficients are residues modulo ${ $modulus }$.
