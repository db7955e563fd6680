import * as E from '../../../../src/algebra/expressions/expression.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { expressSurd } from '../../../../src/algebra/fields/surd-form.js';
import { ComplexBall, valueAt } from '../../../../src/algebra/numeric/complex-ball.js';
import { expressDecimals, toDecimals } from '../../../../src/algebra/numeric/decimals.js';
import { encloseSurd } from '../../../../src/algebra/numeric/enclose.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { surdOf } from '../../../../src/algebra/roots/derivation.js';
import type { LocatedRoot } from '../../../../src/algebra/roots/locate.js';
import { brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { rootName } from './root-lines.js';

const MAX_SUBSTITUTED = 4;
const MAX_SUBSTITUTED_NODES = 8;
const MAX_TERMS = 7;
const MAX_WRITTEN_ROOTS = 5;
const MAX_WRITTEN_NODES = 60;
const ROUNDED_DIGITS = 4;

/** f(c) with c put in, or just f(c) where that would be long. */
export function substitution<T>(f: Polynomial<T>, point: E.Expr): Tex {
  return f.terms().length <= MAX_TERMS ? toTex(f.express(point)) : toTex(E.call('f', point));
}

/** The roots as they are put into a check: exact if they are short surds, else rounded; nothing if there are many. */
function writtenRoots(roots: readonly LocatedRoot[]): { values: E.Expr[]; relation: Tex } | undefined {
  if (roots.length > MAX_WRITTEN_ROOTS) return undefined;
  const surds = roots.flatMap((root) => surdOf(root) ?? []).map(expressSurd);
  const isShort =
    surds.length === roots.length && surds.flatMap((value) => E.nodesOf(value)).length <= MAX_WRITTEN_NODES;
  if (isShort) return { values: surds, relation: '=' };
  return { values: roots.map(({ ball }) => expressDecimals(toDecimals(ball, ROUNDED_DIGITS))), relation: '\\approx' };
}

function verifyVieta(roots: readonly LocatedRoot[], sum: S.Surd, product: S.Surd): void {
  const bits = Math.max(...roots.map(({ ball }) => ball.re.bits));
  const balls = roots.flatMap(({ ball: { re, im }, multiplicity }) =>
    new Array<ComplexBall>(multiplicity).fill(new ComplexBall(re.withBits(bits), im.withBits(bits))),
  );
  verify(balls.reduce((a, b) => a.add(b)).overlaps(encloseSurd(sum, bits)), 'the roots add up as Vieta says');
  verify(balls.reduce((a, b) => a.mul(b)).overlaps(encloseSurd(product, bits)), 'the roots multiply as Vieta says');
}

function vietaBlocks(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Block[] {
  const isEven = f.degree % 2 === 0;
  const sum = S.neg(S.div(f.coefficient(f.degree - 1), f.leading));
  const product = S.div(f.coefficient(0), isEven ? f.leading : S.neg(f.leading));
  verifyVieta(roots, sum, product);

  const added = (values: readonly E.Expr[]): Tex => {
    const terms = values.map((value, k): E.Expr => {
      const { multiplicity } = roots[k];
      return multiplicity === 1 ? value : { kind: 'product', factors: [E.integer(multiplicity), value] };
    });
    return brief({ kind: 'sum', terms }, MAX_TERMS);
  };
  const multiplied = (values: readonly E.Expr[], sign: Tex): Tex => {
    const factors = values.map((value, k) => factor(E.power(value, roots[k].multiplicity)));
    return (factors.length > MAX_TERMS ? [`${factors[0]} \\cdots ${factors.at(-1)}`] : factors).join(sign);
  };
  const names = roots.map((_, k) => E.letter(`${f.variable}${k + 1}`));
  const written = writtenRoots(roots);
  const link = (worked: (values: readonly E.Expr[]) => Tex): Tex =>
    written ? `${written.relation} ${worked(written.values)} ${written.relation}` : '=';
  return [
    text(t('roots-check-vieta')),
    formula(tex`${added(names)} ${link(added)} ${sum} = -\frac{a_1}{a_0}`),
    formula(
      tex`${multiplied(names, '')} ${link((values) => multiplied(values, ' \\cdot '))} ${product} = ${isEven ? '' : '-'}\frac{a_{${f.degree}}}{a_0}`,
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
    const value = surd && expressSurd(surd);
    if (value && E.nodesOf(value).length <= MAX_SUBSTITUTED_NODES) return `${substitution(f, value)} = 0`;
    return `f(${rootName(f.variable, k, roots.length)}) ${surd ? '=' : '\\approx'} 0`;
  });
  return [text(t('roots-check-substitution')), ...lines.slice(0, MAX_SUBSTITUTED).map((line) => formula(line))];
}

/** Vieta's formulas where all the roots are at hand, else substitution. */
export function checkBlocks(f: Polynomial<S.Surd>, roots: readonly LocatedRoot[], t: Translator): Block[] {
  if (roots.length === 0) return [];
  const count = roots.reduce((all, { multiplicity }) => all + multiplicity, 0);
  return count === f.degree && roots.length > 1 ? vietaBlocks(f, roots, t) : substitutionBlocks(f, roots, t);
}
