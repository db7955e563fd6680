error-coefficients-not-real = This method compares signs, so the coefficients must be real. For complex ones use /roots.
