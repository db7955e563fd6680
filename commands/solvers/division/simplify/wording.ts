import type { Ask, Role, Wording } from '../../../../src/wording/ask.js';
import { inNames, listOf, optional } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import {
  AT,
  COEFFICIENTS,
  DIVISION,
  EXPANDED,
  FACTORS,
  FIND,
  FOR_WHICH,
  LEAST,
  POLYNOMIAL,
  PRODUCT,
  REMAINDER,
  SIMPLIFY,
  SUM,
  verdict,
  WHICH_OBJECT,
} from '../../../../src/wording/terms.js';
import { AFTER_EXPANDING } from '../high-powers/terms.js';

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

/** The x = 2 of a point, with its name. */
const point = ({ tags, text }: Piece): string | undefined => (tags.has('assignment') ? text : undefined);
const assigned = listOf(point);
/** The 2 and 3 of x = 1; 2; 3. */
const further = listOf((piece) => point(piece) ?? (piece.tags.has('number') && !piece.name ? piece.text : undefined));
/** A fraction, or an expression in x and y. The value of a polynomial in x is for Horner's scheme. */
const unlikeHorner: Role = ({ tags, value, needs = [] }) =>
  tags.has('polynomial') && (tags.has('fraction') || needs.some(({ name }) => /^[yz]$/.test(name))) ? value : undefined;
/** The 5 of "of degree below 5, over Z₅". */
const modulusAgain = optional((piece, all) =>
  piece.tags.has('whole') && all.some((other) => other !== piece && other.value === piece.value)
    ? piece.value
    : undefined,
);
const WITH_VALUES = `${FIND} | значение/value/подстав*/substitute/plug | ${AT}`;
const FUNCTION = 'функция/function/функциональн*/отображение';
const AS_FUNCTION = `${FUNCTION} | одинаков*/same/равные/equal значения/values`;
const SAME =
  'равны/равен/равенство/совпада*/одинаков*/эквивалент*/equal/same/coincide/equivalent/agree/identical | одну/одна и ту/та же';
const GIVES =
  'задает/задают/задающ*/задаваем*/определя*/define/defined/give/induce/represent/determine/принима*/take | как/as | полиномиальн* | всех/all/every/каждой точка/point';

/** The sum of the coefficients at even or at odd powers is (f(1) ± f(−1))/2. */
const halfSum = (powers: string, sign: string): Ask => ({
  needs: [`${SUM} ${COEFFICIENTS}`, `${powers} степень/power/degree/показатель/exponent`],
  may: `${AT} | стоящ*/члены/terms | {:variable} | ${AFTER_EXPANDING}`,
  roles: {
    f: ({ tags, value }) =>
      tags.has('polynomial') && !tags.has('parametric') && /[xх]/.test(value) ? value : undefined,
  },
  args: `f(x) = {f}; (f(1) ${sign} f(-1))/2`,
});

const POWER = 'возведи*/возвест*/возведен*/raise';

export const wording: Wording = {
  roles: { f: 'expression' },
  may: `общий/common ${FACTORS} | числител* знаменател* | numerator denominator | одной строкой | возможно | by powers | по убыванию [степеней] | descending [order/powers] | ${TIDY} | привести/приведи/приведите | скобки/brackets/parentheses | into | сокращенного умножения | бином*/binomial ньютона/theorem | значение/value`,
  unless: '=дают/=которые | at/при (~{:name} | ~=a/=а) ~.',
  takesEach: true,
  beside: 'предел/lim/limit | процент*/percent*',
  asks: [
    { needs: [TIDY], unless: 'сократи*/сокращ*/cancel* ~на/by ~{:whole}' },
    {
      needs: [TIDY, `(${AT}) {values} | подстав*/substitute/plug {values}`],
      may: `${WITH_VALUES} | его/it/its/затем/then/потом/результат/полученн*`,
      roles: { f: 'expression', values: assigned },
      bonus: 1,
    },
    {
      needs: [`${FIND} | значение/value`, `(${AT}) {values}`],
      may: WITH_VALUES,
      roles: { f: unlikeHorner, values: assigned },
      bonus: 1,
    },
    { needs: ['подстав*/substitute/plug'], may: 'into', roles: { f: inNames }, bonus: -0.5 },
    {
      needs: [`${FIND} | значение/value`, `(${AT}) {first} [,] [и/and] [${AT}] {more}`],
      may: `${WITH_VALUES} | (${AT}) {more}`,
      roles: { f: 'polynomial', first: point, more: further },
      bonus: -0.5,
    },
    {
      needs: [AS_FUNCTION, SAME],
      may: `${GIVES} | ли/whether | разные/различные/different/distinct ~${POLYNOMIAL}`,
      roles: { f: 'polynomial', g: 'expression' },
      args: '{f}; {g} as functions',
      unless: `степень/degree | ${FOR_WHICH}`,
      short: ({ equal }) => ['simplify-equal-functions', verdict(equal === true)],
    },
    {
      needs: [AS_FUNCTION, `${SAME} | ${LEAST} степень/degree | пониз*/понижени*/lower/=reduce | ${SIMPLIFY}`],
      may: `${GIVES} | ${SAME} | ${LEAST} | степень/degree [(меньше/ниже/below/under | less than) {bound}] | ту же | что и | равный`,
      roles: { f: 'polynomial', bound: modulusAgain },
      unless: `${FOR_WHICH} | все/all ${POLYNOMIAL} | {:polynomial} ~и/and ~{:polynomial}`,
      args: '{f} as a function',
    },
    halfSum('четн*/even', '+'),
    halfSum('нечетн*/odd', '-'),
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
    {
      needs: [
        `${DIVISION} на/by {g}`,
        'частное/quotient/получ*/дает/gives/get/got [of] {q}',
        `(${REMAINDER}) [of] {r}`,
      ],
      may: 'неполн*/частное/делимое/dividend | получ*/дает/gives/get/got/leaves',
      unless: `(${FIND}) ~остаток/remainder/частное/quotient`,
      roles: { g: 'expression?', q: 'expression?', r: 'expression?' },
      args: ({ g, q, r }) =>
        Number(r) >= Number(g) ? undefined : `(${g})*(${q}) + (${r})`.replace(/\((\d+)\)/g, '$1'),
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
