import * as E from '../../src/algebra/expression.js';
import { rational } from '../../src/algebra/fields/rationals.js';
import * as S from '../../src/algebra/fields/surd.js';
import { ComplexBall, valueAt } from '../../src/algebra/numeric/complex-ball.js';
import { encloseSurd } from '../../src/algebra/numeric/enclose.js';
import type { Polynomial } from '../../src/algebra/polynomial.js';
import { surdOf } from '../../src/algebra/roots/derivation.js';
import type { LocatedRoot } from '../../src/algebra/roots/locate.js';
import { brief, factor, type Tex, tex, toTex } from '../../src/notation/tex.js';
import { verify } from '../../src/refusal.js';
import { formula, text } from '../../src/solution/blocks.js';
import type { Block } from '../../src/solution/solution.js';
import type { Translator } from '../../src/solution/solver.js';
import { rootName } from './answer.js';

const MAX_SUBSTITUTED = 4;
const MAX_TERMS = 7;
/** Nodes of a sum of roots that is still worth writing out. */
const MAX_WRITTEN = 60;

/** f(c) with c put in, or just f(c) where that would be long. */
export function substitution<T>(f: Polynomial<T>, point: E.Expr): Tex {
  return f.terms().length <= MAX_TERMS ? toTex(f.express(point)) : toTex(E.call('f', point));
}

function vietaBlocks(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Block[] {
  const bits = Math.max(...roots.map(({ ball }) => ball.re.bits));
  const balls = roots.map(({ ball }) => new ComplexBall(ball.re.withBits(bits), ball.im.withBits(bits)));
  const sum = S.neg(S.div(f.coefficient(f.degree - 1), f.leading));
  const product = S.div(f.coefficient(0), f.degree % 2 === 0 ? f.leading : S.neg(f.leading));
  const total = balls
    .map((ball, k) => ball.mul(encloseSurd(rational(roots[k].multiplicity), bits)))
    .reduce((a, b) => a.add(b));
  const multiplied = balls.map((ball, k) => ball.pow(roots[k].multiplicity)).reduce((a, b) => a.mul(b));
  verify(
    total.overlaps(encloseSurd(sum, bits)) && multiplied.overlaps(encloseSurd(product, bits)),
    "Vieta's formulas hold",
  );

  const names = roots.map((_, k) => E.letter(`${f.variable}${k + 1}`));
  const weighted = (values: readonly E.Expr[]): E.Expr[] =>
    values.map((value, k) =>
      roots[k].multiplicity === 1 ? value : { kind: 'product', factors: [E.integer(roots[k].multiplicity), value] },
    );
  const powers = (values: readonly E.Expr[]): E.Expr[] =>
    values.map((value, k) => E.power(value, roots[k].multiplicity));
  const values = roots.flatMap((root) => {
    const surd = surdOf(root);
    return surd ? [f.field.express(surd)] : [];
  });
  const isShort =
    values.length === roots.length &&
    roots.length <= MAX_TERMS &&
    values.flatMap((value) => E.nodesOf(value)).length <= MAX_WRITTEN;
  const factors = powers(names).map((name) => toTex(name));
  const namedProduct =
    factors.length <= MAX_TERMS ? factors.join('') : `${factors[0]}${factors[1]} \\cdots ${factors.at(-1)}`;
  const worked = (expr: E.Expr): Tex => (isShort ? tex` = ${expr}` : '');
  const n = f.degree;
  return [
    text(t('roots-check-vieta')),
    formula(
      tex`${brief(E.sum(...weighted(names)), MAX_TERMS)}${worked({ kind: 'sum', terms: weighted(values) })} = ${sum} = -\frac{a_1}{a_0}`,
    ),
    formula(
      tex`${namedProduct}${
        isShort
          ? ` = ${powers(values)
              .map((value) => factor(value))
              .join(' \\cdot ')}`
          : ''
      } = ${product} = ${n % 2 === 0 ? '' : '-'}\frac{a_{${n}}}{a_0}`,
    ),
  ];
}

function substitutionBlocks(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Block[] {
  const lines = roots.map((root, k) => {
    const { ball } = root;
    verify(
      valueAt(
        f.coefficients.map((c) => encloseSurd(c, ball.re.bits)),
        ball,
      ).holdsZero,
      'f vanishes at the root',
    );
    const surd = surdOf(root);
    return surd
      ? `${substitution(f, f.field.express(surd))} = 0`
      : `f(${rootName(f.variable, k, roots.length)}) \\approx 0`;
  });
  return [text(t('roots-check-substitution')), ...lines.slice(0, MAX_SUBSTITUTED).map((line) => formula(line))];
}

/** Vieta's formulas where all the roots are at hand, else substitution. */
export function checkBlocks(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Block[] {
  if (roots.length === 0) return [];
  const count = roots.reduce((all, { multiplicity }) => all + multiplicity, 0);
  return count === f.degree && roots.length > 1 ? vietaBlocks(f, roots, t) : substitutionBlocks(f, roots, t);
}
