params-title = Finding parameters
params-topics = unknown coefficients
params-summary = Find parameters from conditions
params-usage = /params condition; condition; …
params-help = All values of the letters for which the conditions hold: `g | f` (g divides f), `f = g` (for every x), `f(2) = 5` or `f'(1) = 0` after `f = …`, `common f, g` (a common root), `multiple f` (a multiple root), `a ≠ 0`. On the roots of `f = …`: `x1 = 2x2`, `x = -1 multiplicity 2`, `arithmetic` or `geometric` (a progression). An unknown polynomial is `A(x)`. Values are complex unless you add `over R` or `over Q`.
params-problem = Find all { $over ->
        [R] real values
        [Q] rational values
       *[C] values
    } of ${ $letters }$ for which:
params-demand-identity = ${ $f } = { $g }$ for every ${ $x }$
params-demand-divides = ${ $f }$ is divisible by ${ $g }$
params-demand-common = ${ $f }$ and ${ $g }$ have a common root
params-demand-multiple = ${ $f }$ has a multiple root
params-problem-sought = Find the polynomial ${ $name }$ for which:
params-problem-both = Find the polynomial ${ $name }$ and all { $over ->
        [R] real values
        [Q] rational values
       *[C] values
    } of ${ $letters }$ for which:
params-demand-root = ${ $point }$ is a root of ${ $f }${ $how ->
        [exact] {" "}of multiplicity exactly { $k }
        [least] {" "}of multiplicity at least { $k }
       *[any] {""}
    }
params-demand-related = the roots of ${ $f }$, in some order, satisfy
params-demand-progression = the roots of ${ $f }$ form { $kind ->
        [arithmetic] an arithmetic
       *[geometric] a geometric
    } progression

## From conditions to equations
params-degree-full = The degrees depend on the parameters, so there are several cases. Case { $number }: ${ $assumption }$.
params-degree-lower = Case { $number }: ${ $assumption }$, so the degree drops.
params-value = Write out the condition ${ $given }$.
params-expand = Multiply out and collect like powers.
params-clear = Multiply both sides by the common denominator and collect like powers.
params-same-sides = The two sides are the same whatever the parameters are.
params-equate = Polynomials are equal when the coefficients of like powers are equal. Equate those that differ.
params-bezout = By the remainder theorem, the remainder on division by ${ $g }$ is the value at ${ $point }$. It must be zero.
params-divide = Divide ${ $f }$ by ${ $g }$.
params-remainder = The remainder is ${ $r }$. Each of its coefficients must be zero.
params-remainder-zero = The remainder is zero.
params-resultant = The polynomials ${ $f }$ and ${ $g }$ have a common root exactly when their resultant $R$ is zero.
params-constants = The constants ${ $f }$ and ${ $g }$ have a common root only if both are zero.
params-discriminant = The polynomial ${ $f }$ has a multiple root exactly when its discriminant $D$ is zero.
params-discriminant-resultant = The polynomial $f = { $f }$ has a multiple root exactly when its discriminant $D$ is zero. We get $D$ from the resultant of $f$ and $f' = { $derivative }$.
params-impossible-divides = The divisor is zero, and division by zero is not defined.
params-impossible-multiple = The polynomial is ${ $f }$, and a multiple root needs degree 2 or more.
params-system = Gather the equations for the parameters.

## Roots
params-root = The number ${ $point }$ is a root when the value of the polynomial there is zero.
params-root-multiple = A root has multiplicity at least { $k } when the polynomial and its { $last ->
        [1] derivative
       *[other] derivatives up to order { $last }
    } vanish at it.
params-root-exact = A root has multiplicity { $k } when the first derivative that does not vanish at it has order { $k }.
params-conjugate = The coefficients do not change under conjugation, so the conjugate ${ $point }$ is a root too.
params-root-values = Substitute ${ $point }$.
params-vieta = Write Vieta’s formulas for the roots ${ $roots }$.
params-arithmetic = In an arithmetic progression each inner term is half the sum of its neighbours.
params-geometric = In a geometric progression no term is zero, and the square of each inner term is the product of its neighbours.
params-add-relations = Add the condition on the roots, and eliminate the roots one by one.
params-groups = As new unknowns take the elementary symmetric polynomials of the roots that enter the condition symmetrically.
params-in-groups = The condition and Vieta’s formulas become:
params-other-conditions = The other conditions give:
params-impossible-related = The polynomial is ${ $f }$, which has too few roots for the condition or is zero.

## An unknown polynomial
params-sought-isolate = Write the terms with ${ $name }$ on the left and the rest on the right.
params-sought-divide = So ${ $name }$ is the quotient of ${ $f }$ by ${ $g }$, and the division must leave no remainder.
params-sought-remainder = { $verdict ->
        [zero] The quotient is ${ $q }$, and the remainder is zero.
        [stays] The remainder ${ $r }$ is not zero, so there is no such polynomial.
       *[open] The quotient is ${ $q }$, and the remainder is ${ $r }$. Each coefficient of the remainder must be zero.
    }
params-if-polynomial = Here ${ $name }$ was taken for a number. If it is a polynomial, write ${ $name }({ $x })$.
params-sought-any = The factor of ${ $name }$ is zero, so any polynomial will do if what is left, ${ $f }$, is zero too.

## Solving the equations
params-keep = Keep only the { $over ->
        [Q] rational
       *[R] real
    } solutions.

## The answer and its check
params-check-root = The conditions hold exactly when the values are substituted and reduced by ${ $equation }$.
params-check-relation = Every equation for the parameters becomes $0 = 0$ when the values are substituted and reduced by ${ $equation }$.
params-check-horner = By Horner’s scheme, ${ $point }$ is a { $k ->
        [1] root
       *[other] root of multiplicity { $k }
    }.
params-roots-at = Roots for ${ $values }$: ${ $roots }${ $kind ->
        [complex] {" "}(not all real)
       *[plain] {""}
    }
params-check-zero = The polynomial is zero, so every number is its root.
params-check-resultants = Not all the roots are easy to write out. Eliminating them from the condition by resultants, without Vieta’s formulas, gives $0 = 0$.
params-that-is = that is,
error-params-none = There is no parameter to find: these conditions contain no letter other than { $variable }.
error-params-short-progression = A progression needs at least three roots: any two numbers form one.

## Marking. Formats and refusals are plain text
check-not-parameters = These values do not meet the conditions.
check-not-their-root = This is no root of the polynomial for any values that meet the conditions.
check-format-params = Type each solution on a line of its own: a = …, b = …; or “no solutions”.
error-check-name-values = Say which letter each value belongs to.
check-format-params-sought = Type the polynomial that you have found, or “no solutions”.
check-format-params-relation = Type the relation between the coefficients as one equation.
check-wrong-relation = This relation does not follow from the conditions.
check-not-sought = The equality does not hold with this polynomial.
