import { wasTried } from '../../../src/classroom/attempts.js';
import { Denied } from '../../../src/classroom/denied.js';
import { findExercise, isSameProblem } from '../../../src/classroom/desk.js';
import type { Desk, ProblemRef } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import { askFor } from '../../../src/telegram/asking.js';
import type { Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, isPrivate, sentAt } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import { respond, respondBeside } from '../../../src/telegram/respond.js';
import { repliedTo } from '../../../src/telegram/typed-text.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { isRequest } from '../../../src/wording/mood.js';
import { answerText } from '../solving/free-text.js';
import { statedIn } from '../solving/in-words.js';
import { answerTalk } from '../talk/replies.js';
import { explained, senderId } from './access.js';
import { readAddress } from './address.js';
import { type Choice, choicesOf, listOf } from './choice.js';
import {
  exerciseAt,
  inHand,
  openExerciseAt,
  openNumbered,
  pointedProblem,
  problemsMeant,
  problemsNamed,
  problemsNumbered,
  repliedProblem,
  senderDesk,
} from './exercise.js';
import { headingOf, noteMessage, standing } from './problem-post.js';
import { submit, submitKeyboard } from './submit.js';
import { toPrivateChat } from './withholding.js';
import { classroomRoutines } from './work.js';

const MAX_ECHO = 14;

/** One way to take a message. */
interface Reading {
  readonly ref: ProblemRef;
  readonly answer: string;
}

const asAnswerTo = (refs: readonly ProblemRef[], answer: string): Reading[] => refs.map((ref) => ({ ref, answer }));

/** Every way to take a message. Its “2:” may name a problem, divide, or number a line of a working. */
async function readingsOf(ctx: BotContext, desk: Desk, typed: string): Promise<Reading[]> {
  const whole = asAnswerTo(problemsMeant(ctx, desk), typed);
  const address = readAddress(typed);
  if (address.kind === 'none') return whole;
  const { kind, number, answer } = address;
  const isForPointed = pointedProblem(ctx, desk) !== undefined && openNumbered(ctx, desk, number).length === 0;
  if (isForPointed && kind !== 'named') return whole;
  if (kind === 'doubtful') return [...asAnswerTo(await problemsNumbered(ctx, desk, number), answer), ...whole];
  if (kind === 'numbered' && whole.length > 1) throw new Denied('one-at-a-time');
  return kind === 'numbered' ? whole : asAnswerTo(await problemsNamed(ctx, desk, number), answer);
}

/** A button for each reading. Where they differ in the answer too, it is shown. */
async function choiceAmong(
  ctx: BotContext,
  readings: readonly Reading[],
  mark = '',
): Promise<{ choices: Choice[]; keyboard: Keyboard }> {
  const refs = readings
    .map(({ ref }) => ref)
    .filter((ref, k, all) => all.findIndex((other) => isSameProblem(ref, other)) === k);
  const choices = await choicesOf(ctx, refs);
  const isOneAnswer = readings.every(({ answer }) => answer === readings[0].answer);
  const options = readings.flatMap(({ ref, answer }) => {
    const choice = choices.find((one) => isSameProblem(one.ref, ref));
    const lead = isOneAnswer ? mark : `${shortened(answer, MAX_ECHO)} → `;
    return choice ? { ref, answer, label: lead + choice.label } : [];
  });
  return { choices, keyboard: await submitKeyboard(ctx, options) };
}

async function askWhich(ctx: BotContext, readings: readonly Reading[]): Promise<void> {
  const { t } = ctx;
  const { choices, keyboard } = await choiceAmong(ctx, readings);
  const question = t(readings.every(({ answer }) => answer === readings[0].answer) ? 'choice-answer' : 'choice-colon');
  const numbers = choices.flatMap(({ course, ref }) => (course ? ref.number : []));
  const number = numbers.find((one) => numbers.indexOf(one) === numbers.lastIndexOf(one));
  const advice = number !== undefined && withCode(t('choice-answer-how', { number }));
  await respondBeside(ctx, { text: paragraphs(question, listOf(choices, ctx), advice), keyboard });
}

/** The buttons under a message that is not an answer until its sender says so. */
async function offerKeyboard(ctx: BotContext, readings: readonly Reading[]): Promise<Keyboard> {
  if (readings.length > 1) return (await choiceAmong(ctx, readings, `${ctx.t('submit-choice')} `)).keyboard;
  const { courseId, number } = readings[0].ref;
  const label = courseId === '' ? ctx.t('submit-practice') : ctx.t('submit-marked', { number });
  return submitKeyboard(ctx, [{ ...readings[0], label }]);
}

/** An edit cannot take an attempt back, and must not spend another unasked. */
async function offerEdited(ctx: BotContext, readings: readonly Reading[]): Promise<void> {
  const { services, t } = ctx;
  const found = await Promise.all(
    readings.map(({ ref }) => findExercise(services.store, senderId(ctx), ref, sentAt(ctx))),
  );
  if (found.some((exercise, k) => exercise && wasTried(exercise.sheet, readings[k].answer))) return;
  const open = readings.filter(({ answer }, k) => found[k]?.isOpen && answer !== '');
  if (open.length === 0) return void (await respondBeside(ctx, t('verdict-edit-ignored')));
  const only = open.length === 1 && (await exerciseAt(ctx, open[0].ref));
  await respondBeside(ctx, {
    text: paragraphs(t('verdict-edit-offer'), only && lines(headingOf(only, t), standing(only, t))),
    keyboard: await offerKeyboard(ctx, open),
  });
}

async function askForAnswer(ctx: BotContext, readings: readonly Reading[]): Promise<unknown> {
  const { services, t } = ctx;
  if (readings.length > 1) return askFor(ctx, 'answer', t('answer-ask'));
  const exercise = await openExerciseAt(ctx, readings[0]?.ref);
  const { format } = await services.work(
    classroomRoutines.order('answerFormat', { message: exercise.sheet.message, language: t.language }),
  );
  await noteMessage(ctx, exercise.ref, ctx.msgId as number);
  const question = await askFor(ctx, 'answer', lines(headingOf(exercise, t), format));
  return noteMessage(ctx, exercise.ref, question.messageId);
}

/** The answer that has just ended one problem, sent twice, must not cost an attempt at the next. */
async function mayBeRepeat(ctx: BotContext, desk: Desk, { ref, answer }: Reading): Promise<boolean> {
  const [shown] = desk.shown;
  if (shown === undefined || isSameProblem(shown, ref) || pointedProblem(ctx, desk)) return false;
  const last = await findExercise(ctx.services.store, senderId(ctx), shown, ctx.services.now());
  return last !== undefined && wasTried(last.sheet, answer);
}

async function takeAnswer(ctx: BotContext, desk: Desk, typed: string): Promise<unknown> {
  const readings = await readingsOf(ctx, desk, typed);
  if (ctx.editedMessage) return offerEdited(ctx, readings);
  const first = readings.at(0);
  if (!first?.answer) return askForAnswer(ctx, readings);
  const isInDoubt = readings.length > 1 || (first.answer === typed && (await mayBeRepeat(ctx, desk, first)));
  return isInDoubt ? askWhich(ctx, readings) : submit(ctx, first.ref, first.answer);
}

export const answer: ChatCommand = {
  name: 'answer',
  aliases: ['ответ'],
  section: 'student',
  only: 'private',
  followsEdits: true,
  redirect: (ctx) => toPrivateChat(ctx, ctx.t('problem-not-here')),
  run: async (ctx, argument) =>
    (await answerTalk(ctx, argument)) || takeAnswer(ctx, await senderDesk(ctx), argument.replace(/^:\s*/, '')),
};

/** A bare message may be an answer or a formula to work on, and a guess could cost an attempt. */
async function offerToSubmit(ctx: BotContext, desk: Desk): Promise<void> {
  const address = readAddress(ctx.text);
  const isAddressed = address.kind !== 'none' && address.kind !== 'numbered' && address.answer !== '';
  const named = isAddressed ? asAnswerTo(openNumbered(ctx, desk, address.number), address.answer) : [];
  const whole = named.length === 0 || address.kind === 'doubtful' ? asAnswerTo(inHand(ctx, desk), ctx.text) : [];
  const keyboard = await offerKeyboard(ctx, [...named, ...whole]);
  try {
    if (whole.length > 0 && (await answerText(ctx, keyboard))) return;
  } catch (error) {
    if (!(error instanceof WorkFailed)) throw error;
  }
  await respond(ctx, { text: ctx.t('submit-question'), keyboard });
}

/** An order is no answer, even in reply to a problem. */
async function isAnotherProblem(ctx: BotContext): Promise<boolean> {
  const { text } = ctx;
  const stated = isRequest(text.replace(/\?\s*$/, '')) && !text.includes('\n') ? await statedIn(ctx, text) : undefined;
  return stated?.parts.every(({ kind }) => kind === 'problem') === true;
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
  if (!desk || (!replied && inHand(ctx, desk).length === 0)) return false;
  if (text === '') await respond(ctx, withCode(ctx.t('verdict-photo')));
  else if (replied && !(await isAnotherProblem(ctx))) await explained(ctx, () => takeAnswer(ctx, desk, text));
  else if (inHand(ctx, desk).length > 0) await offerToSubmit(ctx, desk);
  else return false;
  return true;
}
