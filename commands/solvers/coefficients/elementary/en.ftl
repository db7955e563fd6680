elementary-title = Elementary symmetric polynomials
elementary-topics = symmetric polynomials, fundamental theorem of symmetric polynomials
elementary-summary = A symmetric polynomial in the elementary ones
elementary-usage = /elementary symmetric polynomial
elementary-help = Writes a symmetric polynomial or fraction in x1, x2, … (or in x, y, z) in the elementary symmetric polynomials σ1, σ2, …, by the method of the leading term. For its value at the roots of a polynomial, use /vieta.
elementary-problem = Write in the elementary symmetric polynomials:
elementary-definitions = The elementary symmetric polynomials in these variables are:
elementary-expand = Multiply out and put the terms in lexicographic order.
elementary-one-fraction = Bring $f$ to one fraction $P/Q$. Its numerator and denominator are symmetric.
elementary-stage = The leading term of ${ $name }$ is ${ $highest }$. The differences of its neighbouring exponents give the product ${ $product }$, which has the same leading term. Subtract it.
elementary-next-stage = The leading term of ${ $name }$ is ${ $highest }$, so subtract ${ $product }$.
elementary-constant = ${ $name } = { $highest }$ is a constant, and stays as it is.
elementary-table = From ${ $name }$, keep subtracting the product (on the right) that has the same leading term as what is left (on the left), until nothing is left.
elementary-and-so-on = The rest goes in the same way.
elementary-collect = Nothing is left, so ${ $name }$ is the sum of all that was taken away.
error-elementary-not-symmetric = This polynomial is not symmetric: it changes when { $first } and { $second } are exchanged. It has the term { $term }, but not { $image }.
error-elementary-fraction = This fraction is not symmetric: it changes when { $first } and { $second } are exchanged.
error-elementary-variables = A symmetric polynomial needs at least two variables, such as x1, x2 or x, y.
error-elementary-letter = The variables here are { $stem }1, { $stem }2, …, and { $letter } is not among them.
error-elementary-names = These letters name the elementary polynomials themselves. Call the variables x1, x2, …
error-elementary-count = I take symmetric polynomials in at most { $limit } variables.

## Marking. Formats and refusals are plain text
check-variables-left = The variables themselves are still there: the answer must be in $\sigma_1, \sigma_2, \ldots$ alone.
check-format-elementary = Type a polynomial in s1, s2, … (or σ1, σ2, …), such as s1^2 - 2s2.
