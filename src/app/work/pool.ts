import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
// Loaded here first: sharp has crashed when only threads, which come and go, held its library.
import 'sharp';
import type { TaskInput } from '../../../commands/chat/work.js';
import { LIMITS } from '../../limits.js';
import { translator } from '../../locales/translator.js';
import { Refusal } from '../../refusal.js';
import { explain } from '../../solution/failure.js';
import type { Outcome, Tasks } from './tasks.js';

export interface PoolOptions {
  /** Threads for ordinary problems. */
  readonly threads?: number;
  /** Further threads, started while hard problems hold the ordinary ones. */
  readonly spareThreads?: number;
  readonly seconds?: number;
  readonly workerFile?: URL;
}

export type TaskResult<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** A task that has run this long is a hard one, and stops counting against the ordinary threads. */
const HARD_AFTER_MS = 200;

/** Runs tasks in worker threads, within the limits of time and memory. A thread that breaks one is replaced. */
export class WorkerPool {
  private readonly piscina: Piscina;
  private readonly threads: number;
  private readonly maxThreads: number;
  private readonly seconds: number;
  // Tasks wait here and not in Piscina, so that time spent waiting is not counted as work.
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private hard = 0;

  constructor(options: PoolOptions = {}) {
    this.threads = options.threads ?? Math.min(availableParallelism(), 8);
    this.maxThreads = this.threads + (options.spareThreads ?? 4);
    this.seconds = options.seconds ?? LIMITS.seconds;
    this.piscina = new Piscina({
      filename: (options.workerFile ?? new URL('./worker.js', import.meta.url)).href,
      minThreads: this.threads,
      maxThreads: this.maxThreads,
      idleTimeout: 30_000,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytes, maxYoungGenerationSizeMb: 12 },
    });
    // A thread that dies between tasks is replaced by Piscina; unheard, the event would end the process.
    this.piscina.on('error', () => undefined);
  }

  get queued(): number {
    return this.waiting.length;
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Outcome<TaskResult<Name>>> {
    await new Promise<void>((start) => {
      this.waiting.push(start);
      this.admit();
    });
    const signal = new EventEmitter();
    let isHard = false;
    let timer = setTimeout(() => {
      isHard = true;
      this.hard++;
      timer = setTimeout(() => signal.emit('abort'), this.seconds * 1000 - HARD_AFTER_MS);
      this.admit();
    }, HARD_AFTER_MS);
    try {
      return await this.piscina.run({ name, input }, { signal });
    } catch (error) {
      return this.failed(error, input);
    } finally {
      clearTimeout(timer);
      this.running--;
      if (isHard) this.hard--;
      this.admit();
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  private admit(): void {
    while (this.waiting.length > 0 && this.running - this.hard < this.threads && this.running < this.maxThreads) {
      this.running++;
      this.waiting.shift()?.();
    }
  }

  private failed(error: unknown, { message, language }: TaskInput): Outcome<never> {
    const { name, code } = error as NodeJS.ErrnoException;
    let cause = error;
    if (name === 'AbortError') cause = new Refusal('limit', 'time', { limit: this.seconds });
    if (code === 'ERR_WORKER_OUT_OF_MEMORY') cause = new Refusal('limit', 'memory');
    return { ok: false, failure: explain(cause, message, undefined, translator(language)) };
  }
}
