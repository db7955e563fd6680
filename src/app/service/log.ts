import { GrammyError, HttpError } from 'grammy';
import { type Logger, pino } from 'pino';
import { StoreUnavailable } from '../../store/backend.js';

export type Log = Logger;

const TOKEN = /\d{3,}:[\w-]{20,}/g;

/** JSON lines on standard output. No caller passes the token; it is struck out here all the same. */
export function createLog(level: string, token: string | undefined): Log {
  const streamWrite = (line: string): string =>
    (token ? line.replaceAll(token, '[token]') : line).replace(TOKEN, '[token]');
  return pino({
    level,
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    hooks: { streamWrite },
  });
}

/** Where a bug happened. Its message is left out, for it may quote what a user wrote. */
export function describeTrace(trace: string): { kind: string; stack: string[] } {
  const lines = trace.split('\n');
  const kind = /^Error: Verification failed.*|^\w+/.exec(lines[0])?.[0] ?? 'Error';
  return { kind, stack: lines.filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line)).map((line) => line.trim()) };
}

/** What is safe to log of any error: grammY's own hold the request, with its text and the token. */
export function describeError(error: unknown): object {
  if (error instanceof GrammyError) return { kind: 'Telegram', method: error.method, description: error.description };
  if (error instanceof HttpError) return { kind: 'Network', code: networkCode(error) };
  if (error instanceof StoreUnavailable) return { kind: 'Store', description: error.message };
  return describeTrace(error instanceof Error ? (error.stack ?? error.name) : typeof error);
}

export const networkCode = ({ error }: HttpError): string => (error as NodeJS.ErrnoException)?.code ?? 'no answer';
