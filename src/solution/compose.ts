import { Refusal } from '../refusal.js';
import type { Request } from './catalogue.js';
import { isWhole } from './ground.js';
import type { Prose, Solution, Step, Working } from './solution.js';
import type { Translator } from './solver.js';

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

export function solve({ solver, problem, method, mustBeWhole }: Request, t: Translator): Solution {
  const working = solver.solve(problem, { t, method });
  if (mustBeWhole && !isWhole(working.data)) throw new Refusal('domain', 'not-whole');
  return compose(t(`${solver.name}-title`), { ...working, steps: withoutRepeats(working.steps) }, t);
}
