congruence-title = Congruence
congruence-topics = linear congruences, systems of congruences, Chinese remainder theorem, CRT
congruence-summary = Solve a congruence or a system
congruence-usage = /congruence ax = b mod m
congruence-help = Finds all residues that satisfy a congruence: a linear one by Euclid’s algorithm, one of a higher degree by trying each residue. The modulus need not be prime. For a system, write each congruence with its modulus; the moduli need not be coprime.
congruence-method-substitution = Successive substitution
congruence-method-crt = Chinese remainder theorem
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

## Systems
congruence-system-problem = Solve the system:
congruence-system-alone = Solve congruence { $number } by itself:
congruence-system-always = This holds for every ${ $x }$.
congruence-system-divide = As ${ $gcd }$ divides ${ $b }$, divide both sides and the modulus by ${ $d }$:
congruence-system-multiply = As ${ $unit }$, multiply both sides by ${ $inverse }$:
congruence-system-found = Its solutions are:
congruence-system-unsolvable = Congruence { $number } has no solution, so the system has none.
congruence-system-reduced = The system becomes:
congruence-system-first = By the first congruence, ${ $family }$ for an integer ${ $t }$. Put this into the second:
congruence-system-next = Put ${ $family }$ into congruence { $number }:
congruence-system-back = So ${ $value }$, and
congruence-system-pairs = Take in congruence { $number }. For each pair of residues, modulo ${ $first }$ and modulo ${ $second }$, find the residue modulo ${ $lcm }$ that gives both, if there is one:
congruence-system-no-pair = No pair has one.
congruence-system-long = Put the solution of each congruence into the next. The working is too long to write out.
congruence-system-lift = List the solutions modulo ${ $m }$, the least common multiple of the given moduli:
congruence-crt = The moduli are pairwise coprime, so by the Chinese remainder theorem there is one solution modulo their product:
congruence-crt-table = For each congruence ${ $x } \equiv a_i$ modulo $m_i$, find $M_i = M / m_i$, its remainder $r_i$ modulo $m_i$, and the inverse $M_i'$ of that remainder:
congruence-crt-sum = The solution is the sum of the products $a_i M_i M_i'$:
congruence-system-check-clash = Two of the congruences give different remainders modulo ${ $d }$:
congruence-system-check-none = None of the residues modulo ${ $m }$ satisfies all the congruences.
congruence-short-least = The least such natural number is { $least }; the next is { $next }.
congruence-short-remainder = The remainder is { $remainder }.
congruence-short-number = The number is { $number }.
congruence-short-sometimes = It is divisible at some values, such as { $x }.
congruence-short-never = It is never divisible.
congruence-short-none = There is no such number.
error-congruence-unknowns = I solve only systems of congruences in one unknown.
error-modulus-of-each = In a system, write each congruence with its own modulus after it: x = 2 mod 3; x = 3 mod 5.

## Marking. Formats and refusals are plain text
check-not-solution = ${ $value }$ does not satisfy the congruence.
check-not-from-system = This congruence does not follow from the system.
check-not-least-natural = This is a solution, but not the least natural one.
check-format-congruence = Type all the residues with “;” between them, or x = … mod …, or “no solutions”.
