import { polynomial } from '../text.mjs';

const product = (random, most) =>
  Array.from({ length: random.integer(1, most) }, () => {
    return `${polynomial(random, random.pick([1, 1, 1, 2, 2, 3, 5]), 3)}^${random.pick([1, 1, 2])}`;
  }).join('*');

/** With multiplicity, and factor by factor, as polrootsreal fails on some products. */
const realRoots = (f) =>
  `concat(concat([[]], [concat(vector(p[2], k, Vec(polrootsreal(p[1])))) | p <- Vec(factor(${f})~)]))`;

/** Those that satisfy a condition on r. */
const roots = (f, condition) => `[r | r <- ${realRoots(f)}, ${condition}]`;

const within = (values, range) =>
  range ? `#[r | r <- ${values}, r <= ${range.lower} || r >= ${range.upper}] == 0` : `#${values} == 0`;

export default {
  /** Every zero and pole, and a number on either side of each, is in the answer just if it satisfies the inequality. */
  inequality(random) {
    const [above, below] = [product(random, 3), random.pick(['1', product(random, 2)])];
    const right = random.pick(['0', '0', polynomial(random, random.integer(0, 1), 3)]);
    const relation = random.pick(['<', '<=', '>', '>=', '!=']);
    const numerator = `(${above} - ${right}*(${below}))`;
    const zero = (f) => `abs(subst(${f}, x, r)) < 1e-80`;
    const holds = `if(${zero(below)}, 0, ${zero(numerator)}, 0 ${relation} 0, subst(${numerator}*(${below}), x, r) ${relation} 0)`;
    const isIn = ({ from, to, includesFrom, includesTo }) =>
      [
        from === null ? 1 : `r - real(${from}) > ${includesFrom ? '-' : ''}1e-11`,
        to === null ? 1 : `real(${to}) - r > ${includesTo ? '-' : ''}1e-11`,
      ].join(' && ');
    const points = `concat([[p - 1e-5, p, p + 1e-5] | p <- ${realRoots(`x*if(${numerator}, ${numerator}, 1)*(${below})`)}])`;
    return {
      message: `/inequality ${above}/(${below}) ${relation} ${right}`,
      agrees: ({ set }) =>
        `#[r | r <- ${points}, (${holds}) != (${set.map((span) => `(${isIn(span)})`).join(' || ') || 0})] == 0`,
    };
  },

  descartes(random) {
    const f = product(random, 3);
    const among = (count, allowed) => `setsearch(Set([${allowed}]), ${count}) > 0`;
    return {
      message: `/descartes ${f}`,
      agrees: ({ positive, negative, zero, nonreal }) =>
        [
          among(`#${roots(f, 'r > 0')}`, positive),
          among(`#${roots(f, 'r < 0')}`, negative),
          among(`poldegree(${f}) - #${realRoots(f)}`, nonreal),
          `valuation(${f}, x) == ${zero}`,
        ].join(' && '),
    };
  },

  'bounds-signed'(random) {
    const f = product(random, 3);
    return {
      message: `/bounds ${f}; positive, negative method ${random.pick(['cauchy', 'lagrange'])}`,
      agrees: ({ positive, negative }) =>
        `${within(roots(f, 'r > 0'), positive)} && ${within(roots(f, 'r < 0'), negative)}`,
    };
  },

  'bounds-moduli'(random) {
    const f = `(${polynomial(random, random.integer(1, 7), 20)} + i*${polynomial(random, random.integer(0, 7), 20)})`;
    return {
      message: `/bounds ${f} over C`,
      agrees: ({ moduli }) => within(`[abs(z) | z <- polroots(${f}), z != 0]`, moduli),
    };
  },
};
