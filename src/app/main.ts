#!/usr/bin/env node
import { USAGE, UsageError } from './cli/usage.js';

async function main([command, ...args]: string[]): Promise<number> {
  if (command === 'solve') return (await import('./cli/solve.js')).solveCommand(args);
  throw new UsageError(`Unknown command "${command}".`);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError) && !(error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS'))
    throw error;
  console.error(`polybot: ${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
