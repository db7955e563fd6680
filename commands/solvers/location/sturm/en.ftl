sturm-title = Sturm’s method
sturm-topics = Sturm sequence, Sturm chain, root isolation, separating roots, counting real roots, number of real roots
sturm-summary = Count and separate the real roots
sturm-usage = /sturm polynomial [; from; to]
sturm-help = Builds Sturm’s sequence and its table of signs, counts the distinct real roots and puts each in an interval of its own. Add two ends to count only the roots between them, ends included; an end may be `inf`.
sturm-constant = A constant other than zero has no roots.
sturm-start = Sturm’s sequence starts with the polynomial and its derivative. Any member may be multiplied by a positive number.
sturm-remainders = Divide each member by the next. The remainder, with its sign changed, gives a new member.
sturm-omitted = The sequence goes on to ${ $last }$, but the rest is too long to write out.
sturm-multiple = The next remainder is zero, so ${ $last }$ is the gcd of $f$ and $f'$, and $f$ has multiple roots. Dividing by it gives a sequence for $g_0$, which has the same roots, each simple.
sturm-signs = Tabulate the signs of the sequence and count the sign changes $W$, ignoring zeros.
sturm-within = By the bounds on the roots, we need only look in ${ $range }$.
sturm-search = By the bounds on the roots, we need only look in ${ $range }$; split it until the roots are separated.
sturm-count = By Sturm’s theorem, the number of distinct real roots is
sturm-count-end = Sturm’s theorem leaves out the left end, which is a root here. So the number of distinct roots is
sturm-exact = Where ${ $name }$ is zero, we have hit { $count ->
        [one] a root
       *[other] roots
    } exactly:
sturm-separated = $W$ falls by one across { $count ->
        [one] this interval, so it holds
       *[other] each of these intervals, so each holds
    } exactly one root:
sturm-narrow = Narrow the intervals by the sign of ${ $name }$ at integers:
sturm-descartes = This agrees with Descartes’ rule: counted with multiplicity, the number of positive roots equals the number of sign changes in the coefficients, or is less by an even number.
sturm-descartes-signs = signs
sturm-descartes-changes = changes
sturm-descartes-roots = distinct roots
sturm-plot = The roots on the graph:
sturm-answer = Distinct real roots: ${ $count }$
sturm-answer-range = Distinct roots in this range: ${ $count }$
sturm-check-signs = In each interval the polynomial changes sign or is zero.
sturm-check-divisions = Each division in the sequence was checked by multiplying back.
error-ends-reversed = The left end is greater than the right one. Write the smaller end first.
error-end-not-real = The ends of the interval must be real numbers.
error-open-end-root = This end is itself a root, and I count roots with the ends included. Use square brackets, or move the end.

## Marking. Formats and refusals are plain text
check-wrong-count = The number of roots is different.
check-interval-empty = There is no root here.
check-interval-crowded = This interval holds more than one root.
check-format-sturm = Type the number of distinct real roots, or an interval (…; …) around each.
