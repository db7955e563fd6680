import type { Tex } from '../notation/tex.js';
import type { Block, Cell, Prose, Step, Table, Tone } from './solution.js';

export const text = (prose: Prose, tone?: Tone): Block => ({ kind: 'text', text: prose, tone });

export const formula = (tex: Tex, tone?: Tone): Block => ({ kind: 'formula', tex, tone });

export function table(rows: readonly (readonly Cell[])[], options: Omit<Table, 'kind' | 'rows'> = {}): Block {
  return { kind: 'table', rows, ...options };
}

/** A string among the blocks is a formula. */
export function step(prose: Prose, ...blocks: (Block | Tex)[]): Step {
  return { text: prose, blocks: blocks.map((block) => (typeof block === 'string' ? formula(block) : block)) };
}
