import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { EUCLID, EVENLY, FACTORS, GCD, IS_DIVISIBLE, LEAST, MONIC, OPERAND } from '../../../../src/wording/terms.js';

/** Of fractions that are each one quotient. */
const denominators: Ask['args'] = (_, { fractions }) => {
  const found = fractions.map((one) =>
    /^(?:\\d?frac\{[^{}]*\}\{(.*)\}|(?:\w+|\([^()]*\))\/(\w+|\([^()]*\)))$/.exec(one),
  );
  return found.every(Boolean) ? found.map((match) => match?.[1] ?? match?.[2]).join('; ') : undefined;
};

export const wording: Wording = {
  roles: { operands: `${OPERAND}+` },
  may: `lcm | знаменател*/denominators | between/между | =terms | =которого | ${MONIC} | первый/второй/first/second`,
  unless: 'have/has ~lcm | нок/lcm ~=равен/=равно/is ~{:number}',
  methods: {
    euclid: `${EUCLID} [${GCD}] | через/via/using/помощью (${GCD})`,
    factors: `разложение/разложив/раскладывая [на] [простые] [${FACTORS}] | [prime] factorization/factorisation/factoring | prime factors | каноническое разложение`,
  },
  asks: [
    {
      needs: [
        `нок/нока/lcm/lcms/lcd/ноз | ${LEAST} общий/common кратное/знаменатель/multiple/denominator | общее/common кратное/multiple ${LEAST} [степень/degree]`,
      ],
    },
    {
      needs: [`lcd/ноз | ${LEAST} общий/common знаменатель/denominator`],
      roles: { fractions: 'fraction+' },
      args: denominators,
      bonus: 1,
    },
    {
      needs: [`${LEAST}/маленький/first`, `${IS_DIVISIBLE} | =делятся/кратное | делителями | factors of | go into`],
      may: `самое | натуральный/целый/положительный/positive/natural/=integer/whole | степень/degree | одновременно/simultaneously | ${EVENLY} | общий/common`,
      bonus: 2,
    },
  ],
};
