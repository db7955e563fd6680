import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { temporaryFolder } from './programs.js';

const MAIN = fileURLToPath(new URL('../../dist/src/app/main.js', import.meta.url));

/** Resolves to the first true value of `condition`. Only the test's own time-out ends the wait. */
export async function until(condition) {
  const { signal } = endOfTest();
  for (;;) {
    const value = await condition();
    if (value) return value;
    await sleep(25, undefined, { signal });
  }
}

function endOfTest() {
  const ending = new AbortController();
  onTestFinished(() => ending.abort());
  return ending;
}

/** The real program, in an empty folder and with no variables but these, until it or the test ends. */
export function spawnPolybot(args, env = {}, cwd = temporaryFolder()) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, env });
  const run = {
    child,
    stdout: '',
    stderr: '',
    /** Resolves to the exit code, or to the signal that ended it. */
    ended: once(child, 'close').then(([code, signal]) => code ?? signal),
    end(signal) {
      child.kill(signal);
      return run.ended;
    },
  };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      run[name] += text;
    });
  }
  onTestFinished(() => run.end('SIGKILL'));
  return run;
}

export async function runPolybot(args, { env, cwd, input = '' } = {}) {
  const run = spawnPolybot(args, env, cwd);
  run.child.stdin.end(input);
  return { code: await run.ended, stdout: run.stdout, stderr: run.stderr };
}

/** What a run that stops with one line, and no trace, looks like. */
export const oneLine = (words) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^polybot: .*${words}.*\\n$`)),
});

/** The bot in a process of its own, once it has started. */
export async function startProcess(env) {
  const run = spawnPolybot([], { WORKERS: '1', REQUESTS_PER_MINUTE: '100000', ...env });
  const [, url] = await until(() => {
    if (run.child.exitCode !== null) throw new Error(`The bot did not start: ${run.stderr}`);
    return /"url":"(.*?)"/.exec(run.stdout);
  });
  return Object.assign(run, {
    url,
    health: async () => (await (await fetch(`${url}/healthz`)).json()).status,
    async metric(name) {
      const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
    },
  });
}
