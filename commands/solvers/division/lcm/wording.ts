import type { Wording } from '../../../../src/wording/ask.js';
import { EUCLID, EVENLY, FACTORS, GCD, IS_DIVISIBLE, LEAST, MONIC, OPERAND } from '../../../../src/wording/terms.js';

export const wording: Wording = {
  roles: { operands: `${OPERAND}+` },
  may: `${MONIC} | первый/второй/first/second`,
  methods: {
    euclid: `${EUCLID} [${GCD}] | через/via/using/помощью (${GCD})`,
    factors: `разложение/разложив/раскладывая [на] [простые] [${FACTORS}] | [prime] factorization/factorisation/factoring | prime factors | каноническое разложение`,
  },
  asks: [
    {
      needs: [
        `нок/нока/lcm/lcms/lcd/ноз | ${LEAST} общий/common кратное/знаменатель/multiple/denominator | общее кратное ${LEAST} [степень]`,
      ],
    },
    {
      needs: [`${LEAST}/маленький`, `${IS_DIVISIBLE} | =делятся/кратное`],
      may: `натуральный/целый/положительный/positive/natural/=integer/whole | степень/degree | одновременно/simultaneously | ${EVENLY} | общий/common`,
      bonus: 2,
    },
  ],
};
