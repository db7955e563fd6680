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
resultant-check-euclid = Euclid’s algorithm, which replaces a polynomial by a remainder, gives for the resultant:
resultant-check-point = At ${ $values }$ the resultant found equals ${ $value }$. Euclid’s algorithm gives the same:
resultant-check-modulo = Modulo the prime ${ $prime }$, the resultant found and Euclid’s algorithm both give:
vieta-check-point = At ${ $point }$ we get ${ $name } = { $value }$ directly. There ${ $sigmas }$, and the formula gives the same:
error-vieta-letter = The roots of this polynomial are called { $roots }, and { $letter } is not among them.
