import { z } from 'zod';
import { type Judgement, MARKS } from '../../../src/checker/report.js';
import { type AttemptOutcome, recordAttempt, streakOf, wasTried } from '../../../src/classroom/attempts.js';
import { type Exercise, findExercise, openProblems, problemInHand } from '../../../src/classroom/desk.js';
import type { Desk, ProblemRef } from '../../../src/classroom/records.js';
import { isSolved, SCORING } from '../../../src/classroom/scoring.js';
import { shortened } from '../../../src/solution/prose.js';
import { proseToText } from '../../../src/solution/text-view.js';
import { digest } from '../../../src/store/digest.js';
import { askFor } from '../../../src/telegram/asking.js';
import { Button, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate, once } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { type Content, html, lines, paragraphs, proseToHtml, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { respond, respondBeside } from '../../../src/telegram/respond.js';
import { repliedTo } from '../../../src/telegram/typed-text.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { looksLikeFormula, offerCommands } from '../solving/bare-formula.js';
import { similarButton } from '../solving/keyboard.js';
import { keepText, textOf } from '../solving/problems.js';
import { explained, senderId } from './access.js';
import { exerciseAt, openExerciseAt, problemMeant, repliedProblem, senderDesk, whyClosed } from './exercise.js';
import {
  headingOf,
  nextButton,
  noteMessage,
  openKeyboard,
  respondAbout,
  solutionButton,
  standing,
} from './problem-post.js';
import { toPrivateChat } from './withholding.js';
import { TOPICS } from './wording.js';
import { classroomRoutines } from './work.js';

const MAX_EXPLANATION = 1500;

/** Gives, as the answer to a problem, the text that its token stands for. */
const submitButton = new Button('submit', z.tuple([z.string(), z.coerce.number().int(), z.string()]));

function verdictLine({ verdict, explanation }: Judgement): Content {
  const text = proseToText(explanation);
  const why = text.length > MAX_EXPLANATION ? shortened(text, MAX_EXPLANATION) : proseToHtml(explanation);
  return verdict === 'unreadable' ? why : html`${MARKS[verdict]} ${why}`;
}

async function endingPost(ctx: BotContext, exercise: Exercise, judgement: Judgement): Promise<Post> {
  const { t, services } = ctx;
  const { ref, sheet, course } = exercise;
  const desk = await senderDesk(ctx);
  const [open, streak] = [openProblems(desk, services.now()).length, streakOf(desk, services.now())];
  const similar = TOPICS.includes(sheet.topic) ? [similarButton.labelled(t('answer-similar'), sheet.topic)] : [];
  const result = isSolved(sheet)
    ? lines(
        t('verdict-score', { points: sheet.score as number, full: SCORING.full }),
        streak > 1 && t('progress-streak', { days: streak }),
      )
    : t(course ? 'verdict-out-marked' : 'verdict-out');
  return {
    text: paragraphs(
      verdictLine(judgement),
      lines(headingOf(exercise, t), result),
      open > 0 && t('verdict-more-open', { count: open }),
    ),
    keyboard: [
      course && !isSolved(sheet) ? [] : [solutionButton.labelled(t('problem-solution'), ref.courseId, ref.number)],
      [...similar, nextButton.labelled(t('problem-next'))],
    ],
  };
}

function retryPost({ t }: BotContext, exercise: Exercise, judgement: Judgement, outcome: AttemptOutcome): Post {
  const note = outcome !== 'counted' && t(`verdict-${outcome}`);
  return {
    text: paragraphs(verdictLine(judgement), lines(headingOf(exercise, t), note, standing(exercise, t))),
    keyboard: openKeyboard(exercise, t),
  };
}

async function submit(ctx: BotContext, ref: ProblemRef | undefined, typed: string): Promise<void> {
  const { services, t } = ctx;
  const asked = await exerciseAt(ctx, ref);
  // An update that comes again after a crash must still get its verdict, so only `recordAttempt` refuses it.
  if (!asked.isOpen && !wasTried(asked.sheet, typed)) throw whyClosed(asked);
  const task = asked.sheet.message;
  const judgement = await services.work(
    classroomRoutines.order('markAnswer', { task, message: typed, language: t.language }),
  );
  const outcome = await once(ctx, (transaction) =>
    recordAttempt(transaction, senderId(ctx), asked.ref, { ...judgement, answer: typed }, services.now()),
  );
  const exercise = await exerciseAt(ctx, asked.ref);
  if (outcome === 'closed') throw whyClosed(exercise);
  const post = exercise.isOpen
    ? retryPost(ctx, exercise, judgement, outcome)
    : await endingPost(ctx, exercise, judgement);
  await respondAbout(ctx, exercise.ref, post);
}

/** The answer that has just ended one problem, sent twice, must not cost an attempt at the next. */
async function problemAnswered(ctx: BotContext, desk: Desk, typed: string): Promise<ProblemRef | undefined> {
  const { store, now } = ctx.services;
  const last = desk.shown[0] && (await findExercise(store, senderId(ctx), desk.shown[0], now()));
  return repliedProblem(ctx, desk) ?? (last && wasTried(last.sheet, typed) ? last.ref : problemMeant(ctx, desk));
}

export const answer: ChatCommand = {
  name: 'answer',
  aliases: ['ответ'],
  section: 'student',
  only: 'private',
  followsEdits: true,
  redirect: (ctx) => toPrivateChat(ctx, ctx.t('problem-not-here')),
  async run(ctx, argument) {
    const typed = argument.replace(/^:\s*/, '');
    const ref = await problemAnswered(ctx, await senderDesk(ctx), typed);
    if (ctx.editedMessage) return offerEdited(ctx, ref, typed);
    if (typed !== '') return submit(ctx, ref, typed);
    const exercise = await openExerciseAt(ctx, ref);
    const format = await ctx.services.work(
      classroomRoutines.order('answerFormat', {
        message: exercise.sheet.message,
        language: ctx.t.language,
      }),
    );
    await noteMessage(ctx, exercise.ref, ctx.msgId as number);
    return askFor(ctx, 'answer', lines(headingOf(exercise, ctx.t), format));
  },
};

async function submitKeyboard({ services, t }: BotContext, ref: ProblemRef, typed: string): Promise<Keyboard> {
  const { courseId, number } = ref;
  const token = digest('answer', typed);
  await keepText(services, token, typed);
  const label = courseId === '' ? t('submit-practice') : t('submit-marked', { number });
  return [[submitButton.labelled(label, courseId, number, token)]];
}

/** An edit cannot take an attempt back, and must not spend another unasked. */
async function offerEdited(ctx: BotContext, ref: ProblemRef | undefined, typed: string): Promise<void> {
  const { services, t } = ctx;
  const exercise = ref && (await findExercise(services.store, senderId(ctx), ref, services.now()));
  if (exercise && wasTried(exercise.sheet, typed)) return;
  if (!exercise?.isOpen || typed === '') return void (await respondBeside(ctx, t('verdict-edit-ignored')));
  await respondBeside(ctx, {
    text: paragraphs(t('verdict-edit-offer'), lines(headingOf(exercise, t), standing(exercise, t))),
    keyboard: await submitKeyboard(ctx, exercise.ref, typed),
  });
}

/** A bare message may be an answer or a formula to work on, and a guess could cost an attempt. */
async function offerToSubmit(ctx: BotContext, ref: ProblemRef): Promise<void> {
  const keyboard = await submitKeyboard(ctx, ref, ctx.text);
  try {
    if (looksLikeFormula(ctx.text) && (await offerCommands(ctx, keyboard))) return;
  } catch (error) {
    if (!(error instanceof WorkFailed)) throw error;
  }
  await respond(ctx, { text: ctx.t('submit-question'), keyboard });
}

/** Takes a reply to a problem for an answer. */
export async function hearAnswer(ctx: BotContext): Promise<boolean> {
  const { services, text } = ctx;
  const isPhoto = ctx.message?.photo !== undefined;
  if (!isPrivate(ctx) || (text === '' && !isPhoto) || ctx.person === undefined) return false;
  // Only a reply depends on the store; a bare formula is served without it.
  const isReply = repliedTo(ctx.msg)?.from?.id === services.me.id;
  const desk = await (isReply ? senderDesk(ctx) : services.store.ifResponsive(() => senderDesk(ctx)));
  const replied = desk && repliedProblem(ctx, desk);
  const inHand = desk && problemInHand(desk, services.now());
  if (text === '' && (replied ?? inHand)) await respond(ctx, withCode(ctx.t('verdict-photo')));
  else if (replied && ctx.editedMessage) await offerEdited(ctx, replied, text);
  else if (replied) await explained(ctx, () => submit(ctx, replied, text));
  else if (inHand) await offerToSubmit(ctx, inHand);
  return (replied ?? inHand) !== undefined;
}

export const onSubmitButton = submitButton.onPress(async (ctx, courseId, number, token) => {
  const typed = await textOf(ctx.services, token);
  if (typed === undefined || !isPrivate(ctx)) return { alert: ctx.t('chat-stale-button') };
  await submit(ctx, { courseId, number }, typed);
});
