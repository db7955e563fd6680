import { listBadRows } from '../../../src/telegram/bad-rows.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { documentOf, fetchDocument } from '../../../src/telegram/documents.js';
import { paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { answerProblem } from './answering.js';

/** Whether the points for `/interp` are in a file. Typed ones come before a photo, or a file that is only replied to. */
export function hasPointsFile(ctx: BotContext, argument: string): boolean {
  const hasTypedPoints = /\d\D+\d/.test(argument);
  return (hasTypedPoints ? ctx.msg?.document : (documentOf(ctx) ?? ctx.msg?.photo)) !== undefined;
}

export async function answerPointsFile(ctx: BotContext): Promise<unknown> {
  const { services, t, text } = ctx;
  const document = documentOf(ctx);
  if (document === undefined) return respond(ctx, t('error-file-picture'));
  const file = await fetchDocument(ctx, document);
  const reading = await services.work('readPointsFile', { message: text, language: t.language, file });
  if ('message' in reading) return answerProblem(ctx, reading.message);
  return respond(ctx, paragraphs(t('file-points-bad'), listBadRows(reading.badRows, t)));
}
