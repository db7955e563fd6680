import type { InlineQueryResult, InlineQueryResultsButton } from 'grammy/types';
import { LIMITS } from '../../../src/limits.js';
import type { Failure } from '../../../src/solution/failure.js';
import { shortened } from '../../../src/solution/prose.js';
import { ignoringRefusal, isStaleFile } from '../../../src/telegram/api-errors.js';
import { type BotContext, deepLink } from '../../../src/telegram/context.js';
import { bold, lines, markupOf, paragraphs } from '../../../src/telegram/html.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { catalogue } from '../../solvers/catalogue.js';
import type { StatedProblem } from '../../solvers/statements.js';
import { HINT_LINK, PROBLEM_LINK, privateLink, withheld } from './answering.js';
import { underLine } from './caption.js';
import { unasked } from './in-words.js';
import { firstLines } from './opening.js';
import { cachedPage, type Problem, readProblem } from './problems.js';
import { readingButtons } from './readings.js';
import { solvingRoutines } from './work.js';

/** Telegram cuts a query here, so one this long may be only the start of a problem. */
const MAX_QUERY = 256;
const MAX_SUGGESTED = 3;
const MAX_PROBLEM = 1500;
const MAX_LABEL = 120;

interface Offer {
  readonly results: InlineQueryResult[];
  readonly button?: InlineQueryResultsButton;
}

/** An inline answer cannot upload, so: the text, the picture if Telegram has it, and a link to the steps. */
async function resultsFor(
  ctx: BotContext,
  problem: Problem,
  isOneOfSeveral: boolean,
  stated?: StatedProblem,
): Promise<InlineQueryResult[]> {
  const { services, t } = ctx;
  const solution = await services.work(
    solvingRoutines.order('writeAnswer', { message: problem.message, language: t.language }),
  );
  const link = { text: t('inline-steps'), url: await privateLink(services, problem) };
  // A message sent through the bot has no chat to answer in, so its readings are links.
  const others = await readingButtons(services, problem.message, problem.readings, (text, token) => ({
    text,
    url: deepLink(services, PROBLEM_LINK + token),
  }));
  const asked = firstLines(problem.message, problem.readings, stated, t);
  const common = {
    title: solution.title,
    reply_markup: { inline_keyboard: [...others.map((row) => [...row]), [link]] },
  };
  const text = paragraphs(
    asked,
    lines(bold(solution.title), shortened(solution.problem, MAX_PROBLEM)),
    solution.caption,
  );
  const article: InlineQueryResult = {
    ...common,
    type: 'article',
    id: `text-${problem.token}`,
    description: shortened(
      `${isOneOfSeveral ? `${solution.problem} → ` : ''}${solution.answer}`.replaceAll('\n', '; '),
      MAX_LABEL,
    ),
    input_message_content: { message_text: markupOf(text), parse_mode: 'HTML' },
  };
  const page = await cachedPage(services, problem, t.language, 0);
  if (page === undefined) return [article];
  const caption = { caption: markupOf(underLine(asked, page.caption).caption), parse_mode: 'HTML' } as const;
  return [article, { ...common, ...caption, type: 'photo', id: `photo-${problem.token}`, photo_file_id: page.fileId }];
}

/** The messages to answer, each with the words that it was made of, if any. What is left out goes to `notes`. */
async function messagesIn(
  { services, t }: BotContext,
  query: string,
  notes: string[],
): Promise<Map<string, StatedProblem | undefined>> {
  const plain = (messages: readonly string[]): Map<string, undefined> =>
    new Map(messages.map((message) => [message, undefined]));
  if (query === '')
    return plain(catalogue.ranked(({ featured }) => featured?.inline).map(({ examples }) => examples[0]));
  const call = catalogue.callIn(query);
  if (call && query.slice(call.start).trim() === '') return plain(call.solver.examples.slice(0, MAX_SUGGESTED));
  const input = { message: query, language: t.language };
  const stated = await services.work(solvingRoutines.order('understand', input));
  if (stated && !unasked(stated)) {
    const problems = stated.parts.filter((part) => part.kind === 'problem');
    for (const part of stated.parts) if (part.kind === 'unanswered') notes.push(part.failure.cause);
    if (stated.omitted > 0) notes.push(t('reading-omitted', { limit: LIMITS.problems, count: stated.omitted }));
    return new Map<string, StatedProblem | undefined>(
      problems.flatMap((part) => [[part.message, part] as const, ...plain(part.readings)]),
    );
  }
  if (call) return plain([query]);
  const commands = await services.work(solvingRoutines.order('suggest', input));
  return plain(commands.slice(0, MAX_SUGGESTED).map((name) => `/${name} ${query}`));
}

async function offerFor(ctx: BotContext, query: string): Promise<Offer> {
  const { services, t } = ctx;
  const notice = (text: string, payload = 'help'): Offer => ({
    results: [],
    button: { text: shortened(text, MAX_LABEL), start_parameter: payload },
  });
  if (query.length >= MAX_QUERY) return notice(t('inline-too-long'));
  const results = new Map<string, InlineQueryResult>();
  const failures: Failure[] = [];
  const noting = (error: unknown): Failure => {
    if (!(error instanceof WorkFailed)) throw error;
    failures.push(error.failure);
    return error.failure;
  };
  const notes: string[] = [];
  const typed = await messagesIn(ctx, query.trim(), notes).catch((error) => void noting(error));
  // The readings of each message join the end of the queue, and have none of their own.
  const queue = new Set(typed?.keys());
  for (const message of queue) {
    let readings: readonly string[] = [];
    try {
      const problem = await readProblem(services, message, t.language);
      if (await withheld(ctx, problem)) return notice(t('inline-withheld'), HINT_LINK);
      ({ readings } = problem);
      const isOneOfSeveral =
        readings.length > 0 || !typed?.has(message) || (typed.size > 1 && typed.get(message) !== undefined);
      for (const result of await resultsFor(ctx, problem, isOneOfSeveral, typed?.get(message)))
        results.set(result.id, result);
    } catch (error) {
      readings = noting(error).readings ?? [];
    }
    if (typed?.has(message)) for (const reading of readings) queue.add(reading);
  }
  const [note] = results.size === 0 && failures.length > 0 ? [failures[0].cause] : notes;
  return { ...(note && notice(note)), results: [...results.values()] };
}

export async function answerInline(ctx: BotContext): Promise<boolean> {
  if (ctx.inlineQuery === undefined) return false;
  const { results, button } = await offerFor(ctx, ctx.inlineQuery.query);
  // Telegram would otherwise show one person's results to all, in that person's language and with nothing withheld.
  const options = { button, is_personal: true, cache_time: 0 };
  const withTextOnly = (error: unknown): Promise<true> => {
    if (!isStaleFile(error)) throw error;
    const articles = results.filter(({ type }) => type === 'article');
    return ctx.answerInlineQuery(articles, options);
  };
  await ignoringRefusal(ctx.answerInlineQuery(results, options).catch(withTextOnly));
  return true;
}
