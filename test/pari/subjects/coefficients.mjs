import { polynomial } from '../text.mjs';

/** Now and then modulo a prime that divides no leading coefficient. */
function field(random) {
  const p = random.pick([undefined, undefined, 11, 101]);
  return { suffix: p ? ` mod ${p}` : '', one: p ? `Mod(1, ${p})` : '1' };
}

const withLetter = (random, degree) => `(${polynomial(random, degree, 4)} + a*x^${random.integer(0, degree - 1)})`;

const isNear = (a, b) => `abs((${a}) - (${b})) < 1e-9 * (1 + abs(${b}))`;

/** Whether the values of a are the distinct roots of a polynomial in a, which is zero only if any a will do. */
function areRoots(solutions, equation) {
  if (solutions.some(({ a }) => a === undefined)) return `${equation} == 0`;
  return `my(p = Pol(${equation}, a), found = [${solutions.map(({ a }) => a)}], roots = polroots(p / gcd(p, p')));
    #roots == #found && prod(k = 1, #roots, #select(z -> ${isNear('z', 'roots[k]')}, found) == 1)`;
}

export default {
  resultant(random) {
    const { suffix, one } = field(random);
    const f =
      random.integer(0, 2) === 0 ? withLetter(random, random.integer(1, 5)) : polynomial(random, random.integer(1, 10));
    const g = polynomial(random, random.integer(1, 7));
    return {
      message: `/resultant ${f}; ${g}${suffix}`,
      agrees: (it) => `polresultant(${f}, ${g}) * ${one} == (${it.value}) * ${one}`,
    };
  },

  disc(random) {
    const { suffix, one } = field(random);
    const f =
      random.integer(0, 2) === 0 ? withLetter(random, random.integer(2, 5)) : polynomial(random, random.integer(1, 12));
    return { message: `/disc ${f}${suffix}`, agrees: (it) => `poldisc(${f}) * ${one} == (${it.value}) * ${one}` };
  },

  vieta(random) {
    const degree = random.integer(2, 4);
    const f = polynomial(random, degree);
    const roots = Array.from({ length: degree }, (_, k) => `x${k + 1}`);
    const [m, n] = [random.integer(1, 5), random.integer(0, 2)];
    const pairs = roots.flatMap((a) => roots.filter((b) => b !== a).map((b) => `${a}^${m}*${b}^${n}`));
    const expr = random.pick([pairs.join(' + '), roots.map((a) => `1/(${a} - 11)`).join(' + ')]);
    return {
      message: `/vieta ${f}; ${expr}`,
      agrees: (it) => `my([${roots}] = polroots(${f})); ${isNear(expr, it.value)}`,
    };
  },

  fromroots(random) {
    const roots = Array.from(
      { length: random.integer(1, 7) },
      () => `${random.integer(-3, 3)} + (${random.integer(-1, 1)})*i`,
    );
    const f = `vecprod([x - z | z <- [${roots}]])`;
    const isReal = random.integer(0, 1) === 1;
    const wanted = isReal ? `lcm(${f}, conj(${f}))` : f;
    return {
      message: `/fromroots ${roots.join('; ')}${isReal ? ' over R' : ''}`,
      agrees: (it) => `${wanted} / pollead(${wanted}) == ${it.polynomial}`,
    };
  },

  params(random) {
    const [f, g] = [withLetter(random, random.integer(2, 4)), withLetter(random, random.integer(1, 2))];
    const [condition, equation] = random.pick([
      [`common ${f}, ${g}`, `polresultant(${f}, ${g})`],
      [`multiple ${f}`, `poldisc(${f})`],
    ]);
    return { message: `/params ${condition}`, agrees: (it) => areRoots(it.solutions, equation) };
  },
};
