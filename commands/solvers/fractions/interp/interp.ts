import { checkDigits, refuseLetters } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { Irrational, radicalsOf } from '../../../../src/algebra/fields/surd.js';
import { digitsOf } from '../../../../src/algebra/polynomials/denominators.js';
import { type Family, filledCount, leastFamily } from '../../../../src/algebra/polynomials/derivative-conditions.js';
import { lagrange, passesThrough, type ValueTable } from '../../../../src/algebra/polynomials/interpolation.js';
import { derivativeOfOrder, Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { readConditions, type TypedPoint } from '../../../../src/notation/points.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { derivativeName } from '../../division/point.js';
import { chain, commaList, listed } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { moduloNote } from '../../steps/modulo.js';
import { type Asked, askedValues } from './asked.js';
import { byCoefficients, callOf, conditionsOf, freeNames, inFreeLetters, isHermite } from './derivatives.js';
import { interpMarker } from './marker.js';
import { byLagrange, byNewton, bySystem, type Interpolation } from './methods.js';
import { interpolationPlot } from './plot.js';
import { wording } from './wording.js';

interface Problem {
  readonly points: ValueTable<unknown>;
  readonly asked: readonly Asked<unknown>[];
}

const METHODS = { lagrange: byLagrange, newton: byNewton, system: bySystem };
type Method = keyof typeof METHODS;

/** Past so many points a method's steps would run to pages. */
const MAX_POINTS: Record<Method, number> = { lagrange: 10, newton: 16, system: 8 };
const MAX_POINTS_FOR_LAGRANGE_FIRST = 5;
/** Numbers in the steps grow with the digits of the values, and with those of the nodes times the points squared. */
const MAX_DIGITS_IN_STEPS = 1200;
const MAX_POINTS_SUBSTITUTED = 5;

const countRadicals = (nodes: readonly unknown[]): number =>
  radicalsOf(nodes.filter((node) => node instanceof Irrational)).length;

function refuseRepeatedNode<T>({ field, nodes, values }: ValueTable<T>, typed: readonly TypedPoint[]): void {
  nodes.forEach((node, j) => {
    const { order } = typed[j];
    const first = nodes.findIndex((other, k) => typed[k].order === order && field.equals(other, node));
    if (first === j) return;
    const [x, one, other] = [node, values[first], values[j]].map((value) => plain(field.express(value)));
    if (order) throw new Refusal('domain', 'derivative-repeated', { x, order }, typed[j].x.at);
    const reason = one === other ? 'point-repeated' : field.characteristic > 0n ? 'node-repeated-mod' : 'node-repeated';
    throw new Refusal('domain', reason, { x, one, other, modulus: String(field.characteristic) }, typed[j].x.at);
  });
}

/** With the conditions at one node together, lowest order first. */
function withOrders<T>({ field, nodes, values }: ValueTable<T>, typed: readonly TypedPoint[]): ValueTable<T> {
  const orders = typed.map(({ order = 0 }) => order);
  const firsts = nodes.map((node) => nodes.findIndex((other) => field.equals(other, node)));
  const places = [...nodes.keys()].sort((j, k) => firsts[j] - firsts[k] || orders[j] - orders[k]);
  const sorted = <U>(column: readonly U[]): U[] => places.map((j) => column[j]);
  const table = { field, nodes: sorted(nodes), values: sorted(values), orders: sorted(orders) };
  const count = filledCount(table);
  if (count > LIMITS.derivativeConditions)
    throw new Refusal('limit', 'derivative-conditions', { limit: LIMITS.derivativeConditions });
  const digits = digitsOf(field, nodes) * count ** 2 + digitsOf(field, values) * count;
  if (digits * count * 4 ** countRadicals([...nodes, ...values]) > LIMITS.interpolationVolume)
    throw new Refusal('limit', 'volume');
  return table;
}

/** The methods whose steps fit on a few pages, the usual one first. */
function suitableMethods<T>({ field, nodes, values }: ValueTable<T>): Method[] {
  const digits = digitsOf(field, nodes) * nodes.length ** 2 + digitsOf(field, values);
  if (digits * 2 ** countRadicals(nodes) > MAX_DIGITS_IN_STEPS) return [];
  const order: Method[] =
    nodes.length <= MAX_POINTS_FOR_LAGRANGE_FIRST ? ['lagrange', 'newton', 'system'] : ['newton', 'lagrange', 'system'];
  return order.filter((method) => nodes.length <= MAX_POINTS[method]);
}

function withoutSteps<T>(points: ValueTable<T>, reason: string, t: Translator): Interpolation<T> {
  const count = points.nodes.length;
  return { polynomial: lagrange(points).polynomial, steps: [step(t(reason, { count, degree: count - 1 }))] };
}

interface Found<T> {
  readonly family: Family<T>;
  readonly steps: Step[];
  readonly methods: Method[];
}

function fromValues<T>(points: ValueTable<T>, asked: string | undefined, t: Translator): Found<T> {
  const { field, nodes, values } = points;
  const isTrivial = nodes.length === 1 || values.every((value) => field.isZero(value));
  const methods = methodsFrom(asked, isTrivial ? [] : suitableMethods(points));
  const reason = nodes.length === 1 ? 'interp-one-point' : isTrivial ? 'interp-zeros' : 'interp-long';
  const { polynomial, steps } = methods.length > 0 ? METHODS[methods[0]](points, t) : withoutSteps(points, reason, t);
  verify(polynomial.degree < nodes.length, 'the degree is least');
  return { family: { polynomial, free: [] }, steps, methods };
}

function fromDerivatives<T>(points: ValueTable<T>, asked: string | undefined, t: Translator): Found<T> {
  const family = leastFamily(points);
  if (family === undefined)
    throw new Refusal('domain', 'derivative-vanishes', { modulus: `${points.field.characteristic}` });
  const fitting = suitableMethods(points);
  const suits = (method: Method): boolean =>
    fitting.includes(method) &&
    (method === 'newton' ? isHermite(points) : family.polynomial.degree < MAX_POINTS.system);
  const methods = methodsFrom(asked, (['system', 'newton'] as const).filter(suits));
  if (methods.length === 0) return { family, steps: [step(t('interp-long-system'))], methods };
  if (methods[0] === 'system') return { family, steps: byCoefficients(points, family, t), methods };
  const { polynomial, steps } = byNewton(points, t);
  verify(polynomial.equals(family.polynomial), 'the divided differences give the same');
  return { family, steps, methods };
}

function checkAtNodes<T>({ polynomial: f, free }: Family<T>, points: ValueTable<T>, t: Translator): Block[] {
  const { field, nodes, values, orders } = points;
  verify(
    [f, ...free.map((other) => f.add(other))].every((member) => passesThrough(member, points)),
    'the polynomial passes through the points',
  );
  if (nodes.length > MAX_POINTS.newton)
    return [text(orders ? t('interp-checked-all') : t('interp-checked', { count: nodes.length }))];
  const isShort = nodes.length <= MAX_POINTS_SUBSTITUTED && digitsOf(field, f.coefficients) < 6;
  const lines = nodes.map((node, j) => {
    const order = orders?.[j] ?? 0;
    const terms = isShort ? derivativeOfOrder(f, order).terms() : [];
    const worked = E.sum(...terms.map(([power, c]) => field.express(f.monomial(c, power).evaluate(node))));
    return chain(callOf(order, field.express(node)), ...(isShort ? [worked] : []), field.express(values[j]));
  });
  const derivatives = [...new Set(orders)].filter((order) => order > 0).sort((a, b) => a - b);
  return [
    ...(free.length > 0
      ? [text(t('interp-check-free', { letters: listed(freeNames(free).map((name) => tex`${E.letter(name)} = 0`)) }))]
      : []),
    ...derivatives.map((order) => formula(`${derivativeName(order)}(x) = ${brief(derivativeOfOrder(f, order))}`)),
    ...(isShort ? lines.map((line) => formula(line)) : [formula(listed(lines))]),
  ];
}

function givenBlocks<T>(points: ValueTable<T>, t: Translator): Block[] {
  const { field, nodes, values, orders } = points;
  if (orders) return [text(t('interp-problem-derivatives')), formula(listed(conditionsOf(points)))];
  const row = (heading: string, entries: readonly T[]) => [
    heading,
    ...entries.map((entry) => toTex(field.express(entry))),
  ];
  return [text(t('interp-problem')), table([row('x_j', nodes), row('y_j', values)], { headerColumns: 1 })];
}

export const interp: TaskSolver<Problem> = {
  name: 'interp',
  aliases: ['interpolate', 'interpolation', 'интерп', 'интерполяция'],
  shortForms: { lagrange: 'lagrange', newton: 'newton', лагранж: 'lagrange', ньютон: 'newton' },
  subject: 'fractions',
  methods: {
    lagrange: ['лагранж'],
    newton: ['ньютон', 'разност', 'differences'],
    system: ['систем', 'слау', 'коэффициент', 'вандермонд', 'гаусс', 'linear', 'coefficients', 'vandermonde', 'gauss'],
  },
  explainsMethod: true,
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/interp (1, 2) (2, 3) (4, 11)',
    '/interp (-1, 4) (0, 1) (1, 0) (2, 7) method newton',
    '/interp f(0) = 1, f(1) = 0, f(3) = 10 method system',
    '/interp (1, 2) (2, 0) (4, 3) mod 5',
    "/interp f(0) = 1, f'(0) = 2, f(1) = 6 at 1/2",
  ],
  suits: { points: 1, other: 1 },
  featured: { start: 5, course: 7 },

  read(input) {
    const { points: typed, asked: wanted } = readConditions(input);
    const exprs = [...typed.flatMap(({ x, y }) => [x, y]), ...wanted.map(({ x }) => x)];
    refuseLetters(exprs);
    const domain = input.domain(exprs);
    const points = {
      field: domain.field,
      nodes: typed.map(({ x }) => domain.constant(x)),
      values: typed.map(({ y }) => domain.constant(y)),
    };
    refuseRepeatedNode(points, typed);
    // Each square root among the nodes doubles both the terms of a number and their digits.
    if (4 ** countRadicals(points.nodes) * typed.length ** 2 > LIMITS.interpolationVolume)
      throw new Refusal('limit', 'volume');
    const asked = wanted.map(({ x, ...order }) => ({ point: domain.constant(x), ...order }));
    for (const { point } of asked)
      checkDigits(digitsOf(domain.field, [point]) * typed.length * 2 ** countRadicals([point]));
    return { points: typed.some(({ order }) => order) ? withOrders(points, typed) : points, asked };
  },

  solve({ points, asked }, { t, method }) {
    const { family, steps, methods } = (points.orders ? fromDerivatives : fromValues)(points, method, t);
    const polynomial = inFreeLetters(family, (f) => f.express());
    const values = askedValues(family, asked, t);
    const plot = points.orders ? undefined : interpolationPlot(points);
    const isPassedOver = method && methods.length > 0 && method !== methods[0];
    const letters = commaList(freeNames(family.free).map((name) => toTex(E.letter(name))));
    return {
      problem: [...givenBlocks(points, t), ...moduloNote(points.field, t), ...values.problem],
      steps: [
        ...(isPassedOver ? [step(t(points.orders ? 'interp-unfit-method' : 'interp-other-method'))] : []),
        ...steps,
        ...values.steps,
      ],
      answer: [
        formula(tex`f(x) = ${polynomial}`),
        ...values.answer,
        ...(family.free.length > 0 ? [text(t('interp-any', { letters, count: family.free.length }))] : []),
      ],
      verification: [...checkAtNodes(family, points, t), ...values.verification, ...(plot ? [plot] : [])],
      data: { polynomial: plain(polynomial), ...values.data },
      methods: methods.length > 0 ? methods : undefined,
    };
  },

  practice(random, level) {
    const lower = Array.from({ length: level + 1 }, () => random.integer(-5, 5));
    const f = Polynomial.fromIntegers(Q, [...lower, random.nonZero(level === 1 ? 3 : 2)]);
    const nodes = random.distinct(level + 2, level === 1 ? -2 : -3, 3).sort((a, b) => a - b);
    return nodes.map((x) => `(${x}, ${plain(f.evaluate(rational(x)))})`).join(' ');
  },

  fromFile: {
    isTyped: (argument) => /\d\D+\d/.test(argument),
    // The readers of files are large, and a thread loads them only if it is given one.
    read: async (call) => (await import('./points-file.js')).readPointsFile(call),
  },

  marker: interpMarker,
};
