diff-title = Derivative
diff-topics = differentiation
diff-summary = Derivative of a polynomial
diff-usage = /diff f [; order]
diff-help = The derivative of a polynomial, of the first or any given order. Letters other than the variable are parameters. Add `mod 5` to work with residues.
diff-rule = Differentiate term by term: ${ $rule }$, and a constant gives zero.
diff-again = Differentiate each result again.
diff-order-zero = The derivative of order zero is the polynomial itself.
diff-constant = The derivative of a constant is zero.
diff-above-degree = Each differentiation lowers the degree, so a derivative of an order above the degree (${ $order } > { $degree }$) is zero.
diff-check = By Horner’s scheme, the coefficient of ${ $power }$ in $f$ is ${ $coefficient }$, which agrees with Taylor’s formula:
error-diff-order = The order of a derivative must be a non-negative integer.
error-diff-order-limit = The order of the derivative is above { $limit }, which is my limit.

## Marking. Formats and refusals are plain text
check-format-expression = Type one expression; write powers with ^.
