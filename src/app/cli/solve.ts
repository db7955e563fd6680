import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { format, parse } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { LANGUAGES, translator } from '../../locales/translator.js';
import type { Language } from '../../solution/solution.js';
import { failureToJson, type JsonReply } from '../work/json-reply.js';
import { WorkerPool } from '../work/pool.js';
import { replyTo } from './replies.js';
import { UsageError } from './usage.js';

const BatchLine = z.object({ text: z.string() });

async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

function textOf(line: string): string | undefined {
  try {
    return BatchLine.parse(JSON.parse(line.replace(/^\ufeff/, ''))).text;
  } catch {
    return undefined;
  }
}

async function replyToLine(line: string, language: Language, pool: WorkerPool): Promise<JsonReply> {
  const t = translator(language);
  const message = textOf(line);
  if (message === undefined) return failureToJson({ code: 'syntax', cause: t('error-batch-line') }, t);
  return (await replyTo(message, language, false, pool)).json;
}

async function solveBatch(language: Language, pool: WorkerPool): Promise<number> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (line.trim() !== '') await print(JSON.stringify(await replyToLine(line, language, pool)));
  }
  return 0;
}

async function writePages(file: string, pages: readonly Uint8Array[]): Promise<void> {
  const { dir, name, ext } = parse(file);
  for (const [k, png] of pages.entries()) {
    const path = k === 0 ? file : format({ dir, name: `${name}-${k + 1}`, ext: ext || '.png' });
    await writeFile(path, png).catch((error: NodeJS.ErrnoException) => {
      throw new UsageError(`Cannot write ${path} (${error.code}).`);
    });
  }
}

async function solveOne(
  message: string,
  language: Language,
  output: { png?: string; json?: boolean },
  pool: WorkerPool,
): Promise<number> {
  const { json, text, pages, isWhole } = await replyTo(message, language, output.png !== undefined, pool);
  if (output.png !== undefined) await writePages(output.png, pages);
  if (output.json) await print(JSON.stringify(json));
  else if (json.ok || json.more) await print(text);
  else console.error(text);
  return isWhole ? 0 : 1;
}

/** `polybot solve …`; returns the exit code. */
export async function solveCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      png: { type: 'string' },
      json: { type: 'boolean' },
      batch: { type: 'boolean' },
      lang: { type: 'string', default: 'en' },
    },
  });
  const language = LANGUAGES.find((name) => name === values.lang);
  if (language === undefined) throw new UsageError(`--lang takes ${LANGUAGES.join(' or ')}.`);
  if (values.batch && (positionals.length > 0 || values.png !== undefined)) {
    throw new UsageError('--batch reads its problems from standard input and writes no pictures.');
  }
  if (!values.batch && positionals.length === 0) throw new UsageError('The problem is missing.');

  // A reader such as `head` may leave before the end.
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => process.exit(code === 'EPIPE' ? 0 : 1));
  const pool = new WorkerPool({ threads: 1, spareThreads: 0, willDraw: values.png !== undefined });
  try {
    return await (values.batch ? solveBatch(language, pool) : solveOne(positionals.join(' '), language, values, pool));
  } finally {
    await pool.close();
  }
}
