import type { Ask, Wording } from '../../../../src/wording/ask.js';
import {
  DIVISION,
  EVENLY,
  FIND,
  IS_DIVISIBLE,
  IS_FACTOR,
  OPERAND,
  POLYNOMIAL,
  PRODUCT,
  QUOTIENT,
  REMAINDER,
  REMAINDER_THEOREM,
  SUM,
  verdict,
  WHOSE,
} from '../../../../src/wording/terms.js';

const BY = `на/by {g} | {g} ~, ~делитель ~, {f} ~, ~делимое | {f} ~, ~делимое ~, {g} ~, ~делитель | делитель/divisor {g} | делимое/dividend {f} | {g} ~as divisor | {f} ~as dividend | {g} ~into {f}`;

const divides: Ask['short'] = ({ remainder }) => [
  'div-short-divides',
  { ...verdict(remainder === '0'), remainder: String(remainder) },
];

const isNumeral = (text: string): boolean => /^[-−\d/ ]+$/.test(text);

/** Nobody divides a polynomial by a number with a remainder, or a number by a polynomial. */
const args: Ask['args'] = ({ f, g }) =>
  /[a-zх]/i.test(f + g) && (isNumeral(f) || isNumeral(g)) ? undefined : `${f}; ${g}`;

export const wording: Wording = {
  roles: { f: OPERAND, g: OPERAND },
  // A remainder that is given is no dividend.
  unless:
    'дает/дают/давал*/дающ*/leaves/leaving/gives/giving/has остаток/remainder [of | ~, ~равный] ~{:whole} | остаток/remainder ~=равен/is ~{:whole}',
  may: `${WHOSE} | сколько ~в ~остатке | неотрицательн*/nonnegative | non negative | (${REMAINDER}) [должен] положительн*/positive | правильн*/proper дробь/часть/fraction | алгоритм деления | polynomial division | лесенк* | получается | deg | {:name+} | ${DIVISION} | ${REMAINDER} | ${QUOTIENT} | ${EVENLY} | ${REMAINDER_THEOREM} | уголок/уголком/столбик*/long/=euclidean/евклидово/algebraic/=div | целая [дробная] часть`,
  asks: [
    {
      needs: [
        IS_DIVISIBLE,
        'на/by {g} | =кратно/=кратен [многочлену/числу/двучлену] ~{g} | =кратно/=кратен ~ли {f} {g} | =multiple of {g}',
      ],
      unless: '{:parametric}',
      may: 'не/not',
      args,
      short: divides,
      partial: true,
    },
    {
      needs: [
        `{g} [не/not] (${IS_FACTOR}) [of/для] {f} | =делит/делитель [ли] {g} {f} | does {g} [${EVENLY}] divide {f}`,
      ],
      may: 'не/not',
      args,
      short: divides,
      partial: true,
    },
    {
      needs: [REMAINDER, BY],
      may: 'не/without выполняя/производя/деля/dividing/performing/doing',
      unless: `div | ${QUOTIENT} | с/with остатком/remainder | уголком/столбик*/long`,
      args,
      short: ({ remainder }) => ['div-short-remainder', { remainder: String(remainder) }],
      partial: 'remainder',
      bonus: 1.5,
    },
    { needs: [`div | ${DIVISION} | ${QUOTIENT} | ${REMAINDER} | уголком/столбик*`, BY], args },
    {
      needs: ['на какой/что | by what/which', 'умнож*/multipl*', 'получ*/get/obtain/give {f}'],
      roles: { f: 'polynomial', g: 'polynomial' },
    },
    {
      needs: [`div | ${QUOTIENT} | деление/division/уголком/столбик* | ${REMAINDER}`],
      unless: `на/by/into | ${SUM}/${PRODUCT}`,
      args,
    },
    {
      needs: ['делимое/dividend', QUOTIENT, REMAINDER, `(${FIND}) делитель/divisor`],
      may: `делимое/dividend {f} | (${QUOTIENT}) {q} | (${REMAINDER}) {r}`,
      roles: { f: OPERAND, q: OPERAND, r: OPERAND },
      args: '{f} - ({r}); {q}',
    },
    {
      needs: [
        'сколько раз {g} содержится/помещается/укладывается/входит/влезает в {f} | how many times [does] {g} go/goes/fit into {f}',
      ],
      may: 'сколько',
      bonus: 1,
      args,
    },
    {
      needs: [
        `div | ${DIVISION} | ${QUOTIENT} | ${REMAINDER} | уголком/столбик* | целая [дробная] часть | polynomial/whole/integer part | ${POLYNOMIAL} [plus] правильной/proper дроби/часть/fraction | mixed form/number`,
      ],
      may: 'выдели*/extract/separate | сумма/sum | plus | mixed',
      roles: { f: ({ tags, value }) => (tags.has('fraction') && tags.has('polynomial') ? value : undefined) },
    },
  ],
};
