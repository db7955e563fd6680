import { Refusal } from '../refusal.js';
import { step } from './blocks.js';
import type { Request } from './catalogue.js';
import { isWhole } from './ground.js';
import type { Prose, Solution, Step, Working } from './solution.js';
import type { Solver, Translator } from './solver.js';

/** Gives any content a title and the usual headings. */
export function compose(title: Prose, parts: Partial<Working>, t: Translator): Solution {
  const headings = {
    steps: t('page-steps'),
    answer: t('page-answer'),
    verification: t('page-verification'),
    omitted: t('page-omitted'),
  };
  return {
    problem: [],
    steps: [],
    answer: [],
    verification: [],
    data: {},
    language: t.language,
    title,
    headings,
    ...parts,
  };
}

/** Neighbouring steps that say the same thing become one. */
function withoutRepeats(steps: readonly Step[]): Step[] {
  const merged: Step[] = [];
  for (const { text, blocks } of steps) {
    const earlier = merged.at(-1)?.text === text ? merged.pop() : undefined;
    merged.push({ text, blocks: [...(earlier?.blocks ?? []), ...blocks] });
  }
  return merged;
}

/** A method that was asked for is used, or the page says that it is not. */
function methodNote(solver: Solver, asked: string | undefined, { methods }: Working, t: Translator): Step[] {
  const [used] = methods ?? Object.keys(solver.methods ?? {});
  if (asked === undefined || asked === used || solver.explainsMethod) return [];
  return [step(t(methods ? 'page-other-method' : 'page-no-method'))];
}

export function solve({ solver, problem, method, mustBeWhole }: Request, t: Translator): Solution {
  const working = solver.solve(problem, { t, method });
  if (mustBeWhole && !isWhole(working.data)) throw new Refusal('domain', 'not-whole');
  const steps = withoutRepeats([...methodNote(solver, method, working, t), ...working.steps]);
  return compose(t(`${solver.name}-title`), { ...working, steps }, t);
}
