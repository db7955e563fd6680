lcm-title = Least common multiple
lcm-summary = Least common multiple
lcm-usage = /lcm f; g; …
lcm-help = The lcm of two or more polynomials or integers: their product divided by their gcd, or with `method factors` from canonical factorizations. Add `mod 5` to work with residues.
lcm-method-euclid = Through the gcd
lcm-method-factors = By factorization
lcm-name = lcm

lcm-pairs = Find the lcm of the first two, then the lcm of that and the next, and so on.
lcm-zero = The only multiple of zero is zero itself.
lcm-integers = The lcm is the product divided by the gcd.
lcm-formula = Up to a constant factor, the lcm is the product divided by the gcd.
lcm-coprime = Up to a constant factor, the lcm of coprime polynomials is their product.
lcm-monic = Divide by the leading coefficient.
lcm-cofactors = The quotients have no common factor, so no common multiple is smaller.
