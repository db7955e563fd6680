import type { Ask, Role, Wording, Writer } from '../../../../src/wording/ask.js';
import { listOf, optional } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import {
  AT,
  COEFFICIENTS,
  EXPANDED,
  FIND,
  LEAST,
  POLYNOMIAL,
  UNDETERMINED,
  WHOSE,
} from '../../../../src/wording/terms.js';

const INTERPOLATE = 'interp/interpol*/интерпол*/проинтерпол*/лагранж*/lagrang*/ньютон*/newton*';
const CURVE = `${INTERPOLATE} | ${POLYNOMIAL}/парабола/прямая/cubic/quadratic/quartic/parabola/line/curve/функция/function | {shape} | ${LEAST} degree/степени`;
const NODES = '(точка/узел/узлы/при/point/node/at/when/for/=в)';
const VALUES =
  'значение/value/равен/равно/равна/is/be/equals/equal/дает/давал/получается/выходит/будет/get/gives/give/returns';

/** The degree of ax² + bx + c, where every coefficient is a letter of its own. */
const generalDegree = optional(({ tags, value }) => {
  const terms = value.replace(/[\s*{}]|\\cdot/g, '').split('+');
  const isGeneral =
    tags.has('parametric') && terms.every((term) => /^[a-zа-в](?:_?\d|[₀-₉])?(?:[xх](?:\^\d|[²³⁴])?)?$/i.test(term));
  return isGeneral ? String(terms.length - 1) : undefined;
});

/** Through more points than its degree allows there may be no such curve, and through fewer there are many. */
function fitted(
  count: number,
  { bound, degree, named, shape }: Readonly<Record<string, string>>,
  points: string,
): string | undefined {
  const stated = [bound && Number(bound) - 1, degree, named, shape].filter(Boolean);
  return count > 1 && stated.every((one) => Number(one) === count - 1) ? points : undefined;
}

const paired: Writer<string | undefined> = (values, { xs, ys }) =>
  xs.length === ys.length ? fitted(xs.length, values, xs.map((x, k) => `(${x}; ${ys[k]})`).join(' ')) : undefined;

/** Each `x = 1`, or each `y = 2`. */
const named = (letter: string): Role =>
  Object.assign(({ tags, name, value }: Piece) => (tags.has('number') && name?.[0] === letter ? value : undefined), {
    isList: true,
  });

/** `f(4)` or `f'(4) = ?` of a function that nothing defines. */
const CALL = /^[fgpPL](?:['′’″]*)\(-?[\d.,/ ]+\)(?:\s*[-=]\s*\??)?$/;
const call = ({ text }: Piece): string | undefined =>
  CALL.test(text) ? text.replace(/\s*[-=]\s*\??$/, '') : undefined;
const calls: Role = listOf(call);
const POINT = `(${AT}/точка/point) {c}`;
const WITH_VALUE = `${FIND} | {:name} | значение/value | его/it/its/затем/then | приближенно/approximate/estimate/оцени*`;

const valueIs: Ask['short'] = ({ value }) =>
  value === undefined ? undefined : ['interp-short-value', { value: String(value) }];

const DEGREES = { bound: 'whole|ordinal?', degree: 'ordinal|whole?', named: 'degree?', shape: generalDegree };

const fromPairs: Writer<string | undefined> = (values, { points }) => fitted(points.length, values, points.join(' '));
const fromValues: Writer<string | undefined> = (values, { points }) => fitted(points.length, values, points.join(', '));
const fromTable: Writer<string | undefined> = (values) =>
  fitted(values.points.split(';')[0].trim().split(/,? /).length - 1, values, values.points);

/** The ways to ask for a value too, where the points are of this kind. */
function withValue(points: Role, write: Writer<string | undefined>): Ask[] {
  const asking = (needs: Ask['needs'], c: Role, ending: (c: string) => string): Ask => ({
    needs,
    may: WITH_VALUE,
    roles: { points, c, ...DEGREES },
    args: (values, lists) => write(values, lists)?.concat(...lists.c.map(ending)),
    short: valueIs,
    bonus: 3,
  });
  return [
    { ...asking([`${CURVE} | ${FIND}`], call, (c) => `, ${c} = ?`), partial: 'evaluation' },
    asking([`${CURVE} | ${FIND}`], calls, (c) => `, ${c} = ?`),
    asking([CURVE, 'значение/value/evaluate/вычисли*', POINT], 'number?', (c) => ` at ${c}`),
  ];
}

export const wording: Wording = {
  may:
    `разделенн* разност* | крив* | натян*/подгон*/подогн* | задан*/заданн* | passing/through/interpolant | ${WHOSE} | ${CURVE} | ${LEAST} [возможный/possible] [степень/degree] | степень/degree (не выше/больше/более/превосходящей | at most | [at] most) [чем] {degree} | степень/degree (ниже/меньше/below/under | less than) {bound} | {degree} ~степень/degree | степень/degree ~{degree} [or less/lower] | не выше/более {degree} степень | {named} | ` +
    `проход*/пройд*/пойдет/проведи*/провест*/содержит/принима*/восстанов*/pass/fit/hit/contain/attain/recover/reconstruct/agree/match | график/graph | таблиц*/табличк*/таблично/table/tabulated/data/данные | ${VALUES} | узел/узлы/node/pts/координат* | эрмит*/hermit* | кратн* узел/узлы | форма | единственный/unique | ${COEFFICIENTS} | ${EXPANDED} | трем/трех/три/четыре/четырем/пять/двум/две/two/three/four/five точка/point`,
  methods: {
    lagrange: 'лагранж*/lagrang*',
    newton: 'ньютон*/newton* | разделенных/конечных/divided разностей/differences',
    system: `${UNDETERMINED} | систем*/system [линейных/linear] | вандермонд*/vandermonde`,
  },
  // A letter is no point to find a value at, though elsewhere it is filler.
  unless: 'at/при/точке (~{:name} | ~=a/=а) ~.',
  beside:
    'окружност*/треугольник*/площад*/объем*/периметр*/радиус*/расстояни*/плоскост* | circle/triangle/area/volume/perimeter/radius/distance/midpoint | ' +
    'наименьших квадратов | least squares | best fit | регресси*/regression/сплайн*/spline',
  asks: [
    { needs: [CURVE], roles: { xs: named('x'), ys: named('y'), ...DEGREES }, args: paired },
    {
      needs: [CURVE],
      roles: { points: 'pair+', ...DEGREES },
      args: fromPairs,
    },
    {
      needs: [`${CURVE} | {:name} | ${FIND}`],
      roles: { points: 'value+', ...DEGREES },
      args: fromValues,
      bonus: 3,
    },
    ...withValue('value+', fromValues),
    ...withValue('pair+', fromPairs),
    ...withValue('table', fromTable),
    {
      needs: [CURVE],
      roles: { points: 'table', ...DEGREES },
      args: fromTable,
    },
    {
      needs: [
        CURVE,
        '{xs} ~в/to ~{ys} | {ys} ~at/при ~{xs}',
        `перевод*/отобража*/maps/sends/sending/mapping/takes/${VALUES}`,
      ],
      roles: { xs: 'number*?', ys: 'number*?', ...DEGREES },
      unless: `в {xs} ${VALUES}`,
      args: paired,
    },
    {
      needs: [
        CURVE,
        `узлы/nodes/абсциссы [интерполяции] {xs} [.] значения/values/ординаты [в] [узлах] {ys} | ${NODES} {xs} [принима*] [соответственно] (${VALUES}) [${VALUES}] [соответственно] {ys} | ${VALUES} {ys} ${NODES} {xs}`,
      ],
      roles: { xs: 'number|whole+?', ys: 'number|whole+?', ...DEGREES },
      args: paired,
    },
  ],
};
