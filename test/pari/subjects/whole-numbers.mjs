import { integer } from '../text.mjs';

export default {
  'congruence-system'(random) {
    const x = random.integer(0, 5000);
    const system = Array.from({ length: random.integer(2, 3) }, () => {
      const [a, power] = [random.pick([1, random.nonZero(20)]), random.pick([1, 1, 1, 1, 2])];
      // Most systems are built around a solution.
      const b = a * (x % 100) ** power + random.pick([0, 0, 0, random.nonZero(5)]);
      return { left: `(${a})*x^${power}`, b, m: random.integer(1, 24) };
    });
    const holds = system.map(({ left, b, m }) => `(${left} - (${b})) % ${m} == 0`).join(' && ');
    const lcm = `lcm([${system.map(({ m }) => m)}])`;
    return {
      message: `/${random.pick(['congruence', 'crt'])} ${system.map(({ left, b, m }) => `${left} = ${b} mod ${m}`).join('; ')}`,
      agrees: (it) => `${lcm} == ${it.modulus} && select(x -> ${holds}, [0..${lcm} - 1]) == [${it.solutions}]`,
    };
  },

  diophantine(random) {
    const d = random.pick([1, 1, 6, 35]);
    const [a, b] = [0, 1].map(() => `(${d}*(${integer(random, random.pick([1, 3, 25]))}))`);
    const c = `(${random.pick([1, d, d])}*(${integer(random, 6)}))`;
    return {
      message: `/diophantine ${a}*x + ${b}*y = ${c}`,
      agrees: ({ solutions: [one] }) =>
        one === undefined
          ? `${c} % gcd(${a}, ${b}) != 0`
          : `${a}*(${one.x}) + ${b}*(${one.y}) == ${c} && (${one.x}) == subst(${one.x}, t, 0) % abs(${b}/gcd(${a}, ${b})) + abs(${b}/gcd(${a}, ${b}))*t`,
    };
  },

  'diophantine-natural'(random) {
    const [a, b, c] = [random.integer(1, 30), random.integer(1, 30), random.integer(1, 900)];
    const least = random.integer(0, 1);
    return {
      message: `/diophantine ${a}x + ${b}y = ${c}${least ? ' over N' : '; x, y >= 0'}`,
      agrees: (it) =>
        `[[k, (${c} - ${a}*k)/${b}] | k <- [${least}..${c}], ${c} - ${a}*k >= ${least} && (${c} - ${a}*k) % ${b} == 0] == [${it.solutions.map(({ x, y }) => `[${x}, ${y}]`)}]`,
    };
  },

  divisors(random) {
    const n = `${integer(random, random.pick([2, 5, 12])).replace('-', '')} * ${random.integer(1, 12)}^${random.integer(0, 5)}`;
    return {
      message: `/divisors ${n}`,
      agrees: (it) =>
        `${it.divisors ? `divisors(${n}) == [${it.divisors}] && ` : ''}[numdiv(${n}), sigma(${n}), eulerphi(${n})] == [${it.count}, ${it.sum}, ${it.phi}]`,
    };
  },
};
