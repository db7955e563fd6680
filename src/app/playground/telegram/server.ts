import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import busboy from 'busboy';
import { type HttpHandler, listen, pathOf, readJson, sendBody, sendJson } from '../../service/http.js';
import type { Uploads } from './content.js';
import { FloodLimits } from './flood.js';
import { METHODS, type Parameters } from './methods.js';
import { ApiRefusal } from './refusal.js';
import { World } from './world.js';

const BOT_ID = 100_000_001;
const MAX_JSON_BYTES = 1 << 20;

/** In a multipart request every value is a string; all but these hold JSON. */
const PLAIN_FIELDS = ['text', 'caption', 'photo', 'document', 'parse_mode'];

export interface Call {
  readonly method: string;
  readonly parameters: Parameters;
  readonly isUpload: boolean;
}

export interface StandInOptions {
  readonly now?: () => number;
  readonly hasFloodLimits?: boolean;
}

/** A local stand-in for the Bot API, on loopback. */
export interface StandIn {
  readonly world: World;
  readonly token: string;
  readonly apiRoot: string;
  /** Sees every call, and answers it by calling `answer`. Replaceable, to record calls or to make faults. */
  intercept(call: Call, answer: () => Promise<unknown>): Promise<unknown>;
  close(): Promise<void>;
}

async function readCall(request: IncomingMessage): Promise<{ parameters: Parameters; uploads: Uploads }> {
  const type = request.headers['content-type'] ?? '';
  if (type.includes('json'))
    return { parameters: (await readJson(request, MAX_JSON_BYTES)) as Parameters, uploads: new Map() };
  if (!type.includes('multipart')) return { parameters: {}, uploads: new Map() };
  const fields: [string, string][] = [];
  const files: Promise<[string, { name: string; bytes: Buffer }]>[] = [];
  const parts = busboy({ headers: request.headers, defParamCharset: 'utf8' })
    .on('field', (name, value) => fields.push([name, value]))
    .on('file', (name, stream, { filename = '' }) => {
      const read = buffer(stream).catch(() => Buffer.alloc(0));
      files.push(read.then((bytes) => [name, { name: filename, bytes }]));
    });
  await pipeline(request, parts);
  const values = fields.map(([name, value]) => [name, PLAIN_FIELDS.includes(name) ? value : JSON.parse(value)]);
  return { parameters: Object.fromEntries(values), uploads: new Map(await Promise.all(files)) };
}

export async function startStandIn({ now = Date.now, hasFloodLimits = true }: StandInOptions = {}): Promise<StandIn> {
  const world = new World(BOT_ID, now);
  const token = `${BOT_ID}:${randomBytes(26).toString('base64url')}`;
  const flood = hasFloodLimits ? new FloodLimits(now) : undefined;

  const serve: HttpHandler = async (request, response) => {
    const [, isFile, given, name] = /^\/(file\/)?bot([^/]*)\/(.*)$/.exec(pathOf(request)) ?? [];
    try {
      if (given !== token) throw new ApiRefusal(401, 'Unauthorized');
      const file = isFile && world.files.get(name);
      if (file) return sendBody(response, 200, 'application/octet-stream', file.bytes);
      if (!Object.hasOwn(METHODS, name)) throw new ApiRefusal(404, 'Not Found');
      const { parameters, uploads } = await readCall(request);
      const result = await standIn.intercept({ method: name, parameters, isUpload: uploads.size > 0 }, async () => {
        flood?.admit(name, Number(parameters.chat_id));
        return METHODS[name](world, parameters, uploads);
      });
      sendJson(response, 200, { ok: true, result: result ?? true });
    } catch (error) {
      if (!(error instanceof ApiRefusal)) throw error;
      const { code, message, parameters } = error;
      sendJson(response, code, { ok: false, error_code: code, description: message, parameters });
    }
  };

  const server = await listen({ host: '127.0.0.1', port: 0 }, serve, console.error);
  const close = (): Promise<void> => {
    world.updates.setWebhook(undefined);
    return server.close();
  };
  const standIn: StandIn = { world, token, apiRoot: server.url, intercept: (_, answer) => answer(), close };
  return standIn;
}
