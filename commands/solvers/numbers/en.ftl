inverse-guess = The inverse of ${ $a }$ modulo ${ $m }$ is found by trial:
inverse-euclid = To invert ${ $a }$ modulo ${ $m }$, run Euclid’s algorithm down to the remainder $1$:
inverse-coefficient = Multiples of ${ $m }$ vanish, so the coefficient of ${ $a }$ in this expression for $1$ is the inverse:
inverse-long = The extended Euclidean algorithm gives the inverse. Its chain is too long to write out.
error-modulus-missing = The modulus is missing: add it, as in “mod 7”.
