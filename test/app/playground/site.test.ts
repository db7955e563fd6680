import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { InputFile } from 'grammy';
import { expect, test } from 'vitest';
import { startChat } from '../../support/chat.js';
import { servePlayground } from '../../support/playground.js';
import { freePort, temporaryFolder } from '../../support/programs.js';

const DAY_MS = 86_400_000;

/** Unlike `fetch`, this sends the path and the headers just as they are given. */
const call = (url, path, { body, ...options } = {}) =>
  new Promise((resolve, reject) => {
    request(url, { path, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });

const act = (url, action, headers = {}) =>
  call(url, '/actions', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(action),
  });

async function snapshotOf(url) {
  let received = '';
  for await (const chunk of (await fetch(`${url}/events`)).body.pipeThrough(new TextDecoderStream())) {
    received += chunk;
    const data = /^data: (.*)\n/m.exec(received)?.[1];
    if (data) return JSON.parse(data);
  }
}

/** Each person in their private chat. */
const actorsOf = ({ conversations }) =>
  conversations.filter(({ ownerId }) => ownerId).map(({ id, ownerId }) => ({ person: ownerId, conversation: id }));

test('only the page and chat files are served, and only to this computer and this page', async () => {
  const { url, services } = await servePlayground();
  const [actor] = actorsOf(await snapshotOf(url));
  const { port } = new URL(url);

  const page = await call(url, '/');
  expect(page.headers['content-type']).toContain('text/html');
  expect(page.headers['content-security-policy']).toContain("default-src 'self'");
  for (const path of ['/../start.js', '/%2e%2e/start.js', '/scripts/../../start.js', '/scripts', '/files/none']) {
    expect((await call(url, path)).status, path).toBe(404);
  }
  expect((await call(url, '/', { method: 'DELETE' })).status).toBe(405);
  expect((await call(url, '/', { headers: { host: `localhost:${port}` } })).status).toBe(200);
  expect((await call(url, '/events', { headers: { host: `localhost.invalid:${port}` } })).status).toBe(403);

  const menu = { type: 'menu', ...actor };
  expect((await act(url, menu, { origin: url })).status).toBe(200);
  for (const origin of ['http://other.invalid', 'null']) expect((await act(url, menu, { origin })).status).toBe(403);
  expect((await act(url, menu, { 'content-type': 'text/plain' })).status).toBe(415);

  const { document } = await services.api.sendDocument(actor.person, new InputFile(Buffer.from('<p>'), 'a.html'));
  expect(await call(url, `/files/${document.file_id}`)).toMatchObject({
    headers: { 'content-type': 'application/octet-stream', 'content-disposition': 'attachment' },
    body: '<p>',
  });
});

test('an action that a person could not do in Telegram is refused', async () => {
  const { url, services } = await servePlayground();
  const [actor, other] = actorsOf(await snapshotOf(url));
  const { message_id: fromBot } = await services.api.sendMessage(actor.person, 'Hello');
  const refusals = [
    [400, { type: 'dance' }],
    [400, { type: 'send', text: ' ' }],
    [400, { type: 'send', text: 'x'.repeat(4097) }],
    [400, { type: 'wait', hours: -1 }],
    [404, { type: 'send', text: 'x', person: 1 }],
    [404, { type: 'send', text: 'x', conversation: other.conversation }],
    [404, { type: 'press', message: 1, data: 'x' }],
    [404, { type: 'choose', result: 'never offered' }],
    [403, { type: 'edit', message: fromBot, text: 'x' }],
  ];
  for (const [status, action] of refusals) {
    expect((await act(url, { ...actor, ...action })).status, JSON.stringify(action)).toBe(status);
  }
});

test('every sentence that the markup names exists in both languages', async () => {
  const { words } = await snapshotOf((await servePlayground()).url);
  const named = readFileSync('src/app/playground/page/index.html', 'utf8').match(/(?<=data-(text|label)=")[\w-]+/g);
  expect(Object.keys(words.en)).toEqual(expect.arrayContaining(named));
  expect(Object.keys(words.ru)).toEqual(Object.keys(words.en));
});

test("the bot's clock moves on and stays there after a restart, and a real bot's Redis is left alone", async () => {
  const env = { DATA_DIR: temporaryFolder(), REDIS_URL: `redis://127.0.0.1:${await freePort()}` };
  const daysAhead = ({ services }) => Math.round((services.now() - Date.now()) / DAY_MS);
  const first = await servePlayground(env);
  const [actor] = actorsOf(await snapshotOf(first.url));
  await act(first.url, { type: 'wait', hours: 24, ...actor });
  expect(daysAhead(first)).toBe(1);
  await first.stop();
  expect(daysAhead(await servePlayground(env))).toBe(1);
});

test('with a token, none of the playground is served', async () => {
  const { url } = (await startChat()).bot;
  for (const path of ['/', '/events', '/scripts/main.js']) expect((await call(url, path)).status).toBe(404);
  expect((await act(url, { type: 'menu' })).status).toBe(404);
});
