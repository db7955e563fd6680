import { setTimeout as sleep } from 'node:timers/promises';
import { type JobEngine, type JobPace, StoreUnavailable } from './backend.js';
import { Collection, type Key, sortable } from './records.js';
import type { Store } from './store.js';
import type { Transaction } from './transaction.js';

export interface Job<Data = unknown> {
  readonly kind: string;
  readonly id: string;
  readonly data: Data;
  readonly failures?: number;
}

/** Jobs are records, ordered by their time: they are made in the same commit as their cause, and are backed up. */
export const jobs = new Collection<Job>('job');

/** A job runs at least once, at its time or as soon after as the bot is up; after a crash it can run again. */
export class JobKind<Data> {
  constructor(readonly name: string) {}

  /** The same id and time make the same job. */
  schedule(transaction: Transaction, id: string | number, at: number, data: Data): void {
    transaction.put(jobs.at(sortable(at), this.name, id), { kind: this.name, id: String(id), data });
  }

  cancel(transaction: Transaction, id: string | number, at: number): void {
    transaction.delete(jobs.at(sortable(at), this.name, id));
  }

  /** A handler that throws is tried again later. */
  handledBy(handle: (data: Data) => Promise<void>): JobHandler {
    return { kind: this.name, handle: (data) => handle(data as Data) };
  }
}

export interface JobHandler {
  readonly kind: string;
  handle(data: unknown): Promise<void>;
}

export interface RunnerOptions {
  readonly handlers: readonly JobHandler[];
  readonly pace: JobPace;
  readonly now: () => number;
  readonly onFailure: (error: unknown, kind: string | undefined, isFinal: boolean) => void;
}

const LOOK_EVERY_MS = 250;
const OFFERED_AT_ONCE = 60;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 10 * 60_000;
/** Enough for an outage of some hours. */
const MAX_FAILURES = 40;

/** Offers due jobs to the back end's engine, and deletes each once it is done. */
export class JobRunner {
  private readonly engine: JobEngine;
  private readonly timer: NodeJS.Timeout;
  private isLooking = false;

  constructor(
    private readonly store: Store,
    private readonly options: RunnerOptions,
  ) {
    this.engine = store.backend.startJobs((path) => this.run({ path }), options.pace);
    this.timer = setInterval(() => this.look(), LOOK_EVERY_MS);
  }

  /** Resolves once no job is due. */
  async drain(): Promise<void> {
    while ((await this.due()).length > 0) {
      await this.look();
      await sleep(5);
    }
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.engine.stop();
  }

  private due(): Promise<string[]> {
    return this.store.backend.keys(
      `${jobs.at().path}/`,
      jobs.at(sortable(this.options.now() + 1)).path,
      OFFERED_AT_ONCE,
    );
  }

  private async look(): Promise<void> {
    if (this.isLooking || !this.store.backend.isResponsive) return;
    this.isLooking = true;
    try {
      await this.engine.offer(await this.due());
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) this.options.onFailure(error, undefined, false);
    } finally {
      this.isLooking = false;
    }
  }

  private async run(key: Key<Job>): Promise<void> {
    const job = await this.store.get(key);
    if (job === undefined) return;
    try {
      const handler = this.options.handlers.find(({ kind }) => kind === job.kind);
      if (handler === undefined) throw new Error('No handler for this kind of job');
      await handler.handle(job.data);
    } catch (error) {
      return this.retryLater(key, job, error);
    }
    await this.store.delete(key);
  }

  private async retryLater(key: Key<Job>, job: Job, error: unknown): Promise<void> {
    const failures = (job.failures ?? 0) + 1;
    const at = this.options.now() + Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS);
    this.options.onFailure(error, job.kind, failures >= MAX_FAILURES);
    await this.store.transact(async (transaction) => {
      if ((await transaction.get(key)) === undefined) return;
      transaction.delete(key);
      if (failures < MAX_FAILURES) transaction.put(jobs.at(sortable(at), job.kind, job.id), { ...job, failures });
    });
  }
}
