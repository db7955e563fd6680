import type { InlineKeyboardButton } from 'grammy/types';
import { readCommandLine } from '../../../src/notation/command-line.js';
import type { Failure } from '../../../src/solution/failure.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { digest } from '../../../src/store/digest.js';
import type { Keyboard } from '../../../src/telegram/button.js';
import type { BotContext, Services } from '../../../src/telegram/context.js';
import { code, type Html, html, lines, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { failureToHtml, respond, respondBeside } from '../../../src/telegram/respond.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { catalogue } from '../../solvers/catalogue.js';
import { solveButton } from './keyboard.js';
import { keepText } from './problems.js';
import { solvingRoutines } from './work.js';

/** As much as a button shows on a phone. */
const MAX_LABEL = 40;
const MAX_QUOTED = 160;
/** Kept before the first place at which readings differ. */
const CONTEXT = 10;

/** Makes the button for a reading, which the token stands for. */
type ReadingButton = (label: string, token: string) => InlineKeyboardButton;

const argumentsOf = (message: string): string =>
  message
    .slice(readCommandLine(message)?.start)
    .trim()
    .replace(/\s*\n\s*/g, '; ');

/** A reading without its command, on one line; if that is too long, from where it parts with the most similar rival. */
function excerpt(reading: string, rivals: readonly string[], limit: number): string {
  // Words may be taken for any command, so it is named unless all share it.
  const solverOf = (message: string): unknown =>
    readCommandLine(message)?.hasSlash && catalogue.callIn(message)?.solver;
  const isWorded = (rival: string): boolean => solverOf(rival) !== solverOf(reading) && solverOf(reading) !== false;
  if (rivals.some(isWorded)) return shortened(reading, limit);
  const text = argumentsOf(reading);
  const shared = rivals
    .filter((rival) => rival !== reading)
    .map(argumentsOf)
    .map((rival) => [...text].findIndex((character, k) => character !== rival[k]));
  const from = Math.min(Math.max(0, ...shared) - CONTEXT, text.length - limit + 1);
  return shortened(from > 0 && text.length > limit ? `…${[...text].slice(from).join('')}` : text, limit);
}

/** The first line of an answer that may be to another question than the sender's. */
export function question(message: string, [first]: readonly string[], t: Translator): Html | undefined {
  if (first === undefined) return undefined;
  const [before, after] = t('reading-question', { reading: '' }).split('``');
  return html`${before}${code(excerpt(first, [message], MAX_QUOTED))}${after}`;
}

/** A row for each reading. A button holds only a token, as a message does not fit into it. */
export function readingButtons(
  services: Services,
  message: string,
  readings: readonly string[],
  button: ReadingButton = (label, token) => solveButton.labelled(label, token),
): Promise<Keyboard> {
  const rowFor = async (reading: string): Promise<InlineKeyboardButton[]> => {
    const token = digest('reading', reading);
    await keepText(services, token, reading);
    return [
      button(
        excerpt(
          reading,
          readings.length > 1 && readCommandLine(message)?.hasSlash ? readings : [message, ...readings],
          MAX_LABEL,
        ),
        token,
      ),
    ];
  };
  return Promise.all(readings.map(rowFor));
}

/** A refusal, with a button for each reading that it names. */
export async function failurePost(
  ctx: BotContext,
  message: string,
  failure: Failure,
  button?: ReadingButton,
): Promise<Post> {
  const { readings, code } = failure;
  if (readings === undefined) return { text: failureToHtml(failure, ctx.t) };
  const explanation = failureToHtml({ ...failure, example: undefined }, ctx.t);
  return {
    text: lines(code !== 'ambiguous' && question(message, readings, ctx.t), explanation),
    keyboard: await readingButtons(ctx.services, message, readings, button),
  };
}

/** Answers a refusal that names readings. Anything else is thrown on. */
export async function offerReadings(
  ctx: BotContext,
  message: string,
  error: unknown,
  button?: ReadingButton,
): Promise<void> {
  if (!(error instanceof WorkFailed) || error.failure.readings === undefined) throw error;
  await respond(ctx, await failurePost(ctx, message, error.failure, button));
}

/** The command for a problem that is to be set to others. If it has several readings, the sender is asked which. */
export async function clearProblem(ctx: BotContext, typed: string, button: ReadingButton): Promise<string | undefined> {
  const {
    services,
    t: { language },
  } = ctx;
  let message = typed;
  try {
    const set = await services.work(solvingRoutines.order('commandFor', { message, language }));
    ({ message } = set);
    await services.work(solvingRoutines.order('requireOneReading', { message, language }));
    if (set.partial) await respondBeside(ctx, withCode(ctx.t('reading-wider', { message })));
    return message;
  } catch (error) {
    await offerReadings(ctx, message, error, button);
    return undefined;
  }
}
