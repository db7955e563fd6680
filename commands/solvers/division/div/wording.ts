import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { REMAINDER, QUOTIENT, DIVISION, IS_DIVISIBLE, EVENLY, IS_FACTOR, REMAINDER_THEOREM, FIND, OPERAND, SUM, PRODUCT, verdict } from '../../../../src/wording/terms.js';

const BY = `на/by {g} | делитель/divisor {g} | делимое/dividend {f} | {g} ~into {f}`;

const divides: Ask['short'] = ({ remainder }) => ['div-short-divides', { ...verdict(remainder === '0'), remainder: String(remainder) }];

/** Nobody divides a polynomial by a number with a remainder. */
const args: Ask['args'] = ({ f, g }) => (/[a-zх]/i.test(f) && /^[-−\d/ ]+$/.test(g) ? undefined : `${f}; ${g}`);

export const wording: Wording = {
  roles: { f: OPERAND, g: OPERAND },
  may: `${DIVISION} | ${REMAINDER} | ${QUOTIENT} | ${EVENLY} | ${REMAINDER_THEOREM} | уголок/уголком/столбик*/long/=euclidean/algebraic/=div | целая [дробная] часть | сколько | how many times`,
  asks: [
    { needs: [IS_DIVISIBLE, 'на/by {g} | =кратно/=кратен [ли] {g} | =multiple of {g}'], unless: '{:parametric}', may: 'не/not', args, short: divides },
    { needs: [`{g} [не/not] (${IS_FACTOR}) [of/для] {f} | =делит/делитель {g} {f}`], may: 'не/not', args, short: divides },
    { needs: [`div | ${DIVISION} | ${QUOTIENT} | ${REMAINDER} | уголком/столбик*`, BY], args },
    { needs: [`div | ${QUOTIENT} | деление/division/уголком/столбик* | ${REMAINDER}`], unless: `на/by/into | ${SUM}/${PRODUCT}`, args },
    {
      needs: ['делимое/dividend', QUOTIENT, REMAINDER, `(${FIND}) делитель/divisor`],
      may: `делимое/dividend {f} | (${QUOTIENT}) {q} | (${REMAINDER}) {r}`,
      roles: { f: OPERAND, q: OPERAND, r: OPERAND },
      args: '{f} - ({r}); {q}',
    },
    { needs: ['сколько раз {g} содержится/помещается/укладывается/входит/влезает в {f} | how many times {g} go/goes/fit into {f}'], args },
    {
      needs: [`div | ${DIVISION} | ${QUOTIENT} | ${REMAINDER} | уголком/столбик* | целая [дробная] часть | polynomial/whole/integer part`],
      may: 'выдели*/extract/separate | правильная дробь | сумма/sum | plus',
      roles: { f: 'fraction' },
    },
  ],
};
