import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { raise } from '../fields/field.js';
import { numeratorOf, rationalRoot } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import type { Expr } from './expression.js';
import { rationalValue } from './rational-value.js';

export interface RadicalParts {
  readonly radicand: Expr;
  readonly index: number;
}

/** The root that a radical or a fractional power takes: ∛2 for both ∛2 and 2^(2/3). */
export function radicalParts(node: Expr): RadicalParts | undefined {
  if (node.kind === 'root') return node;
  const index = node.kind === 'power' ? (rationalValue(node.exponent)?.d ?? 1n) : 1n;
  if (index > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, node.at);
  return node.kind === 'power' && index > 1n ? { radicand: node.base, index: Number(index) } : undefined;
}

export const oddPart = (n: number): number => (n % 2 === 0 ? oddPart(n / 2) : n);

/** A root that square roots can express: its index is a power of two, or its odd part comes out rational. */
export function surdRoot(radicand: S.Surd, index: number, field: SurdField, at?: number): S.Surd {
  const odd = oddPart(index);
  const isRealRoot = S.isRational(radicand) && (radicand.s > 0n || odd === index);
  let root = odd === 1 ? radicand : isRealRoot ? rationalRoot(radicand, odd) : undefined;
  if (root === undefined) throw new Refusal('domain', 'odd-root', {}, at);
  for (let rest = index / odd; rest > 1; rest /= 2) root = field.sqrt(root);
  return root;
}

/** The value of a number written with arithmetic, i and square roots. Call `checkSize` first. */
export function surdValue(expr: Expr, field: SurdField): S.Surd {
  const value = (part: Expr): S.Surd => surdValue(part, field);
  switch (expr.kind) {
    case 'number':
      return expr.value;
    case 'sum':
      return expr.terms.map(value).reduce(S.add);
    case 'negation':
      return S.neg(value(expr.operand));
    case 'product':
      return expr.factors.map(value).reduce(S.mul);
    case 'quotient':
      return S.div(value(expr.numerator), value(expr.denominator));
    case 'root':
      return surdRoot(value(expr.radicand), expr.index, field, expr.at);
    case 'power': {
      const exponent = rationalValue(expr.exponent);
      if (exponent === undefined) throw new Refusal('domain', 'exponent', {}, expr.at);
      const base = surdRoot(value(expr.base), radicalParts(expr)?.index ?? 1, field, expr.at);
      if (S.isZero(base) && exponent.n === 0n) throw new Refusal('domain', 'zero-to-zero', {}, expr.at);
      return raise(field, base, numeratorOf(exponent));
    }
    case 'letter':
      throw new Refusal('domain', 'letter-under-root', { letter: expr.name }, expr.at);
    case 'constant':
      if (expr.name === 'i') return S.I;
      throw new Refusal('domain', 'function', { name: 'π' }, expr.at);
    case 'call': {
      if (expr.name === 'conj') return S.conjugate(value(expr.args[0]));
      if (expr.name === 're') return S.realPart(value(expr.args[0]));
      if (expr.name === 'im') return S.imaginaryPart(value(expr.args[0]));
      const factorial = rationalValue(expr);
      if (factorial) return factorial;
      throw new Refusal('domain', 'function', { name: expr.name === 'factorial' ? '!' : expr.name }, expr.at);
    }
    case 'decimal':
      throw new Error('An approximation has no exact value');
  }
}
