import { digest } from './digest.js';

/** The version of every stored record and of backups. Raise it only together with a migration in `decode`. */
export const FORMAT = 1;

/** Stored data that this release cannot read. */
export class FormatError extends Error {}

export const newerFormat = (format: number): FormatError =>
  new FormatError(`The data has format ${format}, from a newer polybot. Upgrade.`);

export const encode = (value: unknown): string => JSON.stringify({ format: FORMAT, value });

export function decode<T>(text: string | undefined): T | undefined {
  if (text === undefined) return undefined;
  const { format, value } = JSON.parse(text) as { format: number; value: T };
  if (format > FORMAT) throw newerFormat(format);
  return value;
}

/** Names one record of type `T`, or, as a prefix, several. */
export interface Key<T> {
  readonly path: string;
  readonly lifetimeMs?: number;
  /** Never set: it only carries the type. */
  readonly type?: T;
}

/** Whether a stored key is this one, or goes on from it. */
export const isUnder = (key: string, { path }: Key<unknown>): boolean => key === path || key.startsWith(`${path}/`);

type Part = string | number;

const MAX_PART_LENGTH = 200;

function escapePart(part: Part): string {
  // The trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
  const escaped = encodeURIComponent(Buffer.from(String(part)).toString());
  return escaped.length > MAX_PART_LENGTH ? `#${digest(part)}` : escaped;
}

/** Records of one type, which must survive JSON. With a lifetime they expire, and are neither listed nor backed up. */
export class Collection<T> {
  constructor(
    private readonly name: string,
    private readonly lifetimeMs?: number,
  ) {}

  /** Parts are escaped, so no text can reach into another key. Fewer parts make a prefix for `Store.list`. */
  at(...parts: Part[]): Key<T> {
    return { path: [this.name, ...parts.map(escapePart)].join('/'), lifetimeMs: this.lifetimeMs };
  }
}

/** A whole number as a key part that sorts like the number. */
export const sortable = (count: number): string => String(Math.trunc(count)).padStart(15, '0');
