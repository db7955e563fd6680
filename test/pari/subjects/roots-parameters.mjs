import { polynomial } from '../text.mjs';

/** A small coefficient, which holds the letters more often than not. */
function coefficient(random, letters) {
  const [p, q] = [random.pick(letters), random.pick(letters)];
  const n = () => `(${random.integer(-2, 2)})`;
  return random.pick([
    n(),
    `${random.nonZero(2)}`,
    `${p}`,
    `${n()}*${p} + ${n()}`,
    `${p} + ${n()}*${q}`,
    `${p}*${q} + ${n()}`,
  ]);
}

function factor(random, letters, degree) {
  const lower = Array.from({ length: degree }, (_, k) => ` + (${coefficient(random, letters)})*x^${k}`);
  const leading = random.pick(['1', '1', `${random.pick(letters)} + (${random.integer(-2, 2)})`]);
  return `((${leading})*x^${degree}${lower.join('').replace('*x^0', '')})`;
}

/** Whether the listed roots, with their multiplicities, are just those of `all`, which repeats the multiple ones. */
function areAll(roots, all) {
  const count = roots.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  const each = roots.map(
    ({ value, multiplicity }) => `#select(r -> abs(r - (${value})) < 1e-20, all) == ${multiplicity}`,
  );
  return `(all -> ${[`#all == ${count}`, ...each].join(' && ')})(${all})`;
}

export default {
  /** At each point of a grid exactly one case must hold, and must give the roots that the equation has there. */
  'roots-parameters'(random) {
    const letters = random.pick([['a'], ['a'], ['a', 'b']]);
    const degrees = random.pick(letters.length > 1 ? [[1], [2], [1, 1]] : [[1], [2], [1, 1], [1, 2], [1, 1, 1]]);
    const isHigh = letters.length === 1 && degrees.join() === '1';
    const binomial = isHigh ? `(x^${random.integer(3, 4)} + (${random.pick(['a', '-a', '2', '-2', '1-a'])}))*` : '';
    const f = `${binomial}${degrees.map((degree) => factor(random, letters, degree)).join('*')} + 0*${letters.join('*')}`;
    const g =
      random.integer(0, 2) === 0 && !isHigh && (letters.length === 1 ? degrees.length < 3 : degrees.join() === '1')
        ? factor(random, letters, 1)
        : '1';
    const isReal = random.integer(0, 1) === 0;
    return {
      message: `/roots (${f})/${g} = 0${isReal ? ' over R' : ''}`,
      agrees({ cases }) {
        const isKept = `r -> abs(subst(${g}, x, r)) > 1e-20${isReal ? ' && abs(imag(r)) < 1e-20' : ''}`;
        const all = `select(${isKept}, polroots(Pol(${f})))`;
        const claims = cases.map(({ when, roots, every, defined }) => {
          const holds = ['1', ...when.map((condition) => condition.replace(' = ', ' == '))].join(' && ');
          const claim =
            defined === false
              ? `${g} == 0`
              : every
                ? `${f} == 0`
                : `(${g} == 0 && ${roots.length} == 0) || (${f} != 0 && ${areAll(roots, all)})`;
          return `if(${holds}, if(${claim}, 1, 99), 0)`;
        });
        const grid =
          letters.length > 1 ? 'prod(j = -4, 4, prod(k = -4, 4, at(j/2, k/2)))' : 'prod(j = -20, 20, at(j/4, 0))';
        return `(at -> ${grid})((a, b) -> ${claims.join(' + ')} == 1)`;
      },
    };
  },

  'roots-given'(random) {
    const [p, q, d] = [random.integer(-3, 3), random.nonZero(2), random.pick([-1, -3, 2, 5, 1])];
    const f = `((x - (${p}))^2 - (${q * q * d}))^${random.integer(1, 2)} * ${polynomial(random, random.integer(1, 3), 5)}`;
    return {
      message: `/roots ${f}; x1 = ${p} + (${q})*sqrt(${d})`,
      agrees: ({ roots }) => areAll(roots, `polroots(${f})`),
    };
  },

  'roots-coefficients'(random) {
    const f = `${polynomial(random, 2, 4)} * ${polynomial(random, 2, 4)}`;
    return { message: `/roots ${f} method coefficients`, agrees: ({ roots }) => areAll(roots, `polroots(${f})`) };
  },

  'bezout-values'(random) {
    const common = polynomial(random, random.integer(0, 1), 3);
    const [f, g] = [0, 1].map(() => `${common} * ${polynomial(random, random.integer(1, 3), 4)}`);
    return {
      message: `/bezout ${f}; ${g} method values`,
      agrees: ({ u, v }) =>
        `(d -> (${u})*${f} + (${v})*${g} == d/pollead(d) && poldegree(${u}) < max(1, poldegree(${g}/d)))(gcd(${f}, ${g}))`,
    };
  },
};
