import { z } from 'zod';
import { type Exercise, noteShown } from '../../../src/classroom/desk.js';
import type { Course, ProblemRef, Source } from '../../../src/classroom/records.js';
import { attemptsLeft, hasGuessed, hintCost, worth } from '../../../src/classroom/scoring.js';
import type { Language } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { Button, type Keyboard } from '../../../src/telegram/button.js';
import { cachedPicture } from '../../../src/telegram/cached-picture.js';
import type { BotContext, Services } from '../../../src/telegram/context.js';
import {
  bold,
  type Content,
  code,
  type Html,
  html,
  lines,
  MAX_CAPTION,
  paragraphs,
  shownLength,
  withCode,
} from '../../../src/telegram/html.js';
import type { Picture, Post } from '../../../src/telegram/post.js';
import { respond } from '../../../src/telegram/respond.js';
import { senderId } from './access.js';
import { dueLine, titleOf } from './wording.js';
import { classroomRoutines } from './work.js';

const count = z.coerce.number().int().min(0);

/** Each names a problem of whoever presses it. This one also carries which hint, so that a double tap costs one. */
export const hintButton = new Button('hint', z.tuple([z.string(), count, count]));
export const solutionButton = new Button('reveal', z.tuple([z.string(), count]));

/** Does what `/quiz` does, but always moves on from the present practice problem. */
export const nextButton = new Button('next', z.tuple([]));

export const courseHeading = ({ name }: Course, number: number, t: Translator): Html =>
  bold(t('problem-heading', { course: name, number }));

export const headingOf = ({ course, ref }: Exercise, t: Translator): Html =>
  course ? courseHeading(course, ref.number, t) : bold(t('problem-practice'));

export const standing = ({ sheet }: Exercise, t: Translator): Html =>
  lines(
    t('problem-standing', { attempts: attemptsLeft(sheet), points: worth(sheet) }),
    hasGuessed(sheet) && t('problem-guessed'),
  );

export function openKeyboard({ ref, sheet, course }: Exercise, t: Translator): Keyboard {
  const hint = t('hint-button', { cost: hintCost(sheet) });
  return [
    [hintButton.labelled(hint, ref.courseId, ref.number, sheet.hints + 1)],
    course
      ? []
      : [solutionButton.labelled(t('problem-solution'), '', ref.number), nextButton.labelled(t('problem-other'))],
  ];
}

export const problemPicture = (services: Services, message: string, language: Language, hints = 0): Promise<Picture> =>
  cachedPicture(services, ['problem', message, language, hints], () =>
    services.work(classroomRoutines.order('drawProblem', { message, language, hints })),
  );

export const sourceStatement = (source: Source, t: Translator): Html =>
  lines(titleOf(source.topic, t), 'message' in source ? code(source.message) : t('problem-variants'));

/** An open problem, as a picture and as text, with how to answer it. */
export async function problemPost(services: Services, exercise: Exercise, t: Translator, lead = ''): Promise<Post> {
  const { course, sheet } = exercise;
  const { message, deadline } = sheet;
  const { format, mayBeGuessed } = await services.work(
    classroomRoutines.order('answerFormat', { message, language: t.language }),
  );
  const captionWith = (statement: Content): Html =>
    paragraphs(
      lines(html`${lead}${headingOf(exercise, t)}`, statement),
      lines(format, withCode(course ? t('problem-how-numbered', { number: sheet.number }) : t('problem-how'))),
      lines(
        course && dueLine(deadline as number, course, t),
        standing(exercise, t),
        mayBeGuessed && sheet.allowedAttempts > 1 && !hasGuessed(sheet) && t('problem-one-guess'),
      ),
    );
  const whole = captionWith(sourceStatement(sheet, t));
  return {
    text: shownLength(whole) <= MAX_CAPTION ? whole : captionWith(titleOf(sheet.topic, t)),
    picture: await problemPicture(services, message, t.language),
    keyboard: openKeyboard(exercise, t),
  };
}

/** A reply to this message will be for this problem. */
export async function noteMessage(ctx: BotContext, ref: ProblemRef, messageId: number): Promise<void> {
  const { store } = ctx.services;
  await store.ifResponsive(() =>
    store.transact((transaction) => noteShown(transaction, senderId(ctx), ref, messageId)),
  );
}

export async function respondAbout(ctx: BotContext, ref: ProblemRef, post: Post): Promise<void> {
  await noteMessage(ctx, ref, (await respond(ctx, post)).messageId);
}
