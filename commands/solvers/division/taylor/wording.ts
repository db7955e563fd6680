import type { Wording } from '../../../../src/wording/ask.js';
import { POLYNOMIAL, COEFFICIENTS, HORNER, DERIVATIVE, AT } from '../../../../src/wording/terms.js';

const EXPAND = 'разложи*/разложение/раскладывать/расположи*/перепи*/переразлож*/expand/expansion/rewrite/reexpand/shift/arrange/develop | ряд/series';
const POINT = `(${AT} | точка/point/около/окрестность/вокруг/центр/about/around/near/centre/center/centered/centred) [в/at] {c}`;

export const wording: Wording = {
  roles: { f: 'polynomial', c: 'expression' },
  may: `${EXPAND} | ${HORNER} | тейлор*/тэйлор*/taylor* | ${COEFFICIENTS} | значение/value | ${DERIVATIVE} | ${POINT} | into | возрастающий/убывающий/ascending/descending`,
  beside: 'фурье/fourier/маклорен*/maclaurin/лоран*/laurent',
  asks: [
    { needs: [`степень/power/terms [of] [разность] {c} | ${POLYNOMIAL} от/in/относительно ~{c}`], roles: { f: 'polynomial', c: 'polynomial' }, args: ({ f, c }) => (/^\p{L}$/u.test(c) ? undefined : `${f}; ${c}`), bonus: 1 },
    { needs: ['тейлор*/тэйлор*/taylor*'] },
    { needs: [EXPAND, '(около/окрестность/вокруг/центр/about/around/centre/center/centered/centred) [в/at] {c}'] },
    { needs: [DERIVATIVE, `(${AT}/точка/point) {c}`], may: '{:ordinal+} | порядок/order | последовательный/successive', roles: { f: 'polynomial', c: 'number' } },
  ],
};
