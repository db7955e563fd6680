import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { StartupError } from '../config.js';

export type HttpHandler = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** A request that is refused with this status. */
export class HttpRefusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const pathOf = (request: IncomingMessage): string => (request.url ?? '/').split('?')[0];

export function sendBody(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(body) }).end(body);
}

export const sendJson = (response: ServerResponse, status: number, value: unknown): void =>
  sendBody(response, status, 'application/json', JSON.stringify(value));

export async function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= maxBytes) chunks.push(chunk);
  }
  if (size > maxBytes) throw new HttpRefusal(413, 'The body is too large.');
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new HttpRefusal(400, 'The body is not JSON.');
  }
}

export interface HttpService {
  readonly url: string;
  close(): Promise<void>;
}

const CLOSING_MS = 200;

async function close(server: Server): Promise<void> {
  const cutOff = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
  await once(server.close(), 'close');
  clearTimeout(cutOff);
}

export async function listen(
  { host, port }: { host: string; port: number },
  handle: HttpHandler,
  onBug: (error: unknown) => void,
): Promise<HttpService> {
  const server = createServer({ keepAliveTimeout: 65_000 }, async (request, response) => {
    try {
      await handle(request, response);
    } catch (error) {
      const isRefusal = error instanceof HttpRefusal;
      if (!isRefusal && !request.socket.destroyed) onBug(error);
      if (response.headersSent) response.destroy();
      else sendJson(response, isRefusal ? error.status : 500, { error: isRefusal ? error.message : 'Internal error.' });
    }
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(`Cannot listen on ${host}:${port} (${code}). Set another HOST or PORT.`);
  }
  const shownHost = host.includes(':') ? `[${host}]` : host;
  return { url: `http://${shownHost}:${(server.address() as AddressInfo).port}`, close: () => close(server) };
}
