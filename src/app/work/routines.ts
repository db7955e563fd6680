import { TASKS as CHAT_TASKS } from '../../../commands/chat/tasks.js';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { drawPages } from '../../../render/pages.js';
import { LANGUAGES, translator } from '../../locales/translator.js';
import { solve } from '../../solution/compose.js';
import type { Failure } from '../../solution/failure.js';
import { solutionToText } from '../../solution/text-view.js';
import type { TaskInput } from '../../telegram/work.js';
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

const REHEARSAL = '/div x^4 - 5/6 x^3 + 78x - 90; x^2 + 2';

/** Loads what a first problem would: the sentences and, with pages, the fonts and the commonest glyphs. */
async function warmUp({ withPages }: TaskInput & { withPages: boolean }): Promise<void> {
  for (const language of LANGUAGES) await report({ message: REHEARSAL, language, withPages });
}

/** All that runs in a worker thread. Inputs and results are plain data. */
export const TASKS = { ...CHAT_TASKS, report, warmUp };

export type Tasks = typeof TASKS;

export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };
