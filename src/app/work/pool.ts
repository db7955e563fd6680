import { availableParallelism } from 'node:os';
import { LIMITS } from '../../limits.js';
import { translator } from '../../locales/translator.js';
import { explain } from '../../solution/failure.js';
import { type Order, Routines } from '../../telegram/work.js';
import { Thread } from './thread.js';
import type { Outcome } from './worker.js';

export interface PoolOptions {
  /** Threads for ordinary problems. */
  readonly threads?: number;
  /** Further threads, started while hard problems hold the ordinary ones. */
  readonly spareThreads?: number;
  readonly seconds?: number;
  /** False spares each thread the loading of fonts. */
  readonly willDraw?: boolean;
  /** The modules of routines that a thread loads as it starts. Any other is loaded with its first order. */
  readonly modules?: readonly string[];
  readonly workerFile?: URL;
}

export const appRoutines = new Routines<typeof import('./routines.js')>(new URL('./routines.js', import.meta.url));

/** Two threads draw more than Telegram lets a bot send. Each takes some 50 MB. */
const MAX_DEFAULT_THREADS = 2;
const SPARE_THREADS = 2;

/** An order that has run this long is a hard one, and stops counting against the ordinary threads. */
const HARD_AFTER_MS = 300;
const RETIRE_AFTER_MS = 30_000;

/**
 * Carries out orders in worker threads, within the limits of time and memory. A thread that breaks one is replaced.
 * An order goes only to a thread that is warm and free, so neither start-up nor waiting is counted as its work.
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
    modules = [],
    workerFile = new URL('./worker.js', import.meta.url),
  }: PoolOptions = {}) {
    this.options = { threads, spareThreads, seconds, willDraw, modules, workerFile };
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

  async run<Result>(order: Order<Result>): Promise<Outcome<Result>> {
    try {
      const thread = await new Promise<Thread>((resolve, reject) => {
        this.waiting.push({ resolve, reject });
        this.dispatch();
      });
      return await this.runOn(thread, order);
    } catch (error) {
      const { message, language } = order.input;
      return { ok: false, failure: explain(error, message, undefined, translator(language)) };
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
    // Once hard orders hold every thread, a spare one starts before anybody has to wait for it.
    const forOthers = Math.min(Math.max(this.waiting.length, 1), threads);
    const wanted = this.hard < threads ? threads : Math.min(this.hard + forOthers, threads + spareThreads);
    while (this.threads.size < wanted) void this.startThread();
  }

  private async startThread(): Promise<void> {
    const { workerFile, willDraw: withPages, modules } = this.options;
    const thread = new Thread(workerFile);
    this.threads.add(thread);
    try {
      await thread.start(appRoutines.order('warmUp', { message: '', language: 'en', withPages, modules }));
      this.rest(thread);
      this.dispatch();
    } catch (error) {
      // Only the next order tries again, so a broken installation does not start threads without end.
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
