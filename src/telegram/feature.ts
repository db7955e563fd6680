import type { Message } from 'grammy/types';
import type { JobHandler } from '../store/jobs.js';
import type { ButtonHandler } from './button.js';
import type { BotContext, Services } from './context.js';
import type { Post } from './post.js';

/** The groups of `/help` after the solvers', in order. */
export const SECTIONS = ['together', 'student', 'teacher', 'general'] as const;

/** A command that is not a solver. Its sentences are `<name>-summary`, `-usage` and `-help`. */
export interface ChatCommand {
  readonly name: string;
  /** Other names, in lower case. */
  readonly aliases?: readonly string[];
  readonly section: (typeof SECTIONS)[number];
  /** Where it works, if not everywhere. Elsewhere the sender is told so. */
  readonly only?: 'private' | 'group';
  /** What a group is told of a private command, if there is more to say than that it is private. */
  redirect?(ctx: BotContext): Post;
  /** Whether it takes this argument without its slash too. Otherwise its bare name is a command only when alone. */
  takesPlainly?(ctx: BotContext, argument: string): boolean;
  /** Whether it comes before the solvers in the menu. */
  readonly leadsMenu?: boolean;
  /** Whether editing the message runs it again. A command that counts or creates something must not. */
  readonly followsEdits?: boolean;
  run(ctx: BotContext, argument: string): Promise<unknown>;
}

/** Resolves to true if it has dealt with the update, which then goes no further. */
export type Listener = (ctx: BotContext) => Promise<boolean>;

export interface JobServices extends Services {
  /** Whether every message sent before this time has been handled. After downtime that takes a while. */
  hasRead(time: number): Promise<boolean>;
}

/** A part of the bot, whole. The menu, `/help` and the routing of updates come from the list of these. */
export interface Feature {
  readonly commands?: readonly ChatCommand[];
  readonly buttons?: readonly ButtonHandler[];
  /** What it runs in worker threads. Each thread loads this as it starts. */
  readonly routines?: { readonly module: string };
  /** Hears, in the order of the features, every update that is no command and no button. */
  readonly listen?: Listener;
  /** Resolves to true if the payload of `/start` is its own. */
  openLink?(ctx: BotContext, payload: string): Promise<boolean>;
  jobs?(services: JobServices): JobHandler[];
  /** What a person gets in place of the reply to a solver message, if that would give away what is being kept here. */
  withhold?(ctx: BotContext, message: string): Promise<Post | undefined>;
  /** The problem, as a solver command, that a message of the bot's sets, if the message is this feature's. */
  problemIn?(ctx: BotContext, message: Message): Promise<string | undefined>;
  /** A group has become a supergroup, with a new id. May be called more than once. */
  moveChat?(services: Services, from: number, to: number): Promise<void>;
  /** Erases all that the feature stores about a person. */
  forget?(services: Services, userId: number): Promise<void>;
}

export const chatCommands = (features: readonly Feature[]): ChatCommand[] =>
  features.flatMap(({ commands = [] }) => commands);

export const commandNamed = (features: readonly Feature[], name: string): ChatCommand | undefined =>
  chatCommands(features).find((command) => command.name === name || command.aliases?.includes(name));
