import { type HttpHandler, HttpRefusal, pathOf, readJson, sendBody, sendJson } from '../../service/http.js';
import type { Clock } from '../clock.js';
import type { School } from '../school.js';
import { Actions } from './actions.js';
import { EventStream } from './events.js';
import { readPage, sendChatFile } from './files.js';
import { refuseStrangers, SAFETY_HEADERS } from './guard.js';

/** Room for a file of 20 MB, the most that a bot can download, in base64. */
const MAX_ACTION_BYTES = 28 << 20;

const FILES = '/files/';

/** Serves the chat page, its events and its actions. */
export function playgroundSite(school: School, clock: Clock, boundHost: string): HttpHandler {
  const page = readPage();
  const events = new EventStream(school, clock);
  const actions = new Actions(school, clock);

  return async (request, response) => {
    response.setHeaders(SAFETY_HEADERS);
    refuseStrangers(request, boundHost);
    const path = pathOf(request);
    if (request.method === 'POST' && path === '/actions') {
      // A form on another site cannot send this type.
      if (!request.headers['content-type']?.startsWith('application/json')) throw new HttpRefusal(415, 'Send JSON.');
      return sendJson(response, 200, (await actions.perform(await readJson(request, MAX_ACTION_BYTES))) ?? {});
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new HttpRefusal(405, 'Method not allowed.');
    if (path === '/events' && request.method === 'GET') return events.open(response);
    const file = path.startsWith(FILES) ? school.world.files.get(path.slice(FILES.length)) : undefined;
    if (file) return sendChatFile(response, file);
    const asset = page.get(path);
    if (asset === undefined) throw new HttpRefusal(404, 'Not found.');
    sendBody(response, 200, asset.type, asset.bytes);
  };
}
