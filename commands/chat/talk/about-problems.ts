import { openProblems } from '../../../src/classroom/desk.js';
import type { ProblemRef } from '../../../src/classroom/records.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import { fitted, html, lines, MAX_TEXT, paragraphs, withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { choicesOf } from '../classroom/choice.js';
import { inHand, openExerciseAt, openNumbered, pointedProblem, senderDesk } from '../classroom/exercise.js';
import { offerHints } from '../classroom/hint.js';
import { headingOf, nextButton, openKeyboard, respondAbout, standing } from '../classroom/problem-post.js';
import { dueLine, titleOf } from '../classroom/wording.js';
import { classroomRoutines } from '../classroom/work.js';

/** The sender's problems that talk may be about. A reply to anything else, such as a solution, is about none. */
export async function problemsSpokenOf(ctx: BotContext, number?: number): Promise<ProblemRef[]> {
  if (!isPrivate(ctx)) return [];
  const desk = await senderDesk(ctx);
  const named = number === undefined ? [] : openNumbered(ctx, desk, number);
  if (named.length > 0) return named;
  const pointed = pointedProblem(ctx, desk);
  if (pointed) return [pointed];
  return ctx.msg?.reply_to_message?.photo ? [] : inHand(ctx, desk);
}

export async function tellDeadlines(ctx: BotContext): Promise<unknown> {
  const { services, t } = ctx;
  const open = await choicesOf(ctx, openProblems(await senderDesk(ctx), services.now()));
  if (open.length === 0)
    return respond(ctx, { text: t('talk-no-deadlines'), keyboard: [[nextButton.labelled(t('talk-give-problem'))]] });
  const entries = open.map((exercise) => {
    const { sheet, course } = exercise;
    const due = course && dueLine(sheet.deadline as number, course, t);
    // How a student is doing is not for the group.
    const details = lines(titleOf(sheet.topic, t), due, isPrivate(ctx) && standing(exercise, t));
    return html`${headingOf(exercise, t)}\n${details}\n`;
  });
  return respond(ctx, fitted(entries, MAX_TEXT).html);
}

/** A hint costs points, so words only bring its button. `lead` names the sentence before it. */
export async function offerHelp(ctx: BotContext, refs: readonly ProblemRef[], lead: string): Promise<void> {
  const { services, t } = ctx;
  if (refs.length > 1) return offerHints(ctx, refs);
  const exercise = await openExerciseAt(ctx, refs.at(0));
  const { format } = await services.work(
    classroomRoutines.order('answerFormat', { message: exercise.sheet.message, language: t.language }),
  );
  await respondAbout(ctx, exercise.ref, {
    text: paragraphs(
      withCode(t(lead, { format, topic: titleOf(exercise.sheet.topic, t) })),
      lines(headingOf(exercise, t), standing(exercise, t)),
    ),
    keyboard: openKeyboard(exercise, t),
  });
}
