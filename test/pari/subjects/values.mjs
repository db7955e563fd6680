import { polynomial } from '../text.mjs';

/** A sum of high powers of small polynomials. */
function highPowers(random, most) {
  const term = () =>
    `(${random.nonZero(5)})*${polynomial(random, random.integer(1, 2), 2)}^${random.integer(31, most)}`;
  return `${term()} + ${term()}*${polynomial(random, 1)} + ${polynomial(random, 2)}`;
}

const anyDivisor = (random) =>
  random.pick([
    polynomial(random, random.integer(1, 3), 2),
    `(x - (${random.integer(-2, 2)}))*(x - (${random.integer(-2, 2)}))*(2*x - 1)^${random.integer(0, 1)}`,
    random.pick(['x^2 + x + 1', 'x^2 + 1', 'x^4 + 1', 'x^3 - 2']),
  ]);

const COMPOSITES = [4, 6, 8, 9, 12, 15, 100];

export default {
  'interp-derivatives'(random) {
    const nodes = random.distinct(random.integer(1, 3), -4, 4);
    const conditions = nodes.flatMap((x) =>
      Array.from({ length: random.integer(1, 3) }, (_, order) => ({ x, order, y: random.integer(-9, 9) })),
    );
    const typed = conditions.map(({ x, order, y }) => `f${"'".repeat(order)}(${x}) = ${y}`);
    const c = `${random.integer(-9, 9)}/2`;
    return {
      message: `/interp ${typed.reverse().join(', ')} at ${c} method ${random.pick(['system', 'newton'])}`,
      agrees: ({ polynomial: f, value }) =>
        [
          `poldegree(${f}) < ${conditions.length}`,
          `subst(${f}, x, ${c}) == ${value}`,
          ...conditions.map(({ x, order, y }) => `subst(derivn(Pol(${f}), ${order}), x, ${x}) == ${y}`),
        ].join(' && '),
    };
  },

  'div-high-power'(random) {
    const p = random.pick([undefined, undefined, 7, 101]);
    const [f, g] = [highPowers(random, p ? 10 ** 9 : 900), anyDivisor(random)];
    const one = p ? `Mod(1, ${p})` : '1';
    const inRing = (text) => `(${text.replaceAll('x', `Mod(x*${one}, (${g})*${one})`)})`;
    return {
      message: `/div ${f}; ${g}${p ? ` mod ${p}` : ''}`,
      agrees: ({ remainder }) => `${inRing(f)} == ${inRing(remainder)} && poldegree(${remainder}) < poldegree(${g})`,
    };
  },

  'horner-high-power'(random) {
    const c = random.integer(-3, 3);
    const unit = () =>
      `(${random.nonZero(3)}*(x - (${c})) + (${random.pick([-1, 0, 1])}))^${random.integer(6000, 10 ** 6)}`;
    const f = `${unit()} - ${unit()} + (x - (${c}))^${random.integer(1, 5)}`;
    return {
      message: `/horner ${f}; ${c}`,
      agrees: ({ value, multiplicity }) =>
        `${f.replaceAll('x', `(${c})`)} == ${value} && valuation(${f.replaceAll('x', `(${c} + x + O(x^9))`)}, x) == ${multiplicity}`,
    };
  },

  'simplify-values'(random) {
    const [common, f] = [`(a + ${random.integer(1, 3)}*b)`, polynomial(random, 2).replaceAll('x', '(a - b)')];
    const expr = `(${f}*${common})/(${common}*(a^2 + 1)) + b/(a^2 + 2)`;
    const [a, b] = [`${random.integer(1, 6)}/7`, `${random.integer(1, 9)}/${random.integer(1, 4)}`];
    return {
      message: `/simplify ${expr}; a = ${a}; b = ${b}`,
      agrees: ({ value }) => `substvec(${expr}, [a, b], [${a}, ${b}]) == ${value}`,
    };
  },

  'simplify-composite'(random) {
    const m = random.pick(COMPOSITES);
    const expr = `${polynomial(random, 3)}*${polynomial(random, 2)}^${random.integer(1, 3)} - ${polynomial(random, 4)}`;
    return { message: `/simplify ${expr} mod ${m}`, agrees: ({ value }) => `lift((${expr})*Mod(1, ${m})) == ${value}` };
  },

  'div-composite'(random) {
    const m = random.pick(COMPOSITES);
    const [f, g] = [
      polynomial(random, random.integer(1, 7)),
      `${random.pick([1, 7, 11])}*x^3 + ${polynomial(random, 2)}`,
    ];
    return {
      message: `/div ${f}; ${g} mod ${m}`,
      agrees: ({ quotient, remainder }) =>
        `((${g})*(${quotient}) + (${remainder}) - ${f})*Mod(1, ${m}) == 0 && poldegree(${remainder}) < 3`,
    };
  },

  'simplify-function'(random) {
    const [p, f] = [random.pick([2, 3, 5, 7, 13, 17]), highPowers(random, 10 ** 6)];
    return {
      message: `/simplify ${f} as a function mod ${p}`,
      agrees: ({ value }) =>
        `poldegree(${value}) < ${p} && prod(k = 0, ${p - 1}, ${`${f} == ${value}`.replaceAll('x', `Mod(k, ${p})`)})`,
    };
  },
};
