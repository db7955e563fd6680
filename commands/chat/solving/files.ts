import type { Solver } from '../../../src/solution/solver.js';
import { listBadRows } from '../../../src/telegram/bad-rows.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { documentOf, fetchDocument } from '../../../src/telegram/documents.js';
import { paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { answerProblem } from './answering.js';
import { solvingRoutines } from './work.js';

/** Whether the arguments are in a file. Typed ones come before a photo, or a file that is only replied to. */
export function hasProblemFile(ctx: BotContext, { fromFile }: Solver, argument: string): boolean {
  if (fromFile === undefined) return false;
  return (fromFile.isTyped(argument) ? ctx.msg?.document : (documentOf(ctx) ?? ctx.msg?.photo)) !== undefined;
}

export async function answerProblemFile(ctx: BotContext, { name }: Solver): Promise<unknown> {
  const { services, t, text } = ctx;
  const document = documentOf(ctx);
  if (document === undefined) return respond(ctx, t('error-file-picture'));
  const file = await fetchDocument(ctx, document);
  const reading = await services.work(
    solvingRoutines.order('readProblemFile', { message: text, language: t.language, file }),
  );
  if ('message' in reading) return answerProblem(ctx, reading.message);
  return respond(ctx, paragraphs(t(`${name}-bad-file`), listBadRows(reading.badRows, t)));
}
