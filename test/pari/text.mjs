/** A random polynomial of exactly this degree with whole coefficients, as text that both the bot and GP read. */
export function polynomial(random, degree, bound = 9) {
  const lower = Array.from({ length: degree }, (_, k) => ` + (${random.integer(-bound, bound)})*x^${k}`);
  return `((${random.nonZero(bound)})*x^${degree}${lower.join('')})`;
}

/** A random integer of up to this many digits, not zero. */
export const integer = (random, digits) =>
  `${random.nonZero(9)}${Array.from({ length: random.integer(0, digits - 1) }, () => random.integer(0, 9)).join('')}`;
