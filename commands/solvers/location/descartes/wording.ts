import type { Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, COMPLEX, REAL, ROOT, SOLVE } from '../../../../src/wording/terms.js';

const DESCARTES = 'декарт*/descartes*';
const RULE = `(правило/теорема | rule/theorem [of]) [знаков/signs] [of] ${DESCARTES} | ${DESCARTES} [s] rule/theorem [of] [signs] | правило знаков | rule of signs`;
const CHANGES = 'перемен* знак* | sign changes/variations';
const COUNT = 'сколько/количество/=число/=числа/number/count | how many';
const POSSIBLE = 'возможн*/может/могут/possible/possibly/can/could';
const [POSITIVE, NEGATIVE] = ['положительный/positive', 'отрицательный/negative'];

export const wording: Wording = {
  roles: { f: 'polynomial|equation' },
  may: `${RULE} | ${COUNT} | ${POSSIBLE} | ${ROOT}/решение/solution | ${REAL}/${COMPLEX}/imaginary/nonreal | оцени*/оценк*/estimate | ${CHANGES} | [ряду/последовательности] ${COEFFICIENTS} | с учетом кратност*`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [`${RULE} | ${DESCARTES}`, POSITIVE], unless: NEGATIVE, partial: 'positive', bonus: 2 },
    { needs: [`${RULE} | ${DESCARTES}`, NEGATIVE], unless: POSITIVE, partial: 'negative', bonus: 2 },
    // To find the roots by Descartes’ method is to solve a quartic.
    { needs: [DESCARTES], unless: `${ROOT}/${SOLVE}/метод/method` },
    { needs: [DESCARTES, `${COUNT} | ${POSITIVE}`], may: `${POSITIVE}/${NEGATIVE}` },
    {
      needs: [COUNT, CHANGES],
      unless: 'штурм*/sturm*',
      partial: true,
      short: ({ positive }) => ['descartes-short-changes', { count: (positive as number[])[0] }],
    },
    { needs: [RULE], may: `${POSITIVE}/${NEGATIVE}`, bonus: 1 },
    { needs: [COUNT, POSITIVE, NEGATIVE, POSSIBLE], bonus: 4 },
  ],
};
