complex-add = Add the real parts and the imaginary parts separately.
complex-multiply = Multiply out, using $i^2 = -1$.
complex-divide = Multiply the numerator and the denominator by the conjugate of the denominator.
complex-divide-real = The denominator is real, so divide each part by it.
complex-square = Square, using $i^2 = -1$.
complex-power = Build the power up from lower ones, using $i^2 = -1$.
complex-power-long = The power comes from repeated squaring, which is too long to write out.
complex-power-of-i = As $i^4 = 1$, only the remainder of the exponent on division by $4$ matters.
complex-conjugate = The conjugate has the opposite imaginary part.
complex-principal-root = Take the principal value of the root; /nthroot gives all the values.
complex-work-out = Work out the value.
complex-to-polar = Write in trigonometric form: take the modulus out, and find the angle from its cosine and sine.
complex-as-polar = Write in trigonometric form, with the angle in radians.
complex-polar-multiply = In a product the moduli are multiplied and the arguments are added.
complex-polar-divide = In a quotient the moduli are divided and the arguments are subtracted.
complex-moivre = By de Moivre’s formula, raise the modulus to the power and multiply the argument by the exponent.
complex-to-algebraic = Convert to algebraic form.
complex-modulus = Find the modulus of $a + bi$.
complex-argument = The point lies in quadrant { $quadrant }. Find the argument $\varphi$ between $-\pi$ and $\pi$.
complex-on-axis = The point lies on the { $axis ->
        [positive-real] positive real
        [negative-real] negative real
        [positive-imaginary] positive imaginary
       *[negative-imaginary] negative imaginary
    } half-axis, which gives its modulus and argument at once.
radicals-denest = There is a perfect square under the radical sign.
