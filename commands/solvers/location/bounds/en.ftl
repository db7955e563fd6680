bounds-title = Bounds of the roots
bounds-topics = root bounds
bounds-summary = Bound the real roots
bounds-usage = /bounds polynomial [; positive, negative] [over C]
bounds-help = Finds integers between which all real roots lie, in two ways: from the largest coefficient, and from the negative ones. With “positive” or “negative” it bounds those roots on both sides. Over C, or with complex coefficients, it bounds the moduli of all roots.
bounds-method-both = Both methods
bounds-method-cauchy = By the largest coefficient
bounds-method-lagrange = By the negative coefficients
bounds-cauchy = Cauchy’s bound. Let $a_0$ be the leading coefficient and $A$ the largest absolute value among the others. Then for every root
bounds-cauchy-result = So ${ $range }$.
bounds-lagrange = Lagrange’s bound. If $a_0 > 0$, no positive root exceeds ${ $bound }$, where $k$ is the index of the first negative coefficient and $B$ the largest absolute value of a negative one.
bounds-change-sign = Here $a_0 < 0$, so change all signs; the roots stay the same.
bounds-no-negative = No coefficient is negative, so this polynomial has no positive root.
bounds-upper = The upper bound is ${ $value }$.
bounds-reflect = For the lower bound, replace ${ $x }$ by $-{ $x }$, which changes the sign of every root, and do the same.
bounds-lower = The lower bound for $f$ is ${ $value }$.
bounds-same = Both methods give the same bounds.
bounds-narrower = The second method gives the narrower bounds, so we take those.
bounds-only-zero = There are no positive and no negative roots: the only real root is $0$.
bounds-no-roots = There are no positive and no negative roots, and $f(0) \ne 0$: there are no real roots at all.
bounds-check = Horner’s rows for $\pm f({ $x })$ and $\pm f(-{ $x })$ at their bounds have no negative entry, so no root lies beyond.
bounds-zero-root = The root $0$ needs no bounds, so divide the polynomial by ${ $power }$. From here on $f$ is the quotient.
bounds-no-other-roots = There is no root other than $0$.
bounds-rule-cauchy = Cauchy’s bound: the roots of a polynomial are less than ${ $bound }$, where $a_0$ is the leading coefficient and $A$ the largest absolute value among the others.
bounds-positive-far = The upper bound of the positive roots comes from the polynomial itself, taken with a positive leading coefficient:
bounds-positive-near = For the lower bound replace ${ $x }$ by $1/{ $x }$, which turns each root into its reciprocal.
bounds-negative-far = For the negative roots replace ${ $x }$ by $-{ $x }$, which makes them positive.
bounds-negative-near = For their upper bound replace ${ $x }$ by $-1/{ $x }$:
bounds-hence = So ${ $from }$, that is, ${ $to }$.
bounds-positive = Positive roots: ${ $range }$
bounds-negative = Negative roots: ${ $range }$
bounds-positive-none = No positive roots.
bounds-negative-none = No negative roots.
bounds-check-signed = Horner’s row for each of these polynomials at its bound has no negative entry, so it has no root beyond.
bounds-moduli-outer = Let $a_0$ be the leading coefficient and $A$ the largest modulus among the others. Then for every complex root
bounds-moduli-inner = For a lower bound do the same with the coefficients in reverse order: the roots of that polynomial are the reciprocals of those of $f$.
bounds-moduli = { $roots ->
        [all] All roots
       *[other] The nonzero roots
    } lie in the ring ${ $range }$
bounds-check-moduli = On its circle, and all the more outside it, the leading term of each of the two polynomials outweighs all the others together. Divide by $|a_0|$ and round the moduli of the coefficients up:
error-bounds-signs-complex = Only real roots are positive or negative. Leave out “over C”.

## Marking. Formats and refusals are plain text
check-root-beyond-lower = There is a real root below this lower bound.
check-root-beyond-upper = There is a real root above this upper bound.
check-part-lower = a lower bound
check-part-upper = an upper bound
check-loose-bound = True, but even the simplest rule gives a tighter bound.
check-format-bounds = Type the bounds as … < x < …
check-root-outside-bounds = There is a root beyond these bounds.
check-bounds-missing = True, but some of the bounds are missing.
check-format-signed-bounds = Type the bounds as … < x < … for the roots of each sign, or say, for example, “no negative roots”.
check-format-modulus-bounds = Type the bounds as … < |x| < …
