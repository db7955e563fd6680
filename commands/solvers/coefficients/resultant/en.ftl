resultant-title = Resultant
resultant-topics = Sylvester matrix
resultant-summary = Resultant by Sylvester’s matrix
resultant-usage = /resultant polynomial; polynomial
resultant-help = The resultant of two polynomials as Sylvester’s determinant. It is zero exactly when they have a common root. Letters other than the variable are parameters; to find their values, use `/params common f, g`.
resultant-is-zero = The resultant is zero, so the polynomials have a common root.
resultant-is-not-zero = The resultant is not zero, so the polynomials are coprime and have no common root.
resultant-is-letters = The polynomials have a common root exactly when the resultant is zero.
resultant-is-leading = Unless both leading coefficients vanish, the polynomials have a common root exactly when the resultant is zero.
resultant-short-common = { $verdict ->
        [yes] Yes, they have a common root.
       *[no] No, they have no common root.
    }
