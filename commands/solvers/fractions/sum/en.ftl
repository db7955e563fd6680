sum-title = Sum
sum-topics = summation, telescoping sums, finite sums
sum-summary = A sum, by telescoping
sum-usage = /sum term; from; to
sum-help = Sums a polynomial or a fraction in k. The upper bound is an integer, a letter such as n, or `inf`. You can also write the first terms, three dots and the last term.
sum-zero = Every term is zero, and so is the sum.
sum-few = There are few terms, so add them as they stand.
sum-no-telescope = The partial fractions of this term do not all cancel from one term to another, so the sum does not telescope. Add the terms one by one.
sum-far-apart = The fractions that would cancel stand too far apart. Add the terms one by one.
sum-listed = Work out each term and add them up.
sum-constant = All the terms are equal, so multiply one of them by their number.
sum-whole-part = Take out the polynomial part. Call its sum $S'$, and the sum of the proper fraction $S''$.
sum-antidifference = Look for a polynomial ${ $general }$ with ${ $condition }$. Equate the coefficients of like powers.
sum-antidifference-long = Undetermined coefficients give the polynomial of degree { $degree } with ${ $condition }$. The system is too long to write out.
sum-differences = Each term is now a difference of neighbouring values of $F$. In the sum, all but the two outer values cancel.
sum-split = Split the term into partial fractions.
sum-split-found = The two numerators must be identical, which gives the coefficients.
sum-write = Write out the sum{ $scale ->
        [none] {""}
       *[other] {" times "}{ $scale }
    }, each term in its own brackets.
sum-write-partial = Write out a partial sum{ $scale ->
        [none] {""}
       *[other] {" times "}{ $scale }
    }, each term in its own brackets.
sum-cancel = The fractions in the middle cancel. Only those at the two ends are left.
sum-limit = As ${ $n } \to \infty$, the fractions with ${ $n }$ tend to zero.
sum-total = Add the two sums.
sum-induction = By induction, where $a_{ $n }$ is the term and $S_{ $n }$ the sum up to it:
sum-induction-formula = The sum up to the term $a_{ $n }$ is $S_{ $n } = { $closed }$. By induction:
sum-check-halves = The two halves of the sum, added separately, give the same total.
error-sum-pole = At { $index } = { $value } the denominator is zero, so that term is not defined. Change the bounds.
error-sum-reversed = The lower bound is greater than the upper one. The order is: term; from; to.
error-sum-upper = The upper bound must be an integer, inf, or an expression such as n or 2n + 1.
error-sum-no-bound = With the index in an exponent or under a root, or modulo a number, I can only add the terms one by one. Give an integer as the upper bound.
error-sum-diverges = The series diverges: its terms do not tend to zero.
error-sum-harmonic = The series diverges: its terms decrease only as fast as those of the harmonic series 1 + 1/2 + 1/3 + …
error-sum-series-no-telescope = The series converges, but its partial fractions do not cancel, so telescoping cannot find its sum. I can add a finite number of terms.
error-sum-no-formula = The partial fractions do not cancel, so no fraction of polynomials equals this sum. Give a number as the upper bound, and I will add the terms.
