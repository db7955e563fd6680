import * as E from '../../../../src/algebra/expressions/expression.js';
import {
  constantOf,
  expressPowers,
  multinomialFactors,
  tidyMultinomial,
} from '../../../../src/algebra/factoring/multinomials.js';
import { quadraticDiscriminant } from '../../../../src/algebra/factoring/quadratic.js';
import { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import { lettersIn, toPolynomial, totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { sylvesterMatrix } from '../../../../src/algebra/resultants/sylvester.js';
import type { Combination } from '../../../../src/algebra/systems/combination.js';
import { solveSystem } from '../../../../src/algebra/systems/elimination.js';
import type { Found, Move } from '../../../../src/algebra/systems/moves.js';
import type { Form, System, Value } from '../../../../src/algebra/systems/system.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { withValues } from '../../coefficients/written.js';
import { narrate, withMoves } from '../../steps/elimination/moves.js';
import { equation, equations, letterTex, valueOfLetter } from '../../steps/elimination/writing.js';
import { system as braced, chain, listed } from '../../steps/equations.js';
import { balanced, subtractionTex, type Worked } from './writing.js';

/** The order up to which Sylvester's determinant is written out. */
const MAX_ORDER = 5;

/** 5 − y for −y + 5. */
function ledByPlus(value: E.Expr): E.Expr {
  const [first, second, third] = E.termsOf(value);
  return first.kind === 'negation' && second && second.kind !== 'negation' && !third ? E.sum(second, first) : value;
}

/** The last value found, put into those that were expressed through it. */
function backLines({ component: { field, values }, found }: Move & { kind: 'solution' }): Block[] {
  const numbers = new Map([...values].map(([letter, value]) => [letter, field.express(value)]));
  const lines = found
    .toReversed()
    .map(([letter, value]) =>
      chain(E.letter(letter), brief(withValues(ledByPlus(value), numbers)), brief(numbers.get(letter) as E.Expr)),
    );
  return [formula(`${lines[0]} \\;\\Rightarrow\\; ${listed(lines.slice(1))}`)];
}

/** The equations with the value put in, and then as they come out. */
function expressStep(move: Move & { kind: 'express' }, t: Translator, previous?: Move): Step | Block[] {
  const { from, into = [], left } = move;
  const found: Found = [move.found[0], ledByPlus(move.found[1])];
  const changed = into.filter((form) => form !== from && form.degreeIn(found[0]) > 0);
  const values = { from: balanced(from), found: valueOfLetter(found), count: changed.length };
  const isKnown = values.from === values.found;
  if (changed.length === 0) return isKnown ? [] : step(t('params-express', values));
  const put = braced(changed.map((form) => balanced(form, new Map([found]))));
  const isCleared = E.nodesOf(found[1]).some(
    (node) => node.kind === 'quotient' && E.lettersOf(node.denominator).length > 0,
  );
  const result = equations(isCleared ? left.map((form) => (form.isConstant ? form : tidyMultinomial(form))) : left);
  const outcome = result.length === 0 ? 'identity' : isCleared ? 'cleared' : 'collected';
  const isAssumed =
    previous?.kind === 'case' && previous.assumption.kind === 'zero' && previous.assumption.form.equals(from);
  return step(
    t(isKnown ? 'system-put' : isAssumed ? 'system-express-case' : 'system-express', values),
    ...put,
    text(t(`system-${outcome}`)),
    ...result,
  );
}

/** Beside the roots, the discriminant of each quadratic factor. */
function rootsStep(move: Move & { kind: 'roots' }, t: Translator): Step {
  const { powers, roots } = move;
  const quadratics = powers.flatMap(({ factor }) => (totalDegree(factor) === 2 ? [factor] : []));
  const isRootless = roots.length < powers.length + quadratics.length;
  const { text: sentence, blocks } = narrate(move, t) as Step;
  // y² = 5 needs no discriminant.
  const discriminants = quadratics
    .filter(({ terms }) => isRootless || terms.length > 2)
    .map((form) => {
      const value = toTex(form.field.express(quadraticDiscriminant(toPolynomial(form, lettersIn(form)[0]))));
      return powers.length === 1
        ? formula(`D = ${value}`)
        : text(t('system-discriminant', { factor: toTex(form), value }));
    });
  return step(
    sentence,
    ...blocks.slice(0, 1),
    ...discriminants,
    ...(isRootless ? [text(t('system-no-real-roots'))] : []),
    ...blocks.slice(1),
  );
}

function resultantStep([f, g]: readonly Form[], letter: string, result: Form, t: Translator): Step {
  const field = new ParameterField(f.field, f.letters);
  const inLetter = (form: Form): Polynomial<Value> =>
    new Polynomial(
      field,
      form.coefficientsIn(letter).map((c) => field.fromPolynomial(c)),
    );
  const isShown = f.degreeIn(letter) + g.degreeIn(letter) <= MAX_ORDER;
  const rows = isShown
    ? sylvesterMatrix(inLetter(f), inLetter(g)).map((row) => row.map((entry) => toTex(field.express(entry))))
    : [];
  return step(
    t('system-resultant', { letter: letterTex(letter), first: brief(f), second: brief(g) }),
    ...(isShown ? [table(rows, { frame: 'bars' })] : []),
    `R = ${brief(result)} = 0`,
  );
}

const isExpressed = ({ component, found }: Move & { kind: 'solution' }): boolean =>
  found.some(([, value]) => E.lettersOf(value).some((letter) => component.values.has(letter)));

function tell(move: Move, t: Translator, previous?: Move): Step | Block[] {
  if (move.kind === 'express') return expressStep(move, t, previous);
  if (move.kind === 'roots') return rootsStep(move, t);
  if (move.kind === 'solution' && !move.component.root && isExpressed(move)) return backLines(move);
  if (move.kind === 'resultant' && move.of) return resultantStep(move.of, move.letter, move.result, t);
  if (move.kind !== 'relation' || !move.needs) return narrate(move, t);
  const {
    relation,
    needs: { discriminant, zero },
  } = move;
  const values = { equation: equation(relation.form), letter: letterTex(relation.letter) };
  const powers = multinomialFactors(discriminant);
  const product = E.product(discriminant.field.express(constantOf(discriminant, powers)), expressPowers(powers));
  return zero.isConstant
    ? step(t('system-always-negative', values), tex`D = ${product} < 0`)
    : step(t('system-never-positive', values), tex`D = ${product} \le 0`, equation(zero));
}

/** Adds the moves of an elimination to the steps so far. */
export function withSubstitutions(before: readonly Step[], moves: readonly Move[], t: Translator): Step[] {
  if (before.length > 0) return withMoves(before, moves, t, tell);
  const [first, ...rest] = withMoves([step(t('system-given'))], moves, t, tell);
  return first.blocks.length > 0 || rest.length === 0 ? [first, ...rest] : rest;
}

export function bySubstitution(system: System, before: readonly Step[], t: Translator, solve = solveSystem): Worked {
  const { moves, components } = solve(system);
  return { steps: withSubstitutions(before, moves, t), components };
}

export function byAddition(system: System, combination: Combination, before: readonly Step[], t: Translator): Worked {
  const { row, other, result } = combination;
  const next = system.equations.with(row, result);
  const sum = subtractionTex(result.field, combination, `(${row + 1})`, `(${other + 1})`);
  const opening = step(t('system-combine', { row: row + 1, sum }), ...braced(next.map((form) => balanced(form))));
  return bySubstitution({ ...system, equations: next }, [...before, opening], t);
}
