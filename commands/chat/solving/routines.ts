import { drawPage, layOutPages } from '../../../render/pages.js';
import { translator } from '../../../src/locales/translator.js';
import type { UploadedFile } from '../../../src/notation/files/read-file.js';
import { attempt, Refusal } from '../../../src/refusal.js';
import { type Request, requestKey } from '../../../src/solution/catalogue.js';
import { solve } from '../../../src/solution/compose.js';
import { refuseDoubtful } from '../../../src/solution/readings.js';
import type { Language, Solution } from '../../../src/solution/solution.js';
import type { FileReading, Submission } from '../../../src/solution/solver.js';
import { blocksToText, proseToText, solutionToText } from '../../../src/solution/text-view.js';
import { digest } from '../../../src/store/digest.js';
import type { Html } from '../../../src/telegram/html.js';
import type { RoutineInput } from '../../../src/telegram/work.js';
import { catalogue, readingsOf } from '../../solvers/catalogue.js';
import { oneProblem, type SetProblem } from '../../solvers/set-problem.js';
import { type Stated, statedIn } from '../../solvers/statements.js';
import { commandsFor, isWorkable } from '../../solvers/suggestions.js';
import { problemsInWords } from '../../solvers/understanding.js';
import { captionOf } from './caption.js';

/** A message, and the method that a button has chosen in place of its own. */
export interface ProblemInput extends RoutineInput {
  readonly method?: string;
}

/** What is known of a problem before it is solved. */
export interface Identity {
  readonly command: string;
  readonly method?: string;
  /** The same for every spelling and method. */
  readonly token: string;
  /** What buttons and links carry. It differs with the method and the readings, so the text behind it has the same ones. */
  readonly textToken: string;
  /** What else the sender may have meant. */
  readonly readings: readonly string[];
  /** Whether it is the sender's own working, to be checked. */
  readonly isWorking: boolean;
  /** The problem that a working to be checked is meant to solve. */
  readonly task?: { readonly message: string; readonly textToken: string };
}

export interface Summary {
  readonly caption: Html;
  /** Whether the answer is longer than a caption. */
  readonly isCut: boolean;
  /** The one used comes first. */
  readonly methods: readonly string[];
  readonly pageCount: number;
}

export interface SolutionText {
  readonly title: string;
  readonly problem: string;
  readonly answer: string;
  readonly caption: Html;
  readonly whole: string;
}

function read({ message, method }: ProblemInput): Request {
  const request = catalogue.read(message);
  const isKnown = method !== undefined && Object.hasOwn(request.solver.methods ?? {}, method);
  return isKnown ? { ...request, method } : request;
}

const solved = (input: ProblemInput): Solution => solve(read(input), translator(input.language));

/** A task that cannot be read has no identity; the check itself says what is wrong with it. */
function taskOf({ task: message }: Submission, language: Language): Identity['task'] {
  if (message === undefined) return undefined;
  const task = attempt(() => identify({ message, language }));
  return task instanceof Refusal ? undefined : { message, textToken: task.textToken };
}

export function identify(input: ProblemInput): Identity {
  const request = read(input);
  const { name, takesWorking = false } = request.solver;
  const token = digest(requestKey(request));
  const readings = readingsOf(input.message, request);
  return {
    command: name,
    method: request.method,
    token,
    textToken:
      request.method === undefined && readings.length === 0 ? token : digest(token, request.method, ...readings),
    readings,
    isWorking: takesWorking,
    task: takesWorking ? taskOf(request.problem as Submission, input.language) : undefined,
  };
}

/** Draws one page, counted from 0; past the end, the last. */
export async function drawAnswer(input: ProblemInput & { page: number }): Promise<Summary & { png: Uint8Array }> {
  const solution = solved(input);
  const pages = layOutPages(solution);
  const { png } = await drawPage(pages[Math.min(input.page, pages.length - 1)]);
  return { ...captionOf(solution), methods: solution.methods ?? [], pageCount: pages.length, png };
}

export function writeAnswer(input: ProblemInput): SolutionText {
  const solution = solved(input);
  return {
    title: proseToText(solution.title),
    problem: blocksToText(solution.problem),
    answer: blocksToText(solution.answer),
    caption: captionOf(solution).caption,
    whole: solutionToText(solution),
  };
}

export const requireOneReading = ({ message }: RoutineInput): void => refuseDoubtful(catalogue, message);

export function understand({ message, language, earlier }: RoutineInput & { earlier?: string }): Stated | undefined {
  const stated = statedIn(message, language, earlier);
  const [only, second] = stated?.parts ?? [];
  // In a statement a cosine is a sign of another course, but cos 5x alone is a formula like any other.
  const isBare = !second && only?.kind === 'unanswered' && only.failure.code === 'domain' && isWorkable(message);
  return isBare ? { parts: [{ ...only, formulas: [message] }], omitted: 0 } : stated;
}

/** A claim to prove must not be set as the nearest problem that has an answer. */
export function commandFor({ message }: RoutineInput): SetProblem {
  const [first] = problemsInWords(catalogue, message) ?? [];
  if (first?.kind === 'problem' && catalogue.callIn(first.message)?.solver.takesWorking)
    throw new Refusal('domain', 'claim-set', { message: first.message });
  return oneProblem(message);
}

export const suggest = ({ message }: RoutineInput): string[] => commandsFor(message);

/** Puts the arguments that a file holds into a call of a solver that reads files. */
export function readProblemFile({
  message,
  language,
  file,
}: RoutineInput & { file: UploadedFile }): Promise<FileReading> {
  const reader = catalogue.callIn(message)?.solver.fromFile;
  if (reader === undefined) throw new Error('The command reads no files');
  return reader.read({ message, file, catalogue, t: translator(language) });
}
