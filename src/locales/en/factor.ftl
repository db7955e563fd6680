error-factoring-degree = This needs a polynomial of degree above { $limit } to be factored, which is my limit.
error-factoring-work = Factoring this polynomial would take too long. Try a lower degree or smaller numbers.
