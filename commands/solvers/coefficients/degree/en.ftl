degree-title = Degree and coefficients
degree-topics = degree of a polynomial, leading coefficient, primitive polynomials, content of a polynomial
degree-summary = Degree, leading term, content
degree-usage = /degree polynomial
degree-help = The degree, the leading coefficient and the constant term. With whole coefficients also the content, their gcd, and whether the polynomial is primitive. A product is not multiplied out.
degree-hint = Degrees add in a product, while leading coefficients, constant terms and contents multiply. In a sum, first collect like terms: the highest may cancel.
degree-standard = Write the polynomial in standard form, by falling powers.
degree-ends = The leading term is ${ $term }$, so the degree is ${ $degree }$ and the leading coefficient is ${ $leading }$. The constant term is ${ $constant }$.
degree-of-number = A number other than zero is a polynomial of degree $0$. It is its own leading coefficient and constant term.
degree-content = The content is the greatest common divisor of the coefficients.
degree-primitive = The content is $1$, so the polynomial is primitive.
degree-not-primitive = The content is more than $1$, so the polynomial is not primitive.
degree-add = The degree of a product is the sum of the degrees of its factors.
degree-multiply-leading = The leading coefficients of the factors multiply.
degree-multiply-constant = So do their constant terms.
degree-multiply-content = The content is the gcd of the coefficients. By Gauss’s lemma the contents of the factors multiply too.
degree-answer-degree = Degree ${ $degree }$
degree-answer-leading = Leading coefficient ${ $value }$
degree-answer-constant = Constant term ${ $value }$
degree-answer-content = Content ${ $content }$, { $verdict ->
    [yes] primitive
   *[no] not primitive
  }
degree-check-constant = The constant term is the value at zero:
degree-check-content = With the content taken out, the coefficients are coprime:
degree-check-product = Multiplying out gives the same:

## Short answers
degree-short-degree = The degree is `{ $value }`.
degree-short-leading = The leading coefficient is `{ $value }`.
degree-short-constant = The constant term is `{ $value }`.
degree-short-content = The content is `{ $value }`.
degree-short-primitive = { $verdict ->
    [yes] Yes, it is primitive.
   *[no] No, it is not primitive.
  }

## Marking
check-part-degree = the degree
check-part-leading = the leading coefficient
check-part-constant = the constant term
check-part-content = the content
check-wrong-degree = The degree is wrong.
check-wrong-leading = The leading coefficient is wrong.
check-wrong-constant = The constant term is wrong.
check-wrong-content = The content is wrong.
check-format-degree = Write the degree, the leading coefficient and the constant term, with “;” between them.
check-format-degree-content = Write the degree, the leading coefficient, the constant term and the content, with “;” between them.

## Refusals: plain text
error-degree-of-zero = This is the zero polynomial: it has no leading term, and its degree is not defined.
