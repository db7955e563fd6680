check-title = Checking a solution
check-summary = Find the first wrong line
check-usage = /check your working, a statement a line
check-help = Finds the first wrong line of a solution and says why. A line that starts with “=” goes on from the one before; “f = …” defines f. Put the problem first, as a command, to have the final answer judged too. It reads Horner tables typed as rows too: `2 | 1 2 2 9`.

## Verdicts
check-all-true = Every line is true.
check-solved = The answer is right.
check-wrong-line = Line { $line } is wrong.
check-follows = This follows from the slip above and is no new mistake.
check-likely-slip = Likely slip: { $slip }.
check-no-statements = I see no statement to check: write equalities, one a line.
check-no-answer-read = I see no answer here.

## Why a line is wrong
check-differ = The two sides differ.
check-values = The left side is ${ $left }$, the right ${ $right }$.
check-values-mod = Modulo ${ $modulus }$ the left side is ${ $left }$, the right ${ $right }$.
check-counterexample = At ${ $point }$ the left side is ${ $left }$, the right ${ $right }$.
check-counterexample-mod = At ${ $point }$ the left side is ${ $left }$, the right ${ $right }$ modulo ${ $modulus }$.
check-constant-term = Only the constant term is off.
check-only-term = Only the coefficient of ${ $term }$ is off.
check-first-term = The first coefficient that is off is that of ${ $term }$.
check-against-vieta = Vieta’s formulas give another value.
check-operator-gcd = gcd
check-operator-lcm = lcm
check-relation = This relation does not hold.
check-not-near = The decimal does not agree with the exact value to its last place.
check-not-divisor = ${ $of }$ is not divisible by ${ $value }$.
check-not-multiple = ${ $value }$ is not divisible by ${ $of }$.
check-not-positive = For whole numbers it is taken positive.
check-not-greatest = This is a common divisor, but not the greatest.
check-not-least = This is a common multiple, but not the least.
check-not-root = This value does not satisfy the equation.
check-not-root-at = ${ $point }$ does not satisfy the equation.
check-root-gained = This line has a root that the original equation does not.
check-root-gained-at = ${ $point }$ satisfies this line but not the original equation.
check-root-lost = A root of the equation above is lost here.
check-root-lost-at = ${ $point }$ satisfies the equation above, and is lost here.
check-no-coefficients = No values of the unknown coefficients make this an identity.
check-coefficients-contradict = This contradicts the conditions on the unknowns above.
check-table-entry = The first wrong entry in this row of Horner's table is number { $place } after the bar.
check-table-head = These are not the coefficients of the given polynomial.
check-not-from-conditions = This does not follow from the conditions of the problem.

## Why an answer is wrong
check-wrong-answer = The answer is wrong.
check-wrong-quotient = The quotient is wrong.
check-wrong-remainder = The remainder is wrong.
check-wrong-modulus = The modulus is wrong.
check-wrong-argument = The argument is wrong.
check-wrong-discriminant = This is not the discriminant of the equation.
check-wrong-entry = Value number { $place } is wrong.
check-wrong-list = These are not the right numbers.
check-wrong-count = The number of roots is different.
check-wrong-conclusion = This conclusion is wrong.
check-wrong-multiplicity = The multiplicity is wrong.
check-differs-from-given = This is not equal to the given expression.
check-differs-from-given-at = At ${ $point }$ this is ${ $left }$, and the given expression is ${ $right }$.
check-remainder-negative = This leaves a negative remainder, and a remainder cannot be negative.
check-remainder-large = This leaves a remainder that is not below the absolute value of the divisor.
check-bezout-pair = With these $u$ and $v$, the sum $uf + vg$ is not what it should be.
check-bezout-single = With this ${ $name }$, no second coefficient gives the required $uf + vg$.
check-not-whole = This must be a whole number.
check-not-polynomial = This must be a polynomial.
check-misses-point = At ${ $x }$ this polynomial is ${ $value }$, not ${ $y }$.
check-degree-too-high = A polynomial of lower degree will do.
check-not-a-root = ${ $value }$ is not a root.
check-not-root-value = ${ $value }$ is not a root: putting it in gives ${ $result }$, not $0$.
check-root-of-denominator = At ${ $value }$ a denominator is zero.
check-root-outside-field = ${ $value }$ is a root, but not of the kind that is asked for.
check-has-roots = There are solutions.
check-not-solution = ${ $value }$ does not satisfy the congruence.
check-not-parameters = These values do not meet the conditions.
check-not-unit = ${ $value }$ has no inverse.
check-not-zero-divisor = ${ $value }$ is not a zero divisor.
check-root-beyond-lower = There is a real root below this lower bound.
check-root-beyond-upper = There is a real root above this upper bound.
check-interval-empty = There is no root here.
check-interval-crowded = This interval holds more than one root.
check-part-answer = the answer
check-part-quotient = the quotient
check-part-remainder = the remainder
check-part-multiplicity = the multiplicity
check-part-gcd = the gcd
check-part-lcm = the lcm
check-part-u = $u$
check-part-v = $v$
check-part-value = the other values
check-part-modulus = the modulus
check-part-argument = the argument
check-part-lower = a lower bound
check-part-upper = an upper bound

## What is left to do
check-no-answer = True so far, but there is no final answer yet.
check-only-premises = These lines only set the problem up, so there is nothing to check yet.
check-breaks-off = True so far, but the last line breaks off.
check-open-conditions = No slip so far, but the unknowns are not found yet.
check-unproved = No line is wrong, but I could not prove that no root is lost.
check-complex-roots = All the real roots are here, but the complex ones are missing.
check-missing-part = True so far. It remains to find { $part }.
check-roots-missing = These are roots, but not all of them.
check-solutions-missing = True, but these are not all the solutions, or not all the values.
check-exact-values = The decimals are right, but these roots can be written exactly.
check-work-out = True, but it still has to be worked out.
check-reduce = True, but the fraction can be reduced.
check-expand = True, but multiply out and collect like terms.
check-one-fraction = True, but write it as one fraction.
check-monic = True up to a factor: make the leading coefficient $1$.
check-least-residue = True, but give the residue from $0$ to ${ $last }$.
check-irrational-denominator = True, but a denominator is still irrational.
check-lower-degree = True, but the equation lets you lower the degree.
check-algebraic-form = True, but bring it to the form $a + bi$.
check-not-in-powers = True, but this is not yet a sum of powers of $x - c$.
check-not-product = True, but this is not a factorization yet.
check-not-polynomial-factor = True, but the factors must be polynomials.
check-not-fully-factored = True, but it can be factored further.
check-reducible-factor = True, but ${ $factor }$ can be factored further.
check-composite-factor = True, but ${ $factor }$ is not prime.
check-factor-outside-field = True, but the coefficients of ${ $factor }$ lie outside the field of the problem.
check-not-separated = True, but the factors of different multiplicities are not yet set apart.
check-not-partial = True, but this is not yet a sum of partial fractions.
check-not-simplest = True, but ${ $fraction }$ is not a partial fraction over this field.
check-loose-bound = True, but even the simplest rule gives a tighter bound.
check-units-missing = True so far. It remains to list all the units.
check-field-missing = True so far. It remains to say whether the ring is a field.

## How to type an answer: plain text
check-format-div = Type the quotient and the remainder: q = …, r = …
check-format-horner = Type the quotient and the remainder: q = …, r = …; for a root, add “multiplicity …”.
check-format-values = Type the values f(0), f(1), … in order, with commas between them.
check-format-number = Type one whole number.
check-format-gcd = Type one polynomial; a constant factor does not matter.
check-format-bezout = Type both coefficients: u = …, v = …
check-format-taylor = Type the sum of powers of (x - c), or its coefficients with commas between them.
check-format-expression = Type one expression; write powers with ^.
check-format-simplify = Type an expanded polynomial, or one reduced fraction (…)/(…).
check-format-value = Type the value, worked out exactly.
check-format-residue = Type the least residue that is not negative.
check-format-polynomial = Type the polynomial; write powers with ^.
check-format-monic = Type the polynomial expanded, with the leading coefficient 1.
check-format-rationalize = Type the expression with no radical in a denominator; write roots as sqrt(…) or cbrt(…).
check-format-lower-degree = Type a polynomial in the letter, of lower degree than its equation.
check-format-factor = Type the product of the irreducible factors: (…)(…)^…
check-format-primes = Type the product of primes, with * and ^.
check-format-squarefree = Type the product, each factor raised to its multiplicity: (…)(…)^…
check-format-partfrac = Type the sum of the partial fractions: …/(…) + …/(…)
check-format-vieta = Type the sum of the roots, the sum of their products in pairs, and so on, with commas between them.
check-format-complex = Type the number as a + bi.
check-format-polar = Type r(cos(…) + i sin(…)), or the modulus and the argument with a comma between them; π is pi.
check-format-roots = Type all the roots with “;” between them, or “no roots”. You may use ±, i and sqrt(…).
check-format-nthroot = Type all the roots with “;” between them. You may use ±, i, sqrt(…), cos and sin.
check-format-yes-no = Answer “yes” or “no”.
check-format-congruence = Type all the residues with “;” between them, or x = … mod …, or “no solutions”.
check-format-residues = List the units, then on a new line write “a field” or “not a field”.
check-format-bounds = Type the bounds as … < x < …
check-format-sturm = Type the number of distinct real roots, or an interval (…; …) around each.
check-format-params = Type each solution on a line of its own: a = …, b = …; or “no solutions”.

## Slips: short labels, also for a teacher's chart
slip-sign = Wrong sign
slip-arithmetic = Arithmetic
slip-lost-term = Lost term
slip-constant-factor = Constant factor
slip-power-of-sum = Power of a sum taken termwise
slip-square-of-i = i² taken for 1
slip-skipped-zero = Skipped zero coefficient
slip-horner-sign = Value taken at −c, not c
slip-remainder-degree = Remainder of too high a degree
slip-remainder-range = Remainder out of range
slip-swapped = Parts swapped
slip-not-greatest = Divisor not the greatest
slip-not-least = Multiple not the least
slip-multiplicity = Lost multiplicity
slip-lost-root = Lost root
slip-extra-root = Extraneous root
slip-quadrant = Wrong quadrant
slip-fraction-form = Wrong form of the decomposition

## Refusals: plain text
error-check-unreadable = I could not check line { $line }. { $cause }
error-check-nothing = { $cause }
error-check-no-working = Write your solution under the problem, on new lines.
error-check-no-closed-form = The parameters of this problem have no closed form, so I cannot judge an answer to it exactly.
error-check-lines = There are more than { $limit } lines.
error-check-modulus = To compare these solutions I would have to try more than { $limit } residues.
error-check-undefined = I do not know what { $name } is. Define it first: { $name } = …
error-check-table-row = I cannot tell which polynomial this row of Horner's table divides. Write its coefficients above the row, zeros included.
error-check-label = I do not know what “{ $words }” stands for.
error-check-loose-value = There is a value here, but I cannot tell what it is the value of.
error-check-too-many-values = There are more values here than the answer has.
error-check-name-values = Say which letter each value belongs to.
error-check-complex-order = Only real numbers can be compared.
error-check-not-symmetric = This expression in the roots is not symmetric, so Vieta’s formulas do not give its value.
