import { readCommandLine } from '../../../src/notation/command-line.js';
import { attempt, Refusal } from '../../../src/refusal.js';
import type { Solver, Submission } from '../../../src/solution/solver.js';
import { taskSolvers } from '../task-solvers.js';
import { problemIfAny, taskInWords } from '../understanding.js';

/** Without a slash, `gcd(f, g) = 1` and “Корни: 1, 2” are lines of working. */
function isTaskLine(line: string): boolean {
  const command = readCommandLine(line);
  if (command?.hasSlash) return true;
  const rest = line.slice(command?.start);
  const isCall = taskSolvers.callIn(line) !== undefined && /^\s+[^\s:=—–]/.test(rest) && !/[=≡]|\p{L}{5}/u.test(rest);
  return isCall && !(attempt(() => taskSolvers.read(line)) instanceof Refusal);
}

/** A working tells what is done («разделим», «корни 1 и 2»), and a task orders or asks. */
const INSTRUCTION =
  /(?:[аеия]ть|йти|[ий]те|найди|ложи|дели|реши|прости|числи|итай)(?!\p{L})|(?<!\p{L})(?:ли|чему|сколько|как\p{L}{2,})(?!\p{L})|\?|^\W*(?:find|solve|factor|divide|compute|calculate|evaluate|simplify|expand|express|write|determine|decompose|differentiate|rationali[sz]e|what|how|is|does|for which|let|given)\b/iu;

function taskIn([line, ...working]: readonly string[], hasTask: boolean): string | undefined {
  if (isTaskLine(line))
    return attempt(() => taskSolvers.read(line)) instanceof Refusal ? (problemIfAny(line) ?? line) : line;
  return !hasTask && INSTRUCTION.test(line) ? taskInWords(line, working.join('\n')) : undefined;
}

/**
 * Splits what follows `/check` into its task, if the first line is one, and the lines of working. Where it `hasTask`
 * from elsewhere, only a command takes its place.
 */
export function readSubmission(typed: string, hasTask = false): Submission {
  const lines = typed
    .split(/\r\n?|[\n\u2028\u2029]|\\\\/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const task = lines.length > 0 ? taskIn(lines, hasTask) : undefined;
  return task === undefined ? { lines } : { task, lines: lines.slice(1) };
}

/** The whole message that gives a submission to a solver that takes a working. */
export const submissionMessage = ({ name }: Solver, { task, lines }: Submission): string =>
  [`/${name} ${task ?? ''}`, ...lines].join('\n');
