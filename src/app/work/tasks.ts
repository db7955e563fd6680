import { catalogue } from '../../../commands/answer.js';
import type { TaskInput } from '../../../commands/chat/work.js';
import { TASKS as CHAT_TASKS } from '../../../commands/tasks.js';
import { drawPages } from '../../../render/pages.js';
import { translator } from '../../locales/translator.js';
import { solve } from '../../solution/compose.js';
import type { Failure } from '../../solution/failure.js';
import { solutionToText } from '../../solution/text-view.js';
import { type JsonReply, solutionToJson } from './json-reply.js';

export interface Report {
  readonly json: JsonReply;
  readonly text: string;
  readonly pages: Uint8Array[];
}

async function report({ message, language, withPages }: TaskInput & { withPages: boolean }): Promise<Report> {
  const request = catalogue.read(message);
  const solution = solve(request, translator(language));
  const pages = withPages ? (await drawPages(solution)).map(({ png }) => png) : [];
  return { json: solutionToJson(request.solver.name, solution), text: solutionToText(solution), pages };
}

/** All that runs in a worker thread. Inputs and results are plain data. */
export const TASKS = { ...CHAT_TASKS, report };

export type Tasks = typeof TASKS;

export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };
