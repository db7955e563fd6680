horner-title = Horner’s scheme
horner-topics = synthetic division, Ruffini’s rule, remainder theorem, factor theorem, Bézout’s theorem, little Bézout’s theorem, multiplicity of a root, value of a polynomial
horner-summary = Value, quotient and multiplicity by Horner’s scheme
horner-usage = /horner f; c
horner-help = Divides f by x − c and finds f(c) and the multiplicity of the root c. In place of c you may write the divisor, such as `x + 2` or `2x - 1`. High powers, such as `(2x-3)^999`, are not multiplied out. With `mod 5` and no c: the table of all values.
horner-problem = Divide by ${ $divisor }$ and find the value at ${ $point }$.
horner-factor-out = Take the leading coefficient out of the divisor, and first divide by ${ $binomial }$.
horner-table = Write out the coefficients, zeros included, and bring down the first. Each next entry is ${ $point }$ times the one before, plus the coefficient above it.
horner-read = The last entry is the remainder, which is also the value; the others are the coefficients of the quotient.
horner-root = The value is zero, so this is a root.
horner-no-root = The value is not zero, so this is not a root.
horner-generic = This is a root only for those values of the parameters that make the remainder zero.
horner-scale = Divide the quotient by ${ $leading }$; the remainder stays.
horner-repeat = For the multiplicity, divide each quotient again until the remainder is not zero.
horner-repeat-long = For the multiplicity, divide each quotient again until the remainder is not zero. These are the first rows.
horner-count = { $count ->
        [1] Only the first remainder is zero, so the root is simple.
       *[other] The first { $count } remainders are zero, so the root has multiplicity { $count }.
    }
horner-multiplicity = Multiplicity: ${ $count }$
horner-values-problem = Find the value at every residue ${ $variable }$.
horner-values = Fill in a row of Horner’s scheme for each residue, working modulo ${ $modulus }$. The last entry of a row is the value.
horner-values-rest = The other rows are filled in the same way.
horner-values-roots = The roots are the residues with the value zero.
horner-values-no-roots = No value is zero, so the polynomial has no roots.
error-values-modulus = A table of all values is made for a modulus up to { $limit }. For one value, name the point after “;”.
horner-short-root = { $multiplicity ->
        [0] No, it is not a root.
       *[other] It is a root of multiplicity { $multiplicity }.
    }
horner-short-value = The value is `{ $value }`.
horner-short-sum = The sum of the coefficients is `{ $value }`.

## Marking. Formats and refusals are plain text
check-part-multiplicity = the multiplicity
check-format-horner = Type the quotient and the remainder: q = …, r = …; for a root, add “multiplicity …”.
check-format-values = Type the values f(0), f(1), … in order, with commas between them.
