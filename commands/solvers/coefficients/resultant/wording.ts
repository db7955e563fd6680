import type { Wording } from '../../../../src/wording/ask.js';
import { ROOT, verdict } from '../../../../src/wording/terms.js';

const RESULTANT =
  'resultant*/=resultent/=res/результант* | результат ~многочленов | [определител*/determinant*] [матрица/matrix] сильвестр*/sylvester* [matrix] [determinant]';

export const wording: Wording = {
  roles: { f: 'polynomial', g: 'polynomial' },
  may: `between/между | параметр*/parameter | {:name+} | ${RESULTANT} | определител*/determinant*`,
  beside:
    'матриц*/определител*/детерминант*/вектор*/базис*/ранг/собственн* | matrix/matrices/determinant*/vector/vec/det/basis/rank/eigen*',
  asks: [
    {
      needs: [
        `общий/common/shared ${ROOT} | share ${ROOT} | ${ROOT} in common`,
        `${RESULTANT} | ли/whether/do/does/if`,
      ],
      unless: '{:parametric}',
      partial: true,
      short: ({ value }) => ['resultant-short-common', verdict(value === '0')],
    },
    {
      needs: [RESULTANT, 'взаимно простыми/просты | coprime | relatively prime'],
      partial: true,
      short: ({ value }) => ['resultant-short-common', verdict(value === '0')],
      bonus: 1,
    },
    { needs: [RESULTANT] },
  ],
};
