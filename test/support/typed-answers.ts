/**
 * For each solver command, how a student would type its JSON answer. Every value that must be right goes through `v`,
 * which a test may use to spoil one of them.
 */
const list = (values, v) => values.map((value) => v(value)).join('; ');
const one = (key) => (answer, v) => v(answer[key]);
const quotient = (answer, v) => (answer.quotient ? `q = ${v(answer.quotient)}, ` : '');
const yesOrNo = (key) => (answer, v) => (v(answer[key]) ? 'yes' : 'no');

function roots({ roots }, v) {
  if (!v(roots.length > 0)) return 'no roots';
  return (
    list(
      roots.map(({ value, re, im }) => value ?? `${re} + (${im})*i`),
      v,
    ) || '0'
  );
}

const byCases = ({ cases }, v) =>
  cases.map((one) => `for ${one.when.join(', ')}: ${one.every ? 'any number' : roots(one, v)}`).join('\n');

const product = ({ constant, factors }, v) =>
  [`(${v(constant)})`, ...factors.map(({ factor, multiplicity }) => `(${v(factor)})^${multiplicity}`)].join('*');

const assignments =
  (wrong) =>
  ({ solutions }, v) =>
    solutions
      .map((solution) =>
        Object.entries(solution)
          .map(([letter, value]) => `${letter} = ${v(value)}`)
          .join(', '),
      )
      .join('\n') || (v(true) ? 'no solutions' : wrong);
function bounds({ lower, upper, moduli, positive, negative }, v) {
  if (upper) return v(true) ? `${lower} <= x <= ${upper}` : `${upper} + 1 <= x <= ${upper} + 2`;
  const range = (ends, x) => (v(true) ? `${ends.lower} < ${x} < ${ends.upper}` : `1009 < ${x} < 1010`);
  return moduli ? range(moduli, '|x|') : `${range(positive, 'x')}, ${range(negative, 'x')}`;
}

/** Spoiled, it is all that lies between the intervals and around them. */
function intervals({ set }, v) {
  const gaps = [...set, undefined].flatMap((next, k) =>
    next?.from === null || set[k - 1]?.to === null
      ? []
      : {
          from: set[k - 1]?.to,
          to: next?.from,
          includesFrom: set[k - 1]?.includesTo === false,
          includesTo: next?.includesFrom === false,
        },
  );
  const written = ({ from, to, includesFrom, includesTo }) =>
    `${includesFrom ? '[' : '('}${from ?? '-inf'}; ${to ?? 'inf'}${includesTo ? ']' : ')'}`;
  return (v(true) ? set : gaps).map(written).join(' U ') || 'no solutions';
}

const TYPED_ANSWERS = {
  div: (a, v) => `${quotient(a, v)}r = ${v(a.remainder)}`,
  gcd: (a, v) => (a.gcd === '1' ? (v(true) ? '1' : 'x') : v(a.gcd)),
  lcm: one('lcm'),
  bezout: (a, v) => `u = ${v(a.u)}, v = ${v(a.v)}`,
  horner: (a, v) =>
    a.values ? list(a.values, v) : `${quotient(a, v)}r = ${v(a.value)}, k = ${v(`${a.multiplicity}`)}`,
  taylor: (a, v) => list(a.coefficients, v),
  diff: one('value'),
  simplify: one('value'),
  factor: product,
  squarefree: product,
  irreducible: (a, v) => (a.polynomials ? list(a.polynomials, v) : yesOrNo('irreducible')(a, v)),
  ratroots: roots,
  inequality: intervals,
  bounds,
  descartes: (a, v) => `positive ${v(true) ? a.positive.join(' or ') : 1009}, negative ${a.negative.join(' or ')}`,
  roots: (a, v) => (a.cases ? byCases : roots)(a, v),
  sturm: (a, v) => v(`${a.count}`),
  vieta: (a, v) => (a.value === undefined ? list(a.elementary, v) : v(a.value)),
  elementary: one('value'),
  fromroots: one('polynomial'),
  degree: (a, v) => list([`${a.degree}`, a.leading, a.constant, ...(a.content ? [a.content] : [])], v),
  trig: one('value'),
  resultant: one('value'),
  disc: one('value'),
  params: assignments('a = 0'),
  system: assignments('x = 0, y = 0'),
  partfrac: ({ polynomial, terms }, v) =>
    [
      v(polynomial),
      ...terms.map(({ numerator, denominator, power }) => `(${v(numerator)})/(${denominator})^${power}`),
    ].join(' + '),
  interp: (a, v) => list([a.polynomial, ...(a.value ? [a.value] : [])], v),
  sum: one('value'),
  complex: (a, v) => `z = ${v(a.value)}, r = ${v(a.modulus)}${a.argument ? `, φ = ${v(a.argument)}` : ''}`,
  nthroot: roots,
  minpoly: one('polynomial'),
  rationalize: one('value'),
  prime: yesOrNo('prime'),
  mod: one('value'),
  congruence: ({ solutions }, v) => (v(true) === solutions.length > 0 ? solutions.join(', ') || '0' : 'no solutions'),
  divisors: (a, v) => `tau = ${v(`${a.count}`)}, sigma = ${v(a.sum)}, phi = ${v(a.phi)}`,
  diophantine: ({ solutions }, v) =>
    solutions.map(({ x, y }) => `x = ${v(x)}, y = ${v(y)}`).join('\n') || (v(true) ? 'no solutions' : 'x = 1, y = 1'),
  residues: ({ inverses, field }, v) =>
    `${inverses.filter((inverse) => inverse !== null).join(', ')}\n${v(field) ? 'a field' : 'not a field'}`,
};

export const typedAnswer = (command, answer) => TYPED_ANSWERS[command](answer, (value) => value);

/** The answer with one value changed, in each possible way. The step is a prime above any modulus or root in use. */
export function spoiledAnswers(command, answer) {
  const spoiledAt = (place) => {
    let seen = 0;
    const spoil = (value) => (typeof value === 'boolean' ? !value : `${value} + 1009`);
    const typed = TYPED_ANSWERS[command](answer, (value) => (seen++ === place ? spoil(value) : value));
    return seen > place ? [typed, ...spoiledAt(place + 1)] : [];
  };
  return spoiledAt(0);
}
