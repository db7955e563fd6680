div-title = Division with remainder
div-topics = division, long division, polynomial division, division of numbers, Euclidean division, quotient and remainder
div-summary = Divide with remainder
div-usage = /div dividend; divisor
div-help = Long division of polynomials or integers. Letters other than the variable are parameters. For a high power, such as `x^100000+1`, it finds the remainder without multiplying out. Add `mod 5` to work with residues.
div-zero = The dividend is zero, so the quotient and the remainder are zero too.
div-lower-degree = The dividend has a lower degree than the divisor (${ $f } < { $g }$), so the quotient is zero and the dividend itself is the remainder.
div-first-term = Divide the leading terms to get the first term of the quotient.
div-assume = We assume that ${ $leading } \ne 0$.
div-subtract = Multiply the divisor by it, subtract, and repeat.
div-continue = The division goes on in the same way. The quotient has { $count } terms, so the other subtractions are not written out.
div-without-dividing = The remainder alone can be found without dividing.
div-stop = What is left has a lower degree (${ $r } < { $g }$): it is the remainder.
div-exact = The remainder is zero: $g$ divides $f$.
div-integers-problem = Divide ${ $a }$ by ${ $b }$.
div-integers-small = As ${ $a } < { $b }$, the divisor does not go in even once.
div-integers-columns = Divide digit by digit.
div-integers-absolute = First divide the absolute values.
div-integers-long = Divide the absolute values. The numbers are too long to set out in columns.
div-integers-negate = The dividend is negative, so change the sign of both sides.
div-integers-borrow = Change the sign of both sides. A remainder cannot be negative, so add ${ $b }$ to it and lower the quotient by one.
div-integers-negative-divisor = The divisor is negative, so the quotient changes sign and the remainder stays.
div-short-remainder = The remainder is `{ $remainder }`.
div-short-divides = { $verdict ->
        [yes] Yes, it is divisible: the remainder is 0.
       *[no] No, it is not divisible: the remainder is `{ $remainder }`.
    }

## Marking. Formats and refusals are plain text
check-format-div = Type the quotient and the remainder: q = …, r = …
