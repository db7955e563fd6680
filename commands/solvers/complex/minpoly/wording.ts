import type { Wording } from '../../../../src/wording/ask.js';
import {
  COEFFICIENTS,
  COMPLEX,
  LEAST,
  MONIC,
  POLYNOMIAL,
  REAL,
  ROOT,
  SUM,
  WHOSE,
} from '../../../../src/wording/terms.js';

const MINIMAL = `minpoly/минмногочлен*/irr | минимальный/мин/minimal/minimum/min ${POLYNOMIAL} | ${POLYNOMIAL} минимальный`;

export const wording: Wording = {
  roles: { number: 'number' },
  may: `${SUM} ~{number} | степени/degree [of] расширени*/extension | satisf* | vanish* | обраща* | ${WHOSE} | ${MINIMAL} | ${MONIC} | алгебраичн*/алгебраическ*/algebraic | ${ROOT} | ${LEAST} [степень/degree] | степень/degree | неприводим*/irreducible | ненулевой/nonzero | аннулир*/annihilat*`,
  takesEach: true,
  asks: [
    { needs: [MINIMAL], bonus: 1 },
    {
      needs: [`${POLYNOMIAL}/уравнение/equation`, `${ROOT}/vanish*/satisfied/satisfies/удовлетвор*`],
      may: `${COEFFICIENTS} | целый/=integer | обраща*`,
      unless: `${REAL}/${COMPLEX} | {:number} ,/и/and {:number} | {:times}`,
      roles: { number: 'radical' },
      bonus: 3,
    },
  ],
};
