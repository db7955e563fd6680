roots-title = Roots of an equation
roots-topics = equations, solving equations, roots of a polynomial, polynomial roots, quadratic equations, cubic equations, quartic equations
roots-summary = Solve an equation, find the roots
roots-usage = /roots polynomial or equation [; x1 = known root]
roots-help = All the roots with their multiplicities: exact up to degree 4, and beyond it wherever a substitution or a factorization helps; otherwise decimals with a proven error. The equation may have fractions. Complex roots are included unless you add `over R`, `over Q` or `mod 5`. /cardano, /ferrari and, for a quartic, `method coefficients` ask for those methods. A known root goes after a semicolon: `; x1 = 1+i`. Other letters are parameters, and each case gets its answer, if the equation splits into linear, quadratic and binomial ones; `; y` solves for y.
roots-method-usual = Trial and factoring
roots-method-cardano = Cardano’s formula
roots-method-trig = Trigonometric form
roots-method-ferrari = Ferrari’s method
roots-method-euler = Descartes–Euler
roots-method-coefficients = Undetermined coefficients
error-identity = The two sides are identically equal, so every admissible value is a root.
error-identity-mod = Modulo { $modulus } the two sides are identically equal, so every admissible residue is a root.
roots-over = Find all { $over ->
        [Z] integer
        [Q] rational
        [R] real
       *[C] complex
    } roots.
roots-none = { $over ->
        [Z] No integer roots.
        [Q] No rational roots.
        [R] No real roots.
       *[C] No roots.
    }
roots-none-here = This gives no { $over ->
        [Z] integer
        [Q] rational
       *[R] real
    } roots.
roots-keep = Only the { $over ->
        [Z] integer
        [Q] rational
       *[R] real
    } roots go into the answer.
roots-multiple = ${ $root }$ (multiplicity { $multiplicity })
roots-listed-later = The values are written out in the answer.
roots-plane = The roots in the complex plane:
roots-graph = The roots on the graph of the polynomial:
roots-check-vieta = By Vieta’s formulas, with $a_0$ the leading coefficient:
roots-check-substitution = Substitute into the left side, $f$:
roots-other-method = { $method ->
        [cardano] Cardano’s formula is for a cubic over the complex numbers that is not a binomial in disguise
        [trig] The trigonometric form is for a real cubic with three distinct real roots
        [coefficients] A short search for undetermined coefficients finds only quadratic factors of a quartic that have integer coefficients, and here it finds none
       *[other] This method is for a quartic over the complex numbers that does not split into a linear factor and an irreducible cubic
    }, so we take another way.

## Fractions
roots-denominators = No denominator may be zero:
roots-common-denominator = Move everything to the left and bring it to a common denominator. A fraction is zero when its numerator is.
roots-extraneous = Where ${ $where }$, a denominator vanishes along with the numerator. Such roots are extraneous, so divide their factors out.
roots-all-extraneous = The numerator is zero only where ${ $where }$, and there a denominator is zero too, so every root is extraneous.

## Factors
roots-constant = The equality ${ $value } = 0$ is false whatever the unknown is.
roots-monomial = A power is zero only when its base is, so zero is a root of multiplicity { $multiplicity }.
roots-common-factor = Take out the common factor. It gives { $multiplicity ->
        [1] the root zero.
       *[other] the root zero, of multiplicity { $multiplicity }.
    }
roots-factor = Write the polynomial as a product of irreducible factors and set each to zero.
roots-factor-repeated = Write the polynomial as a product of irreducible factors and set each to zero. A factor’s exponent is the multiplicity of its roots.
roots-many-factors = Each factor is solved on its own. There are too many to write the working out.
roots-no-rational = The polynomial has no rational roots.
roots-no-candidate = The only possible rational roots are ${ $candidates }$, and none of them satisfies the equation.
roots-by-trial = Find the rational roots of ${ $equation }$ by trial, and divide them out by Horner’s scheme.
roots-found = The rational roots are:
roots-found-so-far = List the roots found so far; the others satisfy ${ $rest }$.

## Low degrees and binomials
roots-linear = Solve the linear equation ${ $equation }$.
roots-quadratic = Solve the quadratic ${ $equation }$.
roots-double = The discriminant is zero, so the root is double.
roots-negative-discriminant = The discriminant is negative, so there are no real roots here.
roots-complex-root = Take $\sqrt{"{"}D{"}"} = { $root }$: the square of this number is ${ $square }$.
roots-binomial = The equation ${ $equation }$ is binomial. Write the number in trigonometric form and take its roots of index { $degree }.
roots-binomial-part = The polynomial ${ $part }$ divides ${ $whole }$, so its roots are among those of this binomial.
roots-binomial-values = Substitute each value of $k$.
roots-binomial-choose = Keep the values at which the polynomial itself is zero.
roots-binomial-real = Write the equation as ${ $equation }$. { $count ->
        [0] An even power of a real number is never negative, so there are no real roots here.
        [1] The exponent is odd, so there is one real root.
       *[other] The exponent is even, so there are two opposite real roots.
    }

## Substitutions
roots-shift = In ${ $equation }$, substitute ${ $substitution }$ to remove the second term.
roots-shift-divide = Divide ${ $equation }$ by ${ $leading }$ and substitute ${ $substitution }$ to remove the second term.
roots-shift-back = Substitute back: ${ $substitution }$.
roots-biquadratic = The equation ${ $equation }$ is biquadratic. Substitute ${ $substitution }$.
roots-power = In ${ $equation }$, substitute ${ $substitution }$.
roots-power-back = Go back to ${ $unknown }$ by taking { $degree ->
        [2] square roots.
        [3] cube roots.
       *[other] roots of degree { $degree }.
    }
roots-reciprocal = The equation ${ $equation }$ is reciprocal. Zero is not a root, so divide by ${ $power }$ and pair the terms equally far from the ends.
roots-reciprocal-substitute = Substitute ${ $substitution }$; then ${ $square }$.
roots-reciprocal-higher = Substitute ${ $substitution }$; then ${ $square }$, and likewise for the higher powers.
roots-reciprocal-back = Go back to ${ $unknown }$: each value gives a quadratic.

## Cubics
roots-cubic = The cubic ${ $equation }$ has no square term; here $p = { $p }$ and $q = { $q }$.
roots-cubic-positive = As $Q > 0$, one root is real and two are complex conjugates.
roots-cubic-zero = As $Q = 0$, the roots are real and two of them coincide.
roots-cubic-negative = As $Q < 0$, there are three distinct real roots.
roots-cardano = By Cardano’s formula ${ $unknown } = \alpha + \beta$, with the cube roots chosen so that $\alpha\beta = -p/3 = { $product }$.
roots-cardano-extracted = Indeed, ${ $cube }$.
roots-cardano-roots = The other two pairs of cube roots give the remaining roots.
roots-trig = Cardano’s formula leads here to cube roots of complex numbers, so write them in trigonometric form.
roots-trig-roots = The roots are ${ $formula }$ for $k = 0, 1, 2$.

## Quartics
roots-ferrari = Solve ${ $equation }$ by Ferrari’s method. Complete the square on the left, bringing in a parameter ${ $lambda }$.
roots-ferrari-resolvent = The right side is a square too when its discriminant is zero. This gives the resolvent cubic.
roots-ferrari-rational = Trying the rational candidates, we find the root ${ $root }$. Substituting it gives:
roots-ferrari-surd = One root of the resolvent is ${ $root }$. Substituting it gives:
roots-ferrari-general = Any root of the resolvent will do. With this one, take the square root of both sides.
roots-ferrari-quadratics = The two signs give two quadratics. Find their discriminants and roots.
roots-undetermined = Look for two quadratic factors with undetermined integer coefficients. Multiply out and equate the coefficients of like powers.
roots-euler = Solve ${ $equation }$ by the Descartes–Euler method. With $p = { $p }$, $q = { $q }$ and $r = { $r }$, write the resolvent cubic.
roots-euler-signs = Take the square roots of its three roots, with signs such that ${ $radicals } = -q/8 = { $product }$.
roots-euler-roots = Changing two signs at a time keeps the product, and gives all four roots.

## Decimals
roots-numeric = The polynomial $g = { $polynomial }$ is irreducible, and there is no general formula in radicals for degree { $degree }. We find its roots approximately, refining all of them together by the Newton–Aberth method.
roots-numeric-proof = Within the distance $R$ of any point $z$ there is a root. The { $degree } discs around our approximations do not meet, so each holds exactly one; { $real ->
        [0] none of the roots is real
        [one] one root is real
       *[other] { $real } roots are real
    }. The discs are so small that the error is under one unit in the last digit shown.

## Residues
roots-mod-try = There are only { $modulus } residues, so try them all by Horner’s scheme. A zero in the last column marks a root.
roots-mod-gcd = There are too many residues to try. Each is a simple root of ${ $all }$, so the roots we want are those of this gcd:
roots-mod-check-none = Every residue is a root of ${ $all }$, and our polynomial is coprime to it:
roots-mod-multiplicities = To find the multiplicities, divide by the linear factor of each root for as long as the remainder is zero.

## Known roots
roots-given = { $count ->
        [one] One root is given:
       *[other] These roots are given:
    } { $roots }.
roots-conjugate-complex = The coefficients are real, so the complex conjugate of a root is a root too:
roots-conjugate-radical = The coefficients are rational, so changing the sign of a square root in a root gives a root again:
roots-known-divide = { $count ->
        [one] Divide the known root out by Horner’s scheme. The zero remainder confirms it.
       *[other] Divide the known roots out by Horner’s scheme, each from the quotient that the one before has left. The zero remainders confirm them.
    }
roots-known-multiple = For ${ $root }$ the remainder is zero { $count } times running, so this root has multiplicity { $count }.
roots-known-all = The quotient is a constant, so there are no other roots.
error-given-not-root = { $root } is not a root: there the left side less the right is { $value }, not 0. Check the problem, or send the equation alone to get all its roots.
error-given-root-excluded = { $root } is not a root: a denominator is zero there. Check the problem, or send the equation alone to get all its roots.
error-given-with-parameter = A given root is a condition on the other letters. Find them first, as in /params f = x^2+ax+6; f(2) = 0, and add their values here: a = -5.
error-given-multiplicity = The root { $root } has multiplicity { $multiplicity }, not { $claimed }. Check the problem, or send the equation alone to get all its roots.

## Parameters
roots-parametric = Solve for ${ $unknown }$ in { $over ->
        [R] real
       *[C] complex
    } numbers, for all values of the { $count ->
        [one] parameter
       *[other] parameters
    } ${ $parameters }$.
roots-or = or
roots-and-for = and for
roots-case = For { $conditions }: { $outcome }.
roots-case-always = For any ${ $parameters }$: { $outcome }.
roots-case-undefined = the equation is undefined
roots-case-none = there are no { $over ->
        [R] real roots
       *[C] roots
    }
roots-case-every = ${ $unknown }$ is any number{ $count ->
        [0] {""}
       *[other] {" "}with { $except }
    }
roots-case-collect = Collect the terms by powers of ${ $unknown }$.
roots-case-numerator = Move everything to the left, bring it to one fraction in lowest terms, and set its numerator to zero.
roots-case-cancel = Divide the equation by ${ $common }$.
roots-case-complex = Among complex numbers a radical has a value whatever stands under it. For real roots alone, add “over R”.
roots-case-divide = Divide by the coefficient of ${ $unknown }$.
roots-case-factor = Write the left side as a product, and set each factor with ${ $unknown }$ to zero.
roots-case-negative = The discriminant is never positive, so there are no real roots here unless it is zero.
roots-case-false = This equality is false, so there are no roots.
roots-case-numeric = The equation ${ $equation }$ has no parameters; /roots solves it in detail. { $count ->
        [0] It has no real roots.
       *[other] We get:
    }
roots-case-binomial = The equation ${ $equation }$ is binomial.{ $over ->
        [R] {""}
       *[C] {" "}Its roots are one value of the radical times the roots of unity of degree { $degree }.
    }
roots-case-binomial-signs = Any number has a real root of odd degree, but a negative one has none of even degree. So, apart from the special cases:
roots-fork-binomial = The roots of the binomial coincide where its constant term is zero, that is, for { $when }.
roots-case-lost = At ${ $root }$ a denominator is zero, so this root is extraneous.
roots-case-signs = A quadratic has two real roots where its discriminant is positive, and none where it is negative. So, apart from the special cases:
roots-case-one-sign = The sign never changes{ $count ->
        [0] {""}
       *[other] , { $sign }
    }: { $outcome }.
roots-case-let = Let { $conditions }. The equation becomes:
roots-case-so = So { $outcome }.
roots-fork-undefined = For { $when } a denominator is zero throughout, and the equation is undefined. Leave this aside from now on.
roots-fork-leading = The leading coefficient, ${ $coefficient }$, is zero for { $when }. We come back to that below; for now, let it be non-zero.
roots-fork-constant = The unknown has dropped out. Unless { $when }, the equality is false and there are no roots.
roots-fork-double = The two roots of the quadratic coincide where its discriminant ${ $discriminant }$ is zero, that is, for { $when }.
roots-fork-coincidence = Two roots coincide where ${ $equality }$, that is, for { $when }.
roots-fork-coincidence-plain = Two roots coincide for { $when }.
roots-fork-coincidence-resultant = The factors ${ $first }$ and ${ $second }$ share a root where their resultant is zero, that is, for { $when }.
roots-fork-extraneous = { $of ->
        [root] The root ${ $root }$ makes a denominator zero
       *[pole] The forbidden value ${ $root }$ is among the roots
    } where ${ $equality }$, that is, for { $when }.
roots-fork-extraneous-resultant = A root of ${ $first }$ makes the denominator ${ $second }$ zero where their resultant is zero, that is, for { $when }.
roots-case-check = Substitute the roots of the general case:
roots-case-check-vieta = The roots of ${ $equation }$ satisfy Vieta’s formulas:
error-parametric-field = An equation with parameters is solved over R or C. To get its integer or rational roots, give the parameters values after a semicolon: a = 2.
error-parametric-complex = Over R an equation with parameters needs real coefficients.

## Marking. Formats and refusals are plain text
check-format-roots-cases = Give each case with its condition: for a = 1 no roots; for a ≠ 1 x = …
check-cases-missing = This is true, but it does not cover all values of the parameters. Look for a special case.
check-wrong-case = The equation has other solutions for the values of the parameters that this is said of.
error-roots-system = These equations are a system: use /system.
