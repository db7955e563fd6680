import { drawPage, layOutPages } from '../../../render/pages.js';
import { attempt } from '../../../src/checker/attempt.js';
import { translator } from '../../../src/locales/translator.js';
import { Refusal } from '../../../src/refusal.js';
import { type Request, requestKey } from '../../../src/solution/catalogue.js';
import { solve } from '../../../src/solution/compose.js';
import { fingerprint, fingerprintsAmong } from '../../../src/solution/fingerprint.js';
import type { Solution } from '../../../src/solution/solution.js';
import { blocksToText, proseToText, solutionToText } from '../../../src/solution/text-view.js';
import { digest } from '../../../src/store/digest.js';
import type { Html } from '../../../src/telegram/html.js';
import type { TaskInput } from '../../../src/telegram/work.js';
import { catalogue } from '../../solvers/catalogue.js';
import { check } from '../../solvers/checking/check/check.js';
import { polynomialsIn } from '../../solvers/checking/mentioned-polynomials.js';
import type { Submission } from '../../solvers/checking/solved-task.js';
import { taskLineOf } from '../../solvers/checking/solved-task.js';
import { commandsFor } from '../../solvers/suggestions.js';
import { captionOf } from './caption.js';

/** A message, and the method that a button has chosen in place of its own. */
export interface ProblemInput extends TaskInput {
  readonly method?: string;
}

/** What is known of a problem before it is solved. */
export interface Identity {
  readonly command: string;
  readonly method?: string;
  /** The same for every spelling and method. */
  readonly token: string;
  /** The same for problems that would give one another away. */
  readonly fingerprint: string;
  /** The fingerprints of the problems that a working to be checked may be about, though it does not say so. */
  readonly subjects?: readonly string[];
  /** The problem that a working to be checked is meant to solve. */
  readonly task?: { readonly message: string; readonly token: string };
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
function taskIdentity(input: ProblemInput): Pick<Identity, 'task' | 'fingerprint'> | undefined {
  const message = taskLineOf(input.message);
  if (message === undefined) return undefined;
  const identity = attempt(() => identify({ ...input, message }));
  if (identity instanceof Refusal) return undefined;
  return { task: { message, token: identity.token }, fingerprint: identity.fingerprint };
}

const subjectsOf = ({ lines }: Submission): string[] =>
  fingerprintsAmong(polynomialsIn(lines)).map((subject) => digest(subject));

export function identify(input: ProblemInput): Identity {
  const request = read(input);
  return {
    command: request.solver.name,
    method: request.method,
    token: digest(requestKey(request)),
    fingerprint: digest(fingerprint(request)),
    ...(request.solver === check && { ...taskIdentity(input), subjects: subjectsOf(request.problem as Submission) }),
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

export const suggest = ({ message }: TaskInput): string[] => commandsFor(message);
