import type { IncomingMessage } from 'node:http';
import { HttpRefusal } from '../../service/http.js';

export const SAFETY_HEADERS = new Map([
  ['content-security-policy', "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"],
  ['cross-origin-resource-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'same-origin'],
  ['cache-control', 'no-cache'],
]);

const isLoopback = (name: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(name);

/**
 * The playground has no login, so other sites open in the same browser must be kept out: those that post to it,
 * and those that point a name of their own at this computer.
 */
export function refuseStrangers({ headers: { host = '', origin } }: IncomingMessage, boundHost: string): void {
  if (isLoopback(boundHost) && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw new HttpRefusal(403, 'Open the playground at localhost, or set HOST to share it.');
  }
  if (origin !== undefined && origin.replace(/^https?:\/\//, '') !== host) {
    throw new HttpRefusal(403, 'Requests from other sites are refused.');
  }
}
