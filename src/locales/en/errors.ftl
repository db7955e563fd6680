# Plain text: no formulas between dollar signs here.
error-example = For example:
error-internal = Something went wrong on my side, so I will not risk an answer. Try writing the problem another way.
error-unknown-command = I do not know the command /{ $name }. Did you mean /{ $nearest }?
error-no-such-command = There is no command /{ $name }.
error-no-command = Say what to do with it, as in “factor x^2-1”, or start with a command such as /div or /roots.
error-batch-line = Each line must be a JSON object with the problem in its "text" field.

## Syntax
error-unknown-word = I do not know the word “{ $word }”. If it is a product of letters, put * between them.
error-unexpected-symbol = I cannot read “{ $symbol }” here.
error-operand-expected = A number, a letter or a bracket must follow “{ $after }”.
error-operator-expected = A sign such as + or * is missing here. Arguments are separated by “;”.
error-unclosed-bracket = This “{ $bracket }” is never closed.
error-unopened-bracket = This bracket closes nothing.
error-root-arguments = Write the number first and then the degree of the root, a positive integer: root(-27, 3).
error-side-missing = One side of “=” is empty.
error-two-equals = An equation has only one “=”.
error-not-equation = This command takes an expression, not an equation.
error-no-arguments = The problem is missing: write it after the command.
error-too-few-arguments = This command needs { $expected } arguments separated by “;”, and I see { $got }.
error-too-many-arguments = This command takes { $expected ->
        [one] one argument
       *[other] at most { $expected } arguments
    }; another one starts here.
error-unknown-field = I do not know this field. Write “over Q”, “over R”, “over C” or “mod 5”.
error-other-field = This command works only over { $fields }.
error-not-whole = Over Z the answer would differ: over Q it has numbers that are not integers. Write “over Q”, or leave the field out.
error-not-primitive = Over Z a common factor of the coefficients may change the answer, and I work over fields. Write “over Q”.
error-option-inside = The formula goes on after an option. A modulus is a whole number, and options come after the arguments.
error-unused-value = This command has no use for a value of { $name } here, and I will not pass over it.
error-unknown-function = { $name }(…) looks like a function, but it is not defined, and I do not solve for unknown functions.
error-dots-pattern = I cannot tell which terms the dots stand for. Write out the first three, or all of them.
error-dots-terms = The dots stand for more than { $limit } terms, which is my limit here. /sum can add them up.
error-two-fields = Two different fields are named. Keep one.
error-two-moduli = Two different moduli are named. This command works with one at a time. For a system of congruences, use /congruence.
error-two-methods = Two methods are named. Keep one.
error-modulus-expected = A number must follow “mod”.
error-no-modulus = This command does not work modulo a number.
error-unknown-method = I do not know this method. Here there are: { $methods }.
error-no-methods = This command has one method only, so leave the method out.

## Two readings
error-two-readings = This can be read as { $first } or as { $second }. Choose the one you mean.
error-doubtful = This can be read in more than one way: { $readings }. Use the one you mean.
reading-question = Did you mean `{ $reading }`?
reading-others = Or else:
error-main-variable = Any of { $letters } could be the variable. Call it x; the other letters are then parameters.

## No answer
error-division-by-zero = Division by zero is not defined.
error-division-by-zero-mod = Division by zero is not defined, and modulo { $modulus } this divisor is zero.
error-zero-to-zero = 0^0 is not defined.
error-zero-polynomial = The polynomial is zero, and for the zero polynomial this problem has no answer.
error-constant-polynomial = This is a constant. The problem needs a polynomial of degree 1 or more.
error-zero-divisor = This calls for dividing by { $value }, which has no inverse modulo { $modulus }: they have a common factor.
error-modulus-not-prime = { $modulus } is not prime, so the residues modulo { $modulus } are not a field and cannot be divided. Take a prime modulus.
error-modulus-not-positive = The modulus must be a positive integer.
error-irrational-mod = Modulo a number, coefficients cannot contain radicals or i.
error-parameter = This command needs numbers as coefficients, but besides { $variable } there is the letter { $letter }.
error-not-polynomial = This is not a polynomial: { $variable } stands in a denominator.
error-not-number = A number is needed here, not an expression in { $letter }.
error-not-integer = An integer is needed here.
error-exponent = An exponent must be a rational number.
error-letter-under-root = { $letter } stands under a root or in a fractional power, so this is not a polynomial.
error-odd-root = This command takes square roots in coefficients, but not this root.
error-function = “{ $name }” cannot be used here: I work with polynomials whose coefficients are made of rationals, radicals and i.

## Limits
error-length = The message is longer than { $limit } characters.
error-nesting = Brackets and powers are nested more than { $limit } deep.
error-degree = The degree would be above { $limit }, which is my limit.
error-digits = The numbers would have more than { $limit } digits, which is my limit.
error-volume = Multiplied out, this would be too long to write down.
error-radicals = This needs more than { $limit } independent square roots, which is my limit.
error-numeric-degree = I find decimal roots up to degree { $limit }, and this needs more.
error-precision = I cannot reach the precision that this needs.
error-odd-roots = There are too many different cube and higher roots here, or too large numbers under them.
error-arguments = There are more than { $limit } arguments.
error-effort = The numbers here grow too large for me to finish in time. Try a smaller problem.
error-time = This takes more than { $limit } seconds of work, which is my limit. Try a smaller problem.
error-memory = This needs more memory than I have for one problem. Try a smaller one.

## Met in one subject
error-params-condition = A condition is needed here: “g | f”, “f = g”, “f(2) = 5”, “common f, g” or “multiple f”.
error-params-equation = Here “=” means that the sides are equal for every { $variable }, and this looks like an equation to be solved for { $variable }. To solve it, use /roots, or /system for several. For a given root write “f = …; f(2) = 0”.
error-params-undefined = { $name } is not defined at this point. First write “{ $name } = …”.
error-params-over = For these conditions I can describe the solutions only over C. Leave out “over R” or “over Q”.
error-params-too-hard = The equations for the parameters are too large for me to solve completely.
error-params-whose-roots = Give one polynomial whose roots these are, as in “f = x^3 - 7x + a; x1 = 2x2”. With several, write “f(2) = 0”.
error-params-root-relation = A condition on the roots is an equation in x1, x2, … that stands by itself, such as “x1 + x2 = 1”.
error-params-multiplicity = A multiplicity is a natural number: “x = 1 multiplicity 2” (at least 2) or “x = 1 multiplicity exactly 2”.
error-params-sought = I find an unknown polynomial { $name } from one equality in which it stands to the first power, as in “x^4 - 1 = (x + 1)*{ $name }(x)”.
error-params-two-sought = Both { $first } and { $second } are unknown polynomials, and I find only one. A quotient and a remainder are found by /div, and u, v with uf + vg = h by /bezout.
error-resultant-degrees = The degrees are too high for a resultant: with such coefficients their product may be at most { $limit }.
error-complex-root = I cannot write a root in this expression as one number a + bi. Use /nthroot to find all its values.
error-quotient-volume = The quotient would be too long to write down. Try a lower degree or smaller numbers.
error-euclid-volume = The coefficients in Euclid’s algorithm grow too long here. Try lower degrees or smaller numbers.
error-not-real = Over R the coefficients must be real. Write “over C” instead.
error-factoring-degree = This needs a polynomial of degree above { $limit } to be factored, which is my limit.
error-factoring-work = Factoring this polynomial would take too long. Try a lower degree or smaller numbers.
error-point-expected = A point is expected here, such as (1, 2) or f(1) = 2.
error-point-coordinates = A point has two coordinates, and here I see { $count }. Write it as (1, 2), or as (0,5; 2) with a decimal comma.
error-points-unequal = The rows differ in length: { $nodes } for x and { $values } for y.
error-points-empty-cell = The table has an empty cell before this number, so I cannot tell which value goes with it.
error-points = There are more than { $limit } points, which is my limit.
error-sum-infinity = Infinity can only be the upper bound.
error-sum-terms = This sum does not telescope, and I add at most { $limit } terms one by one.
error-sum-pattern = I cannot tell the rule of these terms. Give the general term and the bounds instead.
error-no-inverse = { $residue } has no inverse modulo { $modulus }: both are divisible by { $gcd }.
error-exponent-not-integer = Modulo a number, an exponent must be an integer, and I cannot see that this one is.
error-exponent-unclear = This exponent is a difference of numbers so large that I cannot tell its sign and size.
error-modulus-digits = The modulus has more than { $limit } digits, which is my limit.
error-prime-digits = This number has no small divisor, and I test such numbers only up to { $limit } digits.
error-unproven-prime = This number is almost certainly prime: it passes the Baillie–PSW test, which no known composite does. But it is too large for me to prove it.
error-not-algebraic = “{ $name }” cannot be used here: I work with numbers made of rationals, i, radicals, and cosines and sines of angles such as pi/5.
error-angle = An angle must be a rational multiple of π, such as pi/5 or 36°, or an arctangent.
error-hard-to-factor = This needs the prime factors of a number that is too large for me to factor in time.

## Problems in words
error-no-question = I cannot tell what is asked. I do not know these words: { $words }.
error-unread-words = I cannot account for “{ $words }”, and it may change the question.
error-outside-course = “{ $subject }” is outside my course. The nearest thing I can do is /{ $nearestSolver } ({ $title }).
error-only-mentioned = You seem only to mention this problem. Shall I solve it?
error-one-problem = I need one problem here, and this holds several.
reading-understood = Understood as `{ $message }`
reading-passed = Passed over: “{ $words }”
reading-wider = I set this as `{ $message }`, whose answer has more parts than you asked for. All of them are marked.
reading-omitted = I take at most { $limit } problems from one message. Send the other { $count } separately.
error-parametric-degree = With parameters I solve equations that split into linear, quadratic and binomial ones, but here I am left with a factor of degree { $degree }. Give the parameters values after a semicolon: a = 2.
error-parametric-too-hard = This equation with parameters is too large, or its cases are too many or too tangled, to go through. Give some parameters values after a semicolon: a = 2.

## Named fields, and parameters in a denominator
error-named-field-unused = I cannot do this over such a field. Over Q(√2) and the like I factor a polynomial, test it for irreducibility and split a fraction into partial fractions.
error-named-field-roots = I work only over fields made of square roots and i, such as Q(√2, i). For factors with cube roots, write “over R” or “over C”.
error-named-field-size = A field may be made of at most { $limit } square roots, counting i.
error-named-field-coefficients = The coefficients do not lie in this field. Name a larger field, or none.
error-parametric-roots = The denominator has a factor of degree { $degree } that I cannot split for all values of the parameters. Type the denominator as a product, write a^2 or a^3 for a letter whose root is needed, or put numbers for the letters.
