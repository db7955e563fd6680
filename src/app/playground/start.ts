import { join } from 'node:path';
import type { Config } from '../config.js';
import { type RunningBot, startBot } from '../service/start.js';
import { startStandIn } from './telegram/server.js';

/** The real bot, talking over HTTP to a local stand-in for Telegram. */
export async function startPlayground(config: Config): Promise<RunningBot> {
  const standIn = await startStandIn();
  const { token, apiRoot } = standIn;
  try {
    // Its made-up people stay out of the real bot's records.
    const bot = await startBot({ ...config, token, apiRoot, dataDir: join(config.dataDir, 'playground') });
    return { ...bot, stop: () => bot.stop().then(standIn.close) };
  } catch (error) {
    await standIn.close();
    throw error;
  }
}
