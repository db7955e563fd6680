const sum = (coefficients, terms) => terms.map((term, k) => `(${coefficients[k]})*${term}`).join(' + ');
const draw = (random, count, bound) => Array.from({ length: count }, () => random.integer(-bound, bound));

/** A value for each of these letters; a free one stands for itself. */
const tuple = (solution, letters) => `[${letters.map((letter) => solution[letter] ?? letter)}]`;

export default {
  'system-linear'(random) {
    const letters = ['x1', 'x2', 'x3', 'x4', 'x5'].slice(0, random.integer(2, 5));
    const modulus = random.pick([0, 0, 0, 5]);
    const entry = (c) => (modulus === 0 && random.integer(0, 9) === 0 ? `${c} + i/2` : c);
    const rows = Array.from({ length: random.integer(2, 5) }, () => draw(random, letters.length + 1, 2).map(entry));
    const one = modulus ? `Mod(1, ${modulus})` : '1';
    const matrix = (width) => `(Mat([${rows.map((row) => row.slice(0, width)).join('; ')}]) * ${one})`;
    const [plain, augmented] = [matrix(letters.length), matrix(letters.length + 1)];
    const method = random.pick(['gauss', 'addition', 'substitution', 'cramer']);
    return {
      message: `/system ${rows.map((row) => `${sum(row, letters)} = ${row.at(-1)}`).join('; ')}${modulus ? ` mod ${modulus}` : ''} method ${method}`,
      agrees({ solutions: [solution, other] }) {
        if (!solution) return `matrank(${plain}) < matrank(${augmented})`;
        const holds = `${augmented} * concat(${tuple(solution, letters)}, -1)~ == 0`;
        return `${Number(!other)} && ${holds} && matrank(${plain}) == ${Object.keys(solution).length}`;
      },
    };
  },

  // After a shear no two solutions share an x, so they are as many as the distinct roots of the resultant.
  'system-curves'(random) {
    const [symmetric, general] = [
      ['(x^2 + y^2)', 'x*y', '(x + y)', '1'],
      ['x^2', 'x*y', 'y^2', 'x', 'y', '1'],
    ];
    const terms = random.pick([symmetric, general, general, ['x^2*y', 'y^2', 'x', '1'], ['x^2', 'y^2', 'x*y', '1']]);
    const [f, g] = [terms, random.pick([terms, terms, ['x', 'y', '1']])].map((own) =>
      sum([random.nonZero(3), ...draw(random, own.length - 1, 3)], own),
    );
    const isReal = random.integer(0, 2) === 0;
    const method = random.pick(['', '', ' method resultant', ' method substitution', ' method change']);
    const sheared = (form) => `subst(${form}, x, x + 1009/997*y)`;
    const resultant = `polresultant(${sheared(f)}, ${sheared(g)}, y)`;
    return {
      message: `/system ${f} = 0; ${g} = 0${isReal ? ' over R' : ''}${method}`,
      agrees({ solutions }) {
        if (solutions.some((one) => !one.x || !one.y || /[xy]/.test(one.x + one.y))) return `${resultant} == 0`;
        const points = `[${solutions.map((one) => tuple(one, ['x', 'y']))}]`;
        const count = `(r -> if(poldegree(r) < 1, 0, ${isReal ? 'polsturm' : 'poldegree'}(r / gcd(r, r'))))(${resultant})`;
        const misses = `[p | p <- all, normlp(substvec([${f}, ${g}], [x, y], p)) > 1e-8 || ${Number(isReal)} * normlp(imag(p)) > 1e-30]`;
        const repeats = 'sum(j = 1, #all, sum(k = 1, j - 1, normlp(all[j] - all[k]) < 1e-10))';
        return `(all -> #all == ${count} && #${misses} == 0 && ${repeats} == 0)(${points})`;
      },
    };
  },
};
