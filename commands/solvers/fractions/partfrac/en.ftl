partfrac-title = Partial fractions
partfrac-topics = partial fraction decomposition, partial fraction expansion, rational fractions
partfrac-summary = Split into partial fractions
partfrac-usage = /partfrac fraction
partfrac-help = Writes a fraction as a polynomial plus partial fractions, over the reals unless you add `over Q`, `over C`, `over Q(√2)` or `mod 5`. Letters other than the variable are parameters. The numerators are found by equating coefficients or by substituting particular values.
partfrac-method-coefficients = Equating coefficients
partfrac-method-values = Particular values
partfrac-over = Decompose over ${ $field }$.
partfrac-polynomial = This is a polynomial already, so there are no partial fractions.
partfrac-clear = Multiply the numerator and the denominator by one number, to make the coefficients integers.
partfrac-cancel = Cancel the common factor ${ $common }$.
partfrac-whole = The fraction is improper. Divide to take out the polynomial part.
partfrac-factor = Factor the denominator into irreducibles.
partfrac-factor-partly = Factor the denominator as far as it goes exactly.
partfrac-factor-first = Factor the denominator, without cube roots for now.
partfrac-cubes-whole = Cube roots would make the system long, so first keep each sum or difference of cubes whole.
partfrac-piece = Now split this fraction:
partfrac-irreducible = The denominator is irreducible over this field.
partfrac-quadratics = { $count ->
        [1] The quadratic has
       *[other] The quadratics have
    } no real roots:
partfrac-already = The numerator has a lower degree than the irreducible denominator, so this is a partial fraction already.
partfrac-form = Write the decomposition with undetermined coefficients.
partfrac-numerators = Bring it to the common denominator and equate the numerators.
partfrac-equate = Expand, and equate the coefficients of each power of ${ $variable }$.
partfrac-eliminate = Eliminate the unknowns one by one, then find them from the last equation up.
partfrac-solve = Solving gives:
partfrac-roots = Substitute the { $count ->
        [1] root
       *[other] roots
    } of the denominator: all the unknowns but one drop out.
partfrac-more-values = Substitute { $count ->
        [1] one more value
       *[other] { $count } more values
    } and use the coefficients already found.
partfrac-any-values = There are { $count } unknowns, so substitute as many values.
partfrac-few-residues = There are fewer residues than unknowns, so particular values cannot give them all.
partfrac-by-remainders = The system for the { $count } unknowns is too long to write out. Each numerator is found on its own, by comparing remainders on division by its denominator.
partfrac-decimals = We have no expression in square roots for the roots of ${ $polynomials }$, so we compute them numerically and give the factors to { $digits } significant digits.
partfrac-at-roots = Compare the two sides at the roots of each factor, with derivatives at a multiple root.
partfrac-check = Over the common denominator ${ $denominator }$, the numerators add up to that of the proper fraction:
partfrac-checked = Over the common denominator ${ $denominator }$, the numerators add up to exactly ${ $numerator }$.
partfrac-check-point = At ${ $at }$ the proper fraction equals ${ $exact }$, and its partial fractions add up to ${ $total }$.
partfrac-parameters = Here ${ $letters }$ { $count ->
        [1] is a parameter
       *[other] are parameters
    }.
partfrac-parameter-quadratics = A quadratic is irreducible when its discriminant is negative:
partfrac-holds = This holds for ${ $conditions }$. Any other value must be put into the fraction before it is split.
partfrac-holds-always = This holds wherever the fraction is defined.
partfrac-holds-signs = These are partial fractions for ${ $conditions }$; otherwise a quadratic splits further.
error-partfrac-parameters = With parameters, the degrees may be at most { $degree }, and the degree of the denominator times the number of parameters at most { $size }.
error-partfrac-field = The coefficients of this fraction do not lie in { $field }. Name a larger field, or none.
error-partfrac-degree = The denominator has a degree above { $limit }, which is my limit for partial fractions.

## Marking. Formats and refusals are plain text
check-not-partial = True, but this is not yet a sum of partial fractions.
check-not-simplest = True, but ${ $fraction }$ is not a partial fraction over this field.
check-format-partfrac = Type the sum of the partial fractions: …/(…) + …/(…)
