import { optional, type Role, type Wording, type Writer } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { lettersIn, tokensOf } from '../../../../src/wording/tags.js';
import {
  COEFFICIENTS,
  DIVISION,
  EVENLY,
  FIND,
  FOR_WHICH,
  HORNER,
  IS_DIVISIBLE,
  IS_FACTOR,
  POLYNOMIAL,
  QUOTIENT,
  REAL,
  REMAINDER,
  REMAINDER_THEOREM,
  ROOT,
  UNDETERMINED,
  WHOSE,
} from '../../../../src/wording/terms.js';
import { degreeOf } from '../worded-roots.js';
import { ownerOf, rootAsks } from './root-wording.js';

const LETTERS = `params | ${FOR_WHICH} | {:name} | параметр*/parameter/${COEFFICIENTS}/constant/констант*/значение/value | ${FIND} | подбер*/подобрать/какой/which/what/when/когда/need/choose`;

const RELATION =
  'зависимость/соотношение/связь/relation/relationship [между/between/among] | какому/каком/what условию/условии/condition';
const FIND_WORD = 'найти/найди/найдите/определи/определить/подбер*/find/=determine';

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

const withRoot = (f: string, c: string, multiplicity: string): string =>
  `${ownerOf(f)}; ${variableOf(f)} = ${c} multiplicity ${multiplicity}`;

const multiplicity: Role = (piece) =>
  (piece.kind === 'word' || piece.tags.has('whole')) && /^[2-9]$/.test(piece.value) && !piece.tags.has('degree')
    ? piece.value
    : undefined;

const unknownName = ({ tags, text }: Piece): string | undefined =>
  tags.has('name') || /^[AА]$/.test(text)
    ? lettersIn(tokensOf(text)).find((name) => /^[^a-cx-z]$/.test(name))
    : undefined;

/** The equality with A(x) for each bare A. */
function withUnknown(identity: string, name: string): string | undefined {
  const tokens = tokensOf(identity);
  const variable = variableOf(identity);
  // P(x + 1) may be a value of P as well as a product, but nobody writes a value of A.
  const isDoubtful = tokens.some(
    ({ text }, k) => text === name && tokens[k + 1]?.text === '(' && tokens[k + 3]?.text !== ')',
  );
  if (!lettersIn(tokens).includes(name) || (isDoubtful && !/^[A-D]$/.test(name))) return undefined;
  return tokens.reduceRight((whole, { text, end }, k) => {
    const isBare = text === name && !(tokens[k + 1]?.text === '(' && tokens[k + 3]?.text === ')');
    return isBare ? `${whole.slice(0, end)}(${variable})${whole.slice(end)}` : whole;
  }, identity);
}

/** What is no lower in degree than the divisor is no remainder. */
const withDivisor: Writer<string | undefined> = ({ f, q, r }) => {
  const [dividend, quotient, remainder] = [f, q, r].map(degreeOf);
  if (dividend === undefined || quotient === undefined || remainder === undefined) return undefined;
  return quotient >= 0 && remainder < dividend - quotient ? `${f} = (${q})*g(${variableOf(f)}) + (${r})` : undefined;
};

export const wording: Wording = {
  may: `обраща* | should/должен/должно | возможн*/possible | неопределенн* | букв*/letter | числ*/number | нацело | so that | make/makes | заданн* | ${REAL} {:name} | ${WHOSE} | ${LETTERS} | {:name+} | пары/pairs | неизвестный/unknown | ${EVENLY} | ${DIVISION} | ${REMAINDER_THEOREM} | ${HORNER} | ${UNDETERMINED} | leaves/leave/give | хотя бы один | at least one | результант*/resultant*/дискриминант/discriminant | одновременно`,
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
      roles: { f: 'parametric', c: 'number', k: multiplicity },
      args: ({ f, c, k }) => withRoot(f, c, k),
      bonus: 3,
    },
    {
      needs: [ROOT, 'кратность/multiplicity (ровно/exactly | в точности) {k}', '{f}'],
      roles: { f: 'parametric', c: 'number', k: multiplicity },
      args: ({ f, c, k }) => withRoot(f, c, `exactly ${k}`),
      bonus: 3,
    },
    {
      needs: [REPEATED],
      roles: { f: 'parametric', c: 'number' },
      args: ({ f, c }) => withRoot(f, c, '2'),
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
    ...rootAsks(`${LETTERS} | ${RELATION}`),
    {
      needs: [`${POLYNOMIAL} {name} | ${FIND_WORD} {applied}`, '{identity}'],
      may: 'верно/тождеств*/identity/identically | вместо/подстав*',
      roles: {
        identity: 'equation',
        name: optional(unknownName),
        applied: optional((piece) => (piece.text.endsWith(')') ? unknownName(piece) : undefined)),
      },
      args: ({ identity, name, applied }) => withUnknown(identity, name || applied),
      bonus: 3,
    },
    {
      needs: [`${REAL} [числ*/значение/number/value] {:name}`, `{c} ${ROOT} | ${ROOT} [{f}] {c}`],
      may: 'один/one',
      roles: {
        f: 'parametric',
        c: ({ tags, value }) => (tags.has('complex') && tags.has('number') ? value : undefined),
      },
      args: ({ f, c }) => `${ownerOf(f)}; ${variableOf(f)} = ${c}`,
      over: 'R',
      bonus: 5,
    },
    {
      needs: [
        `${FIND_WORD}/восстанов*/recover делитель/divisor | на какой/каком ${POLYNOMIAL} | by what/which ${POLYNOMIAL}`,
        `(${QUOTIENT}) [of] {q}`,
        `(${REMAINDER}) [of] {r}`,
      ],
      may: `делимое/dividend {f} | делимое/dividend | делитель/divisor | ${DIVISION} | на/by | получ*`,
      roles: { f: 'polynomial', q: 'expression', r: 'expression' },
      args: withDivisor,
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
