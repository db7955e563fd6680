import { integer, polynomial } from '../text.mjs';

/** What a message ends with, and the GP factor that puts a polynomial in the same field. */
function anyField(random) {
  const p = random.pick([undefined, undefined, 11, 101]);
  return { suffix: p ? ` mod ${p}` : '', one: p ? `Mod(1, ${p})` : '1' };
}

function pairWithCommonFactor(random) {
  const common = polynomial(random, random.integer(0, 3));
  return [0, 1].map(() => `${common}*${polynomial(random, random.integer(1, 8))}`);
}

const monic = (f) => `(${f}) / pollead(${f})`;

const anyPoint = (random) =>
  random.pick([`(${random.integer(-5, 5)})`, `(${random.nonZero(5)}/3)`, `(${random.integer(-2, 2)} + i)`]);

export default {
  div(random) {
    if (random.integer(0, 4) === 0) {
      const [a, b] = [integer(random, 25), integer(random, 8)];
      return { message: `/div ${a}; ${b}`, agrees: (it) => `divrem(${a}, ${b}) == [${it.quotient}, ${it.remainder}]~` };
    }
    const [f, g] = [polynomial(random, random.integer(1, 9)), polynomial(random, random.integer(1, 4))];
    const { suffix, one } = anyField(random);
    return {
      message: `/div ${f}; ${g}${suffix}`,
      agrees: (it) => `divrem(${f} * ${one}, ${g} * ${one}) == [${it.quotient}, ${it.remainder}]~ * ${one}`,
    };
  },

  gcd(random) {
    if (random.integer(0, 2) === 0) {
      const common = integer(random, 4);
      const [a, b] = [0, 1].map(() => `(${common})*(${integer(random, 12)})`);
      return {
        message: `/gcd ${a}; ${b} method ${random.pick(['euclid', 'binary', 'combined', 'factors'])}`,
        agrees: (it) => `gcd(${a}, ${b}) == ${it.gcd} && ${a} * (${it.u}) + ${b} * (${it.v}) == ${it.gcd}`,
      };
    }
    const [[f, g], { suffix, one }] = [pairWithCommonFactor(random), anyField(random)];
    return {
      message: `/gcd ${f}; ${g}${suffix} method ${random.pick(['euclid', 'factors'])}`,
      agrees: (it) =>
        `${monic(`gcd(${f} * ${one}, ${g} * ${one})`)} == ${it.gcd} && (${f} * (${it.u}) + ${g} * (${it.v})) * ${one} == ${it.gcd}`,
    };
  },

  lcm(random) {
    const [[f, g], { suffix, one }] = [pairWithCommonFactor(random), anyField(random)];
    return {
      message: `/lcm ${f}; ${g}${suffix} method ${random.pick(['euclid', 'factors'])}`,
      agrees: (it) => `${monic(`lcm(${f} * ${one}, ${g} * ${one})`)} == ${it.lcm}`,
    };
  },

  bezout(random) {
    const [common, { suffix, one }] = [polynomial(random, random.integer(0, 2)), anyField(random)];
    const [f, g] = [0, 1].map(() => `${common}*${polynomial(random, random.integer(1, 4))}`);
    const h = `${f}*${polynomial(random, random.integer(0, 4))} + ${g}*${polynomial(random, 2)}`;
    return {
      message: `/bezout ${f}; ${g}; ${h}${suffix} method ${random.pick(['euclid', 'coefficients'])}`,
      agrees: (it) =>
        `(${f} * (${it.u}) + ${g} * (${it.v}) - (${h})) * ${one} == 0 && poldegree(${it.u}) < poldegree(${g}) - poldegree(gcd(${f} * ${one}, ${g} * ${one}))`,
    };
  },

  horner(random) {
    const c = anyPoint(random);
    const f = `${polynomial(random, random.integer(1, 6))}*(x - ${c})^${random.integer(0, 3)}`;
    return {
      message: `/horner ${f}; ${c}`,
      agrees: (it) =>
        `divrem(${f}, x - ${c}) == [${it.quotient}, ${it.value}]~ && valuation(subst(${f}, x, x + ${c}), x) == ${it.multiplicity}`,
    };
  },

  taylor(random) {
    const [f, c] = [polynomial(random, random.integer(1, 9)), anyPoint(random)];
    return {
      message: `/taylor ${f}; ${c}`,
      agrees: (it) =>
        `Vecrev(subst(${f}, x, x + ${c})) == [${it.coefficients}] && vector(poldegree(${f}) + 1, k, subst(derivn(${f}, k - 1), x, ${c})) == [${it.derivatives}]`,
    };
  },

  diff(random) {
    const [f, order, { suffix, one }] = [
      polynomial(random, random.integer(1, 14)),
      random.integer(0, 10),
      anyField(random),
    ];
    return {
      message: `/diff ${f}; ${order}${suffix}`,
      agrees: (it) => `(derivn(${f}, ${order}) - (${it.value})) * ${one} == 0`,
    };
  },

  simplify(random) {
    const part = () => polynomial(random, random.integer(0, 2), 4);
    const [common, other] = [part(), random.pick(['1', '(x + a)', '(x - i)'])];
    const expr = `${part()}/(${common}*${part()}) ${random.pick(['+', '-', '*'])} (${part()}^2*${other}/(${common}*${part()}))`;
    return { message: `/simplify ${expr}`, agrees: (it) => `${expr} == ${it.value}` };
  },
};
