export default {
  degree(random) {
    const factor = () =>
      `((${random.nonZero(9)})*x^${random.integer(2, 4)} + (${random.integer(-8, 8)})*x + (${random.integer(-6, 6)}))^${random.integer(1, 30)}`;
    const f = `${factor()}*${factor()}${random.pick(['', ' + 6*x'])}`;
    return {
      message: `/degree ${f}`,
      agrees: (it) => `(f -> [poldegree(f), pollead(f), polcoef(f, 0), content(f), content(f) == 1]
        == [${it.degree}, ${it.leading}, ${it.constant}, ${it.content}, ${Number(it.primitive)}])(${f})`,
    };
  },

  trig(random) {
    const given = `${random.pick(['cos', 'sin', 'tan'])}(${random.nonZero(30)}*x)`;
    const angle = `${random.integer(1, 99)}/17`;
    return { message: `/trig ${given}`, agrees: (it) => `(x -> abs(${given} - (${it.value})))(${angle}) < 1e-60` };
  },

  'check-every-n'(random) {
    const m = random.integer(2, 24);
    const [a, b] = [random.integer(2, 30), random.integer(1, 3)];
    const f = random.pick([`${a}^(${b}*n) - ${a % m || m}^(${b}*n)`, `n^${a} - n^${b}`, `${a}^n + ${b}*n - 1`]);
    return {
      message: `/check ${m} | ${f}`,
      agrees: (it) => `(#select(n -> (${f}) % ${m}, [1..600]) == 0) == ${Number(it.correct)}`,
    };
  },
};
