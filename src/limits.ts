/** Every limit that a user can meet. `docs/limits.md` explains them. */
export const LIMITS = {
  // What is typed
  /** Characters in one problem. */
  length: 4096,
  /** Arguments of one command, and roots in a symmetric expression. */
  arguments: 100,
  /** Problems that are answered for one message in words. */
  problems: 8,
  /** Other readings that are offered for one message. */
  readings: 4,
  /** Terms of a sum that is written with dots, in a command other than `/sum`. */
  dottedTerms: 3000,
  /** Depth of brackets, powers and radicals. */
  nesting: 60,
  /** Degree of an expression once it is multiplied out. */
  degree: 5000,
  /** Degree of a product in `/degree`, which does not multiply it out. */
  productDegree: 1_000_000,
  /** Digits of any one number once it is multiplied out. */
  digits: 5000,
  /** Terms times digits of an expression once it is multiplied out. */
  volume: 400_000,

  // Division and values
  /** Digits in all the coefficients of a quotient or in all the cells of Horner's table. */
  tableVolume: 1_000_000,
  /** Digits in all the remainders and multipliers on the way to Bézout's u and v. */
  bezoutVolume: 4_000_000,
  /** Terms of a dividend times terms of its divisor, on the way to a gcd in several letters. */
  gcdTermPairs: 100_000,
  /** Degree of a polynomial to expand in powers of x − c. */
  taylorDegree: 500,
  /** Order of a derivative that is not plainly zero. */
  derivativeOrder: 200,
  /** The modulus of a table of all values of a polynomial. */
  valuesModulus: 500,

  // Radicals and complex numbers
  /** Independent square roots in one problem; each doubles the size of a number. */
  radicals: 10,
  /** Degree of the field that cube and higher odd roots add. */
  oddRootDegree: 45,
  /** Products of two terms in one calculation with radicals of any index. */
  radicalProducts: 200_000,
  /** Degree of the polynomial that is built for a number in radicals, or given for a root in a denominator. */
  minimalDegree: 64,
  /** Independent radicals in a complex number whose modulus and argument are found. */
  polarRadicals: 5,
  /** The n of the n-th roots of a number. */
  rootIndex: 360,
  /** The n of cos nx. */
  angleMultiple: 30,

  // Integers and residues
  /** Steps of arithmetic in factoring integers, reducing powers or applying Sturm's theorem: enough to find a prime factor of about 15 digits. */
  steps: 4_000_000,
  /** Digits of a modulus, or of a number with no small divisor that is tested for primality. */
  modulusDigits: 1000,
  /** Solutions of one congruence, and residues tried for one of a higher degree. */
  residues: 100_000,
  /** Divisors of a number, or natural solutions of an equation, that are listed. More are only counted. */
  listedNumbers: 10_000,
  /** Divisors of a number that are counted. */
  countedDivisors: 1_000_000_000_000_000,
  /** The modulus of the tables of residues. */
  residueTable: 200,

  // Roots and factoring
  /** Degree of a polynomial whose Sturm sequence is built. */
  sturmDegree: 500,
  /** Degrees of the numerators and denominators of inequalities, added up. */
  inequalityDegree: 100,
  /** Inequalities that are solved together. */
  inequalities: 10,
  /** Degree of a polynomial whose roots are found as decimals. */
  numericDegree: 200,
  /** Degree squared times the bits of the modulus, in a search for roots modulo a prime. */
  modularRootWork: 3_000_000,
  /** Binary places of a decimal calculation. */
  precisionBits: 65_536,
  /** Degree of a squarefree polynomial that no identity or criterion factors over Q. */
  factoringDegree: 200,
  /** Degree of a polynomial to factor, times that of the field of square roots it is factored over. */
  normDegree: 96,
  /** Square roots, i among them, that a field such as Q(√2, √3) is named with. */
  fieldRadicals: 4,
  /** The n below which a polynomial with n in its exponents is tested case by case. */
  testedExponents: 20,
  /** Irreducible polynomials in one list. */
  listedIrreducibles: 200,
  /** Estimated cost of factoring modulo a prime: degree 300 for a small prime, degree 160 for one of 20 digits. */
  factoringWork: 100_000_000,
  /** Products of modular factors tried in search of a factor over Q. */
  factoringTrials: 1_000_000,
  /** Products of terms in multiplying out, or in factoring, polynomials in several letters. */
  letterProducts: 600_000,
  /** Different letters in a polynomial to factor, or in a gcd or lcm. */
  letters: 26,

  // Resultants and parameters
  /** The product of the two degrees in a resultant, for coefficients that are rationals, residues or polynomials in letters. */
  resultantDegrees: 40_000,
  /** The same for coefficients with radicals, i or letters in denominators. */
  irrationalResultantDegrees: 150,
  /** Products of terms in one resultant with letters, or in rewriting one symmetric polynomial. */
  termProducts: 400_000,
  /** Degree of a polynomial built from its roots. */
  builtDegree: 200,
  /** Cases and substitutions in solving for parameters. */
  systemMoves: 600,
  /** Degree of an equation for the parameters. */
  systemDegree: 60,
  /** Terms of such an equation. */
  systemTerms: 300,
  /** The product of the numbers of terms in two such equations of high degree. */
  systemTermPairs: 3000,
  /** The degree of a root that is put into them, times the bits of their coefficients. */
  systemRootBits: 12_000,
  /** Degree of a root that is put into two or more other equations. */
  systemRootDegree: 32,
  /** Terms of one side of an equation in a system, when it is multiplied out. */
  systemTypedTerms: 600,
  /** Digits of a coefficient in a system that is not linear. */
  systemDigits: 20,
  /** For a system with radicals or i: the degree of their field, times the unknowns or the product of the degrees. */
  systemSize: 48,
  /** Unknowns of a linear system. */
  linearUnknowns: 30,
  /** Unknowns of any other system. */
  nonlinearUnknowns: 8,
  /** Digits in one row of a matrix, during Gauss's method. */
  rowDigits: 6000,
  /** Cases of vanishing leading coefficients, over all conditions together. */
  degreeCases: 24,
  /** Degree of a polynomial with relations between its roots. */
  relatedRoots: 8,
  /** Degree of an equality with an unknown polynomial. */
  soughtDegree: 300,
  /** Variables of a polynomial to write in the elementary symmetric ones. */
  symmetricVariables: 12,
  /** Parameters of an equation that is solved case by case. */
  parameters: 6,
  /** Degree, in all its letters, of such an equation or of a condition on its parameters. */
  parametricDegree: 16,
  /** Terms of the same. */
  parametricTerms: 100,
  /** Digits of a coefficient of such an equation. */
  parametricDigits: 40,
  /** Its cases. */
  parametricCases: 40,

  // Interpolation, fractions and sums
  /** Interpolation points. */
  points: 100,
  /** Conditions of an interpolation with derivatives, counting the lower derivatives that are not given. */
  derivativeConditions: 30,
  /** Interpolation points times the digits of the common denominator of the answer. */
  interpolationVolume: 60_000,
  /** Degree of a denominator that is split into partial fractions. */
  fractionDegree: 120,
  /** That degree, squared, times the digits of the longest coefficient. */
  fractionVolume: 500_000,
  /** Degree of a denominator with parameters, times their number. */
  parametricFractionSize: 24,
  /** Degree of a numerator or a denominator with parameters, in the variable and in the parameters. */
  parametricFractionDegree: 12,
  /** Terms of one coefficient on the way to partial fractions with parameters. */
  parametricFractionTerms: 120,
  /** Degree of the term of a sum, and of what is left when it has telescoped. */
  sumDegree: 100,
  /** Terms of a sum that does not telescope. */
  sumTerms: 5000,
  /** The same where the index stands in an exponent or under a root, or there is a modulus. */
  listedTerms: 300,

  // Checking
  /** Lines of one working to check. */
  checkedLines: 100,
  /** Nodes of an expression in a working, once its names are replaced by their values. */
  checkedNodes: 20_000,
  /** Residues to try in comparing the solutions of congruences, or in deciding a claim for every n. */
  checkedResidues: 10_000,

  // Files
  /** Megabytes of an uploaded file. */
  fileMegabytes: 1,
  /** Megabytes of a workbook once it is unpacked. */
  unpackedMegabytes: 10,
  /** Rows of a file that are not empty. */
  fileRows: 1000,
  /** Cells of a file that are not empty. */
  fileCells: 20_000,
  /** Lines of a text file, or the last row in use of a sheet, empty rows included. */
  fileLines: 10_000,
  /** Characters in one row of a file. */
  fileRowLength: 10_000,
  /** Columns of a sheet. */
  fileColumns: 256,
  /** Seconds for trying all the problems of one file. */
  bankSeconds: 60,

  // Groups and courses
  /** Characters in one reply to a board. */
  boardReply: 1000,
  /** Statements of a solution that is put to the vote. */
  reviewedLines: 40,
  /** Days for which a board or a review is kept. */
  boardDays: 14,
  /** Running courses of one teacher. */
  courses: 20,
  /** Teachers of one course. */
  teachers: 10,
  /** Characters of a course's name. */
  courseName: 60,
  /** Problems that a teacher can have open in a course at once. */
  openProblems: 30,
  /** Characters of a problem given to a course: it must fit in a caption. */
  assignedLength: 500,
  /** Problems waiting in a course's bank. */
  bankProblems: 1000,

  // Any request
  /** Pages of one picture. */
  pages: 20,
  /** Messages and presses of one person in a minute. */
  requestsPerMinute: 120,
  /** Seconds of work on one problem. */
  seconds: 5,
  /** Megabytes of memory for one problem. */
  megabytes: 256,
} as const;
