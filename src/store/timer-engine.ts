import type { JobEngine, JobPace } from './backend.js';

/** How late a start may be and still be made up for, so that timers' lateness does not lower the rate. */
const CATCH_UP_MS = 30;

/** Runs jobs in this process, evenly spaced. */
export class TimerEngine implements JobEngine {
  private readonly waiting = new Set<string>();
  private readonly running = new Map<string, Promise<void>>();
  private nextStart = 0;
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(
    private readonly work: (key: string) => Promise<void>,
    private readonly pace: JobPace,
  ) {}

  async offer(keys: readonly string[]): Promise<void> {
    for (const key of keys) if (!this.running.has(key)) this.waiting.add(key);
    this.startDue();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await Promise.all(this.running.values());
  }

  private startDue(): void {
    clearTimeout(this.timer);
    for (const key of this.waiting) {
      if (this.isStopped || this.running.size >= this.pace.atOnce) return;
      const now = performance.now();
      if (now < this.nextStart) {
        this.timer = setTimeout(() => this.startDue(), this.nextStart - now);
        return;
      }
      this.nextStart = Math.max(this.nextStart, now - CATCH_UP_MS) + 1000 / this.pace.perSecond;
      this.waiting.delete(key);
      const finish = (): void => {
        this.running.delete(key);
        this.startDue();
      };
      this.running.set(key, this.work(key).then(finish, finish));
    }
  }
}
