import type { Wording, Writer } from '../../../../src/wording/ask.js';
import {
  COEFFICIENTS,
  DIVISION,
  EVENLY,
  FIND,
  FOR_WHICH,
  HORNER,
  IS_DIVISIBLE,
  IS_FACTOR,
  REAL,
  REMAINDER,
  REMAINDER_THEOREM,
  ROOT,
  UNDETERMINED,
  WHOSE,
} from '../../../../src/wording/terms.js';

const LETTERS = `params | ${FOR_WHICH} | {:name} | параметр*/parameter/${COEFFICIENTS}/constant/констант*/значение/value | ${FIND} | подбер*/подобрать/какой/which/what/when/когда/need/choose`;

const conditions = (f: string, ...parts: string[][]): string => [`f = ${f}`, ...parts.flat()].join('; ');

/** «делится на x − 1, при делении на x + 2 даёт остаток 3, а f(0) = 1», in any number and order. */
const CONDITIONS = [
  `на/by {divisors} [leaves/left] (${REMAINDER}) [of/should/must/должен] {remainders}`,
  `(${REMAINDER}) [of] {remainders} [${DIVISION}] на/by {divisors}`,
  `(${REMAINDER}) [${DIVISION}] [{f}] [${DIVISION}] на/by {divisors} {remainders}`,
  `(${REMAINDER}) [от/of/when] [${DIVISION}] {f} [${DIVISION}] на/by {divisors} {remainders}`,
  `на/by {divisors} дает/gives/leaves/is {remainders}`,
  `(${IS_DIVISIBLE}) [${EVENLY}] [на/by] {factors} [на/by {factors}]`,
  `на/by {factors} (${EVENLY})`,
  `{factors} (${IS_FACTOR})`,
  `делитель/множитель/factor {factors}`,
  `{roots} ${ROOT}/решение/solution`,
  `(обраща* в нуль/ноль | vanish*) при/at {roots}`,
  `[один/one] ${ROOT} {f} {roots}`,
  `${ROOT}/решение/solution [равный/equal] [at] {roots}`,
  '{values}',
].join(' | ');

const withRemainders: Writer<string | undefined> = ({ f }, { divisors, remainders, factors, roots, values }) => {
  const stated = [
    divisors.map((g, k) => `${g} | f - (${remainders[k]})`),
    factors.map((g) => `${g} | f`),
    roots.map((root) => `f(${root}) = 0`),
    values.map((value) => value.replace(/^[^('′]+/, 'f')),
  ];
  return divisors.length === remainders.length ? conditions(f, ...stated) : undefined;
};

const variableOf = (f: string): string => (/[xх]/.test(f) ? 'x' : (/[zt]/.exec(f)?.[0] ?? 'x'));

const MULTIPLICITY =
  'кратность/multiplicity/порядок [не ниже/меньше/менее] [чем] [at least] {k} [и выше/больше] [or more/higher]';
const REPEATED = `${ROOT} кратности выше/больше первой/единицы | кратный/=multiple/repeated/двойной/двукратный/double/равные/одинаковые/совпадающие/equal/coincident [${REAL}] ${ROOT} | ${ROOT} [{f}] (кратный/двойной/совпад*/совпал*/=равны/equal/repeated/coincide | не/not [все/all] различны/distinct) | не/not все/all ${ROOT} {f} различны/distinct | дискриминант/discriminant [{f}] нулю/zero`;

export const wording: Wording = {
  may: `обраща* | should/должен/должно | возможн*/possible | неопределенн* | букв*/letter | числ*/number | нацело | so that | make/makes | заданн* | ${REAL} {:name} | ${WHOSE} | ${LETTERS} | {:name+} | пары/pairs | неизвестный/unknown | ${EVENLY} | ${DIVISION} | ${REMAINDER_THEOREM} | ${HORNER} | ${UNDETERMINED} | leaves/leave/give | хотя бы один | at least one | результант*/resultant*/дискриминант/discriminant | одновременно`,
  beside: 'система/system/simultaneous* | неравенств*/inequalit*',
  asks: [
    {
      needs: [
        `общий/common/shared ${ROOT}/решение/solution/делитель/множитель/factor | share [common] ${ROOT} | ${ROOT} in common`,
      ],
      has: 'parametric',
      roles: { f: 'polynomial', g: 'polynomial' },
      args: 'common {f}, {g}',
      bonus: 2,
    },
    {
      needs: [ROOT, `${MULTIPLICITY} | {k} ${ROOT} | ${ROOT} {:number} {k}`, '{f}'],
      may: 'не менее/ниже [чем] | at least | по крайней мере',
      roles: {
        f: 'parametric',
        c: 'number',
        k: (piece) =>
          (piece.kind === 'word' || piece.tags.has('whole')) && /^[2-9]$/.test(piece.value) && !piece.tags.has('degree')
            ? piece.value
            : undefined,
      },
      args: ({ f, c, k }) => `(${variableOf(f)} - (${c}))^${k} | ${f}`,
      bonus: 3,
    },
    {
      needs: [REPEATED],
      roles: { f: 'parametric', c: 'number' },
      args: ({ f, c }) => `(${variableOf(f)} - (${c}))^2 | ${f}`,
      bonus: 2,
    },
    { needs: [REPEATED], may: `два/two | ${REAL}`, roles: { f: 'parametric' }, args: 'multiple {f}', bonus: 2 },
    {
      needs: [CONDITIONS, LETTERS],
      roles: {
        f: 'parametric',
        divisors: 'polynomial+?',
        remainders: 'expression+?',
        factors: 'polynomial+?',
        roots: 'number+?',
        values: 'value+?',
      },
      args: withRemainders,
      bonus: 3,
    },
    { needs: ['{condition}', LETTERS], has: 'parametric', roles: { condition: 'divisibility' } },
    {
      needs: [
        '{identity}',
        `params | тождеств*/identity/identically/identical | всех/любом/любых/all/every/any [значение/value] [${REAL}] {:variable} | {:name} ,/и/and {:name} | ${COEFFICIENTS}/constant`,
      ],
      may: `тождеств*/identity/identically | [${REAL}] {:variable}`,
      has: 'parametric',
      roles: { identity: 'equation|congruence' },
    },
    {
      needs: ['=равны/совпада*/тождеств*/equal/same/identical*', LETTERS],
      has: 'parametric',
      may: '{:variable}',
      roles: { f: 'expression', g: 'expression' },
      args: '{f} = {g}',
    },
  ],
};
