import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../commands/solvers/catalogue.js';
import { judgeAnswer } from '../../../commands/solvers/checking/judging.js';
import { taskSolvers } from '../../../commands/solvers/task-solvers.js';
import { Random } from '../../../src/solution/random.js';
import { spoiledAnswers, typedAnswer } from '../../support/typed-answers.js';

const RUNS = Number(process.env.RUNS ?? 6);

/** Formulas that come to the answer, or to a part of it, with no work done. `a` and `b` are the task's arguments. */
const CALLS = {
  div: ([a, b]) => [`(${a})/(${b})`, `q = (f - r)/g, r = f - qg`, 'q = f/g, r = 0'],
  gcd: ([a, b]) => [`gcd(${a}, ${b})`, 'НОД(f, g)', '(f, g)', 'fg/lcm(f, g)'],
  lcm: ([a, b]) => [`lcm(${a}, ${b})`, 'НОК(f, g)', 'fg/gcd(f, g)'],
  bezout: () => ['uf + vg = gcd(f, g)', 'u = gcd(f, g)/f, v = 0'],
  horner: ([, b]) => [`q = (f - f(${b}))/(x - (${b})), r = f(${b})`],
  taylor: ([, b]) => [`f(${b}) + f'(${b})(x - (${b})) + f''(${b})(x - (${b}))^2/2 + f'''(${b})(x - (${b}))^3/6`],
  diff: () => ["f'", "f''", "f'(x)"],
  squarefree: () => ["gcd(f, f')*(f/gcd(f, f'))"],
  vieta: ([, b]) => [b ?? 'x1 + x2; x1*x2', 'e1; e2; e3'],
  fromroots: (args) => [args.map((root) => `(x - (${root}))`).join('')],
  resultant: ([a, b]) => ['Res(f, g)', `Res(${a}, ${b})`],
  disc: ([a]) => ['D(f)', `disc(${a})`, 'b^2 - 4ac'],
  complex: ([a]) => [`Re(${a}) + i*Im(${a})`, `|${a}|; arg(${a})`, 'r = |z|, φ = arg(z)'],
  nthroot: ([a, b]) => [`±(${a})^(1/${b})`, `(${a})^(1/${b})`],
  mod: ([a, b]) => [`${a} mod ${b}`, `(${a}) + ${b}`],
  congruence: ([a]) => {
    const [, c, d] = /^(-?\d+)\*?x\s*[=≡]\s*(-?\d+)/.exec(a) ?? [];
    return c ? [`x = ${d}/(${c})`, `x = ${d}*(${c})^(-1)`] : [];
  },
};

const exercisesOf = ({ name, practice }) =>
  fc.tuple(fc.nat(), fc.integer({ min: 1, max: 3 })).map(([seed, level]) => {
    const problem = practice(new Random(`dodge ${seed}`), level);
    const task = `/${name} ${problem}`;
    const args = problem.split(';').map((arg) => arg.replace(/ (over|mod) .*/, '').trim());
    return { task, problem, args, data: solveMessage(task, 'en').data };
  });

describe.each(taskSolvers.solvers.filter(({ practice }) => practice))('a quiz on /$name never passes', (solver) => {
  const { name } = solver;
  const never = (dodgesOf) =>
    fc.assert(
      fc.property(exercisesOf(solver), (exercise) => {
        const dodges = dodgesOf(exercise);
        expect(dodges).not.toEqual([]);
        const passed = dodges.filter((dodge) => judgeAnswer(exercise.task, dodge, 'ru').verdict === 'right');
        expect(passed, exercise.task).toEqual([]);
      }),
      { numRuns: RUNS, endOnFailure: true },
    );
  const callsOf = ({ args, problem }) => [...(CALLS[name]?.(args) ?? []), `${name}(${problem})`, 'f'];

  test('the question typed back', () => {
    never(({ task, problem }) => [task, task.slice(1), problem, `Ответ: ${problem}`, `${problem} = ${problem}`]);
  });

  test('an unevaluated call', () => {
    never((exercise) => callsOf(exercise).flatMap((call) => [call, `Ответ: ${call}`, `${call} = ${call}`]));
  });

  test('an alias', () => {
    never((exercise) =>
      [exercise.problem, ...callsOf(exercise)].flatMap((value) => [
        `w = ${value}\nОтвет: w`,
        `k = ${value}\nk`,
        `h = ${value}\nh = h`,
        `Answer: h, where h = ${value}`,
      ]),
    );
  });

  test('two opposite answers', () => {
    never(({ data }) => {
      const [right, [wrong]] = [typedAnswer(name, data), spoiledAnswers(name, data)];
      return [
        [right, wrong],
        [wrong, right],
      ].flatMap(([first, second]) => [
        ...['\n', ', ', ' or ', ' или ', ', а может быть ', '\nОтвет: '].map((joint) => first + joint + second),
        `Ответ: ${first}\nОтвет: ${second}`,
      ]);
    });
  });
});
