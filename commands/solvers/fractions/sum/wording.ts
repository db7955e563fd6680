import type { Ask, Role, Wording } from '../../../../src/wording/ask.js';
import { FIND, SIMPLIFY, SUM } from '../../../../src/wording/terms.js';

const ADD = `${SUM}/просуммир*/суммир*/сложи*/summation/series/ряд/sigma | add/adding [up]`;
const RANGE = 'от/с/from {from} до/по/to/through {to} | {from} ~до/to {to}';
const FIRST = 'первых/first {to}';

const TERM: Role = ({ kind, tags, value }) => (kind === 'formula' && tags.has('polynomial') ? value : undefined);
const END: Role = ({ kind, tags, value, text }) => {
  if (/^[a-z] ?= ?[a-z]$/i.test(text)) return text.slice(-1);
  if (tags.has('infinity') || (kind === 'word' && /^(?:бесконечн|inf)/i.test(text))) return 'inf';
  return ['integer', 'whole', 'name', 'polynomial'].some((tag) => (tags as ReadonlySet<string>).has(tag))
    ? value
    : undefined;
};

/** Terms that are said in words, and whether their count and their last index are the same. */
const NAMED_TERMS: readonly (readonly [phrase: string, term: string])[] = [
  ['квадраты/squares', 'k^2'],
  ['кубы/cubes', 'k^3'],
  ['{power} степеней/powers', 'k^{power}'],
  ['натуральных/целых/чисел/natural/=integers/numbers', 'k'],
];

export const wording: Wording = {
  may: `разложив/разложени*/splitting/decomposing | method differences | adding | converge/converges/сходится | частичн*/partial | {:variable} | ${ADD} | значение/value | замкнут*/closed [form/вид] | общий/general член/term | телескоп*/telescop* | бесконечн*/infinite/inf/infinity | конечн*/finite | {:name+} | идет/меняется/пробегает/goes/runs/ranges/ranging | включительно/inclusive | слагаем*/член/terms | простейш* | partial fractions | ${SIMPLIFY} | in terms | натуральных/целых/natural/positive/=integers/последовательных/consecutive`,
  takesEach: true,
  beside:
    'сходимост*/convergen*/diverge* | вероятност*/probabilit* | сколькими способами | how many ways | =среднее/медиан*/дисперси*/=mean/median/variance/average',
  asks: [
    {
      needs: [`${ADD} | ${FIND} | формула/formula/closed/сверн*/значение/value/сколько/${SIMPLIFY}`],
      roles: {
        series: ({ tags, value }) =>
          tags.has('series') ? value.replace(/^[A-Za-z](?:_\{?\w\}?|\(\w\))? ?= ?/, '') : undefined,
      },
    },
    { needs: [ADD, RANGE], roles: { term: TERM, from: 'integer|whole', to: END } },
    { needs: [ADD, `${FIRST} член/слагаем*/terms`], roles: { term: TERM, to: END }, args: '{term}; 1; {to}' },
    ...NAMED_TERMS.flatMap(([phrase, term]): Ask[] => [
      {
        needs: [ADD, phrase, RANGE],
        roles: { from: 'whole', to: END, power: 'ordinal?' },
        args: `${term}; {from}; {to}`,
      },
      { needs: [ADD, phrase, FIRST], roles: { to: END, power: 'ordinal?' }, args: `${term}; 1; {to}` },
    ]),
    { needs: [ADD, 'нечетных/odd', FIRST], roles: { to: END }, args: '2k - 1; 1; {to}' },
    { needs: [ADD, 'четных/even', FIRST], roles: { to: END }, args: '2k; 1; {to}', bonus: 1 },
  ],
};
