error-not-algebraic = “{ $name }” cannot be used here: I work with numbers made of rationals, i, radicals, and cosines and sines of angles such as pi/5.
error-angle = An angle must be a rational multiple of π, such as pi/5 or 36°, or an arctangent.
