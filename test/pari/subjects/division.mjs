import { integer, polynomial } from '../text.mjs';

export default {
  div(random) {
    if (random.integer(0, 4) === 0) {
      const [a, b] = [integer(random, 25), integer(random, 8)];
      return { message: `/div ${a}; ${b}`, agrees: (it) => `divrem(${a}, ${b}) == [${it.quotient}, ${it.remainder}]~` };
    }
    const [f, g] = [polynomial(random, random.integer(1, 9)), polynomial(random, random.integer(1, 4))];
    const p = random.pick([undefined, undefined, 11, 101]);
    const one = p ? `Mod(1, ${p})` : '1';
    return {
      message: `/div ${f}; ${g}${p ? ` mod ${p}` : ''}`,
      agrees: (it) => `divrem(${f} * ${one}, ${g} * ${one}) == [${it.quotient}, ${it.remainder}]~ * ${one}`,
    };
  },
};
