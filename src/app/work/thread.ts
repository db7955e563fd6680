import { EventEmitter } from 'node:events';
import { Piscina } from 'piscina';
// Loaded here first: sharp has crashed when only threads, which come and go, held its library.
import 'sharp';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Order } from '../../telegram/work.js';

/**
 * One worker thread, which starts with its first order. Each has a Piscina of its own: a shared one gives orders to
 * threads that are still loading, and starts another thread for every order that waits.
 */
export class Thread {
  private readonly piscina: Piscina;

  constructor(file: URL) {
    this.piscina = new Piscina({
      filename: file.href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytes, maxYoungGenerationSizeMb: 12 },
    });
  }

  /** Resolves once the thread has loaded and done this order, however long that takes. */
  start(order: Order): Promise<unknown> {
    return new Promise((resolve, reject) => {
      // A failure to load comes as an event, and leaves the order waiting.
      this.piscina.on('error', reject);
      this.piscina.run(order).then(resolve, reject);
    });
  }

  /** Throws a `Refusal` past the limit of time or memory. After any throw the thread is of no further use. */
  async run<Result>(order: Order, seconds: number): Promise<Result> {
    const signal = new EventEmitter();
    const timer = setTimeout(() => signal.emit('abort'), seconds * 1000);
    try {
      return await this.piscina.run(order, { signal });
    } catch (error) {
      const { name, code } = error as NodeJS.ErrnoException;
      if (name === 'AbortError') throw new Refusal('limit', 'time', { limit: seconds });
      throw code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Refusal('limit', 'memory') : error;
    } finally {
      clearTimeout(timer);
    }
  }

  end(): Promise<void> {
    return this.piscina.destroy();
  }
}
