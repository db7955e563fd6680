congruence-title = Congruence
congruence-topics = linear congruences, systems of congruences, Chinese remainder theorem, CRT
congruence-summary = Solve a congruence
congruence-usage = /congruence ax = b mod m
congruence-help = Finds all residues that satisfy a congruence: a linear one by Euclid’s algorithm, one of a higher degree by trying each residue. The modulus need not be prime.
congruence-tidy = Keep the unknown on the left and the number on the right, and replace the coefficients by their remainders:
congruence-never = The left side is always congruent to $0$ and the right side is not, so there is no solution.
congruence-always = Both sides are always congruent to $0$, so every residue is a solution.
congruence-indivisible = As ${ $gcd }$, the left side and the modulus are divisible by ${ $d }$. But ${ $b }$ is not, so there is no solution.
congruence-coprime = As ${ $gcd }$, there is exactly one solution.
congruence-divide = As ${ $gcd }$ divides ${ $b }$, there are ${ $d }$ solutions. Divide both sides and the modulus by ${ $d }$:
congruence-multiply = Multiply both sides by the inverse:
congruence-lift = Return to the modulus ${ $m }$:
congruence-one-side = Move everything to the left and replace the coefficients by their remainders:
congruence-try = Try each residue. The solutions are those that give zero.
congruence-try-many = Try each of the ${ $m }$ residues by Horner’s scheme and keep those that give zero. The table is too long to write out.
congruence-none = No solutions.
congruence-count = Solutions: ${ $count }$
congruence-check-all = Substitution confirms every solution.
congruence-check-none = No residue gives the two sides the same remainder.
error-no-unknown = There is no unknown here. To find a remainder use /mod; to test a congruence, /check.
error-coefficients-not-whole = The coefficients of a congruence must be integers.
error-solutions = There are more than { $limit } solutions, too many to list.
error-congruence-trials = I solve a congruence of a higher degree by trying every residue, and here that would take too long. For a prime modulus, use /roots.

## Marking. Formats and refusals are plain text
check-not-solution = ${ $value }$ does not satisfy the congruence.
check-format-congruence = Type all the residues with “;” between them, or x = … mod …, or “no solutions”.
