import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Tells a stale build from a fresh one, and keeps one build's cached pictures from another. */
export const BUILD_STAMP = 'dist/build-id';

export function sourceFingerprint() {
  const sources = ['src', 'commands', 'render'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const name of ['package.json', 'tsconfig.json', ...sources.sort()]) {
    const path = join(root, name);
    if (existsSync(path) && statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}
