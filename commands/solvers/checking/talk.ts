import { splitWords } from '../../../src/checker/reading/words.js';

const ONLY_LETTERS = /^[a-z\s.,!?'’]+$/i;
/** Besides the letters of the task. */
const MATHEMATICAL = /^(?:x|i|pi)$/i;

/** A short word such as “idk” or “hint”, which the checker would take for a product of letters and call wrong. */
export function isTalk(task: string, text: string): boolean {
  if (!ONLY_LETTERS.test(text) || splitWords(text).some(({ isWords, text: run }) => isWords && /[a-z]/i.test(run)))
    return false;
  const problem = task.replace(/^\S+/, '');
  const isForeign = (word: string): boolean =>
    !MATHEMATICAL.test(word) && [...word].some((letter) => !problem.includes(letter));
  return (text.match(/[a-z]+/gi) ?? []).some(isForeign);
}
