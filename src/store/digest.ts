import { createHash } from 'node:crypto';

/** 22 characters that are safe in keys, buttons and links, and that give away nothing of the parts. */
export const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 22);
