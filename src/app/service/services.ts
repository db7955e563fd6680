import { readFileSync } from 'node:fs';
import { FEATURES } from '../../../commands/chat/features.js';
import { Cache } from '../../store/cache.js';
import type { Services } from '../../telegram/context.js';
import { WorkFailed } from '../../telegram/work.js';
import { type Account, download } from '../bot/api.js';
import type { WorkerPool } from '../work/pool.js';
import { describeTrace, type Log } from './log.js';
import type { Metrics } from './metrics.js';

interface Parts extends Pick<Services, 'api' | 'me' | 'store' | 'teacherIds' | 'now'> {
  readonly account: Account;
  readonly pool: WorkerPool;
  readonly log: Log;
  readonly metrics: Metrics;
}

export function createServices({ account, pool, log, metrics, ...given }: Parts): Services {
  return {
    ...given,
    cache: new Cache(given.store),
    features: FEATURES,
    buildId: readFileSync(new URL('../../../build-id', import.meta.url), 'utf8'),
    download: (fileId) => download(given.api, account, fileId),
    count: (event) => metrics.events.inc({ event }),
    async work(order) {
      const outcome = await pool.run(order);
      if (outcome.ok) return outcome.value;
      const { code, trace } = outcome.failure;
      metrics.refusals.inc({ code });
      if (trace !== undefined) log.error({ task: order.name, error: describeTrace(trace) }, 'A task failed');
      throw new WorkFailed(outcome.failure);
    },
  };
}
