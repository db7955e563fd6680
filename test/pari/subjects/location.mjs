import { polynomial } from '../text.mjs';

/** Often with whole, fractional or repeated roots. */
function withRoots(random) {
  const extra = Array.from(
    { length: random.integer(0, 3) },
    () => `*${polynomial(random, 1, 4)}^${random.integer(1, 2)}`,
  );
  return polynomial(random, random.integer(1, 8), random.pick([5, 1000])) + extra.join('');
}

/** The distinct real roots, in a closed interval if one is given. */
const count = (f, ends) => `polsturm((${f}) / gcd(${f}, (${f})')${ends ? `, [${ends}]` : ''})`;

export default {
  bounds(random) {
    const f = withRoots(random);
    return {
      message: `/bounds ${f}`,
      agrees: ({ lower, upper }) => `${count(f, [lower, upper])} == ${count(f)}
        && max(-(${lower}), ${upper}) <= 1 + ceil(normlp(Vec(${f})) / abs(pollead(${f})))`,
    };
  },

  sturm(random) {
    const f = withRoots(random);
    const ends = random.pick([undefined, [`${random.integer(-8, 0)}/2`, `${random.integer(0, 9)}/3`]]);
    return {
      message: `/sturm ${[f, ...(ends ?? [])].join('; ')}`,
      agrees: (it) =>
        [
          `${count(f, ends)} == ${it.count} && ${it.count} == ${new Set(it.intervals.map(String)).size}`,
          ...it.intervals.map((interval) => `${count(f, interval)} == 1`),
        ].join(' && '),
    };
  },
};
