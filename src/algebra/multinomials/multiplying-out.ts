import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { fractionsIn } from '../expressions/domain.js';
import * as E from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { Multinomial } from './multinomial.js';
import { lettersIn } from './multinomial-values.js';
import { inLetters } from './relettering.js';
import { TermWork } from './term-work.js';

type Form = Multinomial<unknown>;

/** Multiplies out an expression in the letters of its problem, or in those of `sample`. */
export type Evaluator = (expr: E.Expr, sample?: Form) => Form;

/** x, y and z before the rest, and x₂ before x₁₀. */
function compareLetters(a: string, b: string): number {
  const rank = (name: string): number => Number(!/^[xyz]\d*$/.test(name));
  const [first, second] = [a, b].map((name) => name.replace(/\d+$/, (index) => index.padStart(9, '0')));
  return rank(a) - rank(b) || (first < second ? -1 : 1);
}

function evaluate(expr: E.Expr, sample: Form, other: (part: E.Expr) => Form, work: TermWork): Form {
  const visit = (node: E.Expr): Form => {
    switch (node.kind) {
      case 'number':
        return sample.constant(sample.field.fromRational(node.value));
      case 'letter':
        return sample.letter(node.name);
      case 'negation':
        return visit(node.operand).neg();
      case 'sum':
        return sample.with(node.terms.flatMap((term) => visit(term).terms));
      case 'product':
        return node.factors.map(visit).reduce((a, b) => work.mul(a, b));
      case 'quotient': {
        const divisor = visit(node.denominator);
        return work.tryDivide(visit(node.numerator), divisor) ?? refuseFraction(divisor, node);
      }
      case 'power': {
        const exponent = E.lettersOf(node.base).length > 0 ? rationalValue(node.exponent) : undefined;
        if (exponent?.d !== 1n || exponent.n === 0n) return other(node);
        const base = visit(node.base);
        return exponent.s > 0n ? work.pow(base, Number(exponent.n)) : refuseFraction(base, node);
      }
      default:
        return other(node);
    }
  };
  return visit(expr);
}

function refuseFraction(denominator: Form, node: E.Expr): never {
  const [variable = E.lettersOf(node)[0]] = lettersIn(denominator);
  throw new Refusal('domain', 'not-polynomial', { variable }, node.at);
}

/** Expressions as polynomials over one field in all their letters, of which there is at least one. */
export function multipliedOut(exprs: readonly E.Expr[], modulus?: bigint): { values: Form[]; expand: Evaluator } {
  const letters = E.lettersOf(...exprs).sort(compareLetters);
  if (letters.length > LIMITS.letters) throw new Refusal('limit', 'letters', { limit: LIMITS.letters });
  const { field, fractionOf } = fractionsIn(letters, exprs, modulus);
  const work = new TermWork('volume');
  const valueIn = (expr: E.Expr, sample: Form): Form =>
    evaluate(expr, sample, (part) => inLetters(fractionOf(part).numerator, sample.letters), work);
  let values = exprs.map((expr) => valueIn(expr, Multinomial.zero(field.base, letters)));

  // 9b² − a² is left as it is, and not turned into −(a² − 9b²).
  const isPositive = (f: Form): boolean => f.field.express(f.leading).kind !== 'negation';
  const opening = E.nodesOf(E.termsOf(exprs[0]).find(({ kind }) => kind !== 'negation') ?? E.ZERO);
  const firsts = opening.flatMap((node) => (node.kind === 'letter' ? [node.name] : []));
  const candidates = opening.some(({ kind }) => kind === 'sum') ? firsts.slice(0, 1) : firsts;
  const orders = [
    letters,
    ...[...new Set(candidates)].map((first) => [first, ...letters.filter((name) => name !== first)]),
  ];
  const order = exprs.length === 1 && orders.find((names) => isPositive(inLetters(values[0], names)));
  if (order) values = [inLetters(values[0], order)];
  const known = new Map(exprs.map((expr, k) => [expr, values[k]]));
  return {
    values,
    expand(expr, sample) {
      if (sample) return valueIn(expr, sample);
      if (!known.has(expr)) known.set(expr, valueIn(expr, values[0]));
      return known.get(expr) as Form;
    },
  };
}
