import { execFileSync } from 'node:child_process';

/** Worker threads and real processes run what is in dist/, so it must be fresh. */
export default function build() {
  execFileSync(process.execPath, ['src/app/setup/ready.mjs'], { stdio: 'inherit' });
}
