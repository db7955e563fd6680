import { polynomial } from '../text.mjs';

const near = (a, b) => `abs((${a}) - (${b})) < 10^-80 * (1 + abs(${b}))`;

function complexNumber(random) {
  const [a, b] = [random.nonZero(3), random.nonZero(3)];
  const angle = `${random.nonZero(9)}*pi/${random.pick([3, 4, 5, 7, 9, 12])}`;
  return random.pick([
    `(${a} + (${b})*i)`,
    `(${a} + (${b})*i)`,
    `(${a} + (${b})*sqrt(${random.pick([2, 3])})*i)`,
    `((${a})*(cos(${angle}) + i*sin(${angle})))`,
  ]);
}

const RADICALS = [
  'sqrt(2)',
  'sqrt(3)',
  'sqrt(6)',
  '2^(1/3)',
  '4^(1/3)',
  '12^(1/3)',
  '2^(1/4)',
  'sqrt(2 + sqrt(3))',
  'sqrt(1 + sqrt(2))',
  '(7 + 5*sqrt(2))^(1/3)',
  'i',
];

function radicalSum(random) {
  const terms = random.sample(RADICALS, random.integer(1, 2)).map((radical) => `(${random.nonZero(3)})*${radical}`);
  return `(${random.nonZero(4)}/5 + ${terms.join(' + ')})`;
}

export default {
  complex(random) {
    const [a, b, c] = [0, 1, 2].map(() => complexNumber(random));
    const z = random.pick([`${a}*${b}`, `${a}^(${random.nonZero(9)})/${b}`, `${a} - ${b}*${c} + 1/7`]);
    return {
      message: `/complex ${z}`,
      agrees: (it) =>
        `${near(it.value, z)} && ${near(it.modulus, `abs(${z})`)} && ${near(`(${it.modulus}) * exp(i * (${it.argument}))`, z)}
          && ${it.argument} > -pi + 10^-80 && ${it.argument} < pi + 10^-80`,
    };
  },

  nthroot(random) {
    const n = random.integer(1, 8);
    const z = `${complexNumber(random)}^${random.pick([1, 1, 2, n])}`;
    return {
      message: `/nthroot ${z}; ${n}`,
      agrees({ roots }) {
        const product = roots.map(({ value }) => `(x - (${value}))`).join(' * ');
        const decimals = roots.map(
          ({ value, re, im }) => `abs((${re}) + (${im})*i - (${value})) < 10^-12 * abs(${value})`,
        );
        return `normlp(${product} - x^${n} + ${z}) < 10^-70 && ${decimals.join(' && ')}`;
      },
    };
  },

  minpoly(random) {
    const number = radicalSum(random);
    return {
      message: `/minpoly ${number}`,
      agrees: ({ polynomial: p }) =>
        `polisirreducible(${p}) && pollead(${p}) == 1 && abs(subst(${p}, x, ${number})) < 10^-70`,
    };
  },

  rationalize(random) {
    if (random.integer(0, 1) === 0) {
      const fraction = `${radicalSum(random)}/${radicalSum(random)}`;
      return { message: `/rationalize ${fraction}`, agrees: (it) => near(it.value, fraction) };
    }
    const degree = random.integer(2, 6);
    // Irreducible by Eisenstein's criterion.
    const equation = `x^${degree} + 2*x*${polynomial(random, degree - 2, 3)} + 2`;
    const fraction = `${polynomial(random, random.integer(0, 7))}/${polynomial(random, random.integer(1, degree - 1))}`;
    return {
      message: `/rationalize ${fraction}; ${equation} = 0`,
      agrees: (it) => `lift(subst(${fraction}, x, Mod(x, ${equation}))) == ${it.value}`,
    };
  },
};
