import { join } from 'node:path';
import type { Config } from '../config.js';
import { type RunningBot, startBot } from '../service/start.js';
import { Clock } from './clock.js';
import { School } from './school.js';
import { playgroundSite } from './site/routes.js';
import { startStandIn } from './telegram/server.js';

/** The real bot, talking over HTTP to a local stand-in for Telegram, with a chat page on top. */
export async function startPlayground(config: Config): Promise<RunningBot> {
  const clock = new Clock();
  const { world, token, apiRoot, close } = await startStandIn({ now: clock.now });
  const school = new School(world);
  // Made-up people and a clock that jumps must not touch a real bot's records, on disk or in Redis.
  const apart = { dataDir: join(config.dataDir, 'playground'), redisUrl: undefined, teacherIds: [] };
  try {
    const site = playgroundSite(school, clock, config.host);
    const bot = await startBot({ ...config, ...apart, token, apiRoot }, { site, now: clock.now });
    await clock.keepIn(bot.services.store);
    school.greetBot();
    return { ...bot, stop: () => bot.stop().then(close) };
  } catch (error) {
    await close();
    throw error;
  }
}
