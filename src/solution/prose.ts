import type { Prose } from './solution.js';

/** A formula, words, or a lone dollar sign. Plain stretches are matched whole, or a long one would overflow the stack. */
const RUN = /\$(?!\$)([^\\$]*(?:\\.[^\\$]*)*)\$|(?=[^$])[^\\$]*(?:\\.?[^\\$]*)*|\$/gs;

/** Makes any text safe to put in prose: its dollar signs start no formula. */
export const escapeProse = (text: string): Prose => text.replace(/[\\$]/g, '\\$&');

/** The runs of words, unescaped, and the formulas between them. */
export function splitProse(prose: Prose): { isFormula: boolean; text: string }[] {
  return [...prose.matchAll(RUN)].map(([run, formula]) =>
    formula === undefined
      ? { isFormula: false, text: run.replace(/\\([\\$])/g, '$1') }
      : { isFormula: true, text: formula },
  );
}

/** At most `limit` UTF-16 units, never cut inside a character. */
export const shortened = (text: string, limit: number): string =>
  text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
