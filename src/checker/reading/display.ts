import type { Expr } from '../../algebra/expressions/expression.js';
import { type Tex, toTex } from '../../notation/tex.js';
import { escapeProse } from '../../solution/prose.js';
import type { Prose } from '../../solution/solution.js';
import { type Clause, isList, type Relation } from './clauses.js';

const RELATION_TEX: Partial<Record<Relation, Tex>> = {
  '≡': '\\equiv',
  '≈': '\\approx',
  '∈': '\\in',
  '≠': '\\ne',
  '≤': '\\le',
  '≥': '\\ge',
  '|': '\\mid',
  '∤': '\\nmid',
  '⋮': '\\mathrel{\\vdots}',
};
const BRACKETS: Record<string, readonly [Tex, Tex]> = { '(': ['(', ')'], '[': ['[', ']'], '{': ['\\{', '\\}'] };

const relationTex = (relation: Relation | undefined): Tex => (relation ? `${RELATION_TEX[relation] ?? relation} ` : '');

function sideTex(side: Expr): Tex {
  if (!isList(side)) return toTex(side);
  const [open, close] = BRACKETS[side.name];
  return `\\left${open}${side.args.map(toTex).join(';\\ ')}\\right${close}`;
}

function clauseTex({ opening, readings, relations }: Clause): Tex {
  const signs = [opening, ...relations].map(relationTex);
  return readings.map((sides) => sides.map((side, k) => signs[k] + sideTex(side)).join(' ')).join(',\\ ');
}

const wordsProse = (words: string): Prose =>
  escapeProse(words.replace(/\s+/g, ' ')).replaceAll('⇒', '$\\Rightarrow$').replace(/[~∼]/g, '$\\sim$');

/** A line as it was read: its formulas typeset, its words as they were typed. */
export function displayLine(clauses: readonly Clause[], ending: string): Prose {
  const parts = clauses.map((clause, k) => {
    const { modulus } = clause.options;
    const showsModulus = modulus !== undefined && clauses[k + 1]?.options.modulus !== modulus;
    return `${wordsProse(clause.gap)}$${clauseTex(clause)}${showsModulus ? ` \\pmod{${modulus}}` : ''}$`;
  });
  return (parts.join('') + wordsProse(ending)).trim();
}
