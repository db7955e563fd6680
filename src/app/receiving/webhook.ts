import { createHash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Update } from 'grammy/types';
import { z } from 'zod';
import { type HttpHandler, HttpRefusal, readJson, sendJson } from '../service/http.js';
import type { Inbox } from './inbox.js';

const MAX_BODY_BYTES = 1 << 20;

/** Telegram holds a chat's next update until this one is confirmed, which keeps their order across replicas. */
const KEEP_ORDER_MS = 1000;

const AnyUpdate = z.looseObject({ update_id: z.int() });

const hashOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Takes updates at any path, since a proxy may rewrite it; the secret alone lets them in. */
export function receiveWebhook(secret: string, inbox: Inbox): HttpHandler {
  const expected = hashOf(secret);
  return async (request, response) => {
    if (request.method !== 'POST') throw new HttpRefusal(404, 'Not found.');
    const given = hashOf(String(request.headers['x-telegram-bot-api-secret-token'] ?? ''));
    if (!timingSafeEqual(given, expected)) throw new HttpRefusal(401, 'Wrong secret.');
    const update = AnyUpdate.safeParse(await readJson(request, MAX_BODY_BYTES)).data;
    if (update === undefined) throw new HttpRefusal(400, 'The body is not an update.');
    const [{ isStored, handled }] = await inbox.accept([update as Update]);
    await (isStored ? Promise.race([handled, sleep(KEEP_ORDER_MS, undefined, { ref: false })]) : handled);
    sendJson(response, 200, {});
  };
}
