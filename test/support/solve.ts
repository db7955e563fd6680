import { solveMessage } from '../../commands/solvers/catalogue.js';
import { Refusal } from '../../src/refusal.js';
import { solutionToText } from '../../src/solution/text-view.js';

/** The JSON `answer` to a message. */
export const answerTo = (message) => solveMessage(message, 'en').data;

/** The `Refusal` that a message gets; fails if it is answered or crashes. */
export function refusalOf(message) {
  try {
    solveMessage(message, 'en');
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error(`Answered: ${message}`);
}

/** The whole solution as plain text. */
export const pageOf = (message) => solutionToText(solveMessage(message, 'en'));

/** A factorization's JSON as one line, such as `2 (x - 4) (x + 1)^4`. */
export const writtenProduct = ({ constant, factors }) =>
  [
    constant,
    ...factors.map(({ factor, multiplicity }) => `(${factor})${multiplicity > 1 ? `^${multiplicity}` : ''}`),
  ].join(' ');

/** The solutions of a `/params` problem, each as `a = 1, b = 2`, sorted. */
export const solutionsOf = (problem) =>
  answerTo(`/params ${problem}`)
    .solutions.map((solution) =>
      Object.entries(solution)
        .map(([letter, value]) => `${letter} = ${value}`)
        .join(', '),
    )
    .sort();
