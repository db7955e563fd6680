vieta-title = Vieta’s formulas
vieta-topics = Vieta’s theorem, symmetric functions, symmetric functions of roots
vieta-summary = Vieta’s formulas, symmetric functions of roots
vieta-usage = /vieta polynomial; expression in x1, x2, …
vieta-help = The sum, the product and the other elementary symmetric polynomials of the roots, without finding the roots. Add a symmetric polynomial or fraction in x1, x2, … to get its value. The coefficients may hold parameters.
vieta-problem = Find, at the roots of $f$, the value of
vieta-coefficients = List the coefficients from the highest power down, zeros included.
vieta-formulas = By Vieta’s formulas, the sum $\sigma_k$ of all products of $k$ roots equals $(-1)^k a_k/a_0$.
vieta-and-so-on = The others are found in the same way.
vieta-expand = Multiply out and collect like terms.
vieta-fraction = Bring $S$ to one fraction $P/Q$. Its numerator and denominator are symmetric.
vieta-rewrite = Write ${ $name }$ in the elementary symmetric polynomials.
vieta-highest = Write ${ $name }$ in the elementary symmetric polynomials: keep subtracting the product of them that has the same highest term.
vieta-stage = Highest term ${ $highest }$: subtract ${ $product }$, leaving ${ $rest }$.
vieta-newton = Let $s_k$ be the sum of the $k$-th powers of the roots. Newton’s identities give these sums one after another.
vieta-substitute = Substitute the values found.
vieta-divide = Divide.
vieta-provided = provided that ${ $conditions }$
vieta-check = The product $a_0({ $x }^n - \sigma_1{ $x }^{"{"}n-1{"}"} + \sigma_2{ $x }^{"{"}n-2{"}"} - \ldots)$ gives the polynomial back:
vieta-check-division = The remainder $r$ of ${ $x }^{"{"}{ $k }{"}"}f'$ on division by $f$ must have $a_0s_{"{"}{ $k }{"}"}$ as its coefficient of ${ $x }^{"{"}n-1{"}"}$:
error-vieta-not-symmetric = This expression is not symmetric: it changes when { $first } and { $second } are exchanged. Vieta’s formulas give only symmetric expressions in all the roots.
error-vieta-several = Vieta’s formulas take a polynomial in one variable first. To write a symmetric polynomial in the elementary ones, use /elementary.
error-vieta-denominator = At the roots of this polynomial the denominator is zero, so the expression has no value.

## Marking. Formats and refusals are plain text
check-format-vieta = Type the sum of the roots, the sum of their products in pairs, and so on, with commas between them.
