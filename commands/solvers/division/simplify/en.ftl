simplify-title = Simplifying
simplify-topics = simplification, simplifying expressions, expanding brackets, reducing fractions, operations on polynomials
simplify-summary = Multiply out, collect terms, reduce a fraction
simplify-usage = /simplify expression
simplify-help = Works out sums, products, powers and fractions of polynomials in any letters. The answer is an expanded polynomial or one fraction in lowest terms. Add `mod 5` to work with residues.
simplify-collect = Collect like terms.
simplify-open = Remove the brackets and collect like terms.
simplify-multiply = Multiply every term of one factor by every term of the other.
simplify-binomial = Expand by the binomial formula.
simplify-raise = Raise to the power by repeated multiplication.
simplify-divide = Divide by the number.
simplify-conjugate = Multiply the numerator and the denominator by the conjugate of the denominator.
simplify-common-denominator = Bring to a common denominator.
simplify-multiply-fractions = Multiply the numerators and the denominators.
simplify-divide-fractions = To divide, multiply by the reciprocal.
simplify-euclid = Find the gcd of the numerator and the denominator by Euclid’s algorithm, up to constant factors.
simplify-cancel = Cancel the gcd, ${ $gcd }$, where it is not zero.
simplify-coprime = The numerator and the denominator are coprime, so the fraction is in lowest terms.
simplify-coprime-scaled = The numerator and the denominator are coprime, so only constant factors are left to tidy.
simplify-continue = Go on in the same way.
simplify-direct = Carry out the operations and put the terms in order.
simplify-done = There is nothing to multiply out, collect or cancel.
simplify-check = At ${ $point }$ both the expression and the answer equal ${ $value }$.

## Marking. Formats and refusals are plain text
check-one-fraction = True, but write it as one fraction.
check-format-simplify = Type an expanded polynomial, or one reduced fraction (…)/(…).
