// Compiles to dist/. Plain JavaScript, because it runs before anything is compiled.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { BUILD_STAMP, root, sourceFingerprint } from './fingerprint.mjs';

const ASSETS = ['src/locales/en', 'src/locales/ru', 'src/app/playground/page'];

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
for (const folder of ASSETS) cpSync(folder, `dist/${folder}`, { recursive: true });
chmodSync('dist/src/app/main.js', 0o755);
writeFileSync(BUILD_STAMP, sourceFingerprint());
