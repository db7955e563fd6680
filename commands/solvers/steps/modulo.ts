import type { Field } from '../../../src/algebra/fields/field.js';
import { text } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';

/** The line of a problem that names its modulus, if it has one. */
export function moduloNote({ characteristic }: Field<unknown>, t: Translator): Block[] {
  return characteristic === 0n ? [] : [text(t('page-modulo', { modulus: String(characteristic) }))];
}
