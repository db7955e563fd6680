residues-title = The ring of residues
residues-topics = residue classes, residue ring
residues-summary = Tables of the residues modulo m
residues-usage = /residues modulus
residues-help = The classes of residues, the tables of addition and multiplication modulo m, the opposites and inverses, the zero divisors, and whether the ring is a field.
residues-classes = A class holds all the integers that leave the same remainder on division by ${ $m }$. There is a class $[r]$ for each remainder $r$:
residues-sum = Write each class as its remainder. To add two, add the numbers and take the remainder modulo ${ $m }$.
residues-product = Multiply in the same way.
residues-large = To add or multiply residues, do so with the numbers and take the remainder modulo ${ $m }$. The tables are too large to draw.
residues-inverses = Each $a$ adds to $0$ with its negative and multiplies to $1$ with its inverse. Only residues coprime to ${ $m }$ have an inverse.
residues-prime = The modulus ${ $m }$ is prime, so every residue but zero has an inverse: the ring is a field.
residues-composite = The modulus ${ $m }$ is composite, so the ring is not a field. The non-zero residues with no inverse are zero divisors:
residues-trivial = The ring has one element, so $1 = 0$ in it. In a field they must differ.
residues-units = Units: ${ $list }$
residues-zero-divisors = Zero divisors: ${ $list }$
residues-no-zero-divisors = There are no zero divisors.
residues-field = ${ $ring }$ is a field.
residues-not-field = ${ $ring }$ is not a field.
residues-check = The number of units agrees with Euler’s function: ${ $phi }$.
error-residue-table = I make the tables only for a modulus up to { $limit }. For one inverse, use /mod.

## The hint in a quiz
residues-hint = A residue has an inverse exactly when it is coprime to the modulus. In a field every residue but $0$ has one.
residues-short-classes = The classes are the numbers of the forms { $forms }, where k is any integer.
residues-short-field = { $verdict ->
        [yes] Yes, it is a field.
       *[no] No, it is not a field.
    }

## Marking. Formats and refusals are plain text
check-not-unit = ${ $value }$ has no inverse.
check-not-zero-divisor = ${ $value }$ is not a zero divisor.
check-units-missing = True so far. It remains to list all the units.
check-field-missing = True so far. It remains to say whether the ring is a field.
check-format-residues = List the units, then on a new line write “a field” or “not a field”.
