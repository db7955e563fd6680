import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../../src/algebra/fields/field.js';
import type { Component } from '../../../../src/algebra/systems/component.js';
import type { RowSubtraction } from '../../../../src/algebra/systems/gauss.js';
import { constantTerm } from '../../../../src/algebra/systems/linear-forms.js';
import type { Form } from '../../../../src/algebra/systems/system.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import { withValues } from '../../coefficients/written.js';

/** What one method makes of a system. */
export interface Worked {
  readonly steps: readonly Step[];
  readonly components: readonly Component[];
}

/** form = 0 with the constant on the right, and any values put in but not worked out. */
export function balanced(form: Form, values: ReadonlyMap<string, E.Expr> = new Map()): Tex {
  const constant = constantTerm(form);
  return tex`${brief(withValues(form.sub(constant).express(), values))} = ${constant.neg()}`;
}

/** `2·target − 3·other`, for rows or equations with these names. */
export function subtractionTex<T>(field: Field<T>, { times, less }: RowSubtraction<T>, target: Tex, other: Tex): Tex {
  const [a, b] = [E.letter('X'), E.letter('Y')];
  const sum = E.difference(E.product(field.express(times), a), E.product(field.express(less), b));
  return toTex(sum).replace(/(\S?)([XY])/g, (_, before: string, name: string) => {
    const written = name === 'X' ? target : other;
    return before + (before !== '' && written.startsWith('(') ? ' \\cdot ' : '') + written;
  });
}

export const withBlocks = (steps: readonly Step[], ...blocks: Block[]): Step[] => {
  const last = steps[steps.length - 1];
  return steps.with(-1, { ...last, blocks: [...last.blocks, ...blocks] });
};
