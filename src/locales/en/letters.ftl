## Polynomials in several letters. Refusals are plain text
error-letters = There are more than { $limit } different letters here, which is my limit.
error-letters-field = With several letters I factor over { $field } only where square roots are enough to be sure of the answer, and here they are not. Leave the field out to factor over Q.
error-letters-modulus = This modulus has too few residues for me to be sure of the factors in several letters. Try a larger prime, or leave the modulus out.
