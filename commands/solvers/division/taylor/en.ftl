taylor-title = Taylor’s formula
taylor-topics = Taylor expansion, Taylor series, expansion in powers
taylor-summary = Expand in powers of x − c
taylor-usage = /taylor f; c
taylor-help = Expands f in powers of x − c by Horner’s scheme, and finds the values of all its derivatives at c. In place of c you may write x − c.
taylor-problem = Expand in powers of ${ $binomial }$ and find the derivatives.
taylor-table = Divide by ${ $binomial }$ using Horner’s scheme, then divide each quotient again.
taylor-table-long = Divide by ${ $binomial }$ using Horner’s scheme, then divide each quotient again. These are the first rows.
taylor-coefficients = The remainders, from the top down, are the coefficients of the ascending powers of ${ $binomial }$.
taylor-derivatives = By Taylor’s formula, ${ $formula }$.
taylor-check = Multiplying out gives $f$ again.
error-taylor-binomial = Name a number c or the binomial { $variable } - c, with no factor before { $variable }.

## Marking. Formats and refusals are plain text
check-wrong-list = These are not the right numbers.
check-not-in-powers = True, but this is not yet a sum of powers of $x - c$.
check-format-taylor = Type the sum of powers of (x - c), or its coefficients with commas between them.
