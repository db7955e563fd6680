## Verdicts
check-all-true = Every line is true.
check-solved = The answer is right.
check-answer-alone = The final answer itself is right.
check-wrong-working = But line { $line } of the working is wrong.
check-unchecked =
    { $count ->
        [1] Line { $lines } is not checked.
       *[other] Lines { $lines } are not checked.
    }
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
check-division-row = This row of the long division is wrong.
check-period = Modulo ${ $modulus }$ each part of $A$ repeats with period ${ $length }$, so the values of ${ $letter }$ up to ${ $last }$ are enough.
check-period-later = From ${ $letter } = { $start }$ on, each part of $A$ repeats modulo ${ $modulus }$ with period ${ $length }$, so the values of ${ $letter }$ up to ${ $last }$ are enough.
check-period-tried = I tried them all, and the remainder is always $0$.
check-period-pairs = Modulo ${ $modulus }$, $A$ depends only on the remainders of its letters. Go through all their pairs.
check-period-sets = Modulo ${ $modulus }$ the remainders of $A$ repeat in each letter. I tried a whole period, and the remainder is always $0$.
check-period-split = The factors of ${ $product }$ are coprime, so it is enough that each of them divides $A$.
check-period-example = For example, at ${ $point }$ we have ${ $value }$.
check-not-for-every-n = At ${ $point }$ the remainder on division by ${ $modulus }$ is ${ $remainder }$, not $0$.
check-not-from-conditions = This does not follow from the conditions of the problem.

## Why an answer is wrong
check-wrong-answer = The answer is wrong.
check-wrong-discriminant = This is not the discriminant of the equation.
check-wrong-entry = Value number { $place } is wrong.
check-wrong-conclusion = This conclusion is wrong.
check-opposite-answers = These are two opposite answers.
check-wrong-multiplicity = The multiplicity is wrong.
check-differs-from-given = This is not equal to the given expression.
check-differs-from-given-at = At ${ $point }$ this is ${ $left }$, and the given expression is ${ $right }$.
check-degree-too-high = A polynomial of lower degree will do.
check-not-a-root = ${ $value }$ is not a root.
check-not-root-value = ${ $value }$ is not a root: putting it in gives ${ $result }$, not $0$.
check-root-of-denominator = At ${ $value }$ a denominator is zero.
check-root-outside-field = ${ $value }$ is a root, but not of the kind that is asked for.
check-has-roots = There are solutions.
check-part-answer = the answer
check-part-value = the other values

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
check-write-out = True, but write the value itself, with no names or functions in it.
check-whole-residues = True, but write residues as whole numbers, with no fractions or inverses.
check-reduce = True, but the fraction can be reduced.
check-expand = True, but multiply out and collect like terms.
check-monic = True up to a factor: make the leading coefficient $1$.

## How to type an answer: plain text
check-format-value = Type the value, worked out exactly.
check-format-monic = Type the polynomial expanded, with the leading coefficient 1.
check-format-roots = Type all the roots with “;” between them, or “no roots”. You may use ±, i and sqrt(…).
check-format-yes-no = Answer “yes” or “no”.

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
error-check-lines = There are more than { $limit } lines.
error-check-modulus = To compare these solutions I would have to try more than { $limit } residues.
error-check-undefined = I do not know what { $name } is. Define it first: { $name } = …
error-check-table-row = I cannot tell which polynomial this row of Horner's table divides. Write its coefficients above the row, zeros included.
error-check-role = This is not true as it stands, and I cannot tell whether it is a slip, a condition or an equation.
error-check-sentence = I cannot tell what these words say of the value.
error-check-conclusion = I cannot confirm this conclusion from the lines above.
error-check-denied = I cannot tell whether this takes a part of the answer back.
error-check-rests = It rests on a line that is not checked.
error-check-replaced = I cannot tell whether this value is a step on the way or another answer.
error-check-roots = I cannot tell whether all the roots are wanted here.
error-check-every-n = I cannot tell for which values of the letters this is claimed, or cannot decide it for all of them.
error-check-brackets = Are brackets missing? Did you mean “{ $meant }”?
error-check-dash = Is that a dash or a minus: “{ $first }” or “{ $second }”?
error-check-loose-value = There is a value here, but I cannot tell what it is the value of.
error-check-too-many-values = There are more values here than the answer has.
error-check-complex-order = Only real numbers can be compared.
error-check-not-symmetric = This expression in the roots is not symmetric, so Vieta’s formulas do not give its value.
