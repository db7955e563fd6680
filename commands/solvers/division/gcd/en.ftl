gcd-title = Greatest common divisor
gcd-summary = Greatest common divisor
gcd-usage = /gcd f; g; …
gcd-help = The gcd of two or more polynomials or integers by Euclid’s algorithm. For two, also u and v with uf + vg = gcd. Add `mod 5` to work with residues, or `method factors` to use canonical factorizations. For integers there are also `method binary` and `method combined`.
gcd-method-euclid = Euclid’s algorithm
gcd-method-binary = Binary algorithm
gcd-method-combined = Combined algorithm
gcd-method-factors = By factorization
gcd-name = gcd

gcd-find = Find ${ $asked }$.
gcd-find-pair = Find ${ $asked }$ and write it as ${ $combination }$.
gcd-signs = Signs do not affect divisibility.
gcd-zero-integer = Every number divides zero, so zero can be left out.
gcd-zero-polynomial = Every polynomial divides zero, so zero can be left out.
gcd-only = Every polynomial divides zero, so the gcd is ${ $name }$ divided by its leading coefficient.
gcd-pairs = Find the gcd of the first two, then the gcd of that and the next, and so on.
gcd-already-one = The gcd is already $1$, and the rest cannot change it.
gcd-substitute = To write $d = uf + vg$, express each remainder in turn in terms of $f$ and $g$.
gcd-bezout-plain = The linear combination can be written at once.
gcd-bezout-signs = Put the signs back.
gcd-bezout-extended = The extended Euclidean algorithm gives the linear combination; its steps are not written out.
gcd-bezout-omitted = The $u$ and $v$ with $d = uf + vg$ would be too long to write down, so they are left out.
gcd-cofactors = The quotients have no common factor, so no common divisor is greater.
gcd-reversed = Taken in the opposite order, the polynomials give the same gcd.

euclid-scale = A constant factor does not change the gcd, so pass to coprime integer coefficients.
euclid-divide = Divide ${ $dividend }$ by ${ $divisor }$.
euclid-divide-scaled = To avoid fractions, divide ${ $dividend }$ by ${ $divisor }$.
euclid-remainder-scaled = Take a constant factor out of the remainder: it does not affect the gcd.
euclid-constant = As ${ $last }$ is a non-zero constant, the polynomials are coprime.
euclid-divides = The remainder is zero, so ${ $last }$ itself is a gcd.
euclid-last = The last non-zero remainder, ${ $last }$, is a gcd.
euclid-monic = Divide it by its leading coefficient.
euclid-short = Find ${ $pair }$ by Euclid’s algorithm, up to constant factors.
euclid-short-constant = A non-zero constant is coprime to every polynomial.
euclid-modular = Euclid’s chain would run to pages here, so the gcd is found modulo large primes and confirmed by division.
euclid-long = Euclid’s chain runs to pages here, so only its last non-zero remainder is given, made monic.

euclid-integers = Divide the larger number by the smaller, then each divisor by its remainder. The last non-zero remainder is the gcd.
euclid-integers-divides = One number divides the other, so it is the gcd.
euclid-integers-long = Divide each divisor by its remainder until the remainder is zero. The chain is too long to write out in full.
euclid-back = Go back up the chain, substituting each remainder, to write the gcd as a linear combination.
euclid-twos = Only one number is even, so its factors $2$ can be dropped.
euclid-twos-common = Take out the common power of $2$ and drop the other factors $2$.
euclid-binary = Both numbers are odd. Replace the larger by their difference without its factors $2$, and repeat.
euclid-binary-end = The two numbers have both become ${ $odd }$.
euclid-combined = Both numbers are odd. Divide so that the remainder is even, even if negative; drop its sign and its factors $2$, and repeat.
euclid-combined-end = The last divisor is ${ $odd }$.
euclid-halving-long = The other steps are too many to write out. They end with ${ $odd }$.

canonical-integers = Factor the numbers into primes.
canonical-polynomials = Factor the polynomials into monic irreducible ones.
canonical-gcd = Take the common factors, each with its least exponent.
canonical-lcm = Take all the factors, each with its greatest exponent.
canonical-coprime = There is no common factor.
gcd-constants = The numbers are taken as constant polynomials, so each one other than zero divides all the rest.
gcd-other-method = The method you named does not suit these data, so we use Euclid’s algorithm.

error-gcd-of-zeros = Everything divides zero, so zeros have no greatest common divisor.
error-method-for-integers = This method is for integers only. For polynomials leave the method out.
error-method-for-polynomials = This method is for polynomials only. For integers leave the method out.
error-euclid-volume = The coefficients in Euclid’s algorithm grow too long here. Try lower degrees or smaller numbers.
