import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** What `/metrics` shows. */
export class Metrics {
  readonly registry = new Registry();

  readonly updates = new Histogram({
    name: 'polybot_update_seconds',
    help: 'Time to handle an update, by its kind.',
    labelNames: ['kind'],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
    registers: [this.registry],
  });

  readonly events = this.counter('polybot_events_total', 'Cache hits and misses, uploads, jobs and the like.', 'event');
  readonly refusals = this.counter('polybot_refusals_total', 'Problems that got no answer, by error code.', 'code');
  readonly apiErrors = this.counter('polybot_telegram_errors_total', 'Failed calls to Telegram, by status.', 'status');

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  /** A figure that is read at each scrape. */
  watch(name: string, help: string, read: () => number | Promise<number>): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.registry],
      collect: async () => gauge.set(await read()),
    });
  }

  private counter(name: string, help: string, label: string): Counter {
    return new Counter({ name, help, labelNames: [label], registers: [this.registry] });
  }
}
