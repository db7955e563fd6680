import type { Ask, Role, Wording } from '../../../../src/wording/ask.js';
import {
  AT,
  COEFFICIENTS,
  DERIVATIVE,
  DIVISION,
  EVENLY,
  FACTORS,
  FIND,
  HORNER,
  IS_DIVISIBLE,
  QUOTIENT,
  REMAINDER,
  REMAINDER_THEOREM,
  ROOT,
  SOLVE,
  SUM,
} from '../../../../src/wording/terms.js';
import { AFTER_EXPANDING } from '../high-powers/terms.js';

const POINT = `(${AT}/точка/point) {c} | подстав*/plug/substitute/substituting [in/пожалуйста/туда/сюда] {c} [в/into/вместо]`;
const ROOT_IS = `${ROOT}/решение/solution {c} | {c} ${ROOT}/решение/solution`;
const MULTIPLICITY = 'кратность/multiplicity/порядок/order | сколько раз | how many times | скольки кратный';

/** The 2 of “roots of multiplicity 2” is no root. */
const OF_MULTIPLICITY = `${ROOT} [~of/with] ~=кратности/=multiplicity/=порядка/=order ~{:whole}`;

const isRoot: Ask['short'] = ({ multiplicity }) => ['horner-short-root', { multiplicity: Number(multiplicity) }];

/** With a value for y too, it is an expression to evaluate and no polynomial to divide. */
const inOneVariable: Role = ({ tags, value, needs = [] }) =>
  tags.has('polynomial') && !needs.some(({ name }) => /^[yz]$/.test(name)) ? value : undefined;

export const wording: Wording = {
  roles: { f: 'polynomial', c: 'number' },
  may: `простой/simple или/or кратный/=multiple/repeated | показатель ~кратности | div | уголком/столбик*/long [division] | не/without прибегая/выполняя/using/doing | ${DIVISION} | точн*/exact | вместо [{:variable}] | instead | принима*/take/takes | окажется | ${HORNER} | ${REMAINDER_THEOREM} | таблиц*/табличк*/table | значение/value`,
  unless: OF_MULTIPLICITY,
  asks: [
    {
      needs: ['наибольший/highest/largest степень/power {c}', '=делится/=делит/=divides/=dividing'],
      roles: { f: 'polynomial', c: 'polynomial' },
      short: isRoot,
      partial: true,
      bonus: 2,
    },
    { needs: ['обраща* в нуль/ноль | vanish*', `(${AT}) {c}`], unless: '{:parametric}', short: isRoot, partial: true },
    {
      needs: [
        'сколько раз | how many times',
        `входит/содержится/делит/divide/divides/${FACTORS}`,
        '{c} входит/содержится/встречается/делит/divide/divides/is/occur/appear',
      ],
      may: `входит/repeated/разложени*/${FACTORS}`,
      roles: { f: 'polynomial', c: 'polynomial' },
      partial: true,
    },
    { needs: [HORNER], may: `${DIVISION} | ${REMAINDER} | ${QUOTIENT}`, roles: { f: 'fraction' } },
    {
      needs: [HORNER, 'на/by {c} | делитель/divisor {c} | {c} ~into'],
      may: `${DIVISION} | ${REMAINDER} | ${QUOTIENT} | ${IS_DIVISIBLE} | ${EVENLY} | ${MULTIPLICITY}`,
      roles: { f: 'polynomial', c: 'polynomial' },
      bonus: 3,
    },
    {
      needs: [MULTIPLICITY, ROOT],
      may: `${ROOT_IS} | простой/simple/кратный/=multiple/repeated/повторя* | (${MULTIPLICITY}) {c}`,
      roles: { f: 'polynomial', c: 'number|whole' },
      short: isRoot,
      partial: true,
    },
    {
      needs: ['кратность/multiplicity'],
      may: `${FACTORS} {c}`,
      roles: { f: 'polynomial', c: 'expression' },
      short: isRoot,
      partial: true,
    },
    {
      needs: [
        `{c} [не/not] [{:times}] [кратный/repeated/multiple] ${ROOT}/решение/solution | ${ROOT} ~ли {c} | является/будет ~ли [{:times}] ${ROOT} {f} {c}`,
      ],
      may: 'не/not',
      unless: `другие/остальные/other/remaining/все/all | ${SOLVE} ~{:equation}`,
      short: isRoot,
      partial: true,
    },
    {
      needs: [HORNER],
      may: `${POINT} | ${ROOT_IS} | ${DIVISION} | ${REMAINDER} | ${QUOTIENT}`,
      roles: { f: 'polynomial', c: 'number' },
    },
    { needs: [HORNER], may: `${REMAINDER} | ${QUOTIENT}`, roles: { f: 'polynomial', c: 'polynomial' } },
    {
      needs: [`значение/value/подстав*/plug/substitute | ${FIND} | =равен/=равно/equal`, POINT],
      unless: DERIVATIVE,
      roles: { f: inOneVariable, c: 'number' },
      partial: 'remainder',
      short: ({ value }) => ['horner-short-value', { value: String(value) }],
    },
    {
      needs: [`${SUM} ${COEFFICIENTS}`],
      may: AFTER_EXPANDING,
      roles: { f: 'polynomial' },
      args: '{f}; 1',
      partial: 'remainder',
      short: ({ value }) => ['horner-short-sum', { value: String(value) }],
    },
    {
      needs: ['таблица/table/все/all значение/value', 'mod/модуль/modulo | {:residues}'],
      roles: { f: 'polynomial', m: 'residues|whole' },
      may: '{m}',
      args: '{f} mod {m}',
    },
  ],
};
