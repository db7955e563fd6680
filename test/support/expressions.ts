import fc from 'fast-check';

/** Text of a well-formed expression over these atoms, with every operation bracketed. It may divide by zero. */
export const expressions = (atoms) =>
  fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(...atoms),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '+', '*'), tie('expression'))
        .map(([a, sign, b]) => `(${a})${sign}(${b})`),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/'), tie('expression'))
        .map(([a, sign, b]) => `-(${a})${sign}(${b})`),
      fc.tuple(tie('expression'), fc.integer({ min: -1, max: 2 })).map(([a, n]) => `(${a})^(${n})`),
    ),
  })).expression;

export const ATOMS = ['x', 'x + 1', 'x - 2', '2x', 'x^2 - 1', '3', '1/2', '0', '12'];
