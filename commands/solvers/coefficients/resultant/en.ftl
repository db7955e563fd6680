resultant-title = Resultant
resultant-summary = Resultant by Sylvester’s matrix
resultant-usage = /resultant polynomial; polynomial
resultant-help = The resultant of two polynomials as Sylvester’s determinant. It is zero exactly when they have a common root. Letters other than the variable are parameters; to find their values, use `/params common f, g`.

resultant-constant = One polynomial is a constant, so the resultant is that constant raised to the degree of the other.
resultant-large = Sylvester’s determinant has order { $order }, too large to write out, so we find it by the subresultant algorithm.
resultant-matrix = $R(f, { $second })$ is Sylvester’s determinant of order ${ $n } + { $m } = { $order }$. The coefficients of $f$ fill { $m } { $m ->
        [one] row
       *[other] rows
    } and those of ${ $second }$ fill { $n }, moving one place to the right each time.
resultant-reduce = Subtract multiples of the rows of ${ $pivot }$ from the rows of ${ $other }$ to clear the first columns, and expand along those columns. Then ${ $relation }$, where $\Delta$ is this determinant of order { $order }:
resultant-by-subresultants = It is too long to expand by hand, so we find it by the subresultant algorithm.
resultant-single = A determinant of order 1 equals its only entry.
resultant-diagonals = Subtract the product on the other diagonal from the product on the main one.
resultant-expand = Expand along the first row: each entry, with alternating sign, times its minor.
resultant-triangular = Add multiples of rows to other rows until it is triangular, then multiply along the diagonal.
resultant-is-zero = The resultant is zero, so the polynomials have a common root.
resultant-is-not-zero = The resultant is not zero, so the polynomials are coprime and have no common root.
resultant-is-letters = The polynomials have a common root exactly when the resultant is zero.
resultant-is-leading = Unless both leading coefficients vanish, the polynomials have a common root exactly when the resultant is zero.
resultant-check-euclid = Euclid’s algorithm, which replaces a polynomial by a remainder, gives for the resultant:
resultant-check-point = At ${ $values }$ the resultant found equals ${ $value }$. Euclid’s algorithm gives the same:
resultant-check-modulo = Modulo the prime ${ $prime }$, the resultant found and Euclid’s algorithm both give:

error-resultant-degrees = The degrees are too high for a resultant: with such coefficients their product may be at most { $limit }.
