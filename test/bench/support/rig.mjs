import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Person } from '../../../dist/src/app/playground/telegram/person.js';
import { startStandIn } from '../../../dist/src/app/playground/telegram/server.js';

const POLYBOT = new URL('../../../dist/src/app/main.js', import.meta.url);

/** A bot in a process of its own, on a fresh embedded store, polling a stand-in for Telegram in this one. */
export async function startRig({ program = POLYBOT, env = () => ({}), hasFloodLimits = false } = {}) {
  const standIn = await startStandIn({ hasFloodLimits });
  const { world } = standIn;
  const folder = mkdtempSync(join(tmpdir(), 'polybot-bench-'));
  const settings = {
    BOT_TOKEN: standIn.token,
    TELEGRAM_API_ROOT: standIn.apiRoot,
    PORT: '0',
    REQUESTS_PER_MINUTE: '1000000',
  };
  const child = spawn(process.execPath, [fileURLToPath(program)], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...settings, ...env(world) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => child.kill('SIGKILL'));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  const lines = createInterface({ input: child.stdout });
  const [started] = await once(lines, 'line');
  lines.on('line', (line) => line.includes('"level":"error"') && console.error(line));

  const waiting = new Map();
  world.on('change', (chatId, messageId) => {
    const { messages } = world.rooms.get(chatId);
    const message = messages.get(messageId);
    if (message?.from.id !== world.me.id) return;
    messages.clear();
    waiting.get(chatId)?.(message);
  });
  let lastId = 1000;
  const next = ({ room }) => new Promise((resolve) => waiting.set(room.chat.id, resolve));

  return {
    standIn,
    people: (count) =>
      Array.from(
        { length: count },
        () =>
          new Person(world, {
            id: ++lastId,
            is_bot: false,
            first_name: `Student ${lastId}`,
            language_code: lastId % 2 ? 'ru' : 'en',
          }),
      ),
    /** The bot's next message to a person. */
    next,
    ask(person, text) {
      const answer = next(person);
      person.send(text);
      return answer;
    },
    async metric(name) {
      const text = await (await fetch(`${JSON.parse(started).url}/metrics`)).text();
      return Number(new RegExp(`^${name} (.*)`, 'm').exec(text)[1]);
    },
    async stop() {
      child.kill('SIGKILL');
      await once(child, 'exit');
      await standIn.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Answers a second, when each person sends the next message as soon as they have the last one's picture. */
export async function saturate(rig, people, messages) {
  const left = messages.values();
  const start = performance.now();
  await Promise.all(
    people.map(async (person) => {
      for (const message of left)
        if (!(await rig.ask(person, message)).photo) throw new Error(`No picture for ${message}`);
    }),
  );
  return (1000 * messages.length) / (performance.now() - start);
}
