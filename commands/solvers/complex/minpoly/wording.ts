import type { Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, LEAST, MONIC, POLYNOMIAL, RATIONAL, ROOT } from '../../../../src/wording/terms.js';

const MINIMAL = `minpoly/минмногочлен* | минимальный/мин/minimal/minimum/min ${POLYNOMIAL} | ${POLYNOMIAL} минимальный`;

export const wording: Wording = {
  roles: { number: 'number' },
  may: `${MINIMAL} | ${MONIC} | алгебраичн*/алгебраическ*/algebraic | ${ROOT} | ${LEAST} [степень/degree] | степень/degree | неприводим*/irreducible | ненулевой/nonzero | аннулир*/annihilat*`,
  takesEach: true,
  asks: [
    { needs: [MINIMAL], bonus: 1 },
    {
      needs: [
        `${POLYNOMIAL}/уравнение/equation`,
        `${ROOT}/satisfied/satisfies`,
        `${RATIONAL}/целый/=integer/неприводим*/irreducible`,
      ],
      may: `${COEFFICIENTS} | целый/=integer`,
      roles: { number: 'radical' },
      bonus: 3,
    },
  ],
};
