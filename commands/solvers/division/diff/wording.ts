import type { Wording } from '../../../../src/wording/ask.js';
import { DERIVATIVE, EXPANDED, SIMPLIFY, WHICH_OBJECT } from '../../../../src/wording/terms.js';

const DIFFERENTIATE = `diff | ${DERIVATIVE} | продифференцир*/дифференцир*/продиференцир*/differentiat*`;

export const wording: Wording = {
  roles: { f: 'polynomial' },
  may: `function/функци* | штрих/prime | ${DIFFERENTIATE} | формальный/formal | ${SIMPLIFY} | ${EXPANDED} | product/chain rule`,
  unless: `${WHICH_OBJECT} | has ~${DERIVATIVE} | ${DERIVATIVE} [многочлена] ~=равна/is ~{:polynomial} | ${DERIVATIVE} от/of ${DERIVATIVE} | ${DERIVATIVE} ~${DERIVATIVE}`,
  takesEach: true,
  beside:
    'интеграл*/проинтегр*/первообразн*/int/integral/integrate/integration/antiderivative | касательн*/нормаль/tangent/slope/gradient | ' +
    'экстремум*/максимум/минимум/перегиб*/монотонн*/возрастани*/убывани*/выпукл*/асимптот*/maximum/maxima/minima/extrem*/inflection/increasing/decreasing/asymptote/concav*/stationary | ' +
    'наибольшее/наименьшее/minimum/largest/smallest значение/value | дифференциальн*/differential* | дивергенц*/градиент*',
  asks: [
    { needs: ['diff', '{order}'], roles: { f: 'polynomial', order: 'ordinal' }, bonus: -0.25 },
    {
      needs: [
        DIFFERENTIATE,
        `{order} [~порядок/order] [~формальн*] ~diff/${DERIVATIVE} | {order} ~порядок/order/раз/раза/times | порядок/order ~{order} | порядок/order ~${DERIVATIVE} {order}`,
      ],
      may: 'порядок/order',
      roles: { f: 'polynomial', order: 'ordinal|whole' },
      args: ({ f, order }) => (order === '1' ? f : `${f}; ${order}`),
    },
    { needs: [DIFFERENTIATE, '{order}'], roles: { f: 'polynomial', order: 'times' } },
    { needs: [DIFFERENTIATE] },
  ],
};
