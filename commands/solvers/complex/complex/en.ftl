complex-title = Complex numbers
complex-topics = de Moivre’s formula, polar form, trigonometric form
complex-summary = Algebraic and trigonometric form
complex-usage = /complex expression
complex-help = Works out an expression with i, and gives its algebraic and trigonometric form, modulus, argument and conjugate. Powers go by de Moivre’s formula. You can type `cos(pi/5) + i*sin(pi/5)`, `30°`, `conj(1+i)` and `abs(3-4i)`.
complex-method-moivre = De Moivre’s formula
complex-method-algebraic = In algebraic form
complex-plane = The conjugate ${ $conjugate }$ is the mirror image of $z$ in the real axis.
complex-zero = The number is zero. Its modulus is $0$, and its argument is not defined.
complex-zero-check = The expression as it was given, worked out to 30 decimal places, is zero too.

## Marking. Formats and refusals are plain text
check-wrong-modulus = The modulus is wrong.
check-wrong-argument = The argument is wrong.
check-part-modulus = the modulus
check-part-argument = the argument
check-algebraic-form = True, but bring it to the form $a + bi$.
check-format-complex = Type the number as a + bi.
check-format-polar = Type r(cos(…) + i sin(…)), or the modulus and the argument with a comma between them; π is pi.
