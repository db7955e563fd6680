import type { Message } from 'grammy/types';
import { readCommandLine } from '../../../src/notation/command-line.js';
import type { Submission } from '../../../src/solution/solver.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { repliedTo, typedText } from '../../../src/telegram/typed-text.js';
import { WorkFailed } from '../../../src/telegram/work.js';
import { catalogue } from '../../solvers/catalogue.js';
import { readSubmission } from '../../solvers/checking/submission.js';
import { problemAt, readProblem } from './problems.js';

/** A solver command with its slash, and with semicolons where new lines parted its arguments. */
export function onOneLine(task: string): string {
  const { start = 0, name } = readCommandLine(task) ?? {};
  const parts = task
    .slice(start)
    .trim()
    .split(/\s*[;,]?\s*\n\s*/);
  return `/${name}${/^\s/.test(task.slice(start)) ? ' ' : ''}${parts.join('; ')}`;
}

/** A person's message without a command that only passes it on, such as `/check` or `/board`. */
function contentOf(message: Message): string {
  const text = typedText(message);
  const line = readCommandLine(text);
  const solver = catalogue.callIn(text)?.solver;
  return line?.hasSlash && (solver === undefined || solver.takesWorking) ? text.slice(line.start).trim() : text;
}

async function taskOfBot(ctx: BotContext, message: Message): Promise<string | undefined> {
  for (const feature of ctx.services.features) {
    const task = await feature.problemIn?.(ctx, message);
    if (task !== undefined) return task;
  }
  return problemAt(ctx.services, { chatId: message.chat.id, messageId: message.message_id });
}

/** The lines under a command are more of its arguments if it can read them, and otherwise a working. */
async function taskOfPerson(ctx: BotContext, message: Message): Promise<string | undefined> {
  const content = contentOf(message);
  const { task, lines } = readSubmission(content);
  if (task === undefined || lines.length === 0 || catalogue.callIn(typedText(message))?.solver.takesWorking)
    return task;
  try {
    return (await readProblem(ctx.services, content, ctx.t.language)).message;
  } catch (error) {
    if (error instanceof WorkFailed) return task;
    throw error;
  }
}

/** The problem that the message replied to sets or answers, as a solver command on one line. */
export async function repliedTask(ctx: BotContext): Promise<string | undefined> {
  const replied = repliedTo(ctx.msg);
  if (replied === undefined) return undefined;
  const task = await (replied.from?.id === ctx.services.me.id ? taskOfBot : taskOfPerson)(ctx, replied);
  return task && onOneLine(task);
}

/** What follows a command, with the task or the working that it lacks taken from the message that it replies to. */
export async function submissionIn(ctx: BotContext, argument: string): Promise<Submission> {
  const replied = repliedTo(ctx.msg);
  const task = await repliedTask(ctx);
  const own = readSubmission(argument, task !== undefined);
  if (own.lines.length > 0 || replied === undefined || replied.from?.id === ctx.services.me.id) {
    return { ...own, task: own.task ?? task };
  }
  const theirs = readSubmission(contentOf(replied));
  return own.task === undefined ? theirs : { ...own, lines: theirs.lines };
}
