// Compiles to dist/. Plain JavaScript, because it runs before anything is compiled.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { BUILD_STAMP, root, sourceFingerprint } from './fingerprint.mjs';

const PAGE = 'src/app/playground/page';

const sentencesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ftl'))
    .map((name) => `${folder}/${name}`);

const isAsset = (path) => !/(\.ts|tsconfig\.json)$/.test(path);

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
for (const project of ['.', PAGE]) {
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
for (const path of [PAGE, ...['src', 'commands'].flatMap(sentencesIn)])
  cpSync(path, `dist/${path}`, { recursive: true, filter: isAsset });
chmodSync('dist/src/app/main.js', 0o755);
writeFileSync(BUILD_STAMP, sourceFingerprint());
