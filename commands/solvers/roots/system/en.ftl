system-title = System of equations
system-topics = systems of equations, simultaneous equations, linear systems, Gaussian elimination
system-summary = Solve a system of equations
system-usage = /system equation; equation; …
system-help = Solves linear systems by Gauss’s method, and others by substitution, addition, a change of unknowns or a resultant. Fractions, unknowns `x1, x2, …` and a parameter are allowed. Solutions are complex unless you add `over R`, which also splits an equation with i in two. A linear system may be `mod p`.
system-method-gauss = Gauss’s method
system-method-substitution = Substitution
system-method-addition = Adding equations
system-method-cramer = Cramer’s rule
system-method-change = Change of unknowns
system-method-resultant = Resultant
system-problem = Find all { $over ->
        [R] real values of
        [Q] rational values of
        [Z] integer values of
       *[C] values of
    } ${ $letters }$ for which
system-problem-modular = Find all ${ $letters }$ for which, modulo ${ $modulus }$,
system-parameters = Here ${ $letters }$ { $count ->
        [1] is a parameter
       *[other] are parameters
    }.

## Before solving
system-given = Take the equations as they stand.
system-domain = Note the values that are ruled out; no denominator may be zero.
system-multiply = Multiply by the denominators and collect like terms.
system-collect = Collect like terms, with the unknowns on the left and the numbers on the right.
system-split = The unknowns are real, so we equate the real parts of the two sides, and then the imaginary parts.

## Linear systems
system-start-gauss = Write the augmented matrix. Its columns stand for ${ $letters }$ and the right sides.
system-start-addition = Number the equations from the top. We eliminate the unknowns one by one.
system-swap = Swap { $layout ->
        [addition] equations
       *[gauss] rows
    } { $first } and { $second }.
system-make-whole = Clear the fractions.
system-cancel = Cancel the common factors.
system-clear = Use { $layout ->
        [addition] equation { $row } to eliminate ${ $letter }$ from those below it
       *[gauss] row { $row } to get zeros below it in the column of ${ $letter }$
    }.
system-echelon = Row operations bring the augmented matrix to echelon form; they are too many to write out.
system-zero-rows = { $layout ->
        [addition] An equation $0 = 0$
       *[gauss] A row of zeros
    } says nothing, so we drop it.
system-inconsistent = { $layout ->
        [addition] Equation
       *[gauss] Row
    } { $row } reads ${ $equation }$, which is false. The system is inconsistent.
system-free = The rank is { $rank }, less than the number of unknowns, { $unknowns }. So ${ $letters }$ { $count ->
        [1] is
       *[other] are
    } free, and there { $many ->
        [finite] is more than one solution
       *[infinite] are infinitely many solutions
    }.
system-back = Substitute back, from the last equation up.
system-cramer-main = Expand the determinant of the system along its first row.
system-cramer-columns = It is not zero, so there is exactly one solution. Put the right sides in place of each column in turn.
system-cramer-divide = Apply Cramer’s rule.

## Other systems
system-express = From ${ $from }$ we get ${ $found }$. Substitute this into the other { $count ->
        [1] equation
       *[other] equations
    }.
system-express-case = Then ${ $found }$. Substitute this.
system-put = Substitute ${ $found }$.
system-collected = After simplifying we are left with:
system-cleared = Multiply by the denominator and simplify:
system-identity = This always holds.
system-discriminant = The factor ${ $factor }$ has $D = { $value }$.
system-no-real-roots = A quadratic with $D < 0$ has no real roots.
system-resultant = Eliminate ${ $letter }$. As polynomials in ${ $letter }$, ${ $first }$ and ${ $second }$ must have a common root, so their resultant $R$ is zero.
system-always-negative = As a quadratic in ${ $letter }$, the equation ${ $equation }$ always has a negative discriminant.
system-never-positive = As a quadratic in ${ $letter }$, the equation ${ $equation }$ never has a positive discriminant. A real root needs $D = 0$.
system-combine = Replace equation ({ $row }) by the combination ${ $sum }$.
system-symmetric = The equations are symmetric. Write them in ${ $names }$.
system-vieta = For ${ $values }$, by Vieta’s formulas ${ $letters }$ are the roots of this equation, in any order.
system-not-all-real = It has roots that are not real, so there is no solution here.
system-excluded = Reject the solutions that were ruled out at the start.
system-reciprocals = The system is linear in ${ $names }$.
system-return = Go back to ${ $letters }$.
system-keep = Keep only the { $over ->
        [Z] integer
        [Q] rational
       *[R] real
    } solutions.

## The answer and its check
system-no-solutions = No { $over ->
        [R] real solutions
        [Q] rational solutions
        [Z] integer solutions
       *[C] solutions
    }
system-otherwise = For any other values of ${ $letters }$ there are no solutions.
system-check-reduced = Every equation becomes $0 = 0$ when the values are substituted and reduced by ${ $equation }$.
system-check-long = Exact substitution satisfies every equation; it is too long to write out.
system-check-resultant = Eliminate ${ $letter }$ by a resultant: any solution would make $R = { $value }$ vanish. { $why ->
        [constant] That is impossible.
        [complex] But this polynomial has no real roots.
       *[irrational] But this polynomial has no rational roots.
    }
system-check-contradiction = Multiply the equations by ${ $factors }$ and add them up. This gives ${ $equation }$, which is false.

## Marking. Formats and refusals are plain text
check-not-system-solution = These values do not satisfy the system.
check-not-infinitely-many = The system does not have infinitely many solutions.
check-extraneous-solution = Not all of these are solutions of the problem as it is set. Reject the others, and state the answer.
check-format-system = Type each solution as (2; 3), or on a line of its own as x = 2, y = 3; or “no solutions”.
error-check-system-family = This system has infinitely many solutions, with radicals or exceptions, so I cannot judge an answer to it.
error-check-system-parameters = I cannot judge an answer to a system with a parameter. /system will solve it.
error-system-no-unknowns = There is no equation with an unknown here.
error-system-one-equation = This is one equation in one unknown, not a system. /roots solves it.
error-system-not-rational = I solve systems of polynomials and their fractions. Here an unknown is under a radical, in a function or in an exponent.
error-system-never-different = The two sides of “≠” are the same expression.
error-system-modular = Modulo a prime I solve only linear systems.
error-system-over = I can describe the solutions of this system only over C. Leave out “over { $over }”.
error-system-unknowns = I solve a system of this kind with at most { $limit } unknowns.
