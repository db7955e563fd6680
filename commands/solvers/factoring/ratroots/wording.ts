import type { Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, HORNER, RATIONAL, REMAINDER_THEOREM, ROOT } from '../../../../src/wording/terms.js';

const RATIONAL_ROOTS = `ratroots/рацкорн* | ${RATIONAL} ${ROOT}/решение/solution | ${ROOT} ${RATIONAL} | целые дробные ${ROOT}`;

export const wording: Wording = {
  roles: { f: 'polynomial|equation' },
  may: `старш*/leading | свободн*/constant член*/term | иррациональн*/irrational [${ROOT}] не/not [нужны/надо/needed] | возможн*/possible | дробн*/fractional | ${REMAINDER_THEOREM} | делител*/divisors/factors | целый/=integer ${RATIONAL}/дробн* | ${RATIONAL_ROOTS} | ${ROOT} | ${HORNER} | кратность/multiplicity | подбор*/кандидат*/candidates | нет/no/не/not/none | целый/=integer ${COEFFICIENTS} | перебор*/перебира* | делители свободного члена | dont care others`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [ROOT, RATIONAL, 'иррациональн*/irrational'] },
    { needs: [RATIONAL_ROOTS], unless: 'остальные/remaining' },
  ],
};
