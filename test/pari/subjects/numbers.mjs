import { integer } from '../text.mjs';

const matrix = (rows) => `[${rows.map((row) => `[${row}]`)}]`;

export default {
  prime(random) {
    // Numbers prime to 30 are prime often enough to test both verdicts.
    const n = `${BigInt(integer(random, 28).replace('-', '')) * 30n + BigInt(random.pick([1, 7, 11, 13, 17, 19, 23, 29]))}`;
    return { message: `/prime ${n}`, agrees: (it) => `isprime(${n}) == ${Number(it.prime)}` };
  },

  mod(random) {
    const m = integer(random, random.pick([2, 4, 15])).replace('-', '');
    const [a, b, c] = [integer(random, 3), integer(random, 12), integer(random, 3)];
    const tower = `${random.integer(2, 9)}^${random.pick([3, 40, 20_000])} + ${random.integer(0, 9)}`;
    const k = random.integer(1, 5000);
    return {
      message: `/mod (${a})^(${tower}) * (${b}) - (${c})^${k} + (${m} * ${k} - 1)^-3; ${m}`,
      agrees: (it) =>
        `lift(Mod(${a}, ${m})^(${tower}) * (${b}) - Mod(${c}, ${m})^${k} + Mod(${m} * ${k} - 1, ${m})^-3) == ${it.value}`,
    };
  },

  congruence(random) {
    const m = random.integer(1, 400);
    const left = `(${integer(random, 4)})*x^${random.pick([1, 1, 1, 2, 3])} + (${integer(random, 2)})*x`;
    const right = random.integer(-50, 50) * random.pick([1, 6]);
    return {
      message: `/congruence ${left} = ${right} mod ${m}`,
      agrees: (it) => `select(x -> (${left} - (${right})) % ${m} == 0, [0..${m - 1}]) == [${it.solutions}]`,
    };
  },

  residues(random) {
    const m = random.integer(2, 30);
    const table = (sign) => `vector(${m}, a, vector(${m}, b, ((a - 1) ${sign} (b - 1)) % ${m}))`;
    return {
      message: `/residues ${m}`,
      agrees: (it) => `${table('+')} == ${matrix(it.sum)} && ${table('*')} == ${matrix(it.product)}
        && vector(${m}, a, if(gcd(a - 1, ${m}) == 1, 1 / (a - 1) % ${m}, -1)) == [${it.inverses.map((a) => a ?? -1)}]
        && isprime(${m}) == ${Number(it.field)}`,
    };
  },
};
