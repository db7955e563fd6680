interp-title = Interpolation polynomial
interp-topics = Lagrange interpolation, Newton interpolation, interpolating polynomial
interp-summary = The polynomial through given points
interp-usage = /interp (x, y) (x, y) …
interp-help = Finds the polynomial of least degree that takes the given values: by Lagrange’s formula, by Newton’s, or from a linear system. Write the points as pairs, as `f(1) = 2`, as two rows x and y, or paste a table. Derivatives may be given too, `f'(0) = 2`; add `at 4` for a value. A CSV, xlsx or text file works too: put /interp in its caption. Add `mod 5` to work with residues.
interp-method-lagrange = Lagrange’s formula
interp-method-newton = Newton’s method
interp-method-system = Linear system
interp-problem = Find the polynomial of least degree with these values.
interp-lagrange = There are { $count } nodes, so the degree is at most { $degree }. Use Lagrange’s formula.
interp-basis = Find the basis polynomials: $\varphi_j$ is 1 at $x_j$ and 0 at the other nodes.
interp-basis-some = Find the basis polynomials: $\varphi_j$ is 1 at $x_j$ and 0 at the other nodes. Those with $y_j = 0$ are not needed.
interp-combine = Multiply them by the values $y_j$ and add.
interp-newton = There are { $count } nodes, so the degree is at most { $degree }. Look for the polynomial in Newton’s form.
interp-differences = Make the table of divided differences, a column for each order. Subtract neighbours in the column before and divide by the difference of the outer nodes.
interp-order = { $order ->
        [1] 1st
        [2] 2nd
        [3] 3rd
       *[other] { $order }th
    }
interp-top-row = The top row holds $c_0, c_1, \ldots$ Substitute them and expand.
interp-unknowns = There are { $count } nodes, so the degree is at most { $degree }. Write the polynomial with undetermined coefficients.
interp-equations = Each condition $f(x_j) = y_j$ gives an equation.
interp-eliminate = Eliminate the unknowns one by one (Gaussian elimination).
interp-back = Find the coefficients, from the last equation up.
interp-one-point = There is one point only, so the polynomial is a constant.
interp-zeros = All the values are zero, and the zero polynomial takes them. No other polynomial of degree at most { $degree } has so many roots.
interp-long = There are { $count } nodes, so the degree is at most { $degree }. The polynomial is found by Lagrange’s formula; the working would run to pages and is left out.
interp-other-method = With so many points the method you asked for would run to pages, so a shorter one is used.
interp-checked = Substitution gives $f(x_j) = y_j$ at all { $count } nodes.
interp-problem-derivatives = Find the polynomial of least degree that meets these conditions:
interp-conditions = There { $count ->
        [1] is one condition
       *[other] are { $count } conditions
    }, so look for a polynomial of degree at most { $degree }. Write it and its derivatives with undetermined coefficients.
interp-least-degree = Try the degrees in turn: below { $degree } the conditions give a system with no solution. Write a polynomial of degree { $degree } and its derivatives with undetermined coefficients.
interp-constant = Try the least degree first, a constant.
interp-each-condition = Each condition gives an equation.
interp-back-free = There are fewer independent equations than unknowns, so some coefficients are free. Find the others, from the last equation up.
interp-any = Here ${ $letters }$ { $count ->
        [1] is any number
       *[other] are any numbers
    }.
interp-newton-repeated = There are { $count } conditions, so the degree is at most { $degree }. Take each node once for every condition at it, and look for the polynomial in Newton’s form.
interp-differences-repeated = Where these nodes are equal, the difference of order $k$ is the $k$th derivative divided by $k!$.
interp-long-system = The conditions give a linear system for the coefficients. It is solved by Gaussian elimination; the working would run to pages and is left out.
interp-unfit-method = The method you asked for does not suit these conditions, so another is used.
interp-checked-all = Substitution shows that every condition is met.
interp-check-free = For ${ $letters }$:
interp-asked = Then find ${ $calls }$.
interp-substitute = Substitute into the polynomial that was found.
interp-horner = Horner’s scheme gives the same ${ $call }$:
interp-short-value = The value is `{ $value }`.
error-derivative-repeated = At x = { $x } the derivative of order { $order } is given twice. Keep one value.
error-derivative-vanishes = No polynomial meets these conditions: modulo { $modulus }, every derivative of order { $modulus } or more is zero.
error-derivative-conditions = With derivatives I take up to { $limit } conditions, counting the lower derivatives that are left out.
error-point-repeated = The point ({ $x }, { $one }) is given twice. The nodes must all differ, so keep one.
error-node-repeated = At x = { $x } two values are given, { $one } and { $other }. No polynomial takes both.
error-node-repeated-mod = Modulo { $modulus }, two nodes equal { $x }, with the values { $one } and { $other }. No polynomial takes both.

## Points in a file: plain text
interp-bad-file = I cannot take the points from this file. Mend it and send it again.
error-points-none = I see no points in this file. Put x and y in two columns or in two rows.
error-points-sheets = There are points on several sheets: { $names }. Keep one.
error-points-no-x = The value of x is missing.
error-points-no-y = The value of y is missing.
error-points-extra = A point has two coordinates, and “{ $cell }” is a third.
file-in-column = Column { $column }. { $cause }

## Marking. Formats and refusals are plain text
check-misses-point = At ${ $x }$ this polynomial is ${ $value }$, not ${ $y }$.
check-format-polynomial = Type the polynomial; write powers with ^.
check-misses-derivative = For this polynomial ${ $call }$ is ${ $value }$, not ${ $y }$.
check-part-evaluation = the value at the point
check-part-interpolant = the polynomial
check-format-polynomial-value = Type the polynomial and then the value, with “;” between them.
