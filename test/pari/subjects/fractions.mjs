import { polynomial } from '../text.mjs';

const all = (claims) => ['1', ...claims].map((claim) => `(${claim})`).join(' && ');

export default {
  interp(random) {
    const nodes = random.distinct(random.integer(1, 12), -20, 20).map((n) => `${n}/3`);
    const values = nodes.map(() => `${random.integer(-99, 99)}/${random.integer(1, 4)}`);
    const p = random.pick([undefined, undefined, 101]);
    const one = p ? `Mod(1, ${p})` : '1';
    const points = nodes.map((x, k) => `(${x}, ${values[k]})`).join(' ');
    return {
      message: `/interp ${points}${p ? ` mod ${p}` : ''} method ${random.pick(['lagrange', 'newton', 'system'])}`,
      agrees: (it) => `polinterpolate([${nodes}] * ${one}, [${values}] * ${one}) == (${it.polynomial}) * ${one}`,
    };
  },

  partfrac(random) {
    const factor = () => `${polynomial(random, random.pick([1, 1, 1, 2, 2, 3, 4]), 4)}^${random.pick([1, 1, 2])}`;
    const g = `(${Array.from({ length: random.integer(1, 3) }, factor).join('*')})`;
    const f = polynomial(random, random.integer(0, 7));
    const field = random.pick(['over Q', 'over R', 'over C', 'mod 7']);
    const one = field === 'mod 7' ? 'Mod(1, 7)' : '1';
    const isIrreducible = (p) =>
      ({
        'over R': `imag(${p}) == 0 && (poldegree(${p}) == 1 || (poldegree(${p}) == 2 && poldisc(${p}) < 0))`,
        'over C': `poldegree(${p}) == 1`,
      })[field] ?? `polisirreducible((${p}) * ${one})`;
    return {
      message: `/partfrac ${f}/${g} ${field} method ${random.pick(['coefficients', 'values'])}`,
      agrees({ polynomial: whole, terms, approximate }) {
        const summands = terms.map(
          (term) => `(${term.numerator}) * ${one}/((${term.denominator}) * ${one})^${term.power}`,
        );
        const parts = `[${[`(${whole}) * ${one}`, ...summands]}]`;
        const addsUp = /over [RC]/.test(field)
          ? `my(x = 0.3 + 0.7*I, v = ${parts}); abs(vecsum(v) - ${f}/${g}) <= normlp(v, 1) * 1e-${approximate ? 12 : 80}`
          : `vecsum(${parts}) == ${f} * ${one}/(${g} * ${one})`;
        const arePartial = terms.map(
          ({ numerator, denominator }) =>
            `${isIrreducible(denominator)} && poldegree(${numerator}) < poldegree(${denominator})`,
        );
        return all([...arePartial, `(() -> ${addsUp})()`]);
      },
    };
  },

  sum(random) {
    const [a, b] = [random.integer(1, 4), random.integer(1, 9)];
    const factors = random.distinct(random.integer(2, 3), 0, 5).map((gap) => `(${a}*(x + ${gap}) + ${b})`);
    const term = `${polynomial(random, random.integer(0, 4))} + ${random.nonZero(9)}/(${factors.join('*')})`;
    const from = random.integer(0, 9);
    const to = from + random.integer(0, 200);
    const isSymbolic = random.integer(0, 1) === 1;
    return {
      message: `/sum ${term}; ${from}; ${isSymbolic ? 'n' : to}`,
      agrees: (it) => `sum(x = ${from}, ${to}, ${term}) == subst(${it.value}, n, ${to})`,
    };
  },
};
