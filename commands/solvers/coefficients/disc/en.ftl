disc-title = Discriminant
disc-topics = discriminant of a polynomial
disc-summary = Discriminant of a polynomial
disc-usage = /disc polynomial
disc-help = The discriminant of a polynomial of any degree, through its resultant with the derivative. It is zero exactly when there is a multiple root. Letters other than the variable are parameters; to find their values, use `/params multiple f`.
disc-linear = The discriminant is a product over pairs of roots. With one root there are no pairs, so it equals 1.
disc-quadratic = For a quadratic $a_0x^2 + a_1x + a_2$ the discriminant is $a_1^2 - 4a_0a_2$.
disc-derivative = The discriminant comes from the resultant of $f$ and its derivative.
disc-derivative-zero = The derivative is zero, so the resultant and the discriminant are zero too.
disc-relation = Pass from the resultant to the discriminant. Here $n = { $n }$, and $a_0$ is the leading coefficient.
disc-relation-lower = Pass from the resultant to the discriminant. Here $n = { $n }$, but the derivative has degree only $m = { $m }$, which changes the power of the leading coefficient $a_0$.
disc-is-zero = The discriminant is zero, so the polynomial has a multiple root.
disc-is-not-zero = The discriminant is not zero, so the polynomial has no multiple roots.
disc-is-letters = There is a multiple root exactly when the discriminant is zero.
disc-is-leading = Unless the leading coefficient vanishes, there is a multiple root exactly when the discriminant is zero.
disc-check-power = Every exponent in $f$ is a multiple of the modulus $p$, so the multiplicity of every root is a multiple of $p$ too.
disc-check-quadratic = For a quadratic, $(f')^2 - 4a_0f$ must equal the discriminant:
