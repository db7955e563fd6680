import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../../src/algebra/factoring/by-hand.js';
import { tidied } from '../../../../src/algebra/factoring/factorization.js';
import { type MoveOf, type Squares, splits } from '../../../../src/algebra/factoring/moves.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed, variableTex } from '../equations.js';
import { coefficientTex, groundTex, moveTex, productTex, spareLetter, valueTex } from './notation.js';

export function quadraticStep(move: MoveOf<'quadratic'>, ground: Ground, t: Translator): Step {
  const { polynomial: f, discriminant, roots } = move;
  const [c, b, a] = f.coefficients.map((value) => f.field.express(value));
  const fourAC: E.Expr = { kind: 'product', factors: [E.integer(4), ...(E.isOne(a) ? [] : [a]), c] };
  const value = valueTex(f, discriminant);
  const line = tex`D = ${E.difference(E.power(b, 2), fourAC)} = ${value}`;
  const values = { polynomial: toTex(f), field: groundTex(f, ground) };
  if (!splits(move))
    return ground === 'R'
      ? step(t('factor-negative-discriminant', values), `${line} < 0`)
      : step(t('factor-nonsquare-discriminant', values), line);
  if (f.field.isZero(discriminant)) {
    const square = tidied(f, [{ factor: move.parts[0].factor, multiplicity: 2 }]);
    return step(t('factor-perfect-square'), tex`${f} = ${productTex(square, f)}`);
  }
  const named = roots.map((root, k) => tex`${variableTex(f)}_{${k + 1}} = ${valueTex(f, root)}`);
  return step(t('factor-quadratic', values), line, listed(named), moveTex(move));
}

function squaresTex({ scale, u, v }: Squares): Tex {
  const difference = toTex(E.difference(E.power(u.express(), 2), E.power(v.express(), 2)));
  return u.field.equals(scale, u.field.one) ? difference : coefficientTex(u, scale) + brackets(difference);
}

export function squaresStep(move: MoveOf<'squares' | 'complete-square'>, t: Translator): Step {
  const isEvident = move.kind === 'squares' && move.polynomial.degree === 2 && E.isOne(move.v.express());
  return step(t(`factor-${move.kind}`), isEvident ? moveTex(move) : moveTex(move, squaresTex(move)));
}

export function ferrariStep(move: MoveOf<'ferrari'>, t: Translator): Step {
  const { polynomial: f, resolvent, root, u } = move;
  const y = spareLetter(f, 'y', 't');
  const square = tex`\left(${u.with([u.field.zero, ...u.coefficients.slice(1)])} + \frac{${y}}{2}\right)^{2}`;
  return step(
    t('factor-ferrari', { polynomial: toTex(f), square, y }),
    tex`${resolvent.inVariable(y)} = 0`,
    text(t('factor-ferrari-root', { root: tex`${y} = ${valueTex(f, root)}` })),
    moveTex(move, squaresTex(move)),
  );
}

export function noSquaresStep(move: MoveOf<'no-squares'>, ground: Ground, t: Translator): Step {
  const { polynomial: f, resolvent, failures } = move;
  const [y, field] = [spareLetter(f, 'y', 't'), groundTex(f, ground)];
  const half = f.field.div(f.coefficient(3), f.field.add(f.leading, f.leading));
  const square = tex`\left(${f.with([f.field.zero, half, f.field.one])} + \frac{${y}}{2}\right)^{2}`;
  const reasons = failures.map(({ root, nonsquare }) =>
    text(t('factor-no-squares-root', { root: tex`${y} = ${valueTex(f, root)}`, value: valueTex(f, nonsquare) })),
  );
  return step(
    t('factor-no-squares', { polynomial: toTex(f.monic()), field, square, y }),
    tex`${resolvent.inVariable(y)} = 0`,
    ...reasons,
    text(t('factor-no-squares-end', { field, count: failures.length })),
  );
}

export function powersStep(move: MoveOf<'powers'>, t: Translator): Step {
  const { u, v, exponent, sign } = move;
  const powers = tex`${E.power(u.express(), exponent)} ${sign > 0 ? '+' : '-'} ${E.power(v.express(), exponent)}`;
  const name = `factor-${exponent === 3 ? 'cubes' : 'powers'}-${sign > 0 ? 'sum' : 'difference'}`;
  const isEvident = u.express().kind === 'letter' && E.isOne(v.express());
  return step(t(name), isEvident ? moveTex(move) : moveTex(move, powers));
}

export function cyclotomicStep(move: MoveOf<'cyclotomic'>, t: Translator): Step {
  const { polynomial: f, orders, parts } = move;
  const names = orders.map((order) => `\\Phi_{${order}}`);
  const rest = parts.slice(orders.length).map(({ factor }) => brackets(brief(factor)));
  const kind = f.terms().length > 2 ? 'divisors' : f.field.equals(f.coefficient(0), f.field.one) ? 'sum' : 'difference';
  return step(
    t(`factor-cyclotomic-${kind}`, { n: f.degree, twice: 2 * f.degree }),
    tex`${brief(f)} = ${[...names, ...rest].join(' \\cdot ')}`,
    ...names.slice(0, 12).map((name, k) => tex`${name} = ${brief(parts[k].factor, 9)}`),
  );
}

export function groupingStep(move: MoveOf<'grouping'>, t: Translator): Step {
  const { common, cofactor } = move;
  const groups = cofactor.terms().map(([power, c]): E.Expr => {
    const multiplier = cofactor.monomial(c, power).express();
    return E.isOne(multiplier)
      ? { kind: 'product', factors: [common.express()] }
      : E.product(multiplier, common.express());
  });
  // Built by hand, since the tidying builder would open the last bracket.
  return step(t('factor-grouping'), moveTex(move, toTex({ kind: 'sum', terms: groups })));
}

export function substitutionStep(move: MoveOf<'substitution'>, t: Translator): Step {
  const letter = spareLetter(move.polynomial, 't', 'y');
  const inner = move.inner.inVariable(letter);
  const factors = move.factors.map((power) => ({ ...power, factor: power.factor.inVariable(letter) }));
  const isSquare = factors.length === 2 && factors[0].factor.equals(factors[1].factor);
  const powers = isSquare ? [{ ...factors[0], multiplicity: 2 }] : factors;
  const change = tex`${letter} = ${variableTex(move.polynomial)}^{${move.step}}`;
  return step(
    t(inner.degree === 2 ? 'factor-substitution-quadratic' : 'factor-substitution', { change }),
    tex`${brief(inner)} = ${productTex(tidied(inner, powers), inner)}`,
    moveTex(move),
  );
}
