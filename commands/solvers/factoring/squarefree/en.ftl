squarefree-title = Separating repeated factors
squarefree-topics = square-free factorization, square-free decomposition, squarefree factorization, repeated factors, multiple factors, repeated roots, multiple roots
squarefree-summary = Separate repeated factors
squarefree-usage = /squarefree polynomial
squarefree-help = Writes a polynomial as a·F₁·F₂²·F₃³…, where each F collects the factors of one multiplicity. It needs only gcds with derivatives, and no roots. Add `mod 5` to work with residues. A polynomial in several letters is factored first.
squarefree-linear = A polynomial of degree 1 has no repeated factors.
squarefree-monic = Divide by the leading coefficient; we will restore it in the answer.
squarefree-first-gcd = Find the monic gcd of ${ $name }$ and its derivative by Euclid’s algorithm, dropping constant factors on the way.
squarefree-next-gcd = Do the same with ${ $name }$.
squarefree-already = The polynomial is coprime to its derivative, so it has no repeated factors.
squarefree-quotients = Divide each polynomial of the chain by the next. The quotient $e_k$ contains, once each, the factors of multiplicity $k$ or more.
squarefree-factors = Dividing once more leaves $F_k$, the product of the factors of multiplicity exactly $k$.
squarefree-modular = Modulo ${ $p }$, differentiating does not lower a multiplicity that ${ $p }$ divides, so go on without derivatives. Here $e_k$ contains the factors whose multiplicity is $k$ or more and not divisible by ${ $p }$.
squarefree-power = The derivative of ${ $name }$ is zero: every exponent is divisible by ${ $p }$. Modulo ${ $p }$ such a polynomial is a power:
squarefree-root = Separate the repeated factors of ${ $root }$ and multiply their multiplicities by ${ $p }$.
squarefree-long = The chain of gcds goes on in the same way and is too long to write out. Quotients of its neighbours give the factors of each multiplicity.
squarefree-collect = Gather the factors of each multiplicity $k$ into one polynomial $F_k$.
squarefree-none = No factor is repeated.
squarefree-short-repeated = { $verdict ->
        [yes] Yes, it has multiple roots.
       *[no] No, it has no multiple roots.
    }

## Marking. Formats and refusals are plain text
check-not-separated = True, but the factors of different multiplicities are not yet set apart.
check-format-squarefree = Type the product, each factor raised to its multiplicity: (…)(…)^…
