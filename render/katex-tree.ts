import katex from 'katex';
import type { Tex } from '../src/notation/tex.js';

/** A span, a symbol, a fragment or a piece of SVG in KaTeX's tree. Lengths in `style` are in em. */
export interface KatexNode {
  readonly classes?: readonly string[];
  readonly style?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly KatexNode[];
  readonly text?: string;
  readonly italic?: number;
  readonly attributes?: Readonly<Record<string, string>>;
  toMarkup(): string;
}

// Not a public API, which is why package.json pins KaTeX's exact version.
const internals = katex as unknown as { __renderToHTMLTree(tex: Tex, options: katex.KatexOptions): KatexNode };

// Display style everywhere: small fractions are hard to read on a phone.
const OPTIONS: katex.KatexOptions = { displayMode: true, strict: false };

export const has = (node: KatexNode, name: string): boolean => node.classes?.includes(name) ?? false;

export const childrenOf = (node: KatexNode): readonly KatexNode[] => node.children ?? [];

export const em = (length: string | undefined): number => (length === undefined ? 0 : Number.parseFloat(length));

/** The atoms of a formula and the spaces between them, in order. */
export function typeset(tex: Tex): KatexNode[] {
  const html = childrenOf(childrenOf(internals.__renderToHTMLTree(tex, OPTIONS))[0])[0];
  return childrenOf(html).flatMap((node) => (has(node, 'katex-base') ? childrenOf(node).slice(1) : node));
}

/** The rows of a `vlist-t`, each with how far its baseline lies below the list's, in em. */
export function rowsOf(list: KatexNode): { shift: number; wrapper: KatexNode; content: KatexNode }[] {
  return childrenOf(childrenOf(childrenOf(list)[0])[0]).map((wrapper) => {
    const [strut, content] = childrenOf(wrapper);
    return { shift: em(wrapper.style?.top) + em(strut.style?.height), wrapper, content };
  });
}
