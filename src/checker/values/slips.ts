import * as E from '../../algebra/expressions/expression.js';
import { provably } from '../../refusal.js';
import type { Slip } from '../outcome.js';
import { type Arithmetic, isConstant } from './arithmetic.js';
import { openedTermsOf } from './forms.js';

/** Each guess costs a comparison, so a long expression gets only so many. */
const MAX_GUESSES = 40;

const rewritten = (expr: E.Expr, change: (node: E.Expr) => E.Expr): E.Expr =>
  change(E.mapChildren(expr, (child) => rewritten(child, change)));

/** As if (a + b)ⁿ were aⁿ + bⁿ. */
const powerByTerms = (node: E.Expr): E.Expr =>
  node.kind === 'power' && node.base.kind === 'sum'
    ? E.sum(...node.base.terms.map((term) => E.power(term, node.exponent)))
    : node;

/** The expression with the sign of one summand changed, in each possible way, however deep it lies. */
function* withOneSignChanged(expr: E.Expr): Generator<E.Expr> {
  const summands = E.nodesOf(expr).flatMap((node) => (node.kind === 'sum' ? node.terms : []));
  const change = (node: E.Expr, summand: E.Expr): E.Expr =>
    node === summand ? E.negate(node) : E.mapChildren(node, (child) => change(child, summand));
  for (const summand of summands.slice(0, MAX_GUESSES)) yield change(expr, summand);
}

/** Whether `written` is what `expected` multiplies out to when i² is taken for 1. */
function takesSquareOfIForOne(expected: E.Expr, written: E.Expr, arithmetic: Arithmetic): boolean {
  if (!E.nodesOf(expected).some(E.isI)) return false;
  const difference = E.difference(expected, written);
  return [1, -1].every((unit) =>
    arithmetic.isZero(rewritten(difference, (node) => (E.isI(node) ? E.integer(unit) : node))),
  );
}

function slipInCoefficients(expected: E.Expr, written: E.Expr, arithmetic: Arithmetic): Slip | undefined {
  const [f, g] = arithmetic.polynomials(expected, written) ?? [];
  if (f === undefined || f.equals(g)) return undefined;
  const powers = f
    .sub(g)
    .terms()
    .map(([power]) => power);
  if (powers.every((power) => f.field.isZero(f.add(g).coefficient(power)))) return 'sign';
  if (f.degree > 0 && f.terms().length > 1 && f.monic().equals(g.monic())) return 'constant-factor';
  if (powers.length > 1) return undefined;
  return f.degree > 0 && f.field.isZero(g.coefficient(powers[0])) ? 'lost-term' : 'arithmetic';
}

/** The usual slip that turns `expected` into `written`, if one does. */
export function likelySlip(expected: E.Expr, written: E.Expr, arithmetic: Arithmetic): Slip | undefined {
  const gives = (a: E.Expr, b: E.Expr): boolean => provably(() => arithmetic.equal(a, b));
  if (gives(rewritten(expected, powerByTerms), written)) return 'power-of-sum';
  if (provably(() => takesSquareOfIForOne(expected, written, arithmetic))) return 'square-of-i';
  if (gives(E.negate(expected), written)) return 'sign';
  if (E.nodesOf(expected).length + E.nodesOf(written).length < 10 * MAX_GUESSES) {
    for (const guess of withOneSignChanged(written)) if (gives(expected, guess)) return 'sign';
    for (const guess of withOneSignChanged(expected)) if (gives(guess, written)) return 'sign';
    const terms = isConstant(expected) ? [] : openedTermsOf(expected);
    if (terms.length > 1 && terms.some((term) => gives(expected, E.sum(written, term)))) return 'lost-term';
  }
  return slipInCoefficients(expected, written, arithmetic);
}
