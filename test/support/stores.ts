import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { openStore } from '../../dist/src/store/open.js';
import { findProgram, freePort, temporaryFolder } from './programs.js';

const program = findProgram('redis-server', 'valkey-server');

export const hasRedis = program !== undefined;

/** For `describe.each`: the back ends that can run here. */
export const STORES = hasRedis ? ['embedded', 'redis'] : ['embedded'];

/** A Redis of the test's own, which persists, and ends with the test. */
export async function startRedis() {
  const [port, folder] = [await freePort(), temporaryFolder()];
  let server;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      const options = ['--port', port, '--bind', '127.0.0.1', '--dir', folder, '--save', '', '--appendonly', 'yes'];
      server = spawn(program, options.map(String), { stdio: ['ignore', 'pipe', 'inherit'] });
      await new Promise((resolve, reject) => {
        server.stdout.on('data', (line) => String(line).includes('Ready to accept') && resolve());
        server.once('exit', () => reject(new Error('Redis did not start')));
      });
    },
    async kill() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
    },
    hang: () => server.kill('SIGSTOP'),
    resume: () => server.kill('SIGCONT'),
  };
  await redis.start();
  onTestFinished(redis.kill);
  return redis;
}

/** The variables that name a fresh, empty store. */
export async function freshStore(kind) {
  return { DATA_DIR: temporaryFolder(), ...(kind === 'redis' && { REDIS_URL: (await startRedis()).url }) };
}

/** The store that these variables name, until the test ends. */
export async function storeAt({ DATA_DIR, REDIS_URL }) {
  const store = await openStore({ dataDir: DATA_DIR, redisUrl: REDIS_URL });
  onTestFinished(() => store.close());
  return store;
}
