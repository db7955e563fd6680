import { readFileSync } from 'node:fs';
import { catalogue } from '../../commands/solvers/catalogue.js';
import { problemsInWords, refusalOf } from '../../commands/solvers/understanding.js';

/** Model-written and model-labelled: each `text` means one of the commands in `same`, or has no answer. */
export const STATEMENTS = readFileSync(new URL('../fixtures/worded.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** What a message is taken for: a command for each problem, or the reason why there is none. */
export const understood = (message, earlier?) =>
  problemsInWords(catalogue, message, earlier)?.map((part) =>
    part.kind === 'problem' ? part.message : refusalOf(part).reason,
  ) ?? [message];
