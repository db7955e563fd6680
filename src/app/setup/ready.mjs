// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { BUILD_STAMP, root, sourceFingerprint } from './fingerprint.mjs';

const readIfPresent = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

function isInstalled() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = readIfPresent(`node_modules/${name}/package.json`);
    return manifest !== undefined && JSON.parse(manifest).version === packages[`node_modules/${name}`].version;
  });
}

function run(command) {
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(root);
if (!isInstalled()) run('npm ci --include=dev --ignore-scripts');
if (readIfPresent(BUILD_STAMP) !== sourceFingerprint()) run('npm run --silent build');
