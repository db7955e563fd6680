nthroot-title = Roots of a complex number
nthroot-topics = nth roots, n-th roots, roots of unity
nthroot-summary = All n-th roots of a number
nthroot-usage = /nthroot number; n
nthroot-help = Finds all n values of the n-th root of a complex number and draws them on the plane. Square roots are found in algebraic form. For the number 1 it also names the primitive roots.
nthroot-method-trig = In trigonometric form
nthroot-method-algebraic = In algebraic form
nthroot-problem = Find all values of ${ $root }$.
nthroot-zero = The equation $w^{"{"}{ $n }{"}"} = 0$ has only the root $0$, of multiplicity { $n }.
nthroot-equate = Let $(x + yi)^2 = { $z }$ with real $x$ and $y$. Equate the real and the imaginary parts.
nthroot-add-squares = Square both equations, add them and take the square root.
nthroot-find-squares = Add and subtract this equation and the first one.
nthroot-signs = { $signs ->
        [same] As $xy > 0$, $x$ and $y$ have the same sign.
       *[opposite] As $xy < 0$, $x$ and $y$ have opposite signs.
    }
nthroot-formula = So ${ $z }$. Take the root of the modulus, and divide each value of the argument by ${ $n }$.
nthroot-guessed = Note that ${ $power }$. So this is one root, and the others are its products with the roots of unity.
nthroot-each = Substitute each value of $k$.
nthroot-first = The first roots are these; the others follow in the same way.
nthroot-opposite = The two roots are opposite points of the circle of radius ${ $radius }$.
nthroot-polygon = The roots are the vertices of { $n ->
        [3] an equilateral triangle
        [4] a square
        [5] a regular pentagon
        [6] a regular hexagon
       *[other] a regular { $n }-gon
    } inscribed in the circle of radius ${ $radius }$.
nthroot-primitive = The root $\varepsilon_k$ is primitive when $k$ is coprime to ${ $n }$. There { $count ->
        [one] is one such root
       *[other] are { $count } such roots
    }.
nthroot-check = The roots are distinct, and a numerical check with an error bound confirms each of them.
error-root-index = The index of a root must be a natural number: 2, 3, 4, …
error-root-index-limit = I find roots with an index of at most { $limit }.

## Marking. Formats and refusals are plain text
check-format-nthroot = Type all the roots with “;” between them. You may use ±, i, sqrt(…), cos and sin.
