import { optional, type Wording } from '../../../../src/wording/ask.js';
import {
  COEFFICIENTS,
  FACTORS,
  RATIONAL,
  ROOT,
  SUM,
  UNDETERMINED,
  WHICH_OBJECT,
} from '../../../../src/wording/terms.js';

const SIMPLE = `partfrac/pfd/pfe/apart | простейш* | элементарные/элементарных | элементарный/простой дроби | partial/simple/elementary fractions/fracs/frac`;

/** The a ≠ b beside a fraction. The answer names all the values that it leaves out. */
const unequal = optional(({ text }) => (/^[a-w] ?(?:≠|!=|\\neq?) ?[a-w0]$/.test(text) ? text : undefined));

export const wording: Wording = {
  roles: { f: 'fraction', unequal },
  may: `{unequal} | параметр*/parameter | первого второго рода/типа | add up | decomp | отношени*/ratio/quotient | правильн*/proper | постоянн*/constants | числител*/numerators | слагаем*/terms | {:name+} | линейн*/linear | неприводим*/irreducible | квадратн*/квадратичн* | повторя*/repeated/кратн* ${FACTORS}/${ROOT} | для интеграла/интегрирования | for integration/integral | pieces | ${SIMPLE} | разложи*/разложен*/раскладыва*/разбей*/разбить/разбиени*/раскида*/decompos*/split/break/resolve/expand/expansion/separate | ${SUM} | into | ${RATIONAL} ~{:fraction} | [выдели*] целая часть | общий вид | general form | plus/плюс | знаменател* ${FACTORS} | первого/второго типа | ${COEFFICIENTS}`,
  methods: {
    coefficients: UNDETERMINED,
    values: 'частных значений | вычеркивани*/хевисайд*/heaviside* | cover up | подстановк* [корней]',
  },
  unless: WHICH_OBJECT,
  takesEach: true,
  heedsCoefficients: true,
  asks: [
    { needs: [SIMPLE], args: '{f}', bonus: 1 },
    { needs: ['разложи*/разложен*/decompos*/split', `дробь/fraction | ${UNDETERMINED}`], args: '{f}', unless: FACTORS },
  ],
};
