import * as E from '../../../../src/algebra/expressions/expression.js';
import { type Decimals, expressDecimals, toDecimals } from '../../../../src/algebra/numeric/decimals.js';
import type { Definition } from '../../../../src/algebra/roots/closed-form.js';
import { isExact } from '../../../../src/algebra/roots/derivation.js';
import type { LocatedRoot } from '../../../../src/algebra/roots/locate.js';
import { plain } from '../../../../src/notation/plain.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block, Json } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { indexed } from './listing.js';

/** Beside an exact value, a decimal only shows its size. */
const SHORT_DIGITS = 6;

export const rootName = (variable: string, k: number, count: number): Tex =>
  count === 1 ? toTex(E.letter(variable)) : indexed(variable, k + 1);

export const rootLine = (equality: Tex, multiplicity: number, t: Translator): Block =>
  multiplicity === 1 ? formula(equality) : text(t('roots-multiple', { root: equality, multiplicity }));

const approximately = (decimals: Decimals): Tex => tex` \approx ${expressDecimals(decimals)}`;

/** The letters that the roots use; none if two values would share a letter. */
function definitionsOf(roots: readonly LocatedRoot[]): Definition[] {
  const all = [...new Set(roots.flatMap((root) => (isExact(root) ? root.value.definitions : [])))];
  return new Set(all.map(({ name }) => name)).size === all.length ? all : [];
}

export function answerBlocks(roots: readonly LocatedRoot[], variable: string, t: Translator): Block[] {
  const definitions = definitionsOf(roots);
  const written = (root: LocatedRoot): Tex => {
    if (!isExact(root)) return approximately(root.decimals);
    const exact = tex` = ${definitions.length > 0 ? root.value.express() : root.value.inFull()}`;
    return root.value.surd || isPlain(root.value.express())
      ? exact
      : exact + approximately(toDecimals(root.ball, SHORT_DIGITS));
  };
  return [
    ...definitions.map(({ name, value }) => formula(tex`${E.letter(name)} = ${value}`)),
    ...roots.map((root, k) => rootLine(rootName(variable, k, roots.length) + written(root), root.multiplicity, t)),
  ];
}

/** Made of square roots of whole numbers, so that its size is plain to see. */
const isPlain = (expr: E.Expr): boolean =>
  E.nodesOf(expr).every((node) =>
    node.kind === 'root'
      ? node.index === 2 && node.radicand.kind === 'number'
      : node.kind !== 'call' && node.kind !== 'letter',
  );

export const rootData = (root: LocatedRoot): Json => ({
  value: isExact(root) ? plain(root.value.inFull()) : null,
  ...root.decimals,
  multiplicity: root.multiplicity,
});
