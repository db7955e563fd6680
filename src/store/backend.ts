/** The store cannot be reached, and nothing was changed. */
export class StoreUnavailable extends Error {}

/** No `text` deletes the key. A key with a lifetime is neither listed nor backed up. */
export interface Write {
  readonly key: string;
  readonly text?: string;
  readonly lifetimeMs?: number;
}

/** What a key must still hold for a commit to happen; no `text` means nothing. */
export type Expectation = Omit<Write, 'lifetimeMs'>;

export interface CacheBounds {
  readonly entries: number;
  readonly lifetimeMs: number;
}

/** Hands the keys of due jobs to a worker, at a bounded rate. A key is never in hand twice at once. */
export interface JobEngine {
  offer(keys: readonly string[]): Promise<void>;
  /** Finishes the jobs in hand. */
  stop(): Promise<void>;
}

export interface JobPace {
  readonly perSecond: number;
  readonly atOnce: number;
}

/** All that differs between Redis and the embedded database. Keys are ASCII. */
export interface Backend {
  /** False while the store is known to be down or slow, so that optional work can go on without it. */
  readonly isResponsive: boolean;
  read(keys: readonly string[]): Promise<(string | undefined)[]>;
  /** Keys from `from` up to but not including `to`, in order. */
  keys(from: string, to: string, limit: number): Promise<string[]>;
  /** Makes all the writes if every expectation holds, else none. */
  commit(expectations: readonly Expectation[], writes: readonly Write[]): Promise<boolean>;
  /** Every lasting key with its text, as they all stood at one moment. Writers go on meanwhile. */
  snapshot(): Promise<Map<string, string>>;
  readCached(key: string): Promise<string | undefined>;
  /** The oldest entries make room. */
  writeCached(texts: ReadonlyMap<string, string>, bounds: CacheBounds): Promise<void>;
  countCached(): Promise<number>;
  startJobs(work: (key: string) => Promise<void>, pace: JobPace): JobEngine;
  close(): Promise<void>;
}
