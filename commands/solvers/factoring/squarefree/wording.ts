import type { Wording } from '../../../../src/wording/ask.js';
import { DERIVATIVE, EUCLID, FACTORS, GCD, PRODUCT, ROOT, verdict } from '../../../../src/wording/terms.js';

const REPEATED = 'кратный/повторяющ*/=multiple/repeated';
const SQUAREFREE = `squarefree | бесквадратн* | square free | свободный от квадратов | ${REPEATED} [неприводимый/irreducible] ${FACTORS}`;

export const wording: Wording = {
  roles: { f: 'polynomial' },
  may: `=parts | decomp | степен*/powers | попарно/pairwise | взаимно простых | coprime | простые/simple | одинаков*/same/equal кратност*/multiplicity | группир*/group/grouping | ${PRODUCT} | ${SQUAREFREE} | отдели*/отделен*/выдели*/выделен*/освобод*/избав*/separate/separation/isolate/extract/remove/split | разложи*/разложен*/decompos*/factoris*/factoriz*/${FACTORS} | кратность/multiplicity | ${DERIVATIVE} | ${GCD} | {:ordinal} ${DERIVATIVE} | ${EUCLID} | yun*/юна | into`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [SQUAREFREE], bonus: 1 },
    {
      needs: [`(имеет/есть ~ли | does/has/have/any/whether) [{:polynomial}] ${REPEATED} ${ROOT}`],
      // With a parameter the answer depends on its value.
      unless: '{:parametric}',
      partial: true,
      short: ({ factors }) => [
        'squarefree-short-repeated',
        verdict((factors as { multiplicity: number }[]).some(({ multiplicity }) => multiplicity > 1)),
      ],
      bonus: 1,
    },
    { needs: [`отдели*/отделен*/выдели*/separate ${REPEATED} [${ROOT}]`] },
  ],
};
