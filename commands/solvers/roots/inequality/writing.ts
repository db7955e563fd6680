import * as E from '../../../../src/algebra/expressions/expression.js';
import type { CriticalPoint } from '../../../../src/algebra/location/critical-points.js';
import type { Inequality, Relation } from '../../../../src/algebra/location/inequalities.js';
import type { Span } from '../../../../src/algebra/location/real-sets.js';
import { toDecimal } from '../../../../src/algebra/numeric/decimals.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Printable } from '../../../../src/notation/printable.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula } from '../../../../src/solution/blocks.js';
import type { Block, Language } from '../../../../src/solution/solution.js';

const RELATION_TEX: Partial<Record<Relation, Tex>> = { '≤': '\\le', '≥': '\\ge', '≠': '\\ne' };
/** A point that takes more characters than this goes by a name. */
const MAX_LABEL = 26;
const SHORT_DIGITS = 6;

const relationTex = (relation: Relation): Tex => RELATION_TEX[relation] ?? relation;

export const compared = (left: Printable | Tex, relation: Relation, right: Printable | Tex = '0'): Tex =>
  tex`${left} ${relationTex(relation)} ${right}`;

export const inequalityTex = ({ left, relation, right }: Inequality): Tex => compared(left, relation, right);

/** An inequality that starts with the right side of the one before goes on from it: 1 < x ≤ 2. */
export function chainsTex(inequalities: readonly Inequality[]): Tex[] {
  const chains: Tex[] = [];
  for (const [k, { left, relation, right }] of inequalities.entries()) {
    const goesOn = left === inequalities[k - 1]?.right;
    chains.push(compared((goesOn && chains.pop()) || left, relation, right));
  }
  return chains;
}

function spanTex({ from, to, includesFrom, includesTo }: Span<Tex>, language: Language): Tex {
  const isPoint = from !== undefined && from === to && includesFrom && includesTo;
  const inside = isPoint ? from : `${from ?? '-\\infty'}${language === 'ru' ? ';' : ','}\\ ${to ?? '+\\infty'}`;
  const [open, close] = isPoint ? ['\\{', '\\}'] : [includesFrom ? '[' : '(', includesTo ? ']' : ')'];
  // As one group, a span is not broken across lines.
  return inside.includes('\\frac') ? `\\left${open}${inside}\\right${close}` : `{${open}${inside}${close}}`;
}

export const setTex = (spans: readonly Span<Tex>[], language: Language): Tex =>
  spans.map((span) => spanTex(span, language)).join(' \\cup ') || '\\varnothing';

/** The end of an interval as a value: exact, or else in decimals. */
export const endOf = ({ exact, root }: CriticalPoint): E.Expr => exact ?? E.decimal(root.decimals.re);

export const isShort = ({ exact }: CriticalPoint): boolean => exact !== undefined && plain(exact).length <= MAX_LABEL;

/** Beside an exact value, a decimal only shows its size. */
const sizeOf = ({ exact, root }: CriticalPoint): E.Expr =>
  E.decimal(exact ? toDecimal(root.ball.re, SHORT_DIGITS) : root.decimals.re);

/** Writes each point as its value or, where that is long or not exact, as α₁, α₂, …: each quadratic has its own x₁ and x₂. */
export class PointNames {
  private readonly numbered: readonly CriticalPoint[];

  constructor(
    points: readonly CriticalPoint[],
    private readonly variable: string,
  ) {
    this.numbered = points.filter((point) => !isShort(point));
  }

  label = (point: CriticalPoint): Tex => toTex(isShort(point) ? endOf(point) : this.nameOf(point));

  /** x = 2, or x ≠ α₁ ≈ 1.2. */
  equality(point: CriticalPoint, relation: '=' | '≠'): Tex {
    const size = isShort(point) ? '' : tex` \approx ${sizeOf(point)}`;
    return compared(E.letter(this.variable), relation, this.label(point) + size);
  }

  /** What the names among these points stand for. */
  legend(points: readonly CriticalPoint[]): Block[] {
    return points
      .filter((point) => !isShort(point))
      .map((point) =>
        formula(tex`${this.nameOf(point)}${point.exact ? tex` = ${point.exact}` : ''} \approx ${sizeOf(point)}`),
      );
  }

  private nameOf(point: CriticalPoint): E.Expr {
    return E.letter(`${this.variable === 'alpha' ? 'beta' : 'alpha'}${this.numbered.indexOf(point) + 1}`);
  }
}
