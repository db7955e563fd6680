trig-title = Multiple angles
trig-topics = cosine and sine of a multiple angle, multiple angle formulas
trig-summary = cos nx and sin nx in powers
trig-usage = /trig cos(nx)
trig-help = Writes cos nx, sin nx or tan nx in powers of the functions of x itself, by de Moivre’s formula and the binomial theorem. n is a whole number.
trig-tangent = tan
trig-itself = This is a function of the angle itself, so there is nothing to expand.
trig-parity-cos = The cosine is even.
trig-parity-sin = The sine is odd.
trig-parity-tan = The tangent is odd.
trig-moivre = Write de Moivre’s formula for $n = { $n }$.
trig-binomial = Expand the right side by the binomial theorem.
trig-part-cos = Since $i^2 = -1$, the terms with even powers of $i$ are real. Equate the real parts.
trig-part-sin = Since $i^2 = -1$, the terms with odd powers of $i$ are imaginary. Equate the imaginary parts.
trig-part-tan = Use $i^2 = -1$, and equate the real parts and the imaginary parts.
trig-replace = Put in ${ $identity }$ and collect like terms.
trig-divide = Divide the sine by the cosine, and then the numerator and the denominator by ${ $power }$. The result holds where both tangents are defined.
trig-check = At ${ $point }$ both sides are the same:

## Marking
check-format-trig = Write it in powers of cos(x) and sin(x), as in 2cos(x)^2 - 1.
check-trig-in-powers = True, but only functions of the angle itself may be left, with no multiple of it and no $i$.

## Refusals: plain text
error-trig-function = I expand one cosine, sine or tangent of a multiple angle. For the value at a number, use /complex.
error-trig-angle = The angle must be a letter times a whole number other than 0, such as 5x. For the value at a number, use /complex.
error-trig-multiple = I expand multiples of an angle up to { $limit }.
