powers-problem = Find the value at ${ $point }$ and the remainder on division by ${ $divisor }$.
powers-assume = We assume that ${ $leading } \ne 0$.
powers-theorem = By the remainder theorem, the remainder on division by ${ $divisor }$ is the value at ${ $point }$, so nothing has to be multiplied out.
powers-substitute = Substitute.
powers-derivatives = The multiplicity is the order of the first derivative that is not zero at the root. Here it is { $count }.
powers-factors = Count the factors ${ $binomial }$: the polynomial is divisible by ${ $power }$ and by no higher power.
powers-no-multiplicity = Too many terms cancel to find the multiplicity without multiplying out.
powers-multiplicity = Multiplicity: ${ $count }$
powers-quotient = Long division gives the quotient. It has { $count } terms, so the subtractions are not written out.
powers-no-quotient = Multiplied out, the quotient is too long to write down.
powers-unknown-remainder = The remainder has a degree below { $degree }. Write it with undetermined coefficients.
powers-roots = At the roots of $g$ the product $gq$ vanishes, so $r$ has the same values there as $f$.
powers-multiple-roots = At a root of multiplicity $k$ the derivatives of $gq$ up to order $k - 1$ vanish too, so those of $r$ and $f$ agree.
powers-system = This gives a system for the coefficients of $r$.
powers-solve = Solve it.
powers-modulo = Terms and factors may be replaced by their remainders on division by $g$. Work modulo $g$, starting from this congruence.
powers-number = This base leaves a number.
powers-cycle = Take the remainders of the powers of ${ $base }$ until one is a number.
powers-period = Divide the exponent by { $period } with remainder.
powers-squares = Raise ${ $base }$ to the power by repeated squaring, multiplying by it once more for an odd exponent. Take the remainder each time.
powers-others = The other powers are reduced in the same way.
powers-collect = Put the remainders into $f$.
powers-check = At ${ $point }$ the divisor is zero modulo ${ $modulus }$, so $f$ and the remainder $r$ must have congruent values there:
powers-check-split = Each power was split in two, $a^n = a^k \cdot a^{"{"}n-k{"}"}$, and reduced again: the remainder is the same.

## Marking. Formats and refusals are plain text
check-format-remainder = Type the remainder: r = …
