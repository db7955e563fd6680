import type { Wording } from '../../../../src/wording/ask.js';
import { ROOT, COEFFICIENTS, RATIONAL, HORNER } from '../../../../src/wording/terms.js';

const RATIONAL_ROOTS = `ratroots/рацкорн* | ${RATIONAL} ${ROOT}/решение/solution | ${ROOT} ${RATIONAL}`;

export const wording: Wording = {
  roles: { f: 'polynomial|equation' },
  may: `${RATIONAL_ROOTS} | ${ROOT} | ${HORNER} | кратность/multiplicity | подбор*/кандидат*/candidates | нет/no/не/not/none | целый/=integer ${COEFFICIENTS} | перебор*/перебира* | делители свободного члена | dont care others`,
  takesEach: true,
  onlyDescribes: true,
  asks: [{ needs: [RATIONAL_ROOTS], unless: `остальные/other/remaining/иррациональный/irrational` }],
};
