import { createHash } from 'node:crypto';
import { z } from 'zod';
import { FORMAT, FormatError, newerFormat } from './records.js';

/** Stored texts by their keys. */
export type Records = ReadonlyMap<string, string>;

const Header = z.object({ polybot: z.literal('backup'), format: z.int().min(1) });
const Line = z.object({ key: z.string().regex(/^[!-~]+$/), format: z.int().min(1), value: z.unknown() });
const Trailer = z.object({ sha256: z.string() });

function parsed<T>(shape: z.ZodType<T>, line = ''): T | undefined {
  try {
    return shape.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

export function checksum(lines: Iterable<string>): string {
  const hash = createHash('sha256');
  for (const line of lines) hash.update(`${line}\n`);
  return hash.digest('hex');
}

/** JSON Lines: a header, a record a line, and a checksum of all these, by which a cut or changed file is known. */
export function backupLines(records: Records, madeAt: Date): string[] {
  const lines = [
    JSON.stringify({ polybot: 'backup', format: FORMAT, madeAt }),
    ...[...records.keys()].sort().map((key) => JSON.stringify({ key, ...JSON.parse(records.get(key) as string) })),
  ];
  return [...lines, JSON.stringify({ sha256: checksum(lines) })];
}

/** Throws `FormatError` unless the lines are a whole backup that this release can read. */
export function readBackup(lines: readonly string[]): Records {
  const header = parsed(Header, lines[0]);
  if (header === undefined) throw new FormatError('The file is not a polybot backup.');
  if (header.format > FORMAT) throw newerFormat(header.format);
  const trailer = parsed(Trailer, lines.at(-1));
  if (trailer === undefined) throw new FormatError('The backup is cut short.');
  if (trailer.sha256 !== checksum(lines.slice(0, -1))) throw new FormatError('The backup is damaged.');

  const records = new Map<string, string>();
  for (const line of lines.slice(1, -1)) {
    const record = parsed(Line, line);
    if (record === undefined) throw new FormatError('The backup is damaged.');
    if (record.format > FORMAT) throw newerFormat(record.format);
    records.set(record.key, JSON.stringify({ format: record.format, value: record.value }));
  }
  return records;
}
