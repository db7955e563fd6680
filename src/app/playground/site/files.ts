import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { sendBody } from '../../service/http.js';
import type { StoredFile } from '../telegram/world.js';

const PAGE_FOLDER = new URL('../page/', import.meta.url);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The page's files by their paths. They are read once, so no request ever names a file on disk. */
export function readPage(): ReadonlyMap<string, { type: string; bytes: Buffer }> {
  const names = readdirSync(PAGE_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => extname(name) in TYPES)
    .map((name) => name.replaceAll('\\', '/'));
  return new Map(
    names.map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      { type: TYPES[extname(name)], bytes: readFileSync(new URL(name, PAGE_FOLDER)) },
    ]),
  );
}

/** A document may hold anything, so it is only ever saved, never shown. */
export function sendChatFile(response: ServerResponse, { kind, bytes }: StoredFile): void {
  response.setHeader('cache-control', 'private, max-age=86400, immutable');
  if (kind === 'document') response.setHeader('content-disposition', 'attachment');
  sendBody(response, 200, kind === 'photo' ? 'image/png' : 'application/octet-stream', bytes);
}
