diophantine-title = Diophantine equation
diophantine-topics = linear Diophantine equations, equations in integers
diophantine-summary = Solve ax + by = c in integers
diophantine-usage = /diophantine ax + by = c [over N]
diophantine-help = Finds all integer solutions of a linear equation in two unknowns by the extended Euclidean algorithm. With “over N”, only the positive ones; with “x, y ≥ 0”, the non-negative ones.
diophantine-problem-all = Solve in integers:
diophantine-problem-1 = Solve in positive integers:
diophantine-problem-0 = Solve in non-negative integers:
diophantine-tidy = Collect the unknowns on the left and the numbers on the right:
diophantine-clear = Multiply by ${ $scale }$ to clear the fractions, and collect the unknowns on the left:
diophantine-never = Both coefficients are zero and the right side is not, so there is no solution.
diophantine-always = Both sides are zero, so any two numbers are a solution.
diophantine-free = The coefficient of ${ $free }$ is zero, so ${ $free }$ may be any integer. It remains to find ${ $bound }$:
diophantine-fraction = The coefficient of ${ $free }$ is zero, and ${ $bound }$ is not an integer, so there is no solution:
diophantine-gcd = Find the gcd of the coefficients.
diophantine-indivisible = The left side is always divisible by ${ $d }$, and ${ $c }$ is not. So there is no solution.
diophantine-divide = The right side is divisible by ${ $d }$ too, so there are solutions. Divide the equation by ${ $d }$:
diophantine-homogeneous = The right side is zero, so one solution is evident:
diophantine-particular = The expression for $1$ in the coefficients gives one solution:
diophantine-scale = Express $1$ in the coefficients and multiply by ${ $c }$. This gives one solution:
diophantine-general = As ${ $a }$ and ${ $b }$ are coprime, the left side keeps its value only if ${ $x }$ changes by a multiple of ${ $b }$ and ${ $y }$ by the matching multiple of ${ $a }$. So all the integer solutions are:
diophantine-shift = Put ${ $change }$, so as to start from the least non-negative ${ $x }$:
diophantine-from-1 = Both unknowns must be positive. For an integer ${ $t }$:
diophantine-from-0 = Neither unknown may be negative. For an integer ${ $t }$:
diophantine-empty = No ${ $t }$ meets both conditions.
diophantine-endless = Both hold for ${ $condition }$, so there are infinitely many solutions.
diophantine-many = Both hold for ${ $condition }$, so there are ${ $count }$ solutions.
diophantine-few = Both hold for ${ $condition }$:
diophantine-none = No solutions.
diophantine-check-none = On division by ${ $d }$, only the right side leaves a remainder:
diophantine-short-count = The number of solutions is { $count }.
diophantine-short-endless = There are infinitely many solutions.
diophantine-short-solvable = { $verdict ->
        [yes] Yes, there are such solutions.
       *[no] No, there are no such solutions.
    }
error-diophantine-one-equation = I expect one equation, such as 5x + 8y = 3. For positive solutions, add “over N”; for non-negative ones, “x, y ≥ 0”.
error-diophantine-few-unknowns = The equation must have two unknowns. For the integer roots of an equation in one, use /roots with “over Z”.
error-diophantine-many-unknowns = In integers I solve only equations in two unknowns, and here there are more: { $letters }.
error-diophantine-not-linear = In integers I solve only linear equations, ax + by = c, with rational a, b and c.
error-diophantine-digits = A coefficient has more than { $limit } digits.

## Marking. Formats and refusals are plain text
check-diophantine-wrong = These values do not give integer solutions of the equation.
check-diophantine-not-whole = The unknowns must be integers, for every integer value of the parameter.
check-diophantine-below-1 = Both numbers must be positive.
check-diophantine-below-0 = Neither number may be negative.
check-diophantine-range = This condition on the parameter loses solutions.
check-diophantine-choose = True so far. It remains to choose the solutions of the right sign.
check-format-diophantine = Type x = …, y = … in terms of an integer parameter t, or “no solutions”.
check-format-diophantine-natural = Type all the pairs (x; y), or x = …, y = … with the range of t, or “no solutions”.
