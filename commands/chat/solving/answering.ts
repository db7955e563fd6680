import { LIMITS } from '../../../src/limits.js';
import { translator } from '../../../src/locales/translator.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Language } from '../../../src/solution/solution.js';
import { type BotContext, deepLink, isPrivate, type Services } from '../../../src/telegram/context.js';
import { html, MAX_TEXT, paragraphs, shownLength } from '../../../src/telegram/html.js';
import type { Post, Posted } from '../../../src/telegram/post.js';
import { groupSettings } from '../../../src/telegram/preferences.js';
import { respond } from '../../../src/telegram/respond.js';
import type { StatedProblem } from '../../solvers/statements.js';
import { underLine } from './caption.js';
import { keepLast } from './earlier.js';
import { answerKeyboard } from './keyboard.js';
import { firstLines, opening } from './opening.js';
import { keepProblemAt, keepStatedAt, keepText, type Problem, readProblem, solutionPage } from './problems.js';
import { offerReadings, readingButtons } from './readings.js';
import { solvingRoutines } from './work.js';

/** Starts the payload of a link that opens a problem in the private chat. */
export const PROBLEM_LINK = 'p-';

/** The payload of a link to one's open problem and its hints. */
export const HINT_LINK = 'hint';

/** A page of a solution with its caption and buttons, for anyone. Throws `WorkFailed` if there is no answer. */
export async function solutionPost(
  services: Services,
  problem: Problem,
  language: Language,
  page = 0,
  stated?: StatedProblem,
): Promise<Post> {
  const t = translator(language);
  // The buttons lead back to these.
  const named = problem.task ? [problem, problem.task] : [problem];
  const readings = [...(stated?.readings ?? []), ...problem.readings].slice(0, LIMITS.readings);
  const [{ summary: shared, picture }, others] = await Promise.all([
    solutionPage(services, problem, language, page),
    readingButtons(services, problem.message, readings),
    ...named.map(({ textToken, message }) => keepText(services, textToken, message)),
  ]);
  // Every spelling of a problem shares its page, so the question about this one is added only now.
  const { caption, isCut } = underLine(firstLines(problem.message, readings, stated, t), shared.caption);
  const summary = { ...shared, caption, isCut: isCut || shared.isCut };
  const instead = async (): Promise<Post> => {
    const { whole } = await services.work(
      solvingRoutines.order('writeAnswer', {
        message: problem.message,
        language,
        method: problem.method,
      }),
    );
    const steps = shortened(whole, MAX_TEXT - shownLength(summary.caption) - 2);
    return {
      text: paragraphs(summary.caption, html`<pre>${steps}</pre>`),
      keyboard: [
        ...others,
        ...answerKeyboard(problem, { ...summary, pageCount: 1, isCut: summary.isCut || steps !== whole }, 0, t),
      ],
    };
  };
  const keyboard = [...others, ...answerKeyboard(problem, summary, Math.min(page, summary.pageCount - 1), t)];
  return { text: summary.caption, picture: { ...picture, instead }, keyboard };
}

/** What the sender gets in place of a solution that is being kept from them. */
export async function withheld(ctx: BotContext, { message }: Pick<Problem, 'message'>): Promise<Post | undefined> {
  for (const feature of ctx.services.features) {
    const post = await feature.withhold?.(ctx, message);
    if (post) return post;
  }
  return undefined;
}

export async function privateLink(services: Services, problem: Problem): Promise<string> {
  await keepText(services, problem.textToken, problem.message);
  return deepLink(services, PROBLEM_LINK + problem.textToken);
}

/** Whether this person may see this solution in this chat: if not, what they get instead. */
export async function permission(ctx: BotContext, problem: Problem): Promise<{ instead?: Post; isSpoiler?: boolean }> {
  const instead = await withheld(ctx, problem);
  // A verdict on the sender's own working gives nothing away.
  if (instead || isPrivate(ctx) || problem.isWorking) return { instead };
  const { answers } = await groupSettings.of(ctx.services, ctx.chatId as number);
  if (answers !== 'off') return { isSpoiler: answers === 'spoiler' };
  const link = { text: ctx.t('answer-in-private'), url: await privateLink(ctx.services, problem) };
  return { instead: { text: ctx.t('answer-off-here'), keyboard: [[link]] } };
}

/** `stated` is what the message was made of, if of words. */
export async function sendSolution(
  ctx: BotContext,
  message: string,
  stated?: StatedProblem,
  send = (post: Post): Promise<Posted> => respond(ctx, post),
): Promise<void> {
  const { services, t } = ctx;
  let task: string | undefined;
  try {
    const problem = await readProblem(services, message, t.language);
    const { instead, isSpoiler } = await permission(ctx, problem);
    const notice =
      instead && stated
        ? { ...instead, text: paragraphs(opening({ ...stated, short: undefined }, t), instead.text) }
        : instead;
    const sent = await send(notice ?? { ...(await solutionPost(services, problem, t.language, 0, stated)), isSpoiler });
    task = problem.isWorking ? problem.task?.message : message;
    if (task !== undefined) void keepProblemAt(services, sent, task);
    if (stated) void keepStatedAt(services, sent, stated);
  } finally {
    void keepLast(ctx, task);
  }
}

/** Answers a whole solver message, such as `/div x^3-1; x-1`. */
export const answerProblem = (ctx: BotContext, message: string): Promise<void> =>
  sendSolution(ctx, message).catch((error) => offerReadings(ctx, message, error));
