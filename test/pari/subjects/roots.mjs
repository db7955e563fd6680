import { polynomial } from '../text.mjs';

const list = (items) => `[${items.join(', ')}]`;

/** The shapes that take different methods. */
const SHAPES = [
  (random) => polynomial(random, random.integer(1, 7)),
  (random) => `${polynomial(random, random.integer(1, 2), 4)}^2 * ${polynomial(random, random.integer(1, 4), 4)}`,
  (random) => `${polynomial(random, 2, 5)} * ${polynomial(random, 2, 5)}`,
  (random) => polynomial(random, random.integer(1, 3)).replaceAll('x', `(x^${random.integer(2, 4)})`),
  (random) =>
    `${polynomial(random, random.integer(2, 4), 3)} + ${random.pick(['i', 'sqrt(2)'])} * ${polynomial(random, 1, 3)}`,
];

export default {
  roots(random) {
    if (random.integer(0, 5) === 0) {
      const [f, p] = [polynomial(random, random.integer(1, 8)), random.pick([11, 13, 101, 1000003])];
      return {
        message: `/roots ${f} mod ${p}`,
        agrees: ({ roots }) => `Set(lift(polrootsmod(${f}, ${p}))) == Set(${list(roots.map(({ value }) => value))})`,
      };
    }
    const f = random.pick(SHAPES)(random);
    const method = random.pick(['', '', ' method cardano', ' method trig', ' method ferrari', ' method euler']);
    return {
      message: `/roots ${f}${method}`,
      agrees({ roots }) {
        const claims = roots.map(({ value, re, im, multiplicity }) => {
          const near = `select(r -> abs(r - (${re}) - (${im})*I) <= 1e-13 * abs(r) + 1e-50, all)`;
          return `#${near} == ${multiplicity}${value === null ? '' : ` && abs(${near}[1] - (${value})) < 1e-40`}`;
        });
        const count = roots.reduce((all, { multiplicity }) => all + multiplicity, 0);
        return `(all -> ${[`#all == ${count}`, ...claims].join(' && ')})(polroots(${f}))`;
      },
    };
  },
};
