gcd-title = Greatest common divisor
gcd-topics = Euclid’s algorithm, Euclidean algorithm, highest common factor, greatest common factor, gcd of numbers
gcd-summary = Greatest common divisor
gcd-usage = /gcd f; g; …
gcd-help = The gcd of two or more polynomials or integers by Euclid’s algorithm. For two, also u and v with uf + vg = gcd. Add `mod 5` to work with residues, or `method factors` to use canonical factorizations. For integers there are also `method binary` and `method combined`. In several letters it is found by factoring and keeps its whole factor, as at school.
gcd-method-euclid = Euclid’s algorithm
gcd-method-binary = Binary algorithm
gcd-method-combined = Combined algorithm
gcd-method-factors = By factorization
gcd-find-pair = Find ${ $asked }$ and write it as ${ $combination }$.
gcd-zero-polynomial = Every polynomial divides zero, so zero can be left out.
gcd-pairs = Find the gcd of the first two, then the gcd of that and the next, and so on.
gcd-already-one = The gcd is already $1$, and the rest cannot change it.
gcd-substitute = To write $d = uf + vg$, express each remainder in turn in terms of $f$ and $g$.
gcd-bezout-signs = Put the signs back.
gcd-bezout-omitted = The $u$ and $v$ with $d = uf + vg$ would be too long to write down, so they are left out.
gcd-cofactors = The quotients have no common factor, so no common divisor is greater.
gcd-reversed = Taken in the opposite order, the polynomials give the same gcd.
error-method-for-integers = This method is for integers only. For polynomials leave the method out.
gcd-short-coprime = { $verdict ->
        [yes] Yes, they are coprime.
       *[no] No, they are not coprime.
    }
