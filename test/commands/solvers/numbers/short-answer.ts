import { catalogue } from '../../../../commands/solvers/catalogue.js';
import { problemsInWords } from '../../../../commands/solvers/understanding.js';
import { translator } from '../../../../src/locales/translator.js';
import { answerTo } from '../../../support/solve.js';

/** The sentence that answers a question in words. */
export function shortAnswerTo(words) {
  const [{ message, short }] = problemsInWords(catalogue, words);
  return translator('en')(...short(answerTo(message)));
}
