import { availableParallelism } from 'node:os';
import { LIMITS } from '../../limits.js';
import { translator } from '../../locales/translator.js';
import { explain } from '../../solution/failure.js';
import type { Outcome, Tasks } from './routines.js';
import { type Order, Thread } from './thread.js';

export interface PoolOptions {
  /** Threads for ordinary problems. */
  readonly threads?: number;
  /** Further threads, started while hard problems hold the ordinary ones. */
  readonly spareThreads?: number;
  readonly seconds?: number;
  /** False spares each thread the loading of fonts. */
  readonly willDraw?: boolean;
  readonly workerFile?: URL;
}

export type TaskResult<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Two threads draw more than Telegram lets a bot send. Each takes some 50 MB, so four in all fit in 400 MB. */
const MAX_DEFAULT_THREADS = 2;
const SPARE_THREADS = 2;

/** A task that has run this long is a hard one, and stops counting against the ordinary threads. */
const HARD_AFTER_MS = 300;
const RETIRE_AFTER_MS = 30_000;

/**
 * Runs tasks in worker threads, within the limits of time and memory. A thread that breaks one is replaced.
 * A task goes only to a thread that is warm and free, so neither start-up nor waiting is counted as its work.
 */
export class WorkerPool {
  private readonly options: Required<PoolOptions>;
  private readonly threads = new Set<Thread>();
  /** The last used is the first taken, which leaves spare threads to retire. */
  private readonly idle: { thread: Thread; retirement: NodeJS.Timeout }[] = [];
  private readonly waiting: { resolve(thread: Thread): void; reject(error: unknown): void }[] = [];
  private readonly firstStarts: Promise<void>[];
  private running = 0;
  private hard = 0;
  private isClosed = false;

  constructor({
    threads = Math.min(availableParallelism(), MAX_DEFAULT_THREADS),
    spareThreads = SPARE_THREADS,
    seconds = LIMITS.seconds,
    willDraw = true,
    workerFile = new URL('./worker.js', import.meta.url),
  }: PoolOptions = {}) {
    this.options = { threads, spareThreads, seconds, willDraw, workerFile };
    this.firstStarts = Array.from({ length: threads }, () => this.startThread());
  }

  get queued(): number {
    return this.waiting.length;
  }

  get size(): number {
    return this.threads.size;
  }

  /** Resolves when the first threads have started. */
  async warm(): Promise<void> {
    await Promise.all(this.firstStarts);
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Outcome<TaskResult<Name>>> {
    try {
      const thread = await new Promise<Thread>((resolve, reject) => {
        this.waiting.push({ resolve, reject });
        this.dispatch();
      });
      return await this.runOn(thread, { name, input });
    } catch (error) {
      return { ok: false, failure: explain(error, input.message, undefined, translator(input.language)) };
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.dispatch();
    await Promise.all([...this.threads].map((thread) => this.end(thread)));
  }

  private async runOn<Result>(thread: Thread, order: Order): Promise<Result> {
    let isHard = false;
    const timer = setTimeout(() => {
      isHard = true;
      this.hard++;
      this.dispatch();
    }, HARD_AFTER_MS);
    try {
      const result = await thread.run<Result>(order, this.options.seconds);
      this.rest(thread);
      return result;
    } catch (error) {
      void this.end(thread);
      throw error;
    } finally {
      clearTimeout(timer);
      this.running--;
      if (isHard) this.hard--;
      this.dispatch();
    }
  }

  /** Hands out free threads, and starts those that are lacking. */
  private dispatch(): void {
    if (this.isClosed) {
      for (const { reject } of this.waiting.splice(0)) reject(new Error('The pool is closed'));
      return;
    }
    const { threads, spareThreads } = this.options;
    while (this.waiting.length > 0 && this.running - this.hard < threads) {
      const free = this.idle.pop();
      if (free === undefined) break;
      clearTimeout(free.retirement);
      this.running++;
      this.waiting.shift()?.resolve(free.thread);
    }
    // Once hard tasks hold every thread, a spare one starts before anybody has to wait for it.
    const forOthers = Math.min(Math.max(this.waiting.length, 1), threads);
    const wanted = this.hard < threads ? threads : Math.min(this.hard + forOthers, threads + spareThreads);
    while (this.threads.size < wanted) void this.startThread();
  }

  private async startThread(): Promise<void> {
    const thread = new Thread(this.options.workerFile);
    this.threads.add(thread);
    try {
      await thread.start({ name: 'warmUp', input: { message: '', language: 'en', withPages: this.options.willDraw } });
      this.rest(thread);
      this.dispatch();
    } catch (error) {
      // Only the next task tries again, so a broken installation does not start threads without end.
      void this.end(thread);
      if (this.threads.size === 0) for (const { reject } of this.waiting.splice(0)) reject(error);
    }
  }

  private rest(thread: Thread): void {
    const retire = (): void => {
      if (this.threads.size <= Math.max(this.options.threads, this.hard + 1)) return void retirement.refresh();
      this.idle.splice(this.idle.indexOf(entry), 1);
      void this.end(thread);
    };
    const retirement = setTimeout(retire, RETIRE_AFTER_MS).unref();
    const entry = { thread, retirement };
    this.idle.push(entry);
  }

  private end(thread: Thread): Promise<void> {
    this.threads.delete(thread);
    return thread.end();
  }
}
