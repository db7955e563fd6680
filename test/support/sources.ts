import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const read = (path) => readFileSync(path, 'utf8');

export const PATHS = ['src', 'render', 'commands'].flatMap((root) =>
  readdirSync(root, { recursive: true }).map((name) => `${root}/${name.replaceAll('\\', '/')}`),
);

export const FILES = PATHS.filter((path) => path.endsWith('.ts'));

const IMPORT = /(?:^(?:import|export) (type )?(?:[^;'=]*? from )?|(typeof )?import\()'([^']+)'/gm;

const IMPORTS = new Map(
  FILES.map((path) => [
    path,
    [...read(path).matchAll(IMPORT)].map(([, type, typeOf, name]) => ({
      target: name.startsWith('.') ? posix.join(posix.dirname(path), name).replace(/\.js$/, '.ts') : name,
      isTypeOnly: Boolean(type ?? typeOf),
    })),
  ]),
);

/** Each target is a source file or the name of a package. */
export const importsOf = (path) => IMPORTS.get(path) ?? [];

/** All that these files import, directly or not. */
export function reachedFrom(paths, { atRunTime = false } = {}) {
  const reached = new Set();
  const visit = (path) => {
    for (const { target, isTypeOnly } of importsOf(path)) {
      if (reached.has(target) || (atRunTime && isTypeOnly)) continue;
      reached.add(target);
      visit(target);
    }
  };
  paths.forEach(visit);
  return [...reached];
}
