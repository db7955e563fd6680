import type { Ask, Role, Wording } from '../../../../src/wording/ask.js';
import { inNames } from '../../../../src/wording/ask.js';
import {
  DIVISION,
  EXPANDED,
  FACTORS,
  FIND,
  POLYNOMIAL,
  PRODUCT,
  SIMPLIFY,
  SUM,
  WHICH_OBJECT,
} from '../../../../src/wording/terms.js';

const TIDY = `${SIMPLIFY} | ${EXPANDED} | expand/expansion | раскрыт*/раскрой*/раскрыв* | multiply out | open/remove/expand brackets/parentheses | сократи*/сокращ*/cancel/=reduce/=reducing/=reduced/foil | lowest/simplest terms/form | несократим* | преобраз* | общий/common знаменатель/denominator | одна/single/one дробь/fraction | combine | подобные | =сократима/=сократимая/сократимость | tidy/condense/distribute | ${POLYNOMIAL} стандартного`;

const both =
  (sign: string): Ask['args'] =>
  (_, { operands }) =>
    operands.length < 2 ? undefined : operands.map((one) => `(${one})`).join(sign);
const OPERANDS = { operands: 'expression+' };
const PAIR = { f: 'expression', g: 'expression' };

/** A bare "find" asks nothing of a polynomial that is already written out. */
const unworked: Role = ({ tags, value, needs, text }) =>
  tags.has('expression') &&
  !/=\s*0$/.test(text) &&
  !tags.has('whole') &&
  (/[(!]|frac/.test(value) || tags.has('number') || tags.has('fraction') || needs?.length)
    ? value
    : undefined;

const POWER = 'возведи*/возвест*/возведен*/raise';

export const wording: Wording = {
  roles: { f: 'expression' },
  may: `общий/common ${FACTORS} | числител* знаменател* | numerator denominator | одной строкой | возможно | by powers | по убыванию [степеней] | descending [order/powers] | ${TIDY} | привести/приведи/приведите | скобки/brackets/parentheses | into | сокращенного умножения | бином*/binomial ньютона/theorem | значение/value`,
  unless: '=дают/=которые',
  takesEach: true,
  beside: 'предел/lim/limit | процент*/percent*',
  asks: [
    { needs: [TIDY], unless: 'сократи*/сокращ*/cancel* ~на/by ~{:whole}' },
    { needs: [WHICH_OBJECT, `раскладыва*/разлага*/${FACTORS}`], may: 'простейш*/partial', roles: { f: unworked } },
    {
      needs: ['умнож*/перемнож*/помнож*/multiply/multiplied/multiplication/произведение/product/times'],
      roles: OPERANDS,
      args: both(''),
    },
    { needs: [`${PRODUCT}/${SUM}/разность/difference`], roles: { f: inNames }, bonus: -0.5 },
    { needs: [`${PRODUCT}/умнож*/перемнож*/multiply`], roles: { f: unworked }, bonus: -0.5 },
    { needs: [`сложи*/прибав*/сложение/add/addition/${SUM}`], may: 'together', roles: OPERANDS, args: both(' + ') },
    {
      needs: ['вычти*/вычест*/отним*/отнять/subtract/take', 'из/от/from {f}'],
      may: 'away',
      roles: PAIR,
      args: '({f}) - ({g})',
    },
    { needs: ['разность/difference'], may: 'between/между', roles: PAIR, args: '({f}) - ({g})' },
    { needs: [DIVISION, 'на/by {g}'], roles: { f: 'fraction', g: 'expression' }, args: '({f})/({g})', bonus: -1 },
    {
      needs: [POWER, '{n} степень/power | степень/power {n}'],
      roles: { f: 'expression', n: 'ordinal|whole' },
      args: '({f})^{n}',
    },
    {
      needs: ['=квадрат/=square'],
      may: POWER,
      unless: 'квадратный/корень/root | which/have/=какие/=каких',
      args: '({f})^2',
    },
    { needs: ['=куб/=cube'], may: POWER, unless: 'корень/root | which/have/=какие/=каких', args: '({f})^3' },
    {
      needs: [
        `${FIND} | значение/value | сколько | выполнить действия | perform operation | композиция/composition | binomial theorem | бином* ньютона`,
      ],
      may: 'композиция/composition',
      roles: { f: unworked },
      bonus: -1,
    },
  ],
};
