import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { type JobEngine, type JobPace, StoreUnavailable } from './backend.js';
import { digest } from './digest.js';

/** BullMQ releases a window's jobs in a burst, so the window is short. */
const WINDOW_MS = 250;

/** The jobs of a replica that died go to another after about this long. */
const LOCK_MS = 6000;

const CLOSING_MS = 1000;

/** Shares jobs, and the bound on their rate, among all the replicas on one Redis. */
export class BullEngine implements JobEngine {
  private readonly connection: Redis;
  private readonly queue: Queue<{ key: string }>;
  private readonly worker: Worker<{ key: string }>;
  private readonly running = new Set<Promise<void>>();
  private isStopped = false;

  constructor(url: string, prefix: string, work: (key: string) => Promise<void>, pace: JobPace) {
    this.connection = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 250 });
    const shared = { connection: this.connection, prefix };
    // The stored record is the truth: a job that fails here is offered again, and its id must be free for that.
    this.queue = new Queue('jobs', { ...shared, defaultJobOptions: { removeOnComplete: true, removeOnFail: true } });
    const run = async ({ data }: { data: { key: string } }): Promise<void> => {
      if (this.isStopped) return;
      const job = work(data.key);
      this.running.add(job);
      await job.finally(() => this.running.delete(job));
    };
    this.worker = new Worker('jobs', run, {
      ...shared,
      concurrency: pace.atOnce,
      limiter: { max: Math.max(1, Math.floor((pace.perSecond * WINDOW_MS) / 1000)), duration: WINDOW_MS },
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 3,
      runRetryDelay: 1000,
    });
    // All three reconnect by themselves, and the back end reports an outage once.
    this.connection.on('error', () => undefined);
    this.queue.on('error', () => undefined);
    this.worker.on('error', () => undefined);
  }

  async offer(keys: readonly string[]): Promise<void> {
    if (keys.length === 0) return;
    const jobs = keys.map((key) => ({ name: 'job', data: { key }, opts: { jobId: `j${digest(key)}` } }));
    await this.queue.addBulk(jobs).catch((cause: Error) => {
      throw new StoreUnavailable(cause.message);
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    const closed = Promise.allSettled([this.worker.close(), this.queue.close()]);
    await Promise.allSettled(this.running);
    // With Redis down, closing would wait for ever.
    await Promise.race([closed, sleep(CLOSING_MS, undefined, { ref: false })]);
    this.connection.disconnect();
  }
}
