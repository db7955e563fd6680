import { polynomial } from '../text.mjs';

const isNear = (a, b) => `abs((${a}) - (${b})) < 1e-9 * (1 + abs(${b}))`;

/** Whether the values of a are the distinct roots of a polynomial in a, which is zero only if a is free. */
function areRoots(solutions, equation) {
  if (solutions.some(({ a }) => a === undefined)) return `(${equation}) == 0`;
  return `my(p = Pol(${equation}, a), found = [${solutions.map(({ a }) => a)}], roots = polroots(p / gcd(p, p')));
    #roots == #found && prod(k = 1, #roots, #select(z -> ${isNear('z', 'roots[k]')}, found) == 1)`;
}

/** Zero when some two roots of f, as x and y, make the relation zero. */
const pairNorm = (f, relation) =>
  `polresultant(subst(${f}, x, y), polresultant((${f} - subst(${f}, x, y)) / (x - y), ${relation}, x), y)`;

function relationOfPair(random) {
  const [k, c] = [random.pick([-2, -1, 2, 3]), random.integer(-3, 3)];
  return random.pick([`x - (${k})*y`, `x + y - (${c})`, `x - y - (${c})`, `x*y - (${k})`, `x^2 + y^2 - (${c})`]);
}

const inRoots = (relation) => relation.replace(/[xy]/g, (letter) => (letter === 'x' ? 'x1' : 'x2'));

function likeTerms(random, count) {
  const names = Array.from({ length: count }, (_, k) => `x${k + 1}`);
  const [m, n] = [random.integer(1, 4), random.integer(0, 2)];
  const pairs = names.flatMap((a) => names.filter((b) => b !== a).map((b) => `${a}^${m}*${b}^${n}`));
  const product = names.map((a) => `(${a} + ${m})`).join('*');
  return { names, expr: `${pairs.join(' + ')} + (${random.integer(-3, 3)})*${product}` };
}

export default {
  'params-related'(random) {
    const degree = random.integer(2, 4);
    const f = `(${polynomial(random, degree, 4)} + a*x^${random.integer(0, degree - 1)})`;
    const relation = relationOfPair(random);
    return {
      message: `/params f = ${f}; ${inRoots(relation)} = 0`,
      agrees: (it) => areRoots(it.solutions, pairNorm(f, relation)),
    };
  },

  'params-leading'(random) {
    const degree = random.integer(2, 3);
    const lower = `(${polynomial(random, degree - 1, 4)})`;
    const relation = relationOfPair(random);
    const norm = pairNorm(`(a*x^${degree} + ${lower})`, relation);
    const holdsAtZero = degree === 2 ? '0' : `(${pairNorm(lower, relation)} == 0)`;
    return {
      message: `/params f = a*x^${degree} + ${lower}; ${inRoots(relation)} = 0`,
      agrees: (it) =>
        `my(n = ${norm}); if(n != 0, n = n / a^valuation(n, a) * a^${holdsAtZero}); ${areRoots(it.solutions, 'n')}`,
    };
  },

  'params-given-root'(random) {
    const [f, c] = [`(x*(${polynomial(random, random.integer(2, 5))}) + a*x^2 + b)`, random.pick([-2, -1, 1, 3])];
    return {
      message: `/params ${f} = 0; x = ${c} multiplicity 2`,
      agrees: ({ solutions }) =>
        `${solutions.length} == 1 && substvec(${f}, [a, b], [${solutions[0]?.a}, ${solutions[0]?.b}]) % (x - (${c}))^2 == 0`,
    };
  },

  'params-polynomial'(random) {
    const [g, q, r] = [random.integer(1, 4), random.integer(1, 5), 1].map((degree) => polynomial(random, degree));
    const f = `(${g})*(${q}) + (${r}) + ${random.pick([0, 0, 1])}`;
    return {
      message: `/params ${f} = (${g})*A(x) + (${r})`,
      agrees: ({ solutions: [found] }) =>
        found ? `${f} == (${g})*(${found.A}) + (${r})` : `(${f} - (${r})) % (${g}) != 0`,
    };
  },

  'vieta-letters'(random) {
    const degree = random.integer(2, 4);
    const f = `(${polynomial(random, degree)} + a*x^${random.integer(0, degree)} + b)`;
    const { names, expr } = likeTerms(random, degree);
    const at = (formula) => `substvec(${formula}, [a, b], [23/2, -3/7])`;
    return {
      message: `/vieta ${f}; ${expr}`,
      agrees: (it) => `my([${names}] = polroots(${at(f)})); ${isNear(expr, at(it.value))}`,
    };
  },

  elementary(random) {
    const { names, expr } = likeTerms(random, random.integer(2, 5));
    const sigmas = names.map((_, k) => `s${k + 1}`);
    const values = names.map((_, k) => `polcoef(vecprod([1 + x*z | z <- [${names}]]), ${k + 1}, x)`);
    return {
      message: `/elementary ${expr}`,
      agrees: (it) => `substvec(${it.value}, [${sigmas}], [${values}]) == ${expr}`,
    };
  },
};
