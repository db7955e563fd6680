import type { Wording } from '../../../../src/wording/ask.js';
import { FACTORS, COEFFICIENTS, RATIONAL, UNDETERMINED, SUM } from '../../../../src/wording/terms.js';

const SIMPLE = `partfrac/pfd/pfe/apart | простейш* | элементарный/простой дроби | partial/simple/elementary fractions/fracs/frac`;

export const wording: Wording = {
  roles: { f: 'fraction' },
  may: `${SIMPLE} | разложи*/разложен*/раскладыва*/разбей*/разбить/разбиени*/раскида*/decompos*/split/break/resolve/expand/expansion/separate | ${SUM} | into | ${RATIONAL} ~{:fraction} | [выдели*] целая часть | общий вид | general form | plus/плюс | знаменател* ${FACTORS} | первого/второго типа | ${COEFFICIENTS}`,
  methods: {
    coefficients: UNDETERMINED,
    values: 'частных значений | вычеркивани*/хевисайд*/heaviside* | cover up | подстановк* [корней]',
  },
  takesEach: true,
  heedsCoefficients: true,
  asks: [{ needs: [SIMPLE], bonus: 1 }, { needs: ['разложи*/разложен*/decompos*/split', `дробь/fraction | ${UNDETERMINED}`], unless: FACTORS }],
};
