import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import {
  type Backend,
  type CacheBounds,
  type Expectation,
  type JobEngine,
  type JobPace,
  StoreUnavailable,
  type Write,
} from './backend.js';
import { BullEngine } from './bullmq-engine.js';
import { keyPages } from './key-pages.js';
import { COMMIT, READ_JOURNAL, WRITE_CACHED } from './redis-scripts.js';

const NAMESPACE = 'polybot';
const RECORDS = `${NAMESPACE}:record:`;
const INDEX = `${NAMESPACE}:records`;
const JOURNAL = `${NAMESPACE}:journal`;
const CACHE = `${NAMESPACE}:cache:`;
const CACHE_BY_AGE = `${NAMESPACE}:cached`;

/** Silence this long makes optional work go on without Redis. */
const SLOW_MS = 300;
const TIMEOUT_MS = 2500;
/** Shorter than the timeout, so that a commit is void by the time its sender gives up. */
const COMMIT_WITHIN_MS = 2000;
const PROBE_EVERY_MS = 500;
const WATCH_EVERY_MS = 100;
/** The journal outlives the last page of a snapshot by this long. */
const JOURNAL_MS = 15_000;

type Argument = string | number;
type Scripted = Redis &
  Record<'commitRecords' | 'writeCached', (...args: (Argument | Argument[])[]) => Promise<number>>;

export class RedisBackend implements Backend {
  private readonly redis: Scripted;
  private readonly timers: NodeJS.Timeout[];
  private pending = 0;
  /** Counted in turns of the watch and not by the clock, so that a busy process is not taken for a slow Redis. */
  private silentTurns = 0;
  private clockAheadMs?: number;

  /** `onChange` hears of each outage, with its cause, and of each recovery. */
  constructor(
    private readonly url: string,
    onChange: (fault?: string) => void = () => undefined,
  ) {
    this.redis = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      commandTimeout: TIMEOUT_MS,
      connectTimeout: TIMEOUT_MS,
      // A connection that has gone dead without closing is dropped and made anew.
      socketTimeout: 4 * TIMEOUT_MS,
      retryStrategy: () => 250,
      scripts: {
        commitRecords: { lua: COMMIT, numberOfKeys: 2 },
        writeCached: { lua: WRITE_CACHED, numberOfKeys: 1 },
      },
    }) as Scripted;
    let lastFault: string | undefined;
    let wasResponsive = true;
    this.redis.on('error', (error: NodeJS.ErrnoException) => {
      lastFault = error.message || error.code;
    });
    const watch = (): void => {
      if (this.pending > 0) this.silentTurns++;
      if (this.isResponsive === wasResponsive || this.redis.status.startsWith('connect')) return;
      wasResponsive = !wasResponsive;
      onChange(wasResponsive ? undefined : (lastFault ?? 'no answer'));
      lastFault = undefined;
    };
    this.timers = [
      setInterval(watch, WATCH_EVERY_MS).unref(),
      setInterval(() => this.readClock().catch(() => undefined), PROBE_EVERY_MS).unref(),
    ];
  }

  get isResponsive(): boolean {
    return this.redis.status === 'ready' && this.silentTurns * WATCH_EVERY_MS <= SLOW_MS;
  }

  /** Throws `StoreUnavailable` with the cause if the first try fails; later tries go on by themselves. */
  async connect(): Promise<void> {
    const fault = new Promise<never>((_, reject) => this.redis.once('error', reject));
    await this.ask(() => Promise.race([fault, this.redis.connect()]));
    await this.readClock();
  }

  async read(keys: readonly string[]): Promise<(string | undefined)[]> {
    const texts = await this.ask(() => this.redis.mget(keys.map((key) => RECORDS + key)));
    return texts.map((text) => text ?? undefined);
  }

  keys(from: string, to: string, limit: number): Promise<string[]> {
    return this.ask(() => this.redis.zrangebylex(INDEX, `[${from}`, `(${to}`, 'LIMIT', 0, limit));
  }

  async commit(expectations: readonly Expectation[], writes: readonly Write[]): Promise<boolean> {
    const ahead = this.clockAheadMs ?? (await this.readClock());
    const args = [
      ...[RECORDS, Date.now() + ahead + COMMIT_WITHIN_MS, expectations.length],
      ...expectations.flatMap(({ key, text = '' }) => [key, text]),
      ...writes.flatMap(({ key, text = '', lifetimeMs = '' }) => [key, text, lifetimeMs]),
    ];
    const outcome = await this.ask(() => this.redis.commitRecords(INDEX, JOURNAL, args));
    if (outcome === -1) throw new StoreUnavailable('Redis got to the commit too late');
    return outcome === 1;
  }

  /** One long read would stall the bot. So it reads by pages, and then again whatever commits changed meanwhile. */
  async snapshot(): Promise<Map<string, string>> {
    const witness = `#${randomUUID()}`;
    await this.ask(() => this.redis.multi().sadd(JOURNAL, witness).pexpire(JOURNAL, JOURNAL_MS).exec());
    const records = new Map<string, string>();
    const note = (key: string, text?: string): unknown => (text ? records.set(key, text) : records.delete(key));
    for await (const keys of keyPages(this)) {
      for (const [k, text] of (await this.read(keys)).entries()) note(keys[k], text);
      await this.ask(() => this.redis.pexpire(JOURNAL, JOURNAL_MS));
    }
    const changes = (await this.ask(() => this.redis.eval(READ_JOURNAL, 1, JOURNAL, RECORDS))) as string[][];
    if (!changes.some(([key]) => key === witness)) throw new StoreUnavailable('The journal of changes has lapsed');
    for (const [key, text] of changes) note(key, text);
    return records;
  }

  async readCached(key: string): Promise<string | undefined> {
    return (await this.ask(() => this.redis.get(CACHE + key))) ?? undefined;
  }

  async writeCached(texts: ReadonlyMap<string, string>, { entries, lifetimeMs }: CacheBounds): Promise<void> {
    const pairs = [...texts].flatMap(([key, text]) => [CACHE + key, text]);
    await this.ask(() => this.redis.writeCached(CACHE_BY_AGE, [lifetimeMs, Date.now(), entries, ...pairs]));
  }

  countCached(): Promise<number> {
    return this.ask(() => this.redis.zcard(CACHE_BY_AGE));
  }

  startJobs(work: (key: string) => Promise<void>, pace: JobPace): JobEngine {
    return new BullEngine(this.url, NAMESPACE, work, pace);
  }

  async close(): Promise<void> {
    for (const timer of this.timers) clearInterval(timer);
    if (this.isResponsive) await this.redis.quit().catch(() => undefined);
    this.redis.disconnect();
  }

  /** A slow reply makes Redis's clock seem behind, so only a quick one replaces an earlier reading. */
  private async readClock(): Promise<number> {
    const asked = Date.now();
    const [seconds, microseconds] = await this.ask(() => this.redis.time());
    const ahead = Math.round(Number(seconds) * 1000 + Number(microseconds) / 1000 - Date.now());
    if (this.clockAheadMs === undefined || Date.now() - asked < SLOW_MS) this.clockAheadMs = ahead;
    return this.clockAheadMs;
  }

  private async ask<T>(command: () => Promise<T>): Promise<T> {
    this.pending++;
    try {
      const reply = await command();
      this.silentTurns = 0;
      return reply;
    } catch (error) {
      throw new StoreUnavailable((error as Error).message || (error as NodeJS.ErrnoException).code);
    } finally {
      this.pending--;
    }
  }
}
