import type { Ask, Role, Wording } from '../../../../src/wording/ask.js';
import { listOf } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { FIND, FOR_WHICH, REAL, SOLVE } from '../../../../src/wording/terms.js';
import { hasRelation } from './input.js';

const one = ({ kind, value }: Piece): string | undefined =>
  kind === 'formula' && hasRelation(value) ? value : undefined;

/** An equation counts only beside an inequality: x² = 4, x > 0. */
const condition = (piece: Piece, all: readonly Piece[]): string | undefined =>
  piece.tags.has('equation') && piece.name === undefined && all.some(one) ? piece.text : one(piece);
const several: Role = listOf(condition);

/** The first inequality, and each that comes after an “or”. */
function alternative(piece: Piece, all: readonly Piece[]): string | undefined {
  const before = all.slice(0, all.indexOf(piece)).filter(({ kind }) => kind !== 'mark');
  return !before.some(one) || /^(?:или|либо|or)$/i.test(before[before.length - 1].text) ? one(piece) : undefined;
}
const alternatives: Role = listOf(alternative);
const joinedByOr: Ask['args'] = (_, { f }) => f.join(' or ');

const INEQUALITY = 'неравенств*/inequalit*';
const INTERVALS =
  '(метод/способ | method [of]) интервалов/промежутков/intervals | interval method | sign chart/table/diagram/analysis';
const WHERE = `${FOR_WHICH} | где/where/when/когда | при ~которых | на каких промежутках/интервалах | on/over which/what intervals | (${FIND} | все/all) [все/all] [${REAL}] [значения/values/числа/numbers] [of] {:variable}`;
const ASKS = `${INEQUALITY} | ${SOLVE} | ${INTERVALS} | ${WHERE}`;
const SYSTEM = 'систем*/system/simultaneous*/одновременно';
const EITHER = 'или/либо/or/совокупност*';

const ZERO = 'нуля/ноля/нулю/zero';
const EQUAL = 'или/либо/or равно/равен/равна/equal';

/** For each relation, the words for it against zero and against anything. */
const RELATIONS = [
  [
    '>=',
    'неотрицательн*/nonnegative | не/non/not ~отрицательн*/negative',
    `больше/greater [than] ${EQUAL} | не ~меньше | at ~least`,
  ],
  [
    '<=',
    'неположительн*/nonpositive | не/non/not ~положительн*/positive',
    `меньше/less [than] ${EQUAL} | не ~больше/превосходит/превышает | at ~most`,
  ],
  ['>', 'положительн*/positive', '=больше/превосходит/превышает/exceed | greater/larger/bigger than'],
  ['<', 'отрицательн*/negative', '=меньше | less/smaller than'],
];

const inWords = RELATIONS.flatMap(([relation, sign, comparison]): Ask[] => [
  {
    needs: [WHERE, `${sign} | (${comparison}) ${ZERO}`],
    may: 'принима*/take/takes | значения/values',
    // Asked of the roots, or of a parameter, it is another question.
    roles: {
      f: ({ tags, value }) =>
        tags.has('polynomial') && !tags.has('variable') && !tags.has('equation') ? value : undefined,
    },
    args: `{f} ${relation} 0`,
  },
  {
    needs: [ASKS, `{f} [is] (${comparison}) [чем] [значени*] {g}`],
    roles: { f: 'polynomial', g: 'expression' },
    args: `{f} ${relation} {g}`,
  },
]);

const SUMMARIES = {
  least: 'наименьш*/минимальн*/least/smallest/lowest',
  greatest: 'наибольш*/максимальн*/greatest/largest/biggest',
  count: 'сколько/количество | =число ~целых/натуральных | how many | =number of',
  sum: 'сумма/sum',
};
const SOLUTIONS = `${SOLVE}/удовлетвор*/satisf*`;

/** «Наибольшее целое решение», «сумма натуральных решений». */
const ofWholeSolutions = Object.entries({
  Z: 'целый/целочисленный/integer/whole',
  N: 'натуральный/natural | positive integer | целый положительный',
}).flatMap(([among, kind]): Ask[] => {
  const needs = [`(${kind}) [число/значение/number/value] [{:variable}]`, SOLUTIONS];
  const common = { args: `{f} over ${among}`, may: `${SYSTEM} | имеет/has/have`, unless: EITHER };
  const summaries = Object.entries(SUMMARIES).map(
    ([key, phrase]): Ask => ({
      ...common,
      needs: [...needs, phrase],
      partial: true,
      short: (answer) =>
        key in answer ? [`inequality-short-${key}`, { value: String(answer[key] ?? 'none') }] : undefined,
    }),
  );
  return [{ ...common, needs }, ...summaries];
});

export const wording: Wording = {
  roles: { f: several },
  may: `${ASKS} | двойн*/квадратн*/линейн*/дробн*/рациональн*/нестрог*/строг*/double/compound/linear/rational/strict [рациональн*] ~${INEQUALITY} | верно/истинно/holds/hold/true/satisf* | числов* прямой/оси | number line | interval notation | в виде промежутк*/интервал*`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [SYSTEM], unless: EITHER, bonus: 1 },
    {
      needs: ['=неравенства/=inequalities'],
      roles: { f: one },
      unless: `${EITHER} | ${SYSTEM} | satisf*/удовлетвор*/both/оба/hold/выполня*/верны | ${WHERE}`,
      bonus: 4,
    },
    { needs: [ASKS], unless: EITHER },
    { needs: [ASKS, 'или/либо/or'], roles: { f: alternatives }, unless: SYSTEM, args: joinedByOr },
    { needs: ['совокупност*'], may: EITHER, unless: SYSTEM, args: joinedByOr },
    ...inWords,
    ...ofWholeSolutions,
  ],
};
