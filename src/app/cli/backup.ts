import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { StoreUnavailable } from '../../store/backend.js';
import { backupLines, type Records, readBackup } from '../../store/backup-file.js';
import { hasEmbeddedStore } from '../../store/embedded.js';
import { formatMark } from '../../store/open.js';
import { FormatError, isUnder } from '../../store/records.js';
import { restore } from '../../store/restore.js';
import type { Store } from '../../store/store.js';
import { type Config, loadConfig, StartupError } from '../config.js';
import { heldUpdates } from '../receiving/ledger.js';
import { openConfiguredStore, refuseHalfRestored } from '../service/open-store.js';
import { UsageError } from './usage.js';

/** Records about a store and the processes on it, which mean nothing in another. */
const LOCAL = [formatMark, heldUpdates.at()];

function fileIn(args: string[]): string {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length !== 1 || positionals[0] === '') throw new UsageError('Name one file.');
  return positionals[0];
}

const storeName = ({ redisUrl, dataDir }: Config): string => (redisUrl ? 'Redis' : `the store in ${dataDir}`);

async function withStore<R>(config: Config, use: (store: Store) => Promise<R>): Promise<R> {
  const store = await openConfiguredStore(config);
  try {
    return await use(store);
  } catch (error) {
    throw error instanceof StoreUnavailable ? new StartupError(`Redis failed (${error.message}). Try again.`) : error;
  } finally {
    await store.close();
  }
}

/** The file is the old one or the whole new one, and only its owner can read it. */
async function replaceFile(file: string, lines: readonly string[]): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    const text = Readable.from(lines.map((line) => `${line}\n`));
    await pipeline(text, createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }));
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new StartupError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

async function readRecords(file: string): Promise<Records> {
  try {
    const lines: string[] = [];
    for await (const line of (await open(file)).readLines()) if (line !== '') lines.push(line);
    return readBackup(lines);
  } catch (error) {
    if (error instanceof FormatError) throw new StartupError(`Cannot restore ${file}. ${error.message}`);
    throw new StartupError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** `polybot backup FILE`; returns what to print. */
export async function backupCommand(args: string[]): Promise<string> {
  const [file, config] = [fileIn(args), loadConfig()];
  // Opening would make an empty store, and its backup could replace a good one.
  if (config.redisUrl === undefined && !hasEmbeddedStore(config.dataDir)) {
    throw new StartupError(`There is no store in ${config.dataDir}. Set DATA_DIR or REDIS_URL as for the bot.`);
  }
  const all = await withStore(config, async (store) => {
    await refuseHalfRestored(store);
    return store.backend.snapshot();
  });
  const records = new Map([...all].filter(([key]) => !LOCAL.some((prefix) => isUnder(key, prefix))));
  await replaceFile(file, backupLines(records, new Date()));
  return `Saved ${storeName(config)} to ${file}. Records: ${records.size}.`;
}

/** `polybot restore FILE`; returns what to print. */
export async function restoreCommand(args: string[]): Promise<string> {
  const [file, config] = [fileIn(args), loadConfig()];
  const records = await readRecords(file);
  if (!(await withStore(config, (store) => restore(store, records, LOCAL)))) {
    throw new StartupError(`There is data in ${storeName(config)} already. Restore into an empty store.`);
  }
  return `Restored ${file} into ${storeName(config)}. Records: ${records.size}.`;
}
