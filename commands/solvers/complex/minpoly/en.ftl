minpoly-title = Minimal polynomial
minpoly-topics = minimal polynomial of a number
minpoly-summary = Minimal polynomial of a number
minpoly-usage = /minpoly number in radicals
minpoly-help = Finds the monic polynomial of least degree with rational coefficients that has the given number as a root. The number may contain any radicals, also nested ones, i, and cosines such as `cos(2pi/7)`.
minpoly-simplify = Simplify the number.
minpoly-rational = The number is rational, so it is a root of a polynomial of degree one.
minpoly-isolate = To get rid of ${ $radical }$, put the terms that contain it on one side and { $power ->
        [2] square
        [3] cube
       *[other] raise to the power { $power }
    }.
minpoly-cubes = Group the terms by powers of ${ $radical }$. From $A + B + C = 0$ it follows that $A^3 + B^3 + C^3 - 3ABC = 0$, which is free of this radical.
minpoly-conjugates = Bring all terms to one side, and multiply by the expressions in which ${ $radical }$ takes its other complex values.
minpoly-eliminate-long = Get rid of ${ $radical }$ in the same way. The equation is too long to write out.
minpoly-roots-of-unity = Write $\alpha$ in terms of roots of unity, and multiply $x - \alpha$ by the expressions in which they and the radicals take their other values.
minpoly-root-of = No radical is left, so $\alpha$ is a root of this polynomial.
minpoly-factor = Factor it over $\mathbb{"{"}Q{"}"}$. Substitution shows that $\alpha$ is a root of ${ $factor }$.
minpoly-linear = This factor has degree one, so it is the minimal polynomial, and $\alpha$ is rational.
minpoly-no-roots = A polynomial of degree { $degree } with no rational roots is irreducible over $\mathbb{"{"}Q{"}"}$. Made monic, it is the minimal polynomial.
minpoly-eisenstein = It is irreducible by Eisenstein’s criterion with $p = { $prime }$. Made monic, it is the minimal polynomial.
minpoly-by-conjugates = The other values of the radicals give { $degree } distinct conjugates, $\alpha$ among them. All are roots of the minimal polynomial, so its degree cannot be lower.
minpoly-by-factoring = Factoring over $\mathbb{"{"}Q{"}"}$ shows that it is irreducible. Made monic, it is the minimal polynomial.
minpoly-check = Exact substitution of the number gives zero.
