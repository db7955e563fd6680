fromroots-title = A polynomial from its roots
fromroots-topics = polynomial with given roots, polynomial from roots
fromroots-summary = Build a polynomial from its roots
fromroots-usage = /fromroots root; root; …
fromroots-help = The monic polynomial of least degree with the given roots. Repeat a multiple root. Add `over R` for real coefficients or `over Q` for rational ones: the conjugate roots are then added.
fromroots-method-vieta = Vieta’s formulas
fromroots-method-product = Multiplying out
fromroots-problem = Find the monic polynomial of least degree with the roots
fromroots-problem-r = Find the monic polynomial of least degree with real coefficients and the roots
fromroots-problem-q = Find the monic polynomial of least degree with rational coefficients and the roots
fromroots-conjugates-r = With real coefficients, the conjugate of a root is a root of the same multiplicity. Each such pair gives a real factor.
fromroots-conjugates-q = With rational coefficients, changing the signs of the radicals in a root gives roots of the same multiplicity. Together they give a rational factor.
fromroots-factors = Each root gives a factor, raised to the multiplicity of that root.
fromroots-vieta = Write $f(x) = { $form }$. By Vieta’s formulas, $a_k$ is $(-1)^k$ times the sum of all products of $k$ roots.
fromroots-multiply = Multiply out.
fromroots-multiply-many = Multiply the factors one by one. There are too many to write out each product.
fromroots-check = Dividing by Horner’s scheme at each given root in turn leaves no remainder.
error-fromroots-multiplicity = A multiplicity is a positive integer and follows its root: “1 multiplicity 3; -2”.
