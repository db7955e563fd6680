import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { DIVISION, FIND, SUM, EXPANDED, SIMPLIFY } from '../../../../src/wording/terms.js';

const TIDY = `${SIMPLIFY} | ${EXPANDED} | expand/expansion | раскрыт*/раскрой*/раскрыв* | multiply out | open/remove/expand brackets/parentheses | сократи*/сокращ*/cancel/=reduce/=reducing/=reduced/foil | lowest/simplest terms/form | несократим* | преобраз* | общий/common знаменатель/denominator | одна/single/one дробь/fraction | combine | подобные`;

const both = (sign: string): Ask['args'] => (_, { operands }) => (operands.length < 2 ? undefined : operands.map((one) => `(${one})`).join(sign));
const OPERANDS = { operands: 'expression+' };
const PAIR = { f: 'expression', g: 'expression' };

const POWER = 'возведи*/возвест*/возведен*/raise';

export const wording: Wording = {
  roles: { f: 'expression' },
  may: `${TIDY} | привести/приведи/приведите | скобки/brackets/parentheses | into | сокращенного умножения | бином*/binomial ньютона/theorem | значение/value`,
  takesEach: true,
  beside: 'предел/lim/limit | процент*/percent*',
  asks: [
    { needs: [TIDY] },
    { needs: ['умнож*/перемнож*/помнож*/multiply/multiplied/multiplication/произведение/product/times'], roles: OPERANDS, args: both('') },
    { needs: ['произведение/product/сумма/sum/разность/difference/перемнож*/multiply'], roles: { f: 'polynomial' }, unless: '{:variable}', bonus: -0.5 },
    { needs: [`сложи*/прибав*/сложение/add/addition/${SUM}`], may: 'together', roles: OPERANDS, args: both(' + ') },
    { needs: ['вычти*/вычест*/отним*/отнять/subtract/take', 'из/от/from {f}'], may: 'away', roles: PAIR, args: '({f}) - ({g})' },
    { needs: ['разность/difference'], may: 'between/между', roles: PAIR, args: '({f}) - ({g})' },
    { needs: [DIVISION, 'на/by {g}'], roles: { f: 'fraction', g: 'expression' }, args: '({f})/({g})', bonus: -1 },
    { needs: [POWER, '{n} степень/power | степень/power {n}'], roles: { f: 'expression', n: 'ordinal|whole' }, args: '({f})^{n}' },
    { needs: ['квадрат/square'], may: POWER, unless: 'квадратный/корень/root', args: '({f})^2' },
    { needs: ['куб/cube'], may: POWER, unless: 'корень/root', args: '({f})^3' },
    { needs: [`${FIND} | значение/value | выполнить действия | perform operation | композиция/composition | binomial theorem | бином* ньютона`], may: 'композиция/composition', unless: '{:equation}', bonus: -1 },
  ],
};
