import { existsSync } from 'node:fs';
import { z } from 'zod';
import { LIMITS } from '../limits.js';

/** Why the program cannot start or go on, in one line for the operator. */
export class StartupError extends Error {}

/** Telegram allows about 30 messages a second; the rest is left for live answers. */
const PUSHES_PER_SECOND = 28;

const address = (protocol: RegExp, error: string) => z.url({ protocol, error });

function whole(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

const Environment = z.object({
  BOT_TOKEN: z
    .string()
    .regex(/^\d+:[\w-]+$/, 'is not a bot token: copy it from @BotFather, in the form 123456:ABC-DEF')
    .optional(),
  TELEGRAM_API_ROOT: address(/^https?$/, 'must be an http or https URL').default('https://api.telegram.org'),
  REDIS_URL: address(/^rediss?$/, 'must be a URL such as redis://localhost:6379').optional(),
  DATA_DIR: z.string().default('./data'),
  WEBHOOK_URL: address(/^https?$/, 'must be an https URL').optional(),
  WEBHOOK_SECRET: z
    .string()
    .regex(/^[\w-]{1,256}$/, 'must be 1 to 256 letters, digits, "_" or "-"')
    .optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(0, 65535).default(8080),
  TEACHER_IDS: z
    .string()
    .regex(/^\d+([\s,;]+\d+)*[,;]?$/, 'must be numeric Telegram user ids, separated by commas')
    .optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
  WORKERS: whole(1, 64).optional(),
  REQUESTS_PER_MINUTE: whole(1, 1e9).default(LIMITS.requestsPerMinute),
  PUSHES_PER_SECOND: whole(4, 1e6).default(PUSHES_PER_SECOND),
});

export const VARIABLES = Object.keys(Environment.shape);

export interface Config {
  /** Without one, the playground is served. */
  readonly token?: string;
  readonly apiRoot: string;
  readonly redisUrl?: string;
  readonly dataDir: string;
  /** Without one, updates come by long polling. */
  readonly webhook?: { readonly url: string; readonly secret: string };
  readonly host: string;
  readonly port: number;
  readonly teacherIds: readonly number[];
  readonly logLevel: string;
  readonly workers?: number;
  readonly requestsPerMinute: number;
  readonly pushesPerSecond: number;
}

/** An empty variable counts as unset. No message repeats a value, which may be a secret. */
export function readConfig(environment: NodeJS.ProcessEnv): Config {
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  const { data: env, error } = Environment.safeParse(Object.fromEntries(given));
  if (error) throw new StartupError(`${String(error.issues[0].path[0])} ${error.issues[0].message}.`);
  const { WEBHOOK_URL: url, WEBHOOK_SECRET: secret } = env;
  if (url && !secret) throw new StartupError('WEBHOOK_URL needs WEBHOOK_SECRET, or anyone could post updates.');
  if (url && !env.BOT_TOKEN) throw new StartupError('WEBHOOK_URL needs BOT_TOKEN.');
  return {
    token: env.BOT_TOKEN,
    apiRoot: env.TELEGRAM_API_ROOT.replace(/\/+$/, ''),
    redisUrl: env.REDIS_URL,
    dataDir: env.DATA_DIR,
    webhook: url && secret ? { url, secret } : undefined,
    host: env.HOST,
    port: env.PORT,
    teacherIds: env.TEACHER_IDS?.match(/\d+/g)?.map(Number) ?? [],
    logLevel: env.LOG_LEVEL,
    workers: env.WORKERS,
    requestsPerMinute: env.REQUESTS_PER_MINUTE,
    pushesPerSecond: env.PUSHES_PER_SECOND,
  };
}

/** The process's variables, and for those it lacks, `.env` in the current folder. */
export function loadConfig(): Config {
  if (existsSync('.env')) process.loadEnvFile('.env');
  return readConfig(process.env);
}
