bounds-title = Bounds of the real roots
bounds-summary = Bound the real roots
bounds-usage = /bounds polynomial
bounds-help = Finds integers between which all real roots lie, in two ways: from the largest coefficient, and from the negative ones. The coefficients must be real.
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

## Marking. Formats and refusals are plain text
check-root-beyond-lower = There is a real root below this lower bound.
check-root-beyond-upper = There is a real root above this upper bound.
check-part-lower = a lower bound
check-part-upper = an upper bound
check-loose-bound = True, but even the simplest rule gives a tighter bound.
check-format-bounds = Type the bounds as … < x < …
