import { polynomial } from '../text.mjs';

const multiplied = ({ constant, factors }) =>
  [`(${constant})`, ...factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`)].join('*');
const countOf = ({ factors }) => factors.reduce((count, { multiplicity }) => count + multiplicity, 0);
const added = ({ polynomial: whole, terms }) =>
  [`(${whole})`, ...terms.map(({ numerator, denominator, power }) => `(${numerator})/(${denominator})^${power}`)].join(
    '+',
  );

/** A product of sums and differences of cubes, some shifted, with a small factor beside them. */
function cubes(random) {
  const one = () => {
    const base = random.pick(['x', 'x', `(x + (${random.nonZero(2)}))`]);
    return `(${random.pick([1, 1, 2, 3])}*${base}^${random.pick([3, 3, 6])} + (${random.pick([2, 3, 5, 6, 12]) * random.nonZero(1)}))`;
  };
  return [one(), random.pick(['1', one(), polynomial(random, 2, 3)])].join('*');
}

/** Each field with a polynomial in y that makes it. */
const FIELDS = [
  ['sqrt(2)', 'y^2-2'],
  ['sqrt(5)', 'y^2-5'],
  ['sqrt(6)', 'y^2-6'],
  ['i', 'y^2+1'],
  ['sqrt(-2)', 'y^2+2'],
  ['sqrt(-3)', 'y^2+3'],
  ['sqrt(2), sqrt(3)', 'y^4-10*y^2+1'],
  ['sqrt(2), i', 'y^4+1'],
  ['sqrt(2), sqrt(-3)', 'y^4+2*y^2+25'],
  ['2^(1/4)', 'y^4-2'],
];

function overNamedField(random) {
  const [generators, minimal] = random.pick(FIELDS);
  const square = () => `(${random.pick([-6, -3, -2, -1, 2, 3, 5, 6])})`;
  const kinds = [
    () => `(${polynomial(random, 2, 2)}^2 - ${square()}*${polynomial(random, 1, 2)}^2)`,
    () => `(x^4 + (${random.integer(-6, 6)})*x^2 + (${random.nonZero(9)}))`,
    () => `(${polynomial(random, 3, 1)}^2 - ${square()})`,
    () => `(x^${random.integer(2, 12)} + (${random.nonZero(4)}))`,
    () => `${polynomial(random, 2, 4)}*${polynomial(random, 3, 3)}`,
  ];
  const f = random.pick(kinds)();
  return { f, text: `${f} over Q(${generators})`, count: `vecsum(nffactor(${minimal}, ${f})[, 2])` };
}

export default {
  'factor-cubes'(random) {
    const [f, over] = [cubes(random), random.pick(['R', 'C'])];
    const real = `vecsum([polsturm(g[1]) * g[2] | g <- Vec(factor(${f})~)])`;
    const count = over === 'C' ? `poldegree(${f})` : `(poldegree(${f}) + ${real}) / 2`;
    return {
      message: `/factor ${f} over ${over}`,
      agrees: (it) =>
        `${Number(!it.approximate)} && normlp(${multiplied(it)} - ${f}) < 1e-25 * normlp(${f}) && ${count} == ${countOf(it)}`,
    };
  },

  'partfrac-cubes'(random) {
    const f = `${polynomial(random, 3, 4)}/(${cubes(random)})`;
    const at = (g) => `(x -> ${g})(7/11)`;
    return {
      message: `/partfrac ${f} over ${random.pick(['R', 'C'])}`,
      agrees: (it) => `${Number(!it.approximate)} && abs(${at(added(it))} - ${at(f)}) < 1e-20`,
    };
  },

  'factor-named-field'(random) {
    const { f, text, count } = overNamedField(random);
    return {
      message: `/factor ${text}`,
      agrees: (it) => `normlp(${multiplied(it)} - ${f}) < 1e-25 * normlp(${f}) && ${count} == ${countOf(it)}`,
    };
  },

  'irreducible-named-field'(random) {
    const { text, count } = overNamedField(random);
    return { message: `/irreducible ${text}`, agrees: (it) => `(${count} == 1) == ${Number(it.irreducible)}` };
  },

  'partfrac-parameters'(random) {
    const factors = ['x', '(x-a)', '(x+b)', '(x^2+a^2)', '(x^2-b^2)', '(a*x+1)', '(x-a-b)', '(x-1)', '(x^2+x+b)'];
    const below = Array.from({ length: random.integer(1, 3) }, () => random.pick(factors));
    const f = `(${polynomial(random, random.integer(0, 4), 3)} + a)/(${below.join('*')})`;
    const isSimplest = ({ numerator, denominator }) =>
      `poldegree(${numerator}, x) < poldegree(${denominator}, x) && (poldegree(${denominator}, x) == 1 || !issquare(poldisc(${denominator}, x)))`;
    return {
      message: `/partfrac ${f}`,
      agrees: (it) => [`${added(it)} == ${f}`, ...it.terms.map(isSimplest)].join(' && '),
    };
  },

  'irreducible-every-n'(random) {
    const p = random.pick([2, 3, 5]);
    const f = random.pick([
      `x^n + (${p * random.integer(-2, 2)})*x^${random.integer(1, 3)} + (${p * random.nonZero(1)})`,
      `7*x^(2*n) + (${p * random.nonZero(2)})*x^n + ${p}`,
      `${p}*x^(n+1) + (${random.nonZero(1)})`,
      `x^n - ${random.integer(1, 3) ** random.integer(2, 5)}`,
    ]);
    return {
      message: `/irreducible ${f}`,
      agrees: ({ counterexample = 0 }) =>
        `concat([n | n <- [1..12], poldegree(${f}) > 0 && !polisirreducible(${f})], 0)[1] == ${counterexample}`,
    };
  },

  'irreducible-list'(random) {
    const [p, most] = random.pick([
      [2, 9],
      [3, 5],
      [5, 3],
      [7, 3],
      [13, 2],
    ]);
    const n = random.integer(1, most);
    return {
      message: `/irreducible degree ${n} mod ${p}`,
      agrees: ({ polynomials, count }) =>
        `#Set([${polynomials}]) == ${count} && ffnbirred(${p}, ${n}) == ${count} &&
        #[f | f <- [${polynomials}], poldegree(f) == ${n} && polisirreducible(f * Mod(1, ${p}))] == ${count}`,
    };
  },
};
