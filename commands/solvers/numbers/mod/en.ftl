mod-title = Residue modulo a number
mod-topics = modular arithmetic, remainders, modular inverse, modular exponentiation, Fermat’s little theorem, Euler’s theorem
mod-summary = Find a remainder, a huge power or an inverse
mod-usage = /mod expression; modulus
mod-help = The remainder of an integer expression, however large: powers, towers of powers, factorials. A power −1 or a fraction means the inverse. The modulus need not be prime.
mod-problem = Find ${ $expr }$ modulo ${ $m }$.
mod-already = The number is not negative and is less than the modulus, so it is its own remainder.
mod-remainder = Replace ${ $n }$ by its remainder modulo ${ $m }$:
mod-compute = Compute, and divide by ${ $m }$ with remainder:
mod-arithmetic = Congruences can be added and multiplied, so replace each part by its residue:
mod-fraction = To divide is to multiply by the inverse:
mod-cancel = The denominator has no inverse. So we took the numerator modulo the product of the modulus and the denominator, and can now cancel:
mod-factorial = Multiply the factors one by one, each time keeping only the remainder:
mod-factorial-zero = The modulus itself is one of the factors:
mod-plain-power = This power is found at once:
mod-minus-one = The base is congruent to $-1$, so only the parity of the exponent matters:
mod-cycle = List the powers of ${ $base }$ modulo ${ $m }$. They reach $1$, and so repeat with period ${ $length }$.
mod-cycle-late = List the powers of ${ $base }$ modulo ${ $m }$. From $k = { $start }$ on, they repeat with period ${ $length }$.
mod-cycle-constant = List the powers of ${ $base }$ modulo ${ $m }$. From $k = { $start }$ on, they do not change.
mod-fermat = The modulus ${ $m }$ is prime and does not divide ${ $base }$, so by Fermat’s little theorem
mod-euler = The numbers ${ $base }$ and ${ $m }$ are coprime, so Euler’s theorem applies:
mod-euler-late = The numbers ${ $base }$ and ${ $m }$ are not coprime, but from the exponent $\varphi({ $m })$ on, the powers still repeat with that period.
mod-exponent = So we need the exponent ${ $expr }$ modulo ${ $m }$.
mod-lower = Replace the exponent by its remainder modulo ${ $length }$:
mod-lower-late = Lower the exponent by a multiple of ${ $length }$, but not below ${ $start }$:
mod-small-power = Compute the power and take the remainder:
mod-squaring = Square again and again, each time taking the remainder modulo ${ $m }$:
mod-binary = As ${ $sum }$, multiply the marked residues:
mod-squaring-long = Repeated squaring gives the power. Its table is too long to write out.
mod-omitted = The rest goes the same way and is too long to write out.
mod-check = A direct computation by another algorithm gives the same residue.
mod-check-period = High powers of any residue repeat with period ${ $period }$, and ${ $lowered }$.
mod-check-halving = Work the powers out another way: each residue is the square of the one before, times the base if $k$ is odd.
error-not-integer-expression = Only integers, arithmetic, powers and factorials can stand here. For an unknown, use /congruence; for polynomials, /div.
mod-short-digits = { $count ->
        [1] The last digit is { $digits }.
       *[other] The last { $count } digits are { $digits }.
    }
mod-short-inverse = The inverse is `{ $value }`.
mod-short-divides = { $verdict ->
        [yes] Yes, it is divisible: the remainder is 0.
       *[no] No, it is not divisible: the remainder is `{ $remainder }`.
    }

## Marking. Formats and refusals are plain text
check-least-residue = True, but give the residue from $0$ to ${ $last }$.
check-format-residue = Type the least residue that is not negative.
