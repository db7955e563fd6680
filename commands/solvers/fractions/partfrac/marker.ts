import * as E from '../../../../src/algebra/expressions/expression.js';
import { areClose } from '../../../../src/checker/answers/approximate.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { differsFromGiven, valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Fault, type Note, note } from '../../../../src/checker/outcome.js';
import { exprOf, type Task } from '../../../../src/checker/task.js';
import {
  denominatorsOf,
  factorsOf,
  holds,
  openedTermsOf,
  productOfFactors,
} from '../../../../src/checker/values/forms.js';
import { brief } from '../../../../src/notation/tex.js';
import { hasCubeRoots, mayBeRounded } from '../../steps/factoring/rounding.js';

/** The summands, with a constant factor before a bracket multiplied in. */
function summandsOf(expr: E.Expr, variable: string): E.Expr[] {
  return openedTermsOf(expr).flatMap((term) => {
    const factors = factorsOf(term);
    const [bracket, second] = factors.filter(({ base }) => holds(base, variable));
    if (second || bracket?.exponent !== 1 || bracket.base.kind !== 'sum') return [term];
    const constant = productOfFactors(factors.filter((factor) => factor !== bracket));
    return summandsOf(bracket.base, variable).map((summand) => E.product(constant, summand));
  });
}

type Term = { numerator: string; denominator: string; power: number };

const termExpr = ({ numerator, denominator, power }: Term): E.Expr =>
  E.quotient(exprOf(numerator), E.power(exprOf(denominator), power));

function fractionsForm(value: E.Expr, task: Task): Note | undefined {
  const { arithmetic, variable } = task;
  const terms = task.list<Term>('terms');
  const fractions = summandsOf(value, variable).filter((term) =>
    denominatorsOf(term).some((part) => holds(part, variable)),
  );
  if (task.answer.approximate) return fractions.length >= terms.length ? undefined : note('not-partial');
  const isSimplest = (fraction: E.Expr): boolean =>
    terms.some(({ denominator, power }) => {
      const domain = arithmetic.domain(fraction, exprOf(denominator));
      const [written, base] = [domain.ratio(fraction), domain.polynomial(exprOf(denominator))];
      return (
        written.numerator.isZero ||
        (written.numerator.degree < base.degree && written.denominator.monic().equals(base.pow(power)))
      );
    });
  const odd = fractions.find((fraction) => !isSimplest(fraction));
  return (
    odd &&
    (fractions.length === 1 && odd === value ? note('not-partial') : note('not-simplest', { fraction: brief(odd) }))
  );
}

export function partfracMarker(task: Task): Marker {
  const [top, bottom] = task.args;
  const given = bottom ? E.quotient(top, bottom) : top;
  const faultOf = (value: E.Expr, _: unknown, claim?: Claim): Fault | undefined => {
    const expected = (): E.Expr => E.sum(task.value('polynomial'), ...task.list<Term>('terms').map(termExpr));
    const isClose =
      mayBeRounded(task, claim) && areClose(expected(), value, claim.statement.places as number, task.variable);
    return isClose ? undefined : differsFromGiven(task, given, value);
  };
  return valueMarker(
    task,
    'partfrac',
    {
      names: /^[fR]$/,
      fault: faultOf,
      form: (value) =>
        hasCubeRoots(task) && !task.arithmetic.equal(given, value) ? note('rounded-roots') : fractionsForm(value, task),
    },
    { f: given },
  );
}
