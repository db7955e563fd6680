import { catalogue, readingsOf } from '../../../commands/solvers/catalogue.js';
import { type Stated, statedIn } from '../../../commands/solvers/statements.js';
import { drawPages } from '../../../render/pages.js';
import { LANGUAGES, translator } from '../../locales/translator.js';
import { solve } from '../../solution/compose.js';
import { questionToText } from '../../solution/failure.js';
import { solutionToText } from '../../solution/text-view.js';
import type { RoutineInput } from '../../telegram/work.js';
import { type JsonReply, solutionToJson } from './json-reply.js';

export interface Report {
  readonly json: JsonReply;
  readonly text: string;
  readonly pages: Uint8Array[];
}

export async function report({ message, language, withPages }: RoutineInput & { withPages: boolean }): Promise<Report> {
  const request = catalogue.read(message);
  const t = translator(language);
  const solution = solve(request, t);
  const readings = readingsOf(message, request);
  const question = readings.length > 0 ? `${questionToText(readings, t)}\n\n` : '';
  const pages = withPages ? (await drawPages(solution)).map(({ png }) => png) : [];
  return {
    json: solutionToJson(request.solver.name, solution, readings),
    text: question + solutionToText(solution),
    pages,
  };
}

export const understand = ({ message, language }: RoutineInput): Stated | undefined => statedIn(message, language);

const REHEARSAL = '/div x^4 - 5/6 x^3 + 78x - 90; x^2 + 2';

/** Loads what a first problem would: these modules, the sentences and, with pages, the phrases, the fonts and the commonest glyphs. */
export async function warmUp(input: RoutineInput & { withPages: boolean; modules: readonly string[] }): Promise<void> {
  for (const module of input.modules) await import(module);
  for (const language of LANGUAGES) await report({ message: REHEARSAL, language, withPages: input.withPages });
  if (input.withPages) statedIn('find x^2 - 1', 'en');
}
