bezout-title = Bézout’s identity
bezout-topics = Bézout’s coefficients, Bézout’s lemma, Bézout’s theorem, extended Euclidean algorithm, extended Euclid’s algorithm, extended gcd
bezout-summary = Find u and v with uf + vg = gcd
bezout-usage = /bezout f; g [; h]
bezout-help = The u and v of least degree with uf + vg = h, for polynomials or integers. Without h, the right side is the gcd. By the table of Euclid’s algorithm, with `method coefficients` by undetermined coefficients, or with `method values` by particular values.
bezout-method-euclid = Euclid’s table
bezout-method-coefficients = Undetermined coefficients
bezout-method-values = Particular values
bezout-problem = Find $u$ and $v$ with $uf + vg = { $right }$.
bezout-integers-problem = Find integers $u$ and $v$ with ${ $equation }$.
bezout-divide = Run Euclid’s algorithm, keeping the quotients.
bezout-table = Write each remainder as $r_k = { $combination }$, where $u_k = u_{"{"}k-2{"}"} - q_k u_{"{"}k-1{"}"}$ and $v_k = v_{"{"}k-2{"}"} - q_k v_{"{"}k-1{"}"}$.
bezout-last-row = The last row gives the gcd.
bezout-last-row-scaled = Divide the last row by ${ $leading }$.
bezout-long = The table of Euclid’s algorithm runs to pages here, so only its last row is given.
bezout-multiply = Multiply both sides by ${ $cofactor }$.
bezout-lower = To lower the degrees, divide the multiplier of $f$ by $g/d$ and take the remainder as $u$.
bezout-form = Look for $u$ of lower degree than $g/d$ and $v$ of lower degree than $f/d$.
bezout-form-high = Look for $u$ of lower degree than $g/d$, and $v$ of the degree that the right side needs.
bezout-equate = Equate the coefficients of like powers of ${ $variable }$.
bezout-points = Both sides have degree below { $count }, so they are identical if they agree at { $count } points. Give ${ $variable }$ small values; the last column is the right side.
bezout-substitute = Each value gives a linear equation for the coefficients.
bezout-eliminate = Make the system triangular by Gaussian elimination.
bezout-solve = Find the unknowns from the last equation upwards.
error-bezout-not-multiple = There are no such u and v: uf + vg is always divisible by the gcd, { $gcd }, and the right side is not.
error-method-for-polynomials = This method is for polynomials only. For integers leave the method out.

## Marking. Formats and refusals are plain text
check-format-bezout = Type both coefficients: u = …, v = …
