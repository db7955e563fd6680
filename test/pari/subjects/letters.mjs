const ALPHABETS = [
  ['x', 'y'],
  ['a', 'b'],
  ['a', 'b', 'c'],
  ['x', 'y', 'z'],
  ['x1', 'x2', 'x3', 'x4'],
  ['a', 'b', 'c', 'd', 'm', 'n'],
];

/** A sum of a few terms, as text that both the bot and GP read. Even terms cannot cancel its two odd ones. */
function bracket(random, letters) {
  const most = random.pick([1, 1, 2, 3]);
  const monomial = () => Array.from({ length: random.integer(0, most) }, () => `*${random.pick(letters)}^1`).join('');
  const others = Array.from({ length: random.integer(0, 2) }, () => `(${2 * random.nonZero(2)})${monomial()}`);
  const odd = random
    .sample(letters, 2)
    .map((letter) => `(${random.pick([1, 1, -1, 3])})*${letter}^${random.integer(1, most)}`);
  return `(${[...odd, ...others].join(' + ')})`;
}

const product = (random, letters, most) =>
  Array.from(
    { length: random.integer(1, most) },
    () => `${bracket(random, letters)}^${random.pick([1, 1, 1, 2])}`,
  ).join('*');

/** A product, a sum of two with a common factor, or a product that must be multiplied out first. */
function polynomial(random, letters) {
  const shape = random.integer(0, 3);
  if (shape === 0) return `${product(random, letters, 3)}/${random.integer(1, 4)}`;
  if (shape === 1) {
    const common = bracket(random, letters);
    return `${common}*${product(random, letters, 2)} + ${common}*${random.pick(letters)}^7`;
  }
  const [first] = letters;
  return `${product(random, letters, 4)} + ${first}^1 - ${first}^1`;
}

const multiplied = ({ constant, factors }) =>
  [`(${constant})`, ...factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`)].join('*');

/** GP is slow in many letters. On a random line a polynomial keeps its degree, and its factors stay irreducible. */
function lineThrough(random, letters) {
  const values = letters.map(() => `${random.integer(1, 1e6)}*t + ${random.integer(1, 1e6)}`);
  return (f) => `substvec(${f}, [${letters}], [${values}])`;
}

const exponents = (f) => `factor(${f})[, 2]`;
const numericContent = (f) => `abs(content(${f}, 1))`;

function common(goal, random) {
  const letters = random.pick(ALPHABETS);
  const shared = product(random, letters, 2);
  const args = Array.from(
    { length: random.integer(2, 3) },
    () => `${random.nonZero(12)}*${shared}*${bracket(random, letters)}`,
  );
  const onLine = lineThrough(random, letters);
  const expected = `fold(${goal}, [${args.map(onLine)}])`;
  return {
    message: `/${goal} ${args.join('; ')}`,
    agrees: (it) =>
      `variables(simplify(${onLine(it[goal])} / ${expected})) == [] &&
      ${goal}([${args.map(numericContent)}]) == ${numericContent(it[goal])}`,
  };
}

export default {
  'factor-letters'(random) {
    const letters = random.pick(ALPHABETS);
    const [f, onLine] = [polynomial(random, letters), lineThrough(random, letters)];
    const count = ({ factors }) => factors.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
    return {
      message: `/factor ${f}`,
      agrees: (it) => `${multiplied(it)} == ${f} && vecsum(${exponents(onLine(f))}) == ${count(it)}`,
    };
  },

  'irreducible-letters'(random) {
    const letters = random.pick(ALPHABETS.slice(0, -1));
    const [f, onLine] = [polynomial(random, letters), lineThrough(random, letters)];
    return {
      message: `/irreducible ${f}`,
      agrees: (it) => `polisirreducible(${onLine(f)}) == ${Number(it.irreducible)}`,
    };
  },

  'squarefree-letters'(random) {
    const letters = random.pick(ALPHABETS);
    const [f, onLine] = [polynomial(random, letters), lineThrough(random, letters)];
    const radical = ({ factors }) => factors.map(({ factor }) => `(${factor})`).join('*');
    return {
      message: `/squarefree ${f}`,
      agrees: (it) =>
        `${multiplied(it)} == ${f} && vecmax(${exponents(onLine(radical(it)))}) == 1 &&
        Set(${exponents(onLine(f))}) == [${it.factors.map(({ multiplicity }) => multiplicity)}]`,
    };
  },

  'gcd-letters': (random) => common('gcd', random),
  'lcm-letters': (random) => common('lcm', random),
};
