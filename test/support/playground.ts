import { onTestFinished } from 'vitest';
import { readConfig } from '../../dist/src/app/config.js';
import { startPlayground } from '../../dist/src/app/playground/start.js';
import { temporaryFolder } from './programs.js';

/** The playground on a free loopback port, until the test ends. */
export async function servePlayground(env = {}) {
  const settings = { PORT: '0', WORKERS: '1', REQUESTS_PER_MINUTE: '100000', LOG_LEVEL: 'error' };
  const playground = await startPlayground(readConfig({ ...settings, DATA_DIR: temporaryFolder(), ...env }));
  onTestFinished(playground.stop);
  return playground;
}
