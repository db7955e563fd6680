simplify-title = Simplifying
simplify-topics = simplification, simplifying expressions, expanding brackets, reducing fractions, operations on polynomials
simplify-summary = Multiply out, collect terms, reduce a fraction
simplify-usage = /simplify expression
simplify-help = Works out sums, products, powers and fractions of polynomials in any letters. The answer is an expanded polynomial or one fraction in lowest terms. Names and values may be given beside it: `f = x+1; g = x^2; f(g(x))`, `a = 0.5; b = -2`. Add `mod 6` to work with residues. With `as a function mod 5` it lowers the degree of a polynomial, or tells whether two are the same function.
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
simplify-multiply-residues = Multiply term by term as with integers, collect, and replace each coefficient by its remainder modulo ${ $modulus }$.
simplify-degree-drops = The leading coefficients are zero divisors, so the degree of this product is less than the sum of the degrees.
simplify-zero-product = The product is zero although neither factor is: the coefficients are zero divisors.

## Definitions and values
simplify-case = At ${ $point }$.
simplify-at = At ${ $point }$ the value is ${ $value }$.
simplify-definitions = Put in what the names stand for.
simplify-substitute = Substitute ${ $point }$.
simplify-substitute-simplified = Substitute ${ $point }$ into the simplified expression.
simplify-independent = The simplified expression does not depend on the given values.
simplify-check-given = At ${ $point }$ the expression as it was given has the same value:
error-simplify-denominator = At { $point } the denominator { $denominator } is zero, so the expression has no value there.
error-simplify-cases = I cannot tell which values go together. Write each set in turn: a = 1, b = 2; a = 3, b = 4.
error-simplify-results = I work out up to { $limit } results in one message.

## Polynomials as functions
simplify-function-problem = Find the polynomial $r$ of degree below ${ $p }$ that is the same function.
simplify-functions-problem = Are $f$ and $g$ equal as functions?
simplify-fermat = By Fermat’s little theorem ${ $rule }$ at every residue, so any exponent from ${ $p }$ on can be lowered by ${ $less }$. These equalities are of functions, not of polynomials.
simplify-no-lowering = No exponent reaches ${ $p }$, so there is none to lower.
simplify-only-least = No other polynomial of degree below ${ $p }$ will do: the difference of two would have ${ $p }$ roots.
simplify-same-least = Both come to one polynomial, so they have the same values.
simplify-other-least = These polynomials differ. Their difference has a degree below ${ $p }$, so it cannot vanish at all ${ $p }$ residues.
simplify-equal-functions = { $verdict ->
        [yes] They are equal as functions.
       *[no] They are different functions.
    }
simplify-table = The table of values, by direct substitution:
simplify-table-part = The first values, by direct substitution:
error-simplify-function-modulus = To take polynomials as functions, name a prime modulus: mod 5. Over Q, R or C, equal functions are equal polynomials.

## Marking. Formats and refusals are plain text
check-one-fraction = True, but write it as one fraction.
check-put-values = True, but the given values are still to be put in.
check-function-degree = True as a function, but the degree must be below ${ $p }$.
check-format-results = Type the results in order, with “;” between them.
check-format-simplify = Type an expanded polynomial, or one reduced fraction (…)/(…).
