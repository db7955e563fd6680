import { polynomial } from '../text.mjs';

/** A product of small monic or not monic factors, some repeated and some in x². */
function product(random, most, isMonic = false) {
  const factors = Array.from({ length: random.integer(1, most) }, () => {
    const degree = random.integer(1, 4);
    const bound = random.pick([1, 2, 6]);
    const factor = isMonic
      ? `(x^${degree} + ${polynomial(random, degree - 1, bound)})`
      : polynomial(random, degree, bound);
    return `${factor.replaceAll('x', random.pick(['x', 'x', '(x^2)']))}^${random.pick([1, 1, 1, 1, 2, 3])}`;
  });
  return factors.join('*');
}

/** A problem over Q, Q(i) or Z_p, with GP's ways to bring a polynomial into that field and to factor it there. */
function problem(random, most) {
  const p = random.pick([0, 0, 0, 2, 3, 7, 101]);
  const isGaussian = p === 0 && random.integer(0, 3) === 0;
  const f = isGaussian
    ? `(x^${random.integer(1, 3)} + (${random.integer(-3, 3)}) + (${random.nonZero(3)})*i)*${polynomial(random, 4, 2)}`
    : product(random, most, p > 0);
  const inField = (g) => `((${g}) * ${p ? `Mod(1, ${p})` : 1})`;
  const factored = (g) => (isGaussian ? `factor(${g}, I)` : `factor(${inField(g)})`);
  return { f, text: p ? `${f} mod ${p}` : f, inField, factored };
}

const multiplied = ({ constant, factors }) =>
  [`(${constant})`, ...factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`)].join('*');
const countOf = ({ factors }) => factors.reduce((count, { multiplicity }) => count + multiplicity, 0);

function factorNumerically(random) {
  const [f, over] = [product(random, 2), random.pick(['R', 'C'])];
  const real = `vecsum([polsturm(g[1]) * g[2] | g <- Vec(factor(${f})~)])`;
  const count = over === 'C' ? `poldegree(${f})` : `(poldegree(${f}) + ${real}) / 2`;
  return {
    message: `/factor ${f} over ${over}`,
    agrees: (it) => `normlp(${multiplied(it)} - ${f}) < 1e-9 * normlp(${f}) && ${count} == ${countOf(it)}`,
  };
}

export default {
  factor(random) {
    if (random.integer(0, 2) === 0) return factorNumerically(random);
    const { f, text, inField, factored } = problem(random, 3);
    return {
      message: `/factor ${text}`,
      agrees: (it) => `${inField(multiplied(it))} == ${inField(f)} && vecsum(${factored(f)}[, 2]) == ${countOf(it)}`,
    };
  },

  squarefree(random) {
    const { f, text, inField, factored } = problem(random, 3);
    const radical = ({ factors }) => factors.map(({ factor }) => `(${factor})`).join('*');
    return {
      message: `/squarefree ${text}`,
      agrees: (it) =>
        `${inField(multiplied(it))} == ${inField(f)} && vecmax(${factored(radical(it))}[, 2]) == 1 &&
        Set(${factored(f)}[, 2]) == [${it.factors.map(({ multiplicity }) => multiplicity)}]`,
    };
  },

  irreducible(random) {
    const { f, text, factored } = problem(random, 1);
    return {
      message: `/irreducible ${text}`,
      agrees: (it) => `(vecsum(${factored(f)}[, 2]) == 1) == ${Number(it.irreducible)}`,
    };
  },

  ratroots(random) {
    const f = `${product(random, 2)}*${polynomial(random, 1)}`;
    return {
      message: `/ratroots ${f}`,
      agrees: ({ roots }) =>
        [
          `Set(nfroots(, ${f})) == Set([${roots.map(({ value }) => value)}])`,
          ...roots.map(({ value, multiplicity }) => `valuation(${f}, x - (${value})) == ${multiplicity}`),
        ].join(' && '),
    };
  },
};
