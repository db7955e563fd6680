import { hash } from 'node:crypto';

/** 22 characters that are safe in keys, buttons and links, and that give away nothing of the parts. */
export const digest = (...parts: unknown[]): string => hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 22);
