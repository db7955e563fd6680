import { digitsIn, estimateSize } from '../../../../src/algebra/cost/expression-size.js';
import { Domain } from '../../../../src/algebra/expressions/domain.js';
import {
  type Expanded,
  type Expansion,
  inOneLetter,
  inSeveralLetters,
} from '../../../../src/algebra/expressions/expansion.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { Simplification } from '../../../../src/algebra/expressions/simplification.js';
import { SMALL_PRIMES } from '../../../../src/algebra/primes/primes.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, factor, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { operationSteps } from './steps.js';

export interface Simplified extends Working {
  readonly result: E.Expr;
  /** Whether some operation was worth a step. */
  readonly isWorked: boolean;
}

/** A longer answer, or one in several letters, is checked at a point only, which takes no second expansion. */
const MAX_DIGITS_CHECKED_WHOLE = 500;
/** In a longer expression the numbers are not shown put in. */
const MAX_NODES_SUBSTITUTED = 45;

/** The value of a number, or undefined where it divides by zero. */
function definedValue(expr: E.Expr, domain: Domain): unknown {
  try {
    return domain.constant(expr);
  } catch (error) {
    if (error instanceof Refusal && error.code === 'domain') return undefined;
    throw error;
  }
}

/** Compares the expression with the answer at small values of the letters, if it is defined at any. */
function substitutionCheck(expr: E.Expr, answer: E.Expr, domain: Domain, t: Translator): Block[] | undefined {
  const letters = E.lettersOf(expr);
  const isHigh = estimateSize(expr, domain.field.characteristic || undefined).degree > 20;
  for (const start of isHigh ? [1, 2, 3, 0] : [2, 3, 1, 4, 5, 0]) {
    const values = new Map(
      letters.map((name, k) => [name, E.integer(isHigh || k === 0 ? start : BigInt(start) + SMALL_PRIMES[k - 1] + 1n)]),
    );
    const sides = [expr, answer].map((side) => E.substitute(side, values));
    const value = definedValue(sides[0], domain);
    if (value === undefined) continue;
    verify(domain.field.equals(value, domain.constant(sides[1])), 'the answer has the value of the expression');
    const written = toTex(domain.field.express(value));
    const point = [...values].map(([name, n]) => tex`${E.letter(name)} = ${n}`).join(',\\ ');
    const shown = sides
      .filter((side) => E.nodesOf(side).length <= MAX_NODES_SUBSTITUTED)
      .map((side) => chain(toTex(side), written));
    return [
      text(t('simplify-check', { point, value: written })),
      ...shown.filter((line) => line !== written).map((line) => formula(line)),
    ];
  }
  return undefined;
}

/** Undoes the last operation of a sum or a quotient: a + b = c is checked as c − b = a. */
function inverseCheck(expr: E.Expr, answer: E.Expr, domain: Domain): Block[] {
  const evaluate = (part: E.Expr): E.Expr => domain.ratio(part).reduced().express();
  if (expr.kind === 'quotient')
    return [formula(tex`${factor(answer)} \cdot ${factor(evaluate(expr.denominator))} = ${evaluate(expr.numerator)}`)];
  if (expr.kind !== 'sum') return [];
  const [rest, last] = [E.sum(...expr.terms.slice(0, -1)), evaluate(expr.terms[expr.terms.length - 1])];
  const undone = E.difference(answer, last);
  return [formula(chain(brief(undone), brief(evaluate(undone)), brief(rest)))];
}

function simplifyIn<P extends Expanded<P>>(
  expr: E.Expr,
  domain: Domain,
  expansion: Expansion<P>,
  t: Translator,
): Simplified {
  const { value, operations } = new Simplification(expr, expansion);
  const answer = E.quotient(value.numerator.express(), value.denominator.express());
  const atPoint = E.lettersOf(expr).length > 0 ? substitutionCheck(expr, answer, domain, t) : undefined;
  if (atPoint === undefined || (domain.parameters.length === 0 && digitsIn(answer) <= MAX_DIGITS_CHECKED_WHOLE)) {
    verify(domain.ratio(expr).equals(domain.ratio(answer)), 'the answer equals the expression');
  }
  const isUnchanged = toTex(expr) === toTex(answer);
  const direct = step(t(isUnchanged ? 'simplify-done' : 'simplify-direct'), chain(toTex(expr), brief(answer)));
  return {
    problem: [formula(toTex(expr)), ...moduloNote(domain.field, t)],
    steps: operations.length > 0 ? operationSteps(operations, t) : [direct],
    answer: [formula(toTex(answer))],
    verification: atPoint ?? (isUnchanged ? [] : inverseCheck(expr, answer, domain)),
    data: { value: plain(answer) },
    result: answer,
    isWorked: operations.length > 0,
  };
}

export function domainFor(exprs: readonly E.Expr[], modulus: bigint | undefined): Domain {
  // All letters are alike here, so the main one only sets the order of terms.
  const letters = E.lettersOf(...exprs);
  const variable = ['x', 'y', 'z', 't'].find((name) => letters.includes(name)) ?? letters[0];
  return new Domain(exprs, { modulus, variable, parameters: true, oddRoots: true, anyModulus: true });
}

export function simplified(expr: E.Expr, modulus: bigint | undefined, t: Translator): Simplified {
  const domain = domainFor([expr], modulus);
  const several = inSeveralLetters(domain);
  return several ? simplifyIn(expr, domain, several, t) : simplifyIn(expr, domain, inOneLetter(domain), t);
}
