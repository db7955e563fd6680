import { FEATURES } from '../../../commands/chat/features.js';
import { JobRunner } from '../../store/jobs.js';
import type { Services } from '../../telegram/context.js';
import type { JobServices } from '../../telegram/feature.js';
import { type Account, createApi, identifyBot, required } from '../bot/api.js';
import { ALLOWED_UPDATES, createBot } from '../bot/create-bot.js';
import { publishMenu } from '../bot/menu.js';
import { Pacer } from '../bot/pacer.js';
import type { Config } from '../config.js';
import { hasRead, type Receiver } from '../receiving/backlog.js';
import { Inbox } from '../receiving/inbox.js';
import { Poller } from '../receiving/polling.js';
import { receiveWebhook } from '../receiving/webhook.js';
import { WebhookBacklog } from '../receiving/webhook-backlog.js';
import { type PoolOptions, WorkerPool } from '../work/pool.js';
import { type HttpHandler, HttpRefusal, listen, pathOf, sendBody, sendJson } from './http.js';
import { createLog, describeError, type Log } from './log.js';
import { Metrics } from './metrics.js';
import { openConfiguredStore, refuseHalfRestored } from './open-store.js';
import { createServices } from './services.js';

export const JOBS_AT_ONCE = 10;

export interface StartOptions {
  /** Serves the routes that are not the bot's own. */
  readonly site?: HttpHandler;
  readonly now?: () => number;
  readonly pool?: PoolOptions;
  /** Telegram has stopped accepting the token. */
  readonly onRevoked?: () => void;
}

export interface RunningBot {
  readonly url: string;
  readonly services: Services;
  readonly log: Log;
  /** Resolves when no update is in hand and no job is due. */
  settled(): Promise<void>;
  /** Finishes the work in hand, and lets go of everything. */
  stop(): Promise<void>;
}

function startJobs(services: JobServices, perSecond: number, log: Log): JobRunner {
  const handlers = services.features
    .flatMap((feature) => feature.jobs?.(services) ?? [])
    .map(({ kind, handle }) => ({
      kind,
      async handle(data: unknown): Promise<void> {
        await handle(data);
        services.count('job_done');
      },
    }));
  return new JobRunner(services.store, {
    handlers,
    pace: { perSecond, atOnce: JOBS_AT_ONCE },
    now: services.now,
    onFailure(error, job, isFinal) {
      services.count(isFinal ? 'job_given_up' : 'job_failed');
      log.error({ job, error: describeError(error) }, isFinal ? 'A job was given up' : 'A job will be tried again');
    },
  });
}

function routes({ store }: Services, metrics: Metrics, others: HttpHandler | undefined): HttpHandler {
  return async (request, response) => {
    const path = request.method === 'POST' ? undefined : pathOf(request);
    // The solver works without the store, so an outage of it is no reason to restart the bot.
    if (path === '/healthz') return sendJson(response, 200, { status: store.backend.isResponsive ? 'ok' : 'degraded' });
    if (path === '/metrics')
      return sendBody(response, 200, metrics.registry.contentType, await metrics.registry.metrics());
    if (others === undefined) throw new HttpRefusal(404, 'Not found.');
    await others(request, response);
  };
}

/** Puts the bot together and starts it. If a part cannot start, those before it are stopped. */
export async function startBot(config: Config & Account, options: StartOptions = {}): Promise<RunningBot> {
  const stoppers: (() => Promise<void>)[] = [];
  const stop = async (): Promise<void> => {
    while (stoppers.length > 0) await stoppers.pop()?.();
  };
  const log = createLog(config.logLevel, config.token);
  const onBug = (error: unknown): void => log.error({ error: describeError(error) }, 'Unexpected error');
  try {
    const metrics = new Metrics();
    const pacer = new Pacer(config.pushesPerSecond);
    const api = createApi(config, pacer.transformer('live'), metrics);
    const me = await identifyBot(api);

    const modules = FEATURES.flatMap(({ routines }) => routines?.module ?? []);
    const pool = new WorkerPool({ threads: config.workers, modules, ...options.pool });
    stoppers.push(() => pool.close());
    const store = await openConfiguredStore(config, {
      onChange: (fault) => (fault ? log.warn({ fault }, 'Redis is unavailable') : log.info('Redis is available')),
    });
    stoppers.push(() => store.close());
    await refuseHalfRestored(store);
    await pool.warm();

    const { teacherIds, requestsPerMinute, webhook } = config;
    const now = options.now ?? Date.now;
    const services = createServices({ api, me, store, teacherIds, now, account: config, pool, log, metrics });
    stoppers.push(() => services.cache.flush());
    const inbox = new Inbox(
      store,
      me.id,
      createBot(services, { account: config, requestsPerMinute, log, metrics }),
      onBug,
    );
    stoppers.push(() => inbox.close());

    metrics.watch('polybot_updates_in_hand', 'Updates taken in and not yet handled.', () => inbox.size);
    metrics.watch('polybot_tasks_waiting', 'Orders waiting for a worker thread.', () => pool.queued);
    metrics.watch('polybot_threads', 'Worker threads, spare ones included.', () => pool.size);
    metrics.watch('polybot_store_up', 'Whether the store answers.', () => Number(store.backend.isResponsive));
    const cacheSize = async (): Promise<number> => (await store.ifResponsive(() => store.backend.countCached())) ?? 0;
    metrics.watch('polybot_cache_entries', 'Entries in the cache.', cacheSize);

    const others = webhook ? receiveWebhook(webhook.secret, inbox) : options.site;
    const server = await listen(config, routes(services, metrics, others), onBug);
    stoppers.push(() => server.close());

    let receiver: Receiver;
    if (webhook) {
      const settings = { secret_token: webhook.secret, allowed_updates: ALLOWED_UPDATES, max_connections: 100 };
      await required(api.setWebhook(webhook.url, settings));
      receiver = new WebhookBacklog(api, now);
    } else {
      await required(api.deleteWebhook());
      const poller = new Poller(config, inbox, log, now, () => options.onRevoked?.());
      stoppers.push(() => poller.stop());
      receiver = poller;
    }

    const forJobs = {
      api: createApi(config, pacer.transformer('push'), metrics),
      hasRead: (time: number) => hasRead(receiver, store, me.id, time),
    };
    const jobs = startJobs({ ...services, ...forJobs }, config.pushesPerSecond, log);
    stoppers.push(() => jobs.stop());
    publishMenu(services).catch((error) => log.warn({ error: describeError(error) }, 'The menu was not set'));

    const settled = async (): Promise<void> => {
      do {
        await inbox.settled();
        await jobs.drain();
        await services.cache.flush();
      } while (inbox.size > 0);
    };
    return { url: server.url, services, log, settled, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
