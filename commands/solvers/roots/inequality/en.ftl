inequality-title = Solving an inequality
inequality-topics = method of intervals, sign chart, rational inequalities, quadratic inequalities, systems of inequalities
inequality-summary = Solve an inequality
inequality-usage = /inequality inequality [; inequality …]
inequality-help = Solves a rational inequality by the method of intervals and draws the number line. The signs are `<`, `>`, `<=`, `>=` and `≠`. It also takes a double inequality, several that must all hold (with `;`) or alternatives (with “or”). Add `over Z` or `over N` for the integer or natural solutions.
inequality-method-intervals = Method of intervals
inequality-or = or
inequality-next = Solve inequality ({ $number }):
inequality-gather = Gather the terms in ${ $x }$ on the left and the numbers on the right:
inequality-divide = Divide both sides by ${ $by }$:
inequality-divide-negative = Divide both sides by the negative number ${ $by }$, which reverses the inequality:
inequality-mark = Mark the solutions on the number line:
inequality-move = Move everything to the left side:
inequality-collect = Simplify the left side:
inequality-common-denominator = Bring it to a common denominator. We may not multiply by that, as its sign is unknown.
inequality-always = No unknown is left, and the inequality is true. So every number is a solution.
inequality-never = No unknown is left, and the inequality is false. So no number is a solution.
inequality-factored = The inequality becomes
inequality-many-factors = Find the real roots of each factor, as /roots does.
inequality-binomial = Find the real roots of the binomial ${ $factor }$:
inequality-by-roots = Solve ${ $factor } = 0$ separately; /roots shows the details. { $way ->
        [none] None of its roots is real.
        [formulas] Its real roots are:
       *[decimals] Its real roots are found as decimals:
    }
inequality-positive-factor = The polynomial ${ $factor }$ has no real roots and a positive leading coefficient. So it is positive for all ${ $x }$.
inequality-zeros-included = The zeros of the { $of ->
        [numerator] numerator
       *[side] left side
    } are solutions, so they get filled points:
inequality-zeros-excluded = The inequality is strict, so the zeros of the { $of ->
        [numerator] numerator
       *[side] left side
    } get hollow points:
inequality-poles = A denominator must not vanish, so its zeros get hollow points:
inequality-cancelling = At ${ $where }$ the numerator vanishes too. The fraction can be reduced, but the given expression is still undefined there.
inequality-zero = The left side is zero wherever it is defined.
inequality-one-sign = The left side is defined everywhere and never zero, so it has one sign throughout: “${ $sign }$”.
inequality-rightmost = On the rightmost interval the leading coefficients give the sign: “${ $sign }$”.
inequality-alternate = Each point has odd multiplicity, so from there the signs alternate.
inequality-even = The sign stays the same across the { $count ->
        [1] point
       *[other] points
    } ${ $where }$, where the total multiplicity is even. It changes at a point of odd multiplicity.
inequality-choose = We need the sign “${ $sign }$”.
inequality-intersection = All the inequalities must hold, so take the intersection of their solutions:
inequality-union = One of the inequalities is enough, so take the union of their solutions:
inequality-none = No solutions.
inequality-among = Find the { $among ->
        [N] natural
       *[Z] integer
    } solutions.
inequality-pick = Pick the { $among ->
        [N] natural numbers
       *[Z] integers
    } out of this set:
inequality-none-among = No { $among ->
        [N] natural
       *[Z] integer
    } solutions.
inequality-short-least = { $value ->
        [none] There is no least such solution.
       *[other] The least such solution is ${ $value }$.
    }
inequality-short-greatest = { $value ->
        [none] There is no greatest such solution.
       *[other] The greatest such solution is ${ $value }$.
    }
inequality-short-count = { $value ->
        [none] There are infinitely many such solutions.
       *[other] The number of such solutions is ${ $value }$.
    }
inequality-short-sum = { $value ->
        [none] There are infinitely many such solutions, so they have no sum.
       *[other] The sum of such solutions is ${ $value }$.
    }
inequality-check = Put one number from each interval into the given { $count ->
        [1] inequality
       *[other] inequalities
    }:
inequality-checked = The sign on each interval was checked by putting a number into the problem as given.
inequality-true = true
inequality-false = false
error-inequality-no-sign = There is no sign of inequality here: <, >, <=, >= or ≠. For an equation use /roots.
error-inequality-no-side = One side of the inequality is empty.
error-inequality-chain = The signs of a double inequality must point the same way. Put “;” between different inequalities.
error-inequality-and-or = This has both a system and an “or”, and it is unclear which binds first. Keep to one of them; double inequalities may be joined by “or”.
error-inequality-modulus = I don’t solve inequalities with absolute values. Open it first: |f| < g means -g < f < g, and |f| > g means f > g or f < -g.
error-inequality-radical = The unknown is under a root here, and I solve only rational inequalities: polynomials and their quotients.
error-inequality-not-rational = The unknown is in an exponent or inside a function here, and I solve only rational inequalities: polynomials and their quotients.
error-inequality-parameter = I solve inequalities in one unknown with no parameters, and this has several letters: { $letters }.
error-inequality-no-unknown = This inequality has no unknown. To compare numbers use /check.
error-inequalities = There are more than { $limit } inequalities, which is my limit.

## Marking. Formats and refusals are plain text
check-not-equivalent = This inequality has other solutions than the given one.
check-pole-included = The answer includes a point where a denominator is zero.
check-wrong-ends = The intervals are right, but check which of the points belong to the answer.
check-extra-solutions = This set has numbers that are not solutions.
check-lost-solutions = Some solutions are lost.
check-intervals-missing = These are solutions, but not all of them.
check-whole-left = It remains to pick the numbers that are asked for out of this set.
check-exact-ends = The approximations are right, but these ends can be written exactly.
check-infinite-end = True, but infinity is not a number: the bracket beside it is always round.
check-format-inequality = Type intervals, such as (-inf, 2) U [3, 5] U {"{"}7{"}"}, or inequalities joined by “or”, or “no solutions”.
error-check-no-set = I see no set of solutions here.
error-check-not-equivalent = This inequality is not equivalent to the given one, and it is unclear whether that is a mistake or one case of several.
