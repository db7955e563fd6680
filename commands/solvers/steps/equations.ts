import * as E from '../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../src/algebra/fields/field.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import type { Printable } from '../../../src/notation/printable.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { formula } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';

/** A sum whose summands keep their brackets, so that the reader sees where each came from. */
export function sumOfParts(parts: readonly E.Expr[]): E.Expr {
  const terms = parts.filter((part) => !E.isZero(part));
  return terms.length > 1 ? { kind: 'sum', terms } : (terms[0] ?? E.ZERO);
}

/** Equal things joined by `=`, leaving out any that only repeats the one before. */
export const chain = (...sides: (Printable | Tex)[]): Tex =>
  sides
    .map(toTex)
    .filter((side, k, all) => side !== all[k - 1])
    .join(' = ');

/** `=`, or `≈` where the value holds a decimal. */
export const equality = (name: E.Expr, value: E.Expr): Tex =>
  tex`${name} ${E.nodesOf(value).some(({ kind }) => kind === 'decimal') ? '\\approx' : '='} ${value}`;

/** A row of an augmented matrix as an equation. */
export function linearEquation<T>(field: Field<T>, row: readonly T[], unknowns: readonly E.Expr[]): Tex {
  const left = E.sum(...unknowns.map((unknown, k) => E.product(field.express(row[k]), unknown)));
  return tex`${left} = ${field.express(row[unknowns.length])}`;
}

/** A brace cannot be broken across lines or pages, so long equations stand one under another without it. */
export function system(equations: readonly Tex[]): Block[] {
  const width = (equation: Tex): number => equation.replace(/\\[a-z]+|_\{\d+\}|[{}\s]/g, '').length;
  if (equations.length === 1 || equations.length > 8 || equations.some((equation) => width(equation) > 36))
    return equations.map((equation) => formula(equation));
  const lineBreak = equations.some((equation) => equation.includes('\\frac')) ? ' \\\\[0.3em] ' : ' \\\\ ';
  return [formula(`\\begin{cases} ${equations.join(lineBreak)} \\end{cases}`)];
}

export const variableTex = (f: Polynomial<unknown>): Tex => toTex(E.letter(f.variable));

/** `f(x) = …` */
export const definition = (name: Tex, f: Polynomial<unknown>): Tex => tex`${name}(${E.letter(f.variable)}) = ${f}`;

/** Numbers or names, close together. Past `most` of them, only the first few and the last. */
export function commaList(items: readonly (bigint | Tex)[], most = Infinity): Tex {
  return (items.length > most ? [...items.slice(0, most / 4), '\\ldots', ...items.slice(-1)] : items).join(',\\ ');
}

/** Equalities in one line, set well apart. */
export const listed = (items: readonly Tex[]): Tex => items.join(',\\quad ');

/** Characters of TeX in an equality that takes at most half a line. */
const HALF_LINE = 38;

/** Equalities two to a line where they are short, so that none is broken in the middle. */
export function inLines(equalities: readonly Tex[], longest = HALF_LINE): Tex[] {
  const perLine = equalities.every((equality) => equality.length <= longest) ? 2 : 1;
  return equalities.flatMap((_, k) => (k % perLine === 0 ? listed(equalities.slice(k, k + perLine)) : []));
}

/** 0, 1, …, n − 1. */
export const indicesBelow = (n: number): Tex =>
  n <= 4 ? Array.from({ length: n }, (_, k) => k).join(', ') : `0, 1, \\ldots, ${n - 1}`;

export const valuesOfUnknowns = <T>(field: Field<T>, unknowns: readonly E.Expr[], values: readonly T[]): Tex =>
  listed(unknowns.map((unknown, k) => tex`${unknown} = ${field.express(values[k])}`));

export const signTex = (sign: number): Tex => ['-', '0', '+'][sign + 1];
