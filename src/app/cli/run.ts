import { setFlagsFromString } from 'node:v8';
import { type Config, loadConfig, StartupError } from '../config.js';
import { startPlayground } from '../playground/start.js';
import { describeError } from '../service/log.js';
import { type RunningBot, startBot } from '../service/start.js';

/** Work that is still in hand after this long stays in the store for the next start. */
const STOP_WITHIN_MS = 25_000;

async function start(config: Config, onRevoked: () => void): Promise<RunningBot> {
  if (config.token === undefined) {
    const playground = await startPlayground(config);
    console.log(`No BOT_TOKEN is set, so this is the playground: ${playground.url}`);
    return playground;
  }
  const bot = await startBot({ ...config, token: config.token }, { onRevoked });
  const settings = { updates: config.webhook ? 'webhook' : 'polling', store: config.redisUrl ? 'redis' : 'embedded' };
  bot.log.info({ bot: bot.services.me.username, url: bot.url, ...settings }, 'Started');
  return bot;
}

/** `polybot`: runs until a signal; returns the exit code. */
export async function runCommand(): Promise<number> {
  // Left alone, V8 lets each thread's heap grow to several times what is alive.
  setFlagsFromString('--heap-growing-percent=30');
  let end: (isRevoked: boolean) => void = () => undefined;
  const ended = new Promise<boolean>((resolve) => {
    end = resolve;
  });
  // Not `once`: under `npm start` a Ctrl-C arrives twice, and the second would cut the work short.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => end(false));
  const bot = await start(loadConfig(), () => end(true));
  // Node's own report would print the error whole, and a network error holds the token.
  process.on('unhandledRejection', (error) => bot.log.error({ error: describeError(error) }, 'Unexpected error'));

  const isRevoked = await ended;
  bot.log.info('Stopping');
  setTimeout(() => process.exit(1), STOP_WITHIN_MS).unref();
  await bot.stop();
  if (isRevoked) throw new StartupError('Telegram no longer accepts BOT_TOKEN.');
  return process.exit(0);
}
