import type { Wording } from '../../../../src/wording/ask.js';
import { AT, COEFFICIENTS, DERIVATIVE, HORNER, POLYNOMIAL, SUM } from '../../../../src/wording/terms.js';

const EXPAND =
  'разложи*/разложение/раскладывать/расположи*/перепи*/переразлож*/expand/expansion/rewrite/reexpand/recent*/recentr*/shift/arrange/develop | ряд/series';
const POINT = `(${AT} | точка/point/около/окрестность/вокруг/центр/about/around/near/centre/center/centered/centred) [в/at] [точка/point] {c}`;

export const wording: Wording = {
  roles: { f: 'polynomial', c: 'number' },
  may: `раскида* | ${SUM} | разност*/difference | двучлен* | убывани*/возрастани* | новой переменной | order/порядок | ${EXPAND} | ${HORNER} | тейлор*/тэйлор*/taylor* | ${COEFFICIENTS} | значение/value | ${DERIVATIVE} | into | возрастающий/убывающий/ascending/descending`,
  beside: 'фурье/fourier/маклорен*/maclaurin/лоран*/laurent',
  asks: [
    {
      needs: [`степень/power/terms [of] [разность] {c} | ${POLYNOMIAL} от/in/относительно ~{c}`],
      roles: { f: 'polynomial', c: 'polynomial' },
      args: ({ f, c }) => (/^\p{L}$/u.test(c) ? undefined : `${f}; ${c}`),
      bonus: 1,
    },
    { needs: ['тейлор*/тэйлор*/taylor*'], may: POINT },
    {
      needs: [EXPAND, '(около/окрестность/вокруг/центр/about/around/centre/center/centered/centred) [в/at] {c}'],
      may: POINT,
    },
    {
      needs: [DERIVATIVE, `(${AT}/точка/point) {c}`],
      may: '{:ordinal+} | порядок/order | последовательный/successive',
      roles: { f: 'polynomial', c: 'number' },
    },
  ],
};
