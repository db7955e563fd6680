ratroots-title = Rational roots
ratroots-summary = Find the rational roots
ratroots-usage = /ratroots polynomial
ratroots-help = Finds all rational roots and their multiplicities: lists the candidates p/q, sifts them by f(1) and f(−1), and tests the rest by Horner’s scheme.

ratroots-parts = At a rational root, the rational part and the factor of each radical or of $i$ must vanish separately.
ratroots-common = The common roots of these equations are the roots of their greatest common divisor.
ratroots-constant = A non-zero constant is never zero.
ratroots-content = Take out a number so that the coefficients are coprime integers. The roots stay the same.
ratroots-zero = The constant term is zero, so $0$ is a root. Take out the common factor.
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
ratroots-no-more = No candidates are left, so the factor ${ $rest }$ has no rational roots.
ratroots-all = Counted with multiplicity, there are as many roots as the degree, so all are found.
ratroots-multiple = ${ $root }$ (multiplicity { $multiplicity })
