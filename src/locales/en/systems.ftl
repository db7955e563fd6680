error-system-equation = This is not an equation: it has no “=”. Put “;” or a new line between the equations.
error-system-too-large = This system is too large for me to solve completely.
