rationalize-title = Rationalizing a denominator
rationalize-topics = rationalization, rationalising a denominator
rationalize-summary = Rationalize a denominator
rationalize-usage = /rationalize fraction [; equation of its letter]
rationalize-help = Frees a denominator of square, cube and higher roots. For a fraction in a letter, give after `;` the equation of which that letter is a root.
rationalize-method-conjugate = By conjugates
rationalize-method-euclid = By Euclid’s algorithm
rationalize-method-coefficients = Undetermined coefficients
rationalize-where = where ${ $equation }$
rationalize-by-radical = Multiply the numerator and the denominator by ${ $multiplier }$ to get a perfect power under the root.
rationalize-by-conjugate = Multiply the numerator and the denominator by the conjugate ${ $multiplier }$ to get a difference of squares.
rationalize-by-cubes = Multiply the numerator and the denominator by ${ $multiplier }$ to get a sum or difference of cubes.
rationalize-by-conjugates = Multiply the numerator and the denominator by ${ $multiplier }$, the product of the conjugates in which ${ $radical }$ takes its other complex values.
rationalize-by-long = Get rid of ${ $radical }$ by multiplying by conjugates. The fraction is too long to write out.
rationalize-name-radical = Let $\alpha = { $radical }$. Then ${ $equation }$, and the denominator is ${ $f }$.
rationalize-euclid = The denominator is $f({ $alpha })$, and $\varphi({ $alpha }) = 0$. Apply Euclid’s algorithm to $\varphi$ and $f$.
rationalize-euclid-long = The denominator is $f({ $alpha })$, and $\varphi({ $alpha }) = 0$. Euclid’s algorithm for $\varphi$ and $f$ is too long to write out.
rationalize-bezout = The last remainder is a constant, so the polynomials are coprime. Going back up the chain, we get a combination of them that equals a constant.
rationalize-substitute = At the root ${ $alpha }$ the term with $\varphi$ vanishes.
rationalize-seek = Look for the inverse of the denominator with undetermined coefficients.
rationalize-compare = Multiply out, reduce the powers, and equate the coefficients of ${ $basis }$.
rationalize-solve = Solve the system.
rationalize-multiply = So multiply the numerator and the denominator by ${ $multiplier }$.
rationalize-one-fraction = Write the expression as one fraction in lowest terms.
rationalize-lower = Lower the degree: divide by the left side of the equation, which equals zero.
rationalize-collect = Substitute the results and collect like terms.
rationalize-collect-all = Treat the other fractions in the same way, substitute the results and collect like terms.
rationalize-nothing = No irrational denominator is left to remove; it remains to simplify.
rationalize-check = Multiply the numerator of the answer by the given denominator.
rationalize-check-value = The answer and the given expression agree to 30 decimal places.
error-equation-missing = What is { $letter }? After “;” give the equation of which it is a root.
error-root-equation = The equation must have degree 1 or more in the letter of the fraction.
error-denominator-vanishes = By this equation the denominator is zero, so the fraction is not defined.
error-denominator-shares-root = The equation is reducible, and the denominator is zero at those of its roots where { $common } = 0. Give the irreducible equation of the root you mean.

## The hint in a quiz
rationalize-hint = Multiply above and below by the factor that turns the denominator into a difference of squares, or a sum or difference of cubes.

## Marking. Formats and refusals are plain text
check-irrational-denominator = True, but a denominator is still irrational.
check-lower-degree = True, but the equation lets you lower the degree.
check-format-rationalize = Type the expression with no radical in a denominator; write roots as sqrt(…) or cbrt(…).
check-format-lower-degree = Type a polynomial in the letter, of lower degree than its equation.
