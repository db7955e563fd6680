descartes-title = Descartes’ rule of signs
descartes-topics = rule of signs, Descartes’ rule, sign changes
descartes-summary = Count roots by Descartes’ rule
descartes-usage = /descartes polynomial
descartes-help = Tells from the sign changes of the coefficients how many positive and how many negative roots there can be, with multiplicity. For the exact number of distinct roots use /sturm.
descartes-rule = By Descartes’ rule, the number of positive roots, with multiplicity, equals the number of sign changes in the coefficients or is less by an even number.
descartes-signs = Write out the signs of the coefficients, passing over zeros:
descartes-changes = Sign changes: ${ $changes }$. So there { $changes ->
        [0] is no { $kind } root
        [1] is exactly one { $kind } root
       *[other] are { $counts } { $kind } roots
    }.
descartes-reflect = The negative roots of $f({ $x })$ match the positive roots of $f(-{ $x })$. Change the signs of the odd powers:
descartes-zero = The lowest term has degree ${ $multiplicity }$, so $0$ is a root of multiplicity ${ $multiplicity }$.
descartes-rest = With multiplicity, the number of all complex roots is ${ $degree }$. So { $counts } of them are not real.
descartes-column-nonreal = not real
descartes-or = ${ $others }$ or ${ $last }$
descartes-answer = { $kind ->
        [positive] Positive roots
        [negative] Negative roots
       *[zero] Roots at zero
    }: { $counts }
descartes-check = Just { $kind ->
        [positive] right of zero ${ $first }$, and far to the right
       *[negative] left of zero ${ $first }$, and far to the left
    } ${ $second }$, so the number of roots in between is { $parity }.

## Marking. Formats and refusals are plain text
check-wrong-changes = The number of sign changes is different.
check-not-by-descartes = Descartes’ rule gives another number of roots.
check-fewer-roots = True, but there may be fewer roots by an even number: list all the cases.
check-part-positive = the number of positive roots
check-part-negative = the number of negative roots
check-format-descartes = Give every number of positive and of negative roots that the rule allows: “positive … or …; negative …”.
descartes-hint = Count the sign changes in the coefficients of $f(x)$, passing over zeros. The number of positive roots equals that count or is less by an even number. For the negative roots, do the same with $f(-x)$.
descartes-short-changes = Sign changes among the coefficients: { $count }.
