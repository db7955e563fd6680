import type { MiddlewareFn, NextFunction } from 'grammy';
import { answerUnknownCommand } from '../../../commands/chat/general/unknown-command.js';
import { runSolver } from '../../../commands/chat/solving/solver-command.js';
import { talkIn } from '../../../commands/chat/talk/reading.js';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { type CommandLine, readCommandLine } from '../../notation/command-line.js';
import type { Call } from '../../solution/catalogue.js';
import { awaitedCommand } from '../../telegram/asking.js';
import { type BotContext, isPrivate } from '../../telegram/context.js';
import { type ChatCommand, chatCommands, type Feature } from '../../telegram/feature.js';
import { runCommand } from '../../telegram/run-command.js';

/** What a message is to the bot. */
type Route =
  | { readonly kind: 'chat-command'; readonly command: ChatCommand; readonly argument: string }
  | { readonly kind: 'solver'; readonly call: Call }
  | { readonly kind: 'unknown-command' }
  | { readonly kind: 'for-another-bot' }
  | { readonly kind: 'awaited-argument'; readonly command: string }
  | { readonly kind: 'no-command' };

const NO_COMMAND: Route = { kind: 'no-command' };

type CommandsByName = ReadonlyMap<string, ChatCommand>;

/** What the first word makes of a message. In a group only a slash makes a command, and an unknown one may be another bot's. */
function byFirstWord(ctx: BotContext, line: CommandLine | undefined, commands: CommandsByName): Route {
  if (line === undefined || !(line.hasSlash || isPrivate(ctx))) return NO_COMMAND;
  const { name, hasSlash, addressee } = line;
  if (hasSlash && addressee !== undefined && addressee !== ctx.me.username.toLowerCase())
    return { kind: 'for-another-bot' };
  const command = commands.get(name);
  const argument = ctx.text.slice(line.start).trim();
  if (command && (hasSlash || argument === '' || command.takesPlainly?.(ctx, argument)))
    return { kind: 'chat-command', command, argument };
  const call = catalogue.callOf(line);
  if (call && (hasSlash || !talkIn(ctx.text))) return { kind: 'solver', call };
  return hasSlash && (isPrivate(ctx) || addressee !== undefined) ? { kind: 'unknown-command' } : NO_COMMAND;
}

/** A command comes first, then the answer to the bot's own question. A reply without a slash is an answer before all. */
async function classify(ctx: BotContext, commands: CommandsByName): Promise<Route> {
  // A file with no caption may be what the bot has asked for.
  if (ctx.text === '' && ctx.message?.document === undefined) return NO_COMMAND;
  const line = readCommandLine(ctx.text);
  const route = byFirstWord(ctx, line, commands);
  if (route.kind === 'for-another-bot') return route;
  const isCommand = line?.hasSlash || (route !== NO_COMMAND && ctx.msg?.reply_to_message === undefined);
  const awaited = await awaitedCommand(ctx, isCommand);
  // Talk is no problem for a solver, though it may be the name of a course.
  if (awaited !== undefined && (commands.has(awaited) || !talkIn(ctx.text)))
    return { kind: 'awaited-argument', command: awaited };
  // A lone word such as "hint" answers nothing else.
  const isLoneWord = route.kind === 'chat-command' && route.argument === '';
  return isCommand || isLoneWord ? route : NO_COMMAND;
}

/** grammY's own matching misses capitals, Cyrillic, captions and edits. */
export function routeCommands(features: readonly Feature[]): MiddlewareFn<BotContext> {
  const commands: CommandsByName = new Map(
    chatCommands(features).flatMap((command) =>
      [command.name, ...(command.aliases ?? [])].map((name) => [name, command] as const),
    ),
  );
  const follow = async (route: Route, ctx: BotContext, next: NextFunction): Promise<unknown> => {
    switch (route.kind) {
      case 'chat-command':
        return runCommand(ctx, route.command, route.argument);
      case 'solver':
        // «Корни 2 и 3» may be the answer to a quiz, so the features hear it first.
        return /^\s*\p{L}+\s+\S/u.test(ctx.text) && ctx.msg?.text !== undefined ? next() : runSolver(ctx, route.call);
      case 'unknown-command':
        return answerUnknownCommand(ctx);
      case 'for-another-bot':
        return undefined;
      case 'awaited-argument': {
        const name = route.command;
        ctx.text = `/${name} ${ctx.text}`;
        return follow(byFirstWord(ctx, { name, hasSlash: true, start: name.length + 1 }, commands), ctx, next);
      }
      case 'no-command':
        return next();
    }
  };
  return async (ctx, next) => follow(await classify(ctx, commands), ctx, next);
}
