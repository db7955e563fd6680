check-differ = The two sides differ.
check-all-true = Every line is true.
check-format = Type the answer as a formula.
