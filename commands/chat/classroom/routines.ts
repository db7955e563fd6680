import { drawPage, layOutPages } from '../../../render/pages.js';
import type { Task } from '../../../src/checker/task.js';
import type { Marked } from '../../../src/classroom/attempts.js';
import { hintsFrom } from '../../../src/classroom/hints.js';
import type { Posed } from '../../../src/classroom/practice.js';
import type { Source } from '../../../src/classroom/records.js';
import { translator } from '../../../src/locales/translator.js';
import { step, text } from '../../../src/solution/blocks.js';
import { compose } from '../../../src/solution/compose.js';
import { Random } from '../../../src/solution/random.js';
import type { Prose, Solution, Step, Working } from '../../../src/solution/solution.js';
import type { Level } from '../../../src/solution/solver.js';
import type { RoutineInput } from '../../../src/telegram/work.js';
import { solveMessage } from '../../solvers/catalogue.js';
import { answerFormat as formatOf, isGuessable, judgeAnswer } from '../../solvers/checking/judging.js';
import { solveTask } from '../../solvers/checking/solved-task.js';
import { isTalk } from '../../solvers/checking/talk.js';
import { taskSolvers } from '../../solvers/task-solvers.js';
import { identify } from '../solving/routines.js';
import { asWritten } from './as-written.js';
import { firstGivenAway } from './giveaway/rule.js';

/** Tries to find a variant that nobody else in the batch has. */
const MAX_DRAWS = 12;

/** Their answers are often a yes, a no or one digit. All their problems carry the warning, so that it tells nothing. */
const SHORT_FORMATS = ['yes-no', 'number', 'residue', 'value', 'gcd', 'sturm', 'congruence', 'params'];

/** Throws the `Refusal` of a problem that has no answer, or whose answers cannot be marked. */
function pose({ message, language }: RoutineInput): Posed {
  const { command } = identify({ message, language });
  formatOf(message, language);
  return { topic: command, message };
}

function variant(topic: string, level: Level, seed: string, taken: Set<string>): string {
  const solver = taskSolvers.named(topic);
  if (solver?.practice === undefined) throw new Error(`No exercises on ${topic}`);
  const random = new Random(seed);
  let problem = solver.practice(random, level);
  for (let draws = 1; draws < MAX_DRAWS && taken.has(problem); draws++) problem = solver.practice(random, level);
  taken.add(problem);
  return asWritten(`/${topic} ${problem}`);
}

/** A problem for each seed. */
export function deal({
  source,
  seeds,
  language,
}: RoutineInput & { source: Source; seeds: readonly string[] }): Posed[] {
  if ('message' in source) return new Array(seeds.length).fill(pose({ message: source.message, language }));
  const taken = new Set<string>();
  return seeds.map((seed) => pose({ message: variant(source.topic, source.level, seed, taken), language }));
}

function hintsOn({ message, language }: RoutineInput): Step[] {
  const { name, ownHint } = taskSolvers.callIn(message)?.solver ?? {};
  const own = (): Step[] => [step(translator(language)(`${name}-hint`))];
  if (ownHint === 'always') return own();
  const passes = (value: string): boolean => judgeAnswer(message, value, language).verdict === 'right';
  const hints = hintsFrom(solveMessage(message, language), passes);
  return hints.length === 0 && ownHint === 'when-none' ? own() : hints;
}

const firstPage = async (document: Solution): Promise<Uint8Array> => (await drawPage(layOutPages(document)[0])).png;

/** The problem as it was read; with `hints`, as many of them as one page holds, ending with the last. */
export function drawProblem(input: RoutineInput & { hints: number }): Promise<Uint8Array> {
  const t = translator(input.language);
  const { title, problem, headings } = solveMessage(input.message, input.language);
  const steps = input.hints > 0 ? hintsOn(input).slice(0, input.hints) : [];
  const withSteps = (shown: readonly Step[], statement = problem): Solution => ({
    ...compose(title, { problem: statement, steps: shown }, t),
    headings: { ...headings, steps: t('hint-heading') },
  });
  const fitting = [withSteps(steps), withSteps(steps.slice(-1))].find((document) => layOutPages(document).length === 1);
  return firstPage(fitting ?? (steps.length > 0 ? withSteps(steps.slice(-1), []) : withSteps([])));
}

/** Several problems on one page, numbered. */
export function drawChoice({
  messages,
  language,
}: RoutineInput & { messages: readonly string[] }): Promise<Uint8Array> {
  const t = translator(language);
  const solutions = messages.map((message) => solveMessage(message, language));
  const problem = solutions.flatMap((solution, k) => [
    text(t('assign-option', { number: k + 1 }), 'accent'),
    ...solution.problem,
  ]);
  return firstPage(compose(solutions[0].title, { problem }, t));
}

/** How to type the answer, and whether to warn of the rule on guesses. */
export function answerFormat({ message, language }: RoutineInput): { format: string; mayBeGuessed: boolean } {
  const kind = solveTask(message, translator(language)).task.newMarker().format;
  const mayBeGuessed = SHORT_FORMATS.includes(kind) || isGuessable(message, language);
  return { format: formatOf(message, language), mayBeGuessed };
}

export const findGivenAway = ({ problems, message }: RoutineInput & { problems: readonly string[] }): number =>
  firstGivenAway(problems, message);

export const hintSentences = (input: RoutineInput): Prose[] => hintsOn(input).map(({ text }) => text);

/** A “no” has its divisor or factor, a gcd its u and v, a count of roots its intervals. */
const admitsWitness = ({ answer }: Task): boolean =>
  Object.values(answer).includes(false) ||
  'u' in answer ||
  (Array.isArray(answer.intervals) && answer.intervals.length > 0);

export const markAnswer = ({ task, message, language }: RoutineInput & { task: string }): Marked => ({
  ...judgeAnswer(task, isTalk(task, message) ? '' : message, language),
  admitsWitness: admitsWitness(solveTask(task, translator(language)).task),
});

type ReportInput = RoutineInput & { title: Prose } & Pick<Working, 'problem'>;

export const drawReport = ({ title, problem, language }: ReportInput): Promise<Uint8Array> =>
  firstPage(compose(title, { problem }, translator(language)));
