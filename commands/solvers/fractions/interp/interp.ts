import { refuseLetters } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { Irrational, radicalsOf } from '../../../../src/algebra/fields/surd.js';
import { digitsOf } from '../../../../src/algebra/polynomials/denominators.js';
import { lagrange, passesThrough, type ValueTable } from '../../../../src/algebra/polynomials/interpolation.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { readPoints, type TypedPoint } from '../../../../src/notation/points.js';
import { brackets, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, listed } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { moduloNote } from '../../steps/modulo.js';
import { interpMarker } from './marker.js';
import { byLagrange, byNewton, bySystem, type Interpolation } from './methods.js';
import { interpolationPlot } from './plot.js';
import { wording } from './wording.js';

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
    const first = nodes.findIndex((other) => field.equals(other, node));
    if (first === j) return;
    const [x, one, other] = [node, values[first], values[j]].map((value) => plain(field.express(value)));
    const reason = one === other ? 'point-repeated' : field.characteristic > 0n ? 'node-repeated-mod' : 'node-repeated';
    throw new Refusal('domain', reason, { x, one, other, modulus: String(field.characteristic) }, typed[j].x.at);
  });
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

function checkAtNodes<T>(f: Polynomial<T>, points: ValueTable<T>, t: Translator): Block[] {
  const { field, nodes, values } = points;
  verify(f.degree < nodes.length && passesThrough(f, points), 'the polynomial passes through the points');
  if (nodes.length > MAX_POINTS.newton) return [text(t('interp-checked', { count: nodes.length }))];
  const isShort = nodes.length <= MAX_POINTS_SUBSTITUTED && digitsOf(field, f.coefficients) < 6;
  const termsAt = (node: T): E.Expr[] =>
    f.terms().map(([power, c]) => field.express(f.monomial(c, power).evaluate(node)));
  const lines = nodes.map((node, j) => {
    const worked = isShort ? [toTex(E.sum(...termsAt(node)))] : [];
    return chain(`f${brackets(toTex(field.express(node)))}`, ...worked, toTex(field.express(values[j])));
  });
  return isShort ? lines.map((line) => formula(line)) : [formula(listed(lines))];
}

export const interp: TaskSolver<ValueTable<unknown>> = {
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
  ],
  suits: { points: 1, other: 1 },
  featured: { start: 5, course: 7 },

  read(input) {
    const typed = readPoints(input);
    const exprs = typed.flatMap(({ x, y }) => [x, y]);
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
    return points;
  },

  solve(points, { t, method: asked }) {
    const { field, nodes, values } = points;
    const isTrivial = nodes.length === 1 || values.every((value) => field.isZero(value));
    const methods = methodsFrom(asked, isTrivial ? [] : suitableMethods(points));
    const method = methods.at(0);
    const reason = nodes.length === 1 ? 'interp-one-point' : isTrivial ? 'interp-zeros' : 'interp-long';
    const { polynomial, steps } = method ? METHODS[method](points, t) : withoutSteps(points, reason, t);
    const plot = interpolationPlot(points);
    const row = (heading: string, entries: readonly unknown[]) => [
      heading,
      ...entries.map((entry) => toTex(field.express(entry))),
    ];
    return {
      problem: [
        text(t('interp-problem')),
        table([row('x_j', nodes), row('y_j', values)], { headerColumns: 1 }),
        ...moduloNote(field, t),
      ],
      steps: [...(method && asked && asked !== method ? [step(t('interp-other-method'))] : []), ...steps],
      answer: [formula(tex`f(x) = ${polynomial}`)],
      verification: [...checkAtNodes(polynomial, points, t), ...(plot ? [plot] : [])],
      data: { polynomial: plain(polynomial) },
      methods: method && methods,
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
