import { describe, expect, test } from 'vitest';
import { catalogue, solveMessage } from '../../../commands/solvers/catalogue.js';
import { answerFormat } from '../../../commands/solvers/checking/judging.js';
import { taskSolvers } from '../../../commands/solvers/task-solvers.js';
import { LANGUAGES, translator } from '../../../src/locales/translator.js';
import { requestKey } from '../../../src/solution/catalogue.js';
import { Random } from '../../../src/solution/random.js';
import { solutionToText } from '../../../src/solution/text-view.js';
import { FILES } from '../../support/sources.js';

test('no two commands share a name', () => {
  const names = catalogue.solvers.flatMap(({ name, aliases = [], shortForms = {} }) => [
    name,
    ...aliases,
    ...Object.keys(shortForms),
  ]);
  expect(names).toEqual([...new Set(names)]);
});

test('each solver is a folder under its subject, and each such folder is in the list', () => {
  const declarations = FILES.filter((path) => /^commands\/solvers\/\w+\/(\w+)\/\1\.ts$/.test(path));
  const listed = catalogue.solvers.map(({ subject, name }) => `commands/solvers/${subject}/${name}/${name}.ts`);
  expect(declarations.sort()).toEqual(listed.sort());
});

describe.each(catalogue.solvers)('/$name', (solver) => {
  test.each(LANGUAGES)('has its help in %s', (language) => {
    const methods = Object.keys(solver.methods ?? {}).map((method) => `method-${method}`);
    const optional = [solver.ownHint && 'hint', solver.fromFile && 'bad-file'].filter(Boolean);
    for (const part of ['title', 'topics', 'summary', 'usage', 'help', ...methods, ...optional]) {
      expect(translator(language)(`${solver.name}-${part}`)).not.toBe('');
    }
  });

  test.each(solver.examples)('solves %s with steps and no TeX left in the text', (example) => {
    expect(requestKey(catalogue.read(example))).toBe(requestKey(catalogue.read(`${example} `)));
    for (const language of LANGUAGES) {
      const solution = solveMessage(example, language);
      expect(solution.steps).not.toEqual([]);
      expect(solutionToText(solution)).not.toMatch(/\\|undefined|\[object|NaN/);
    }
  });

  test.each(solver.practice ? [1, 2, 3] : [])('makes varied exercises of level %i that it can solve', (level) => {
    const exercises = Array.from(
      { length: 20 },
      (_, seed) => `/${solver.name} ${solver.practice(new Random(seed), level)}`,
    );
    for (const exercise of exercises) expect(solveMessage(exercise, 'en').answer, exercise).not.toEqual([]);
    expect(new Set(exercises).size).toBeGreaterThan(10);
  });
});

test.each(taskSolvers.solvers)('/$name says how to type the answer to each example', ({ examples }) => {
  const formats = examples.flatMap((example) => LANGUAGES.map((language) => answerFormat(example, language)));
  expect(formats).not.toContain('');
});
