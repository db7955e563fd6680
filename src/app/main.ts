#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { USAGE, UsageError } from './cli/usage.js';
import { StartupError } from './config.js';

function print(text: string): number {
  console.log(text);
  return 0;
}

/** Each command is loaded only when it is called, which keeps `solve` quick to start. */
async function main([command, ...args]: string[]): Promise<number> {
  if (command === undefined) return (await import('./cli/run.js')).runCommand();
  if ([command, args[0]].some((word) => word === '--help' || word === '-h') || command === 'help') return print(USAGE);
  if (command === 'solve') return (await import('./cli/solve.js')).solveCommand(args);
  if (command === 'backup') return print(await (await import('./cli/backup.js')).backupCommand(args));
  if (command === 'restore') return print(await (await import('./cli/backup.js')).restoreCommand(args));
  if (command === '--version') {
    return print(JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version);
  }
  throw new UsageError(`Unknown command "${command}".`);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const isMisuse =
    error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  if (!isMisuse && !(error instanceof StartupError)) throw error;
  console.error(`polybot: ${(error as Error).message}${isMisuse ? `\n\n${USAGE}` : ''}`);
  process.exitCode = isMisuse ? 2 : 1;
}
