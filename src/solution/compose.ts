import type { Request } from './catalogue.js';
import type { Prose, Solution, Working } from './solution.js';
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

export function solve({ solver, problem, method }: Request, t: Translator): Solution {
  return compose(t(`${solver.name}-title`), solver.solve(problem, { t, method }), t);
}
